package org.vanishingideal.discovery.internal.simplify;

import java.util.Arrays;
import org.vanishingideal.discovery.internal.numeric.Estimate;
import org.vanishingideal.discovery.internal.numeric.Sparse;
import org.vanishingideal.discovery.internal.numeric.Vectors;

/**
 * One equation's coefficients, fitted by Gauss-Newton to minimize the points' distances from its zeros. The monomials are
 * taken at the points' projections onto the zeros, so that the noise in them does not bias the result.
 *
 * @param exponents the terms that the data needs, each with an exponent for every column
 * @param estimate their coefficients
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and not handed out
record GeometricFit(int[][] exponents, Estimate estimate) {
    private static final int STEPS = 5;

    /** No squared slope is taken to be below this share of the median, so that a singular point gets no great weight. */
    private static final double LEAST_SLOPE = 0.05;

    /** A point at this many times the trimmed RMS distance is an outlier. */
    private static final double OUTLIER = 6;

    private static final double ROUNDING = 1e-13;

    /** Fits the coefficients from a good start, and drops the terms that are negligible. */
    static GeometricFit of(int[][] exponents, double[] start, double[][] points) {
        double[] before = start;
        Estimate estimate = step(exponents, before, points);
        for (int step = 1; step < STEPS && !isSettled(before, estimate); step++) {
            before = estimate.values();
            estimate = step(exponents, before, points);
        }
        Estimate pruned = estimate.pruned(Significance.NEGLIGIBLE);
        int[] kept = Vectors.where(exponents.length, j -> pruned.value(j) != 0);
        if (kept.length == exponents.length || Arrays.stream(kept).allMatch(j -> degree(exponents[j]) == 0)) {
            return new GeometricFit(exponents, estimate);
        }
        int[][] fewer = Arrays.stream(kept).mapToObj(j -> exponents[j]).toArray(int[][]::new);
        return of(fewer, Vectors.pick(pruned.values(), kept), points);
    }

    private static boolean isSettled(double[] before, Estimate after) {
        return Vectors.where(before.length, j -> Math.abs(after.value(j) - before[j]) > after.error(j)).length == 0;
    }

    private static Estimate step(int[][] exponents, double[] coefficients, double[][] points) {
        Sparse g = Sparse.of(exponents, coefficients);
        int rows = points.length;
        double[][] gradients = new double[rows][points[0].length];
        double[] values = Vectors.of(rows, i -> g.evaluate(points[i], gradients[i]));
        double[] slopes = Vectors.of(rows, i -> Vectors.norm(gradients[i]));
        double least = Math.sqrt(LEAST_SLOPE) * Vectors.median(slopes);
        double[] weights = Vectors.of(rows, i -> Vectors.ratio(1, Math.max(slopes[i], least)));
        double[] distances = Vectors.of(rows, i -> weights[i] * values[i]);
        double rounding = ROUNDING * Vectors.rms(Vectors.of(rows, i -> weights[i] * g.magnitude(points[i])));
        double limit = OUTLIER * Math.max(Vectors.trimmedRms(distances), rounding);
        int[] inliers = Vectors.where(rows, i -> Math.abs(distances[i]) <= limit);

        double[][] columns = new double[exponents.length][inliers.length];
        for (int row = 0; row < inliers.length; row++) {
            int i = inliers[row];
            double[] projection = points[i].clone();
            Vectors.add(projection, -weights[i] * distances[i], gradients[i]);
            for (int j = 0; j < columns.length; j++) {
                columns[j][row] = weights[i] * g.monomial(j, projection);
            }
        }
        double[] residuals = Vectors.pick(distances, inliers);
        int freedom = Math.max(1, inliers.length - exponents.length + 1);
        double noise = Math.max(Vectors.norm(residuals) / Math.sqrt(freedom), rounding);
        int degree =
                Arrays.stream(exponents).mapToInt(GeometricFit::degree).max().orElseThrow();
        int pivot = Vectors.largest(Vectors.of(
                columns.length,
                j -> degree(exponents[j]) < degree ? -1 : Math.abs(coefficients[j]) * Vectors.norm(columns[j])));
        return Estimate.without(pivot, columns, Vectors.times(-1, residuals))
                .plus(coefficients)
                .withNoise(noise * Significance.inflation(inliers.length, freedom, noise, degree));
    }

    private static int degree(int[] exponents) {
        return Arrays.stream(exponents).sum();
    }
}
