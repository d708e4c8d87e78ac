package org.vanishingideal.discovery.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.discovery.internal.numeric.MonomialSpace;
import org.vanishingideal.discovery.internal.numeric.Polynomials;
import org.vanishingideal.discovery.internal.numeric.Vectors;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/**
 * The polynomials of one degree that are <em>thin</em>: rows left out of the fit lie far closer to their zeros than points
 * without structure do. A small extent is not enough, since the zeros of a high degree pass close to everything.
 */
final class Screening {
    /** A polynomial with a larger extent, in scales, describes a trend and not an equation. */
    static final double MOST_EXTENT = 0.15;

    /** The contrast that a thin polynomial needs. A cloud gives about 1.4. */
    static final double LEAST_CONTRAST = 3;

    /** Puts the median distance of jittered points on the scale of the trimmed RMS distance of shuffled ones. */
    static final double JITTER_WEIGHT = 1.4;

    /** {@link #MOST_EXTENT} as a trimmed RMS. */
    private static final double MOST_NOISE = 0.12;

    /** Beyond this contrast with jittered points, an equation may be about one column, which shuffling leaves true. */
    private static final double BEYOND_DOUBT = 28;

    /** Chance gives {@code r} times the least contrast about once in {@code r^freedom} tries. This is the log of the odds. */
    private static final double LOG_ODDS = 8;

    /** Below this contrast, a polynomial must also stand out by {@link #GAP} from those that are not thin. */
    private static final double STRONG = 10;

    private static final double GAP = 1.3;
    /** A row with less of {@code 1 - h} is merely interpolated. Left out, it would be anywhere: about a scale away. */
    private static final double LEAST_WEIGHT = 1e-7;

    /** Beyond this many rows, curvature and uneven noise spread the extents more than chance does. */
    private static final int ENOUGH_ROWS = 400;

    /**
     * A polynomial of the spectrum.
     *
     * @param noise the trimmed RMS distance of left-out rows from its zeros
     * @param contrast how many times further away points without structure are
     */
    record Candidate(int index, double noise, double contrast) {}

    private final Spectrum spectrum;
    private final List<Candidate> thin;

    private Screening(Spectrum spectrum, List<Candidate> candidates) {
        this.spectrum = spectrum;
        thin = thinOnes(candidates);
    }

    /** Screens a space. The rows that are no outliers are found if they are not given. */
    static Screening of(
            Sample sample, MonomialSpace space, List<Laws> known, int @Nullable [] inliers, Workspace work) {
        Matrix monomials = space.values(sample.points());
        Spectrum spectrum = inliers == null
                ? RobustSpectrum.of(sample, space, monomials, known, work)
                : Spectrum.of(space, monomials, inliers, known, work);
        Polynomials close = spectrum.polynomials().first(spectrum.countBelow(MOST_EXTENT));
        if (close.size() == 0) {
            return new Screening(spectrum, List.of());
        }
        double[][] distances = leftOutDistances(spectrum, close, monomials, work);
        double[][] jittered = plainDistances(close, sample.jittered(), work);
        double[][] shuffled = plainDistances(close, sample.shuffled(), work);
        List<Candidate> candidates = new ArrayList<>();
        for (int j = 0; j < close.size(); j++) {
            double noise = Math.max(Vectors.trimmedRms(distances[j]), Spectrum.ROUNDING);
            double local = JITTER_WEIGHT * Vectors.median(jittered[j]) / noise;
            double joint = Vectors.trimmedRms(shuffled[j]) / noise;
            candidates.add(new Candidate(j, noise, local > BEYOND_DOUBT ? local : Math.min(local, joint)));
        }
        candidates.sort(Comparator.comparingDouble(Candidate::noise));
        return new Screening(spectrum, candidates);
    }

    Spectrum spectrum() {
        return spectrum;
    }

    /** Returns the thin polynomials, tightest first. */
    List<Candidate> thin() {
        return thin;
    }

    Polynomials polynomials(List<Candidate> candidates) {
        return spectrum.polynomials()
                .pick(candidates.stream().mapToInt(Candidate::index).toArray());
    }

    /** Returns the factor by which chance alone spreads the noise of equally good polynomials (Marchenko-Pastur). */
    double scatter() {
        return 1.05 + 2 * Math.sqrt((double) thin.size() / Math.max(1, Math.min(freedom(), ENOUGH_ROWS)));
    }

    private int freedom() {
        return spectrum.rows().length - spectrum.size();
    }

    private List<Candidate> thinOnes(List<Candidate> candidates) {
        double next = candidates.size() < spectrum.size() ? spectrum.extents()[candidates.size()] : Double.MAX_VALUE;
        List<Candidate> passed = new ArrayList<>();
        for (Candidate candidate : candidates) {
            if (candidate.noise < MOST_NOISE && freedom() * Math.log(candidate.contrast / LEAST_CONTRAST) > LOG_ODDS) {
                passed.add(candidate);
            } else {
                next = Math.min(next, candidate.noise);
            }
        }
        for (int j = passed.size() - 1; j >= 0; j--) {
            if (passed.get(j).contrast < STRONG && GAP * passed.get(j).noise > next) {
                next = Math.min(next, passed.remove(j).noise);
            }
        }
        return List.copyOf(passed);
    }

    /** Returns each row's distance as it would be, to first order, had the row been left out: {@code d / (1 - h)}. */
    private static double[][] leftOutDistances(Spectrum spectrum, Polynomials close, Matrix monomials, Workspace work) {
        double[][] squares = spectrum.polynomials().values(monomials, work);
        for (double[] values : squares) {
            Arrays.setAll(values, i -> values[i] * values[i] / spectrum.rows().length);
        }
        double[][] distances = close.distances(monomials, work);
        for (int j = 0; j < close.size(); j++) {
            double[] leverages = new double[monomials.rows()];
            for (int other = 0; other < squares.length; other++) {
                Vectors.add(leverages, other == j ? 0 : influence(spectrum, j, other), squares[other]);
            }
            for (int i : spectrum.rows()) {
                double weight = 1 - leverages[i] - 1.0 / spectrum.rows().length;
                distances[j][i] = weight > LEAST_WEIGHT ? distances[j][i] / weight : 1;
            }
        }
        return distances;
    }

    /** Returns how easily a row turns one eigenvector towards another: the inverse of the gap between them. */
    private static double influence(Spectrum spectrum, int turned, int towards) {
        double own = Math.pow(spectrum.extents()[turned], 2);
        double other = Math.pow(spectrum.extents()[towards], 2);
        if (other < Math.pow(100 * Spectrum.ROUNDING, 2)) {
            return 0;
        }
        return 1 / (other > 2 * own ? other - own : other);
    }

    private static double[][] plainDistances(Polynomials polynomials, double[][] points, Workspace work) {
        Matrix monomials = polynomials.space().values(points);
        double[][] values = polynomials.values(monomials, work);
        double[][] squares = polynomials.squaredSlopes(monomials, work);
        double[][] distances = new double[values.length][];
        Arrays.setAll(
                distances,
                j -> Vectors.of(points.length, i -> Vectors.ratio(Math.abs(values[j][i]), Math.sqrt(squares[j][i]))));
        return distances;
    }
}
