package org.vanishingideal.border.internal;

/** Arithmetic on runs of arrays. A term's work is many short steps, each too small to repay a call to the backend. */
final class Vectors {
    /** Above this, squares that underflowed do not matter to a sum of squares. */
    private static final double SAFE_SQUARES = 1e-280;

    private Vectors() {}

    /** Returns the inner product of the entries from {@code from} to just before {@code to}. */
    static double dot(double[] a, double[] b, int from, int to) {
        // Separate sums let the processor overlap the additions, which Java may not reorder by itself.
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        int i = from;
        for (; i + 3 < to; i += 4) {
            sum0 += a[i] * b[i];
            sum1 += a[i + 1] * b[i + 1];
            sum2 += a[i + 2] * b[i + 2];
            sum3 += a[i + 3] * b[i + 3];
        }
        for (; i < to; i++) {
            sum0 += a[i] * b[i];
        }
        return sum0 + sum1 + sum2 + sum3;
    }

    static double dot(double[] a, double[] b) {
        return dot(a, b, 0, a.length);
    }

    /** Adds {@code factor * a} to {@code into}, on the entries from {@code from} to just before {@code to}. */
    static void add(double factor, double[] a, double[] into, int from, int to) {
        for (int i = from; i < to; i++) {
            into[i] += factor * a[i];
        }
    }

    /** Returns the Euclidean norm of the entries from {@code from} on, also where their squares are out of range. */
    static double norm(double[] a, int from) {
        double squares = dot(a, a, from, a.length);
        if (squares > SAFE_SQUARES && Double.isFinite(squares)) {
            return Math.sqrt(squares);
        }
        double norm = 0;
        for (int i = from; i < a.length; i++) {
            norm = a[i] == 0 ? norm : Math.hypot(norm, a[i]);
        }
        return norm;
    }

    static double norm(double[] a) {
        return norm(a, 0);
    }

    static double absoluteSum(double[] a) {
        double sum = 0;
        for (double entry : a) {
            sum += Math.abs(entry);
        }
        return sum;
    }

    /** Multiplies every entry by a factor, and returns the same array. */
    static double[] scale(double factor, double[] a) {
        for (int i = 0; i < a.length; i++) {
            a[i] *= factor;
        }
        return a;
    }

    /** Multiplies each entry by its own factor, and returns the same array. */
    static double[] scale(double[] factors, double[] a) {
        for (int i = 0; i < a.length; i++) {
            a[i] *= factors[i];
        }
        return a;
    }
}
