package org.vanishingideal.discovery.internal;

import org.vanishingideal.laws.internal.kernel.Precision;

/**
 * The main numbers that decide whether something is a law. Limits on work stand in {@link Budget}, the prices of
 * numbers in {@code Coefficient}, and a number that serves one step beside that step.
 */
public final class Thresholds {
    /** The share of the rows that may break a law. It is a promise to users, and the next one follows from it. */
    public static final double WRONG_ROWS = 0.15;

    /** The share of the rows that a robust scale looks at: all but the wrong ones, with a twentieth to spare. */
    public static final double TRUSTED = 1 - WRONG_ROWS - 0.05;

    /** The standard deviations beyond which a row is an outlier. Gaussian noise passes 6 twice in a billion rows. */
    public static final double OUTLIER = Precision.DEVIATIONS;

    /** Wrong rows miss by far. If more than this share miss a limit narrowly, they are the tail of a noise. */
    public static final double NEAR_MISSES = 0.015;

    /** The bits by which evidence must exceed the price of a law. Chance does so in one table of {@code 2^10}. */
    public static final double MARGIN = 10;

    /** The standard errors by which a coefficient may be moved. Chance passes 3.5 once in 2,000 tries. */
    public static final double ERRORS = 3.5;

    /** The most noise, as a share of the columns' spread. At 0.15, six deviations span most of a column's bulk. */
    public static final double LOOSEST = 0.15;

    /** A fitted line with more noise is a loose trend: six deviations are a quarter of the columns' spread. */
    public static final double LOOSE = 0.25 / OUTLIER;

    /** Misses of less than this share of the columns' spread are no loose trend, whatever they look like. */
    public static final double TIGHT = 0.01;

    /**
     * The bits that a row must give to a law whose misses are not pure noise. Two Gaussian columns give 2.6 at a
     * correlation of 0.99.
     */
    public static final double TREND_BITS = 2.6;

    /** The most terms that a person reads at a glance; twice as many if the law is linear. */
    public static final int SHORT_TERMS = 5;

    /** The bits a row by which a long approximate law must beat every short one: it is three times as close. */
    public static final double LONG_GAIN = 1.6;

    /** The bits a row by which a curved trend must beat a straight one, or one in fewer columns: it is twice as close. */
    public static final double CURVE_GAIN = 1;

    /**
     * The bits a row that an exact law needs for each coefficient that is no round number. One more term of a series
     * buys about as many, so with fewer a sine or a logarithm would pass for a polynomial.
     */
    public static final double BITS_A_COEFFICIENT = 3;

    /**
     * The most rows that count when a longer law is weighed against a shorter one. Real errors are never quite
     * independent, so with all the rows of a large table every further term would pay.
     */
    public static final int WEIGHED_ROWS = 1000;

    /** Misses that correlate more with those of neighbouring rows are misfit: it is a third of their variance. */
    public static final double SMOOTH = 0.33;

    /** The share of its terms' sizes to which a polynomial's value can be computed: 16 roundings of a double. */
    public static final double ARITHMETIC = Precision.ARITHMETIC;

    private Thresholds() {}

    /** Returns the rows that count, which are no more than 30 where the misses are more than noise. */
    public static double weighedRows(boolean pure) {
        return pure ? WEIGHED_ROWS : 30;
    }

    /**
     * Returns the share of a vector that must be new for it to count as independent of others. Noise alone turns a
     * gradient by about the noise, and an independent one stands off by about 1; this is their geometric mean.
     */
    public static double independence(double noise) {
        return Math.min(2 * LOOSEST, Math.sqrt(Math.max(noise, 1e3 * ARITHMETIC)));
    }
}
