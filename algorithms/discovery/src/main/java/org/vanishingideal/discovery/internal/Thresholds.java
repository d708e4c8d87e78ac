package org.vanishingideal.discovery.internal;

import org.vanishingideal.laws.internal.kernel.Precision;

/**
 * The numbers that decide whether something is a law. Limits on work stand in {@link Budget}.
 *
 * <p>Each has its derivation, or what goes wrong at half and at twice its value on the corpus. A side that is not named
 * changed no case there. The corpus's {@code --scale} repeats such a measurement.
 */
public final class Thresholds {
    // Wrong rows

    /** The share of the rows that may break a law. It is a promise to users, and the next two follow from it. */
    public static final double WRONG_ROWS = 0.15;

    /** The share of the rows that a robust scale looks at: all but the wrong ones, with a twentieth to spare. */
    public static final double TRUSTED = 1 - WRONG_ROWS - 0.05;

    /** The size below which that share of Gaussian noise lies, in standard deviations. */
    public static final double TRUSTED_SIZE = 1.28;

    /** A row that misses by more times its limit is wrong, and no part of a noise. Twice: a small table loses a checked law. */
    public static final double NEAR = 3;

    /** If more than this share of the rows miss narrowly, they are the tail of a noise. Twice: a noisy ratio is called exact. */
    public static final double NEAR_MISSES = 0.015;

    /** The share of the rows that may have a slip in a late digit. Twice: a column that mostly copies another is exact. */
    public static final double SLIPS = 0.05;

    // Noise, as a share of the columns' spread

    /** The most noise. Six deviations then span most of a column's bulk. Twice: products of noisy columns vanish. */
    public static final double LOOSEST = 0.15;

    /** A fitted line with more noise is a loose trend: six deviations are a quarter of the columns' spread. */
    public static final double LOOSE = 0.25 / Precision.DEVIATIONS;

    /** Smaller misses are no loose trend, whatever they look like. Half: a close product in 30 rows is one. */
    public static final double TIGHT = 0.01;

    /** Polynomials that are this close to the rows may be exact. Four digits leave a tenth of it. */
    public static final double NEARLY_EXACT = 1e-3;

    /** Noise that grows with the cells is at least that of this share of a typical cell, so that it is not 0 at 0. */
    public static final double LEAST_CELL = 0.01;

    /** Noise that is a larger share of the cells changes their sign within two deviations, and explains any value near 0. */
    public static final double LARGEST_SHARE = 0.5;

    /** Misses that are more than noise have heavier tails. At twice the limit, a Laplace tail is left once in 20 million rows. */
    public static final double HEAVY_TAILS = 2;

    /** Two noises within this factor are the same. A deviation from 100 rows is off by as much at four errors. */
    public static final double ALIKE = 1.3;

    // The least bits a row

    /** For a law with pure noise. Twice: three ellipses and a torus with 5% of noise are lost. */
    public static final double NOISE_BITS = 0.6;

    /** For a trend. Two Gaussian columns save as many at a correlation of 0.99. */
    public static final double TREND_BITS = 2.8;

    /** For an exact law that needs rounding: it singles out one of 21 values. Twice: a narrow conversion is not exact. */
    public static final double EXACT_BITS = 4.4;

    /** What a law loses to one that it meets at 45 degrees, or may lose to a better code of its column. */
    public static final double OVERLAP_BITS = 0.5;

    /** What a formula pays each time its price doubles. Half: a series for a logarithm is exact. */
    public static final double LENGTH_BITS = 1.5;

    /** The price from which it pays that: the one of two terms in a small table. Twice: that series is exact. */
    public static final double PLAIN_PRICE = 30;

    // The code for a formula, in bits

    /** For a term, whatever its coefficient: a misfit of three errors pays for it. Twice: eight planets give no law. */
    public static final double TERM = 7;

    /** For a digit: {@code log2 10}, and a third more, which pays for saying how many digits there are. */
    public static final double DIGIT = 4.4;

    /** For a fraction bar, and for each power of pi. Twice: {@code 1/(4*pi)} becomes a decimal under 1% of noise. */
    public static final double SYMBOL = 4;

    /** The most for a round number, such as 2.54: three digits, less a little. Half: 3.7 is written 3.69998. */
    public static final double ROUND = 13;

    /** For the size of an earlier coefficient, again: a choice among eight. */
    public static final double REPEAT = 3;

    /** For each chosen number, if the 1 is at a term without the subject. Without it, Kleiber's law becomes a conic. */
    public static final double ODD_UNIT = 5;

    /** For each term, if the 1 is not at the first. It only breaks ties, as people write a long polynomial. */
    public static final double LATER_UNIT = 0.3;

    /** The most terms that a person reads at a glance; twice as many if the law is linear. Twice: a series is a trend. */
    public static final int SHORT_TERMS = 5;

    // Chance

    /** The standard errors by which a coefficient may be moved. Chance passes 3.5 once in 2,000 tries. */
    public static final double ERRORS = 3.5;

    /** A number is surely round if no more than this share of all numbers are so near to one that is as short. */
    public static final double ACCIDENT = 0.1;

    /** The odds that a fraction needs against an accident among several numbers: 20 of them are sure together. */
    public static final double ODDS_AMONG_MANY = 20 / ACCIDENT;

    /** The most bias allowed for, as a share of a law's squared error. Half: noisy curves lose a law. Twice: so do rings. */
    public static final double MOST_BIAS = 0.006;

    /** The most rows that count where the misses are more than noise. Half: a series for a sine is checked. */
    public static final double ROUGH_ROWS = 30;

    /** Fewer rows cannot show that misses are pure noise: their kurtosis has an error of 0.7. */
    public static final int PURE_ROWS = 50;

    /** Misses that correlate more with their neighbours' are misfit. Half: a noisy cusp is a trend. */
    public static final double SMOOTH = 0.2;

    /** Those neighbours. Rounded rows lie on a grid, where the nearest misses on the other side; two on each side cancel that. */
    public static final int NEIGHBOURS = 4;

    /** A cell follows from the others if it is this many scales from its neighbour's. An independent one is at 1.1. */
    public static final double AGREEMENT = 0.5;

    // Columns and proposals

    /** Whole numbers with up to so many values are codes: the months are. */
    public static final int MOST_CODES = 12;

    /** A cell this many scales from the centre is remote, and a column whose centre is that far from 0 is far. */
    public static final double FAR = 10;

    /** A guess that leaves more of a column's variation is not proposed. Half: curves with 5% of noise lose laws. */
    public static final double WORTH = 0.4;

    /** Polynomials stand out if the next extent is this many times larger. Twice: three noisy ellipses are lost. */
    public static final double GAP = 1.5;

    /** The most trends that are shown. */
    public static final int TRENDS = 5;

    // Arithmetic, as a share of the terms' sizes

    /** What sums and products of 32-bit floats keep. No measurement, and no short series, is as close. */
    public static final double FLOAT = 1e-6;

    /** A law that misses by less needs no rounding: long sums in doubles are no closer. */
    public static final double UNROUNDED = 1e3 * Precision.ARITHMETIC;

    private Thresholds() {}

    /**
     * Returns the share of a vector that must be new for it to count as independent of others. Noise alone turns a
     * gradient by about the noise, and an independent one stands off by about 1; this is their geometric mean.
     */
    public static double independence(double noise) {
        return Math.min(2 * LOOSEST, Math.sqrt(Math.max(noise, UNROUNDED)));
    }
}
