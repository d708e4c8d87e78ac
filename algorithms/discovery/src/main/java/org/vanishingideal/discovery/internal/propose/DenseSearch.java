package org.vanishingideal.discovery.internal.propose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Ideal;
import org.vanishingideal.discovery.internal.algebra.Space;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Jet;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.laws.internal.kernel.Precision;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Proposes polynomials with any number of terms, such as those of a torus: the ones of one degree that come closest to
 * the rows, if they stand out from the others. Wrong rows are left out as in least trimmed squares, by
 * concentration steps (Rousseeuw and Van Driessen, "Computing LTS regression for large data sets", 2006).
 */
public final class DenseSearch {
    private final Sample sample;
    private final Space space;
    private final int[] used;
    private final Workspace work;
    private final double[][] cells;
    private final double[][] values;
    private final Spectrum spectrum;

    /**
     * Searches a space without the multiples of known laws.
     *
     * @param rows those of the sample that may be used: whole ones, and more than the space has monomials
     */
    public DenseSearch(Sample sample, int[] rows, Space space, Ideal known, Workspace work) {
        this.sample = sample;
        this.space = space;
        this.work = work;
        used = known.standard();
        int count = Math.min(rows.length, Math.max(Budget.TELLING_ROWS, 2 * space.size()));
        cells = sample.cells(space.columns(), Arrays.copyOf(rows, count));
        values = space.values(cells);
        spectrum = used.length < 2 || used[0] != 0 ? new Spectrum(new double[0], new double[0][]) : trimmed();
    }

    /** Returns the extents, ascending. Each is a distance in scales. */
    public double[] extents() {
        return spectrum.extents();
    }

    /** Returns the polynomials that stand out, about 0 and about the rows. */
    public List<Sparse> proposals() {
        int count = standingOut(spectrum);
        List<Sparse> proposals = new ArrayList<>();
        if (count > 0) {
            Ideal echelon = new Ideal(space, Spectrum.FLOOR);
            for (double[] vector : Arrays.copyOf(spectrum.vectors(), count)) {
                echelon.add(Vectors.times(1 / Vectors.norm(vector), vector));
            }
            double noise = spectrum.extents()[count - 1];
            for (double[] row : echelon.rows()) {
                Sparse g = space.polynomial(row);
                proposals.add(thinned(g, j -> 0, noise));
                if (g.degree() > 1
                        && Arrays.stream(g.columns())
                                .anyMatch(j -> sample.column(j).origin() != 0)) {
                    proposals.add(thinned(g, j -> sample.column(j).origin(), noise));
                }
            }
        }
        return proposals;
    }

    /** Returns a polynomial about other origins, without the terms that are far below the noise. */
    private Sparse thinned(Sparse g, IntToDoubleFunction origin, double noise) {
        Sparse moved = g.about(origin);
        Jet jet = at(moved);
        double least = noise / 100 * Vectors.rms(jet.steepness(sample.scales(moved.columns())));
        return moved.with(Vectors.of(moved.size(), t -> {
                    double coefficient = moved.coefficient(t);
                    return Math.abs(coefficient)
                                            * Math.max(
                                                    Vectors.rms(jet.term(t)),
                                                    scale(moved.terms().get(t)))
                                    < least
                            ? 0
                            : coefficient;
                }))
                .primitive();
    }

    /** Returns the size that a term would have if its columns were independent. */
    private double scale(Monomial term) {
        return IntStream.range(0, term.size())
                .mapToDouble(k -> Math.pow(sample.column(term.column(k)).scale(), term.power(k)))
                .reduce(1, (a, b) -> a * b);
    }

    private Jet at(Sparse g) {
        double[][] own = new double[g.columns().length][];
        Arrays.setAll(own, k -> cells[Vectors.indexOf(space.columns(), g.columns()[k])]);
        return g.at(own);
    }

    /** Returns the number of extents before the widest gap. */
    private int standingOut(Spectrum some) {
        double[] extents = some.extents();
        int close = Math.min(Vectors.countUpTo(extents, Thresholds.LOOSEST), extents.length - 1);
        if (close <= 0) {
            return 0;
        }
        double[] gaps = Vectors.of(close, s -> extents[s + 1] / extents[s]);
        int widest = Vectors.largest(gaps);
        return gaps[widest] > Thresholds.GAP ? widest + 1 : 0;
    }

    /** Solves on all the rows, and then on those that are closest to the last solution, for as long as that pays. */
    private Spectrum trimmed() {
        int rows = cells[0].length;
        Spectrum all = Spectrum.of(space, values, used, work);
        int spare = Math.min((int) ((1 - Thresholds.TRUSTED) * rows), (rows - used.length) / 4);
        Spectrum last = all;
        for (int round = 0; round < Budget.STEPS && spare > 0; round++) {
            if (last.extents().length == 0 || last.extents()[0] > 2 * Thresholds.LOOSEST) {
                break;
            }
            double[] distances = distances(last);
            double limit = Vectors.quantile(distances, 1 - (double) (spare + 1) / rows);
            // Rows that noise explains stay, since a fit to the closest rows of a cloud is thinner than the cloud.
            double noise = Math.max(Vectors.median(distances) / 0.675, Spectrum.FLOOR);
            int[] kept = Vectors.where(rows, i -> distances[i] <= Math.max(limit, 2.5 * noise));
            if (rows - kept.length <= 0.03 * rows
                    && Vectors.countUpTo(distances, Precision.DEVIATIONS * noise) == rows) {
                break;
            }
            Spectrum next = Spectrum.of(space, Vectors.pickRows(values, kept), used, work);
            boolean settled = next.extents().length == 0 || next.extents()[0] > 0.95 * last.extents()[0];
            last = next;
            if (settled) {
                break;
            }
        }
        return last;
    }

    /** Returns each row's distance from the closest solutions, to first order. */
    private double[] distances(Spectrum some) {
        int count = Math.min(Math.max(1, standingOut(some)), space.columns().length);
        double[] squares = new double[cells[0].length];
        double[] slopes = new double[cells[0].length];
        for (double[] vector : Arrays.copyOf(some.vectors(), count)) {
            Sparse g = space.polynomial(vector);
            Jet jet = at(g);
            double[] steepness = jet.steepness(sample.scales(g.columns()));
            Vectors.add(squares, 1, Vectors.multiply(jet.values().clone(), jet.values()));
            Vectors.add(slopes, 1, Vectors.multiply(steepness, steepness));
        }
        double floor = Vectors.median(slopes) / 10;
        return Vectors.of(squares.length, i -> Math.sqrt(Vectors.ratio(squares[i], slopes[i] + floor)));
    }
}
