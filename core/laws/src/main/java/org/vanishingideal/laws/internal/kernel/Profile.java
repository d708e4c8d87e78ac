package org.vanishingideal.laws.internal.kernel;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Frame;
import org.vanishingideal.laws.internal.syntax.Codes;
import org.vanishingideal.laws.internal.syntax.ColumnNote;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * One of the laws' columns in the table at hand, as its first rows show it. Immutable.
 *
 * @param digits what its cells are held to
 * @param grid what a new cell is rounded to
 * @param model writes a new cell as the others are written
 */
public record Profile(
        String name,
        Frame.Kind kind,
        Digits digits,
        Digits grid,
        Distribution distribution,
        @Nullable ColumnNote note,
        Frame.Column model)
        implements Serializable {
    /** The rows that tell what a table's columns are like. */
    public static final int HEAD = 1000;

    private static final int SECONDS_A_DAY = 86_400;

    /** Fewer cells that are all whole numbers may be so by chance. */
    private static final int TELLING = 5;

    /** Describes a column from its first cells. */
    static Profile of(String name, Frame.Column column, int rows, Frame.Kind kind, @Nullable ColumnNote note) {
        boolean words = kind == Frame.Kind.CATEGORIES;
        int[] known =
                Vectors.where(Math.min(rows, HEAD), i -> words ? !column.isGap(i) : !Double.isNaN(column.number(i)));
        double[] cells =
                Vectors.of(known.length, k -> words ? Codes.of(column.text(known[k])) : column.number(known[k]));
        Digits digits = switch (kind) {
            case CATEGORIES -> Digits.fixed(0, false, HEAD);
            case DATES -> ofDates(cells);
            case NUMBERS ->
                Digits.of(Arrays.stream(known).mapToObj(column::decimal).toList());
        };
        Digits noted = Digits.of(note);
        boolean vague = kind == Frame.Kind.NUMBERS
                && digits.cells() < TELLING
                && (digits.cells() == 0 || digits.step(1) >= 1 || (noted.areKnown() && noted.step(1) < digits.step(1)));
        return new Profile(
                name, kind, digits, vague ? noted : digits, Distribution.of(cells, words, note), note, column);
    }

    /** A date is exact. A time is rounded to minutes, seconds or milliseconds, and a double holds it to a microsecond. */
    private static Digits ofDates(double[] days) {
        if (Arrays.stream(days).allMatch(day -> day == Math.rint(day))) {
            return Digits.fixed(0, false, HEAD);
        }
        double step = DoubleStream.of(60, 1)
                .map(seconds -> seconds / SECONDS_A_DAY)
                .filter(unit -> Arrays.stream(days).allMatch(day -> Math.abs(Math.IEEEremainder(day, unit)) < 1e-9))
                .findFirst()
                .orElse(1e-3 / SECONDS_A_DAY);
        return Digits.ofTimes(step, HEAD);
    }

    /** Returns it with other digits. */
    public Profile with(Digits others, Digits otherGrid) {
        return new Profile(name, kind, others, otherGrid, distribution, note, model);
    }

    /** Returns it as a column of dates that are written as those of another. */
    Profile datedAs(Profile other) {
        return new Profile(name, other.kind, other.digits, other.grid, distribution, note, other.model);
    }

    /**
     * Puts a cell of a block into a slot. A stray word is a gap.
     *
     * @param named the categories that the laws name. None of them is a gap, though it be {@code NA}
     */
    void read(Frame.Column column, int index, Row row, int slot, Map<Double, String> named) {
        double cell = kind != Frame.Kind.CATEGORIES
                ? column.number(index)
                : column.isGap(index) && !named.containsValue(column.text(index))
                        ? Double.NaN
                        : Codes.of(column.text(index));
        if (Double.isNaN(cell)) {
            row.clear(slot);
        } else if (kind != Frame.Kind.NUMBERS) {
            set(row, slot, cell, 0, 0);
            row.setOffset(slot, kind == Frame.Kind.DATES ? column.offset(index) : 0);
        } else {
            double rest = digits.rest(cell);
            if (Double.isNaN(rest)) {
                rest = column.decimal(index).subtract(new BigDecimal(cell)).doubleValue();
            }
            row.set(slot, cell, rest, digits.storage(cell), digits.half(cell));
        }
    }

    /** Puts a value into a slot, as if it were a cell of this column that may be off by an error. */
    public void set(Row row, int slot, double value, double rest, double error) {
        if (kind == Frame.Kind.NUMBERS) {
            row.set(slot, value, rest, error + grid.storage(value), grid.step(value) / 2);
        } else {
            boolean timed = grid.step(value) < 1;
            row.set(slot, value, rest, error + (timed ? 2 * Math.ulp(value) : 0), timed ? grid.step(value) / 2 : 0);
        }
    }

    /** Tells whether its first cells are whole numbers, which say nothing of how a later one with decimals is rounded. */
    boolean isWhole() {
        return kind == Frame.Kind.NUMBERS
                && digits.isFixed()
                && digits.precision().step() == 1;
    }

    /** Tells whether a value lies outside the range that the column's note states. */
    public boolean isBeyondNote(double value) {
        return note != null && note.range().isPresent() && !distribution.spans(value, 0);
    }
}
