package org.vanishingideal.laws.internal.kernel;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.laws.internal.syntax.ColumnNote;

/**
 * How the cells of a column are written in the table at hand.
 *
 * @param floating whether they are binary floating-point numbers written in full, whose last digits mean nothing
 * @param aligned whether all have the same number of decimals, so that a new cell needs its trailing zeros
 * @param cells how many showed this
 */
public record Digits(Precision precision, boolean floating, boolean aligned, int cells) implements Serializable {
    /** Those of a column of which nothing is known. */
    public static final Digits NONE = new Digits(Precision.UNKNOWN, false, false, 0);

    /** The share of its size to which a computed double is taken to be right: half a unit of its 13th digit. */
    private static final double FLOATING_ERROR = 5e-13;

    /** Stands for the significant digits of a column that has fixed decimals. */
    private static final int UNCAPPED = 1000;

    /** A double holds any number of so many digits, and is told from its neighbours by two more. */
    private static final int DOUBLE_DIGITS = 15;

    /** Nearly any number of so many digits is the shortest form of a 32-bit float, so it is no sign of one. */
    private static final int FLOAT_DIGITS = 7;

    /** Amounts of money have no more decimals. */
    private static final int MONEY_DECIMALS = 4;

    /** The share of the cells that must show a digit for it to be the column's. A shifted decimal point shows one too. */
    private static final double SHOWING = 0.05;

    /** Reads the digits from some cells, as they are written. */
    public static Digits of(List<BigDecimal> written) {
        List<BigDecimal> cells =
                written.stream().filter(cell -> cell.signum() != 0).toList();
        if (cells.isEmpty()) {
            int decimals = written.stream().mapToInt(BigDecimal::scale).max().orElse(0);
            return written.isEmpty() ? NONE : fixed(decimals, decimals > 0, written.size());
        }
        int decimals = shown(cells.stream().mapToInt(BigDecimal::scale));
        int digits = shown(cells.stream().mapToInt(BigDecimal::precision));
        Precision ofValues =
                Precision.of(cells.stream().mapToDouble(BigDecimal::doubleValue).toArray());
        boolean full = digits >= DOUBLE_DIGITS + 2 || (digits >= DOUBLE_DIGITS - 1 && decimals > MONEY_DECIMALS);
        boolean single = ofValues.single()
                && decimals > 0
                && digits > FLOAT_DIGITS
                && (digits > DOUBLE_DIGITS - 3 || isVaried(cells));
        if ((single || full) && cells.stream().allMatch(Digits::isDouble)) {
            return new Digits(ofValues, true, false, written.size());
        }
        // Significant digits show in large cells that have all of them, and yet fewer decimals than the small ones.
        long shortened = cells.stream()
                .filter(cell -> cell.precision() == digits && cell.scale() < decimals)
                .count();
        long longer = cells.stream().filter(cell -> cell.precision() > digits).count();
        if (shortened >= 2 + 3 * longer) {
            return new Digits(new Precision(tenTo(-decimals), digits, false), false, false, written.size());
        }
        long same = cells.stream().filter(cell -> cell.scale() == decimals).count();
        return fixed(decimals, same >= (1 - SHOWING) * cells.size(), written.size());
    }

    /** Short cells pass for 32-bit floats by chance, unless they are many and differ in their decimals as those do. */
    private static boolean isVaried(List<BigDecimal> cells) {
        int decimals = shown(cells.stream().mapToInt(BigDecimal::scale));
        return decimals > MONEY_DECIMALS && cells.stream().anyMatch(cell -> cell.scale() < decimals);
    }

    /** Returns those that some values have, without zeros at their end. */
    public static Digits ofValues(double[] cells) {
        Precision values = Precision.of(cells);
        boolean single = values.single() && values.digits() > FLOAT_DIGITS;
        return new Digits(new Precision(values.step(), values.digits(), single), single, false, cells.length);
    }

    /** Returns those of floats that were not rounded before they were stored. */
    public Digits unrounded() {
        return new Digits(new Precision(0, Precision.UNKNOWN.digits(), precision.single()), floating, aligned, cells);
    }

    /** Returns those of cells with so many decimals. */
    static Digits fixed(int decimals, boolean aligned, int cells) {
        return new Digits(new Precision(tenTo(-decimals), UNCAPPED, false), false, aligned, cells);
    }

    /** Returns those of times that are rounded to a share of a day. */
    static Digits ofTimes(double step, int cells) {
        return new Digits(new Precision(step, UNCAPPED, false), false, false, cells);
    }

    /** Returns those that a note states; {@link #NONE} if it does not. */
    static Digits of(@Nullable ColumnNote note) {
        if (note != null && note.digits() != null) {
            return new Digits(new Precision(0, note.digits(), false), false, false, 0);
        }
        return note == null || note.decimals() == null ? NONE : fixed(note.decimals(), false, 0);
    }

    private static int shown(IntStream counts) {
        int[] sorted = counts.sorted().toArray();
        int needed = Math.max((int) Math.ceil(SHOWING * sorted.length), sorted.length > 2 ? 2 : 1);
        return sorted[sorted.length - needed];
    }

    private static boolean isDouble(BigDecimal cell) {
        BigDecimal apart = new BigDecimal(cell.doubleValue()).subtract(cell).abs();
        return apart.compareTo(cell.ulp()) < 0;
    }

    private static double tenTo(int exponent) {
        return Double.parseDouble("1e" + exponent);
    }

    /** Tells whether the cells have a number of decimals, and not one of significant digits. */
    public boolean isFixed() {
        return precision.digits() == UNCAPPED;
    }

    /** Tells whether a cell has a last digit that means something. */
    public boolean areKnown() {
        return !precision.isFull();
    }

    /** Returns the last place that the column has at a size of number. */
    public double step(double value) {
        return isFixed() ? precision.step() : precision.last(value);
    }

    /** Returns the most by which binary storage has moved a cell. */
    public double storage(double cell) {
        return precision.single()
                ? 2 * Math.ulp((float) Math.abs(cell))
                : floating ? FLOATING_ERROR * Math.abs(cell) : 0;
    }

    /** Returns the most by which rounding has moved a cell. One with more digits than its column is held to its own. */
    public double half(double cell) {
        double step = cells == 0 ? 1 : step(cell);
        double finest = Math.max(storage(cell), FLOATING_ERROR * Math.abs(cell));
        while (step > 10 * finest && !isMultiple(cell, step)) {
            step /= 10;
        }
        return step / 2;
    }

    /** Tells whether a value has no more digits than the column. */
    public boolean allow(double value) {
        return !areKnown() || isMultiple(value, step(value));
    }

    private boolean isMultiple(double cell, double step) {
        double steps = cell / step;
        return Math.abs(steps - Math.rint(steps)) <= 1e-9 + 1e-15 * Math.abs(steps) + storage(cell) / step;
    }

    /** Returns what a double lacks of the short decimal that it stands for; NaN if only the written cell can tell. */
    double rest(double cell) {
        if (floating) {
            return 0;
        }
        double scale = Math.rint(1 / Math.min(1, step(cell)));
        double steps = Math.rint(cell * scale);
        return Math.abs(steps) < 1e14 && scale < 1e22 && steps / scale == cell
                ? Math.fma(-cell, scale, steps) / scale
                : Double.NaN;
    }
}
