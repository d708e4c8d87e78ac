package org.vanishingideal.laws.internal.kernel;

/**
 * A number under evaluation, in double-double arithmetic (Dekker 1971; Knuth's two-sum), which has about 31 digits. So
 * sums of decimals and of 19-digit integers are exact. Beside it run a first-order bound on its error, and its
 * derivative by one slot of the row. It serves one thread.
 */
public final class Value {
    /** More than the relative error of one step in double-double arithmetic, which is about 2^-104. */
    private static final double RESOLUTION = 1e-30;

    /** The slot by which it is differentiated, or -1. */
    final int by;

    double high;
    double low;
    double error;
    double slope;

    /** Whether a gap or a form such as 0/0 went into it, so that it may have any value. */
    boolean open;

    Value(int by) {
        this.by = by;
    }

    /** Returns the nearest double. */
    public double high() {
        return high;
    }

    /** Returns what that lacks. */
    public double low() {
        return low;
    }

    /** Returns the most by which the storage of the cells, and any filled ones, may have moved it. */
    public double error() {
        return error;
    }

    /** Returns the derivative. */
    public double slope() {
        return slope;
    }

    void set(double newHigh, double newLow, double newError, double newSlope) {
        high = newHigh;
        low = newLow;
        error = newError;
        slope = newSlope;
    }

    void negate() {
        set(-high, -low, error, -slope);
    }

    void add(double otherHigh, double otherLow, double otherError, double otherSlope) {
        double sum = high + otherHigh;
        double lost = lost(high, otherHigh, sum) + low + otherLow;
        error += otherError + RESOLUTION * Math.abs(high) + RESOLUTION * Math.abs(otherHigh);
        slope += otherSlope;
        normalize(sum, lost);
    }

    void multiply(double otherHigh, double otherLow, double otherError, double otherSlope) {
        double product = high * otherHigh;
        open |= Double.isNaN(product) && (high == 0 || otherHigh == 0);
        double lost = Math.fma(high, otherHigh, -product) + high * otherLow + low * otherHigh;
        error = Math.abs(high) * otherError + Math.abs(otherHigh) * error + RESOLUTION * Math.abs(product);
        slope = slope * otherHigh + high * otherSlope;
        normalize(product, lost);
    }

    void invert() {
        double inverse = 1 / high;
        double lost = (Math.fma(-high, inverse, 1) - low * inverse) * inverse;
        error = error * inverse * inverse;
        slope = -slope * inverse * inverse;
        normalize(inverse, lost);
    }

    void normalize(double large, double small) {
        boolean finite = Double.isFinite(large) && Double.isFinite(small);
        high = finite ? large + small : large;
        low = finite ? lost(large, small, high) : 0;
    }

    /** Returns what the rounded sum of two numbers lacks. */
    static double lost(double a, double b, double sum) {
        double share = sum - a;
        return (a - (sum - share)) + (b - share);
    }
}
