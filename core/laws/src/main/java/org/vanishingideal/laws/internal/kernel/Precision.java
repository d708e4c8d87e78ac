package org.vanishingideal.laws.internal.kernel;

import java.io.Serializable;
import java.util.Arrays;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * How the cells of a column were rounded: to fixed decimals, to significant digits or to 32 bits, whichever is coarsest
 * for a cell. It is read from the values, so a workbook or an array tells as much as a text.
 *
 * @param step the last decimal place; 1 or more for whole numbers, and 0 if there is none
 * @param digits the significant digits
 * @param single whether the cells are floats of 32 bits
 */
public record Precision(double step, int digits, boolean single) implements Serializable {
    /** The standard deviations that a tolerance for noise spans. Gaussian noise passes 6 twice in a billion rows. */
    public static final double DEVIATIONS = 6;

    /** The share of its terms' sizes to which a value can be computed in doubles: 16 roundings. */
    public static final double ARITHMETIC = 16 * Math.ulp(1.0);

    /** Doubles that were computed, or written by R, are seldom right to more digits. */
    private static final int MOST_DIGITS = 13;

    /** Stands for cells that were not seen. */
    public static final Precision UNKNOWN = new Precision(0, MOST_DIGITS, false);

    /** So many cells tell how a column is written. */
    private static final int LOOKED_AT = 400;

    /** The share of the cells that may have more digits than the rest, as those that somebody filled in have. */
    private static final double STRAYS = 0.02;

    /** Any number of this many digits survives being stored as a float, so it does not show that it was. */
    private static final int FLOAT_DIGITS = 6;

    private static final int LOWEST_POWER = -300;
    private static final double[] POWERS_OF_TEN =
            Vectors.of(1 - 2 * LOWEST_POWER, k -> Double.parseDouble("1e" + (k + LOWEST_POWER)));

    /** Reads the precision from cells, none of which is a gap. */
    public static Precision of(double[] cells) {
        double[] seen =
                Arrays.stream(cells).filter(cell -> cell != 0).limit(LOOKED_AT).toArray();
        if (seen.length == 0) {
            return new Precision(1, MOST_DIGITS, false);
        }
        boolean whole = Arrays.stream(seen).allMatch(cell -> cell == Math.rint(cell) && Math.abs(cell) < 0x1p53);
        boolean single = !whole
                && usual(Vectors.of(seen.length, i -> digits(seen[i]))) > FLOAT_DIGITS
                && usual(Vectors.of(seen.length, i -> isFloat(seen[i]) ? 0 : 1)) == 0;
        double[] written = single ? Vectors.of(seen.length, i -> shortFloat(seen[i])) : seen;
        double[] digits = Vectors.of(seen.length, i -> digits(written[i]));
        double decimals = usual(Vectors.of(seen.length, i -> digits[i] - 1 - exponent(written[i])));
        return new Precision(
                tenTo(whole ? Math.max(0, (int) -decimals) : (int) -decimals), (int) usual(digits), single);
    }

    /** Tells whether the cells are whole numbers, which may be counts and so have no rounding at all. */
    public boolean isWhole() {
        return step >= 1 && digits <= MOST_DIGITS && !single;
    }

    /** Tells whether the cells have all the digits that a computed double is good for. */
    public boolean isFull() {
        return digits == MOST_DIGITS;
    }

    /** Returns the last place that a cell has. */
    public double last(double cell) {
        double size = Math.abs(cell);
        return size == 0 || isWhole() ? step : Math.max(step, tenTo(exponent(size) - digits + 1));
    }

    /** Returns the most by which rounding has moved a cell. */
    public double half(double cell) {
        return Math.max(last(cell) / 2, single ? 2 * Math.ulp((float) Math.abs(cell)) : 0);
    }

    private static double usual(double[] counts) {
        return Vectors.quantile(counts, 1 - STRAYS);
    }

    /** Tells whether a cell is a float written in full, or in the fewest digits that identify it. */
    private static boolean isFloat(double cell) {
        return Math.abs((float) cell - cell) <= 1e-14 * Math.abs(cell) || shortFloat(cell) == cell;
    }

    private static double shortFloat(double cell) {
        return Double.parseDouble(Float.toString((float) cell));
    }

    /** Returns the significant digits, not counting a last error such as that of {@code 1.7865799999999998}. */
    private static int digits(double cell) {
        double leading = Math.abs(cell) / tenTo(exponent(cell));
        for (int digits = 1; digits < MOST_DIGITS; digits++) {
            double scaled = leading * tenTo(digits - 1);
            if (Math.abs(scaled - Math.rint(scaled)) <= 2e-15 * scaled) {
                return digits;
            }
        }
        return MOST_DIGITS;
    }

    private static int exponent(double cell) {
        int guess = (int) Math.floor(Math.getExponent(cell) * 0.3010299956639812); // log10 2
        return Math.abs(cell) >= tenTo(guess + 1) ? guess + 1 : guess;
    }

    private static double tenTo(int exponent) {
        return POWERS_OF_TEN[Math.max(0, Math.min(POWERS_OF_TEN.length - 1, exponent - LOWEST_POWER))];
    }
}
