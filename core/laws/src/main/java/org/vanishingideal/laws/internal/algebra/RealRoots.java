package org.vanishingideal.laws.internal.algebra;

import java.util.Arrays;
import org.vanishingideal.linalg.internal.Vectors;

/** Isolates the real roots of a polynomial in one variable by Rolle's theorem, and closes in on each by bisection. */
final class RealRoots {
    private RealRoots() {}

    /** Returns the points of a range at which a polynomial changes sign, ascending. The constant term is first. */
    static double[] of(double[] coefficients, double from, double to) {
        if (coefficients.length <= 2) {
            double root = coefficients.length < 2 ? Double.NaN : -coefficients[0] / coefficients[1];
            return root > from && root < to ? new double[] {root} : new double[0];
        }
        if (coefficients.length == 3) {
            return Arrays.stream(quadratic(coefficients[2], coefficients[1], coefficients[0]))
                    .filter(root -> root > from && root < to)
                    .toArray();
        }
        double[] turns = of(Vectors.of(coefficients.length - 1, k -> (k + 1) * coefficients[k + 1]), from, to);
        double[] roots = new double[turns.length + 1];
        int count = 0;
        for (int k = 0; k <= turns.length; k++) {
            double low = k == 0 ? from : turns[k - 1];
            double high = k == turns.length ? to : turns[k];
            boolean rises = value(coefficients, high) > 0;
            if ((value(coefficients, low) > 0) != rises) {
                for (double share = 1; share > Reading.RESOLUTION; share /= 2) {
                    double middle = low / 2 + high / 2;
                    boolean beyond = (value(coefficients, middle) > 0) == rises;
                    high = beyond ? middle : high;
                    low = beyond ? low : middle;
                }
                roots[count++] = low / 2 + high / 2;
            }
        }
        return Arrays.copyOf(roots, count);
    }

    /** The smaller root comes from the product of the two, so that nothing cancels. */
    private static double[] quadratic(double a, double b, double c) {
        double q = -(b + Math.copySign(Math.sqrt(b * b - 4 * a * c), b)) / 2;
        return new double[] {Math.min(q / a, c / q), Math.max(q / a, c / q)};
    }

    private static double value(double[] coefficients, double x) {
        double sum = 0;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            sum = sum * x + coefficients[k];
        }
        return sum;
    }
}
