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

    /** The size below which that share of Gaussian noise lies, in standard deviations. */
    public static final double TRUSTED_SIZE = 1.28;

    /** The standard deviations beyond which a row is an outlier. Gaussian noise passes 6 twice in a billion rows. */
    public static final double OUTLIER = Precision.DEVIATIONS;

    /** Wrong rows miss by far. If more than this share miss a limit narrowly, they are the tail of a noise. */
    public static final double NEAR_MISSES = 0.015;

    /** The standard errors by which a coefficient may be moved. Chance passes 3.5 once in 2,000 tries. */
    public static final double ERRORS = 3.5;

    /** A number is surely round if no more than this share of all numbers are so near to one that is as short. */
    public static final double ACCIDENT = 0.1;

    /** The most noise, as a share of the columns' spread. At 0.15, six deviations span most of a column's bulk. */
    public static final double LOOSEST = 0.15;

    /** A fitted line with more noise is a loose trend: six deviations are a quarter of the columns' spread. */
    public static final double LOOSE = 0.25 / OUTLIER;

    /** Misses of less than this share of the columns' spread are no loose trend, whatever they look like. */
    public static final double TIGHT = 0.01;

    /** The most terms that a person reads at a glance; twice as many if the law is linear. */
    public static final int SHORT_TERMS = 5;

    /** The bits a row that a law with pure noise must save. Three rings with 5% of noise save just one. */
    public static final double NOISE_BITS = 0.6;

    /** Those that a trend must save. Two Gaussian columns save as many at a correlation of 0.99. */
    public static final double TREND_BITS = 2.8;

    /**
     * Those that a law must save to be called exact, if it needs rounding: it singles out one of 21 values. Real scatter is
     * often as small as a coarser last digit.
     */
    public static final double EXACT_BITS = 4.4;

    /** The bits a row that a law may lose to a better code of its column, or to a law that it meets at 45 degrees. */
    public static final double OVERLAP_BITS = 0.5;

    /** The price of a law of two terms in a small table. No law that is as short pays for its length by the row. */
    public static final double PLAIN_PRICE = 30;

    /** The bits a row that a longer one pays each time its price doubles. */
    public static final double LENGTH_BITS = 1.5;

    /** A cell follows from the others if it is this many scales from its neighbour's. An independent one is at 1.1. */
    public static final double AGREEMENT = 0.5;

    /** The bits for a term, whatever its coefficient: it takes a misfit of about three errors to pay for them. */
    public static final double TERM = 7;

    /** The share of a value that sums and products of 32-bit floats keep. No measurement, and no short series, is as close. */
    public static final double FLOAT = 1e-6;

    /** The share of the rows that may have a slip in a late digit. More are exceptions, to a law that is mostly true. */
    public static final double SLIPS = 0.05;

    /** The most rows that count where the misses are more than noise. */
    public static final double ROUGH_ROWS = 30;

    /** A row that misses by more times its limit is wrong, and no part of a noise. */
    public static final double NEAR = 3;

    /**
     * The most rows that count when a longer law is weighed against a shorter one. Real errors are never quite
     * independent, so with all the rows of a large table every further term would pay.
     */
    public static final int WEIGHED_ROWS = 1000;

    /** Misses that correlate more with those of neighbouring rows are misfit: it is a fifth of their variance. */
    public static final double SMOOTH = 0.2;

    /** The share of its terms' sizes to which a polynomial's value can be computed: 16 roundings of a double. */
    public static final double ARITHMETIC = Precision.ARITHMETIC;

    /** A law that misses by less than this share of its terms needs no rounding: long sums in doubles are no closer. */
    public static final double UNROUNDED = 1e3 * ARITHMETIC;

    private Thresholds() {}

    /**
     * Returns the share of a vector that must be new for it to count as independent of others. Noise alone turns a
     * gradient by about the noise, and an independent one stands off by about 1; this is their geometric mean.
     */
    public static double independence(double noise) {
        return Math.min(2 * LOOSEST, Math.sqrt(Math.max(noise, UNROUNDED)));
    }
}
