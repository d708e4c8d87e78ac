package org.vanishingideal.discovery.internal.search;

import java.util.Arrays;
import java.util.List;
import org.vanishingideal.discovery.internal.numeric.MonomialSpace;
import org.vanishingideal.discovery.internal.numeric.Polynomials;
import org.vanishingideal.discovery.internal.numeric.Vectors;
import org.vanishingideal.linalg.Cholesky;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/**
 * Solves a {@link Spectrum} without the outliers, by least trimmed squares. It starts without the rows of highest
 * leverage, since a row that breaks a law is alone in that direction. At the end it takes back every row that fits.
 */
final class RobustSpectrum {
    /** A row is an outlier at this many times the typical distance. */
    private static final double OUTLIER = 5;

    /** Outliers cannot hide behind a fit with a smaller extent than this. */
    private static final double UNSPOILT = 0.02;

    private static final int MOST_ROUNDS = 8;
    private static final double PROGRESS = 0.9;
    private static final double RIDGE = 1e-12;

    private final Sample sample;
    private final MonomialSpace space;
    private final Matrix monomials;
    private final List<Laws> known;
    private final Workspace work;
    private final int spare;

    private RobustSpectrum(Sample sample, MonomialSpace space, Matrix monomials, List<Laws> known, Workspace work) {
        this.sample = sample;
        this.space = space;
        this.monomials = monomials;
        this.known = known;
        this.work = work;
        spare = Math.min((int) (Vectors.TRIMMED * sample.size()), (sample.size() - space.size()) / 4);
    }

    /** As {@link Spectrum#of}, on the rows that are no outliers. The sample has more rows than there are monomials. */
    static Spectrum of(Sample sample, MonomialSpace space, Matrix monomials, List<Laws> known, Workspace work) {
        return new RobustSpectrum(sample, space, monomials, known, work).solve();
    }

    private Spectrum solve() {
        int[] all = Vectors.where(sample.size(), i -> true);
        if (spare == 0) {
            return on(all);
        }
        Spectrum spectrum = on(lowest(leverages(lowest(leverages(all), spare / 2)), spare));
        if (spectrum.countBelow(UNSPOILT) > 0 && inliers(spectrum).length == all.length) {
            return on(all);
        }
        for (int round = 0; round < MOST_ROUNDS && spectrum.size() > 0; round++) {
            double tightest = spectrum.extents()[0];
            int count = spectrum.countBelow(Math.max(2 * tightest, 100 * Spectrum.ROUNDING));
            Spectrum next = on(lowest(jointDistances(leading(spectrum, count)), spare));
            if (next.size() == 0 || next.extents()[0] > PROGRESS * tightest) {
                return on(inliers(next.size() == 0 ? spectrum : next));
            }
            spectrum = next;
        }
        return spectrum.size() == 0 ? spectrum : on(inliers(spectrum));
    }

    private Spectrum on(int[] rows) {
        return Spectrum.of(space, monomials, rows, known, work);
    }

    private Polynomials leading(Spectrum spectrum, int count) {
        return spectrum.polynomials().first(Math.max(1, Math.min(count, 2 * space.columns().length)));
    }

    private double[] leverages(int[] rows) {
        try (Workspace scope = work.scope()) {
            Matrix gram = scope.gram(Spectrum.select(monomials, rows, scope));
            for (int j = 0; j < gram.rows(); j++) {
                gram.set(j, j, gram.get(j, j) * (1 + RIDGE));
            }
            Cholesky factor = scope.cholesky(gram, 0);
            Matrix points = scope.select(monomials, Arrays.copyOf(factor.pivots(), factor.rank()))
                    .transpose();
            return scope.solve(factor.r().columns(0, factor.rank()).transpose(), points)
                    .columnNorms();
        }
    }

    private double[] jointDistances(Polynomials polynomials) {
        double[] values = new double[sample.size()];
        double[] slopes = new double[sample.size()];
        for (double[] one : polynomials.values(monomials, work)) {
            Arrays.setAll(values, i -> values[i] + one[i] * one[i]);
        }
        for (double[] one : polynomials.squaredSlopes(monomials, work)) {
            Vectors.add(slopes, 1, one);
        }
        return Vectors.of(values.length, i -> Vectors.ratio(values[i], slopes[i]));
    }

    private int[] inliers(Spectrum spectrum) {
        Polynomials thin = leading(spectrum, spectrum.countBelow(Screening.MOST_EXTENT));
        double[] squares = new double[sample.size()];
        for (double[] distances : thin.distances(monomials, work)) {
            double typical = Math.max(Vectors.trimmedRms(distances), Spectrum.ROUNDING);
            Arrays.setAll(squares, i -> squares[i] + Math.pow(distances[i] / typical, 2) / thin.size());
        }
        for (int i : Vectors.where(squares.length, this::isRemote)) {
            squares[i] = Double.POSITIVE_INFINITY;
        }
        double limit = Math.max(OUTLIER * OUTLIER, Vectors.ranked(squares, squares.length - 1 - spare));
        return Vectors.where(squares.length, i -> squares[i] <= limit);
    }

    private boolean isRemote(int row) {
        return Arrays.stream(space.columns()).anyMatch(j -> Math.abs(sample.points()[row][j]) > Sample.REMOTE);
    }

    private static int[] lowest(double[] scores, int dropped) {
        double limit = Vectors.ranked(scores, scores.length - 1 - dropped);
        return Vectors.where(scores.length, i -> Double.compare(scores[i], limit) <= 0);
    }
}
