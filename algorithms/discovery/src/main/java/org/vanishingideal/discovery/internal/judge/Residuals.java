package org.vanishingideal.discovery.internal.judge;

import java.util.Arrays;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.linalg.internal.Vectors;

/** Tells what a law's misses are like, and so how far its rows count as independent evidence. */
final class Residuals {
    private Residuals() {}

    /**
     * Returns Moran's I: the correlation between the misses of distinct rows and of their nearest neighbours, less two
     * standard errors, and at least 0. Rows are compared at their projections, or noise would make neighbours agree.
     * See Moran, "Notes on continuous stochastic phenomena", 1950.
     */
    static double correlation(Misses misses, double[] scales) {
        double[][] points = misses.projections();
        double[] errors = Vectors.of(
                points[0].length,
                i -> Math.max(-2, Math.min(2, Vectors.ratio(misses.reading().values()[i], misses.deviations()[i]))));
        int probes = Math.min(Budget.SCREENING_ROWS, errors.length);
        int count = Math.min(Thresholds.NEIGHBOURS, errors.length - 1);
        double[] own = Arrays.copyOf(errors, probes);
        double[] around = Vectors.of(probes, i -> meanAround(points, scales, i, errors, count));
        double correlation = Vectors.ratio(Vectors.dot(own, around), Vectors.dot(own, own));
        return Math.max(0, Math.min(1, correlation) - 2 * (1 - correlation) * Math.sqrt(2.0 / count / probes));
    }

    /** Returns how far a cell is from that of the row which is nearest in the other columns, as a mean in scales. */
    static double disagreement(double[][] cells, int place, double[] scales) {
        double[] others = scales.clone();
        others[place] = Double.POSITIVE_INFINITY;
        double[] own = cells[place];
        return Vectors.mean(Vectors.of(
                Math.min(Budget.PURSUIT_ROWS, own.length),
                i -> Math.min(2, Math.abs(own[i] - meanAround(cells, others, i, own, 1)) / scales[place])));
    }

    /** Tells whether misses are of one size throughout, with the thin tails of a Gaussian: a kurtosis of 3, not above 4. */
    static boolean areGaussian(Misses misses, Tolerance tolerance, double[] scales) {
        double[] sizes = Vectors.quotients(misses.reading().values(), misses.deviations());
        double[] squares = Vectors.multiply(sizes.clone(), sizes);
        double kurtosis = Math.pow(Vectors.rms(squares) / Vectors.mean(squares), 2);
        return sizes.length >= Thresholds.PURE_ROWS
                && kurtosis < 4 + Thresholds.ERRORS * Math.sqrt(24.0 / sizes.length)
                && (!tolerance.grows() || isEvenOrSlight(misses, scales));
    }

    /** Noise that grows much with the cells is how any two sizes go together, unless it is slight in large rows too. */
    private static boolean isEvenOrSlight(Misses misses, double[] scales) {
        double[] widths = Vectors.quotients(misses.deviations(), misses.steepness(scales));
        return Vectors.quantile(widths, Thresholds.TRUSTED)
                < Math.max(2 * Thresholds.TIGHT, 1.5 * Vectors.quantile(widths, 1 - Thresholds.TRUSTED));
    }

    private static double meanAround(double[][] points, double[] scales, int row, double[] errors, int count) {
        double[] closeness = new double[points[0].length];
        for (int k = 0; k < points.length; k++) {
            subtractSquares(closeness, points[k], points[k][row], 1 / scales[k]);
        }
        closeness[row] = Double.NEGATIVE_INFINITY;
        double sum = 0;
        for (int k = 0; k < count; k++) {
            int nearest = Vectors.largest(closeness);
            sum += errors[nearest] / count;
            closeness[nearest] = Double.NEGATIVE_INFINITY;
        }
        return sum;
    }

    private static void subtractSquares(double[] sums, double[] cells, double centre, double factor) {
        for (int i = 0; i < sums.length; i++) {
            double offset = factor * (cells[i] - centre);
            sums[i] -= offset * offset;
        }
    }
}
