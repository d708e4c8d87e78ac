package org.vanishingideal.discovery.internal.simplify;

/** How far a coefficient may be moved before the data objects. */
final class Significance {
    /** The number of standard errors. Chance passes it once in 2,000 tries. */
    static final double ERRORS = 3.5;

    /** A term within this many errors of 0 is dropped at once. Beyond that, {@link Rounding} decides. */
    static final double NEGLIGIBLE = 1.3;

    /** However noisy the rows, the bias allowed for is at most this share of an equation's squared error. */
    private static final double MOST_BIAS = 0.006;

    private Significance() {}

    /**
     * Returns the factor by which standard errors are too small. Noise on a curved surface biases any fit by about
     * {@code noise^2}, which more rows do not average out; and with little freedom the noise itself is uncertain.
     *
     * @param noise the RMS distance in scales
     */
    static double inflation(int rows, int freedom, double noise, int degree) {
        return Math.sqrt(1 + rows * Math.min(noise * noise * degree, MOST_BIAS)) * (1 + 2.0 / freedom);
    }
}
