package org.vanishingideal.io.internal.scan;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Frame;
import org.vanishingideal.io.internal.cells.Amounts;
import org.vanishingideal.io.internal.cells.Cells;
import org.vanishingideal.io.internal.cells.DateSyntax;
import org.vanishingideal.io.internal.cells.NumberSyntax;

/** A column of a frame that was read from a file. Its cells lie in one text, so that a row makes no object. */
final class ReadColumn implements Frame.Column {
    private static final long serialVersionUID = 1;

    /** A number with more zeros is written with an exponent. */
    private static final int LONGEST_PLAIN = 30;

    private final Style style;
    private final String chars;
    private final int[] ends;
    private final BitSet gaps;
    private final double[] numbers;

    /**
     * What all the blocks of a column share.
     *
     * @param sign that of money or of percent in its cells, or empty
     * @param before what a new cell has before its digits, and {@code after} what it has behind them
     */
    record Style(
            String name,
            Frame.Kind kind,
            NumberSyntax syntax,
            String sign,
            String before,
            String after,
            @Nullable DateSyntax dates)
            implements Serializable {}

    /** Collects the cells of one block. */
    static final class Builder {
        private final Style style;
        private final StringBuilder chars = new StringBuilder();
        private final BitSet gaps = new BitSet();
        private int[] ends = new int[64];
        private double[] numbers = new double[64];
        private int count;

        Builder(Style style) {
            this.style = style;
        }

        /** Adds a cell, and returns the characters that it has. A place of -1 adds an empty one. */
        int add(Cells row, int place, double number, boolean gap) {
            if (count == ends.length) {
                ends = Arrays.copyOf(ends, 4 * count);
                numbers = Arrays.copyOf(numbers, 4 * count);
            }
            int before = chars.length();
            if (place >= 0 && row.isBinary(place)) {
                chars.append(Double.isNaN(number) ? row.text(place) : "");
            } else if (place >= 0
                    && !(row.length(place) == Cells.UNCALCULATED.length()
                            && row.text(place).equals(Cells.UNCALCULATED))) {
                row.appendTo(chars, place);
            }
            gaps.set(count, gap);
            numbers[count] = number;
            ends[count++] = chars.length();
            return chars.length() - before;
        }

        /** Returns the column, and starts again. */
        ReadColumn take() {
            ReadColumn column = new ReadColumn(
                    style,
                    chars.toString(),
                    Arrays.copyOf(ends, count),
                    (BitSet) gaps.clone(),
                    Arrays.copyOf(numbers, count));
            chars.setLength(0);
            gaps.clear();
            count = 0;
            return column;
        }
    }

    private ReadColumn(Style style, String chars, int[] ends, BitSet gaps, double[] numbers) {
        this.style = style;
        this.chars = chars;
        this.ends = ends;
        this.gaps = gaps;
        this.numbers = numbers;
    }

    @Override
    public String name() {
        return style.name;
    }

    @Override
    public Frame.Kind kind() {
        return style.kind;
    }

    @Override
    public String text(int row) {
        String text = written(row);
        return text.isEmpty() && !Double.isNaN(numbers[row]) ? Cells.textOf(numbers[row]) : text;
    }

    private String written(int row) {
        return chars.substring(row == 0 ? 0 : ends[row - 1], ends[row]);
    }

    @Override
    public boolean isGap(int row) {
        return gaps.get(row);
    }

    /** Among words, a number is looked for only when it is asked for. */
    @Override
    public double number(int row) {
        if (style.kind != Frame.Kind.CATEGORIES || !Double.isNaN(numbers[row]) || isGap(row)) {
            return numbers[row];
        }
        double value = style.syntax.parse(written(row));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    @Override
    public BigDecimal decimal(int row) {
        if (style.dates != null) {
            return BigDecimal.valueOf(numbers[row]);
        }
        String text = written(row);
        return text.isEmpty()
                ? new BigDecimal(Cells.textOf(numbers[row]))
                : new NumberSyntax(style.syntax.mark(), true).decimal(Amounts.without(text, style.sign), number(row));
    }

    @Override
    public double offset(int row) {
        return style.dates == null || !style.dates.model().contains(":") ? 0 : style.dates.offset(written(row));
    }

    @Override
    public String write(BigDecimal number) {
        if (style.dates != null) {
            return style.dates.write(number.doubleValue());
        }
        boolean huge = Math.abs(number.precision() - number.scale()) > LONGEST_PLAIN;
        String digits = huge
                ? number.abs().stripTrailingZeros().toString()
                : number.abs().toPlainString();
        return (number.signum() < 0 ? "-" : "") + style.before + digits.replace('.', style.syntax.mark()) + style.after;
    }
}
