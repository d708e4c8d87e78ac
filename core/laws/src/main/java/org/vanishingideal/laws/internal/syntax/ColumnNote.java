package org.vanishingideal.laws.internal.syntax;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.laws.internal.print.TextPrinter;
import org.vanishingideal.laws.internal.print.Words;

/**
 * A line {@code column NAME: ...}, which tells what a column was like where its laws were learnt. Blame, the choice of
 * a root and the writing of a new cell go by it. Only its sign can raise an alarm.
 *
 * @param seen the least and the greatest cell
 * @param mostly the ends of all but the outermost 4% on either side
 * @param values all the values that it had, if they were few; else empty
 * @param decimals the decimals of its cells
 * @param digits their significant digits, if those are fixed instead
 * @param noise the standard deviation of a cell, as a number or a percentage
 * @param sign 1 if it is never negative, -1 if it is never positive, and else 0
 */
public record ColumnNote(
        String name,
        @Nullable Range seen,
        @Nullable Range mostly,
        List<BigDecimal> values,
        @Nullable Integer decimals,
        @Nullable Integer digits,
        @Nullable Expr noise,
        int sign)
        implements Serializable {

    /** Two numbers, the smaller first. */
    public record Range(BigDecimal from, BigDecimal to) implements Serializable {
        public Range {
            from = from.stripTrailingZeros();
            to = to.stripTrailingZeros();
        }

        @Override
        public String toString() {
            return TextPrinter.signed(from) + " to " + TextPrinter.signed(to);
        }
    }

    /** Gives equal numbers one form. */
    public ColumnNote {
        values = values.stream().map(BigDecimal::stripTrailingZeros).toList();
    }

    /** Returns the range of the cells, which a list of values tells too. */
    public Optional<Range> range() {
        return seen != null || values.isEmpty()
                ? Optional.ofNullable(seen)
                : Optional.of(new Range(Collections.min(values), Collections.max(values)));
    }

    /** Returns the standard deviation of a cell; 0 if none is stated. */
    public double noiseAt(double cell) {
        if (noise instanceof Expr.Percent share) {
            return share.value().doubleValue() / 100 * Math.abs(cell);
        }
        return noise instanceof Expr.Literal size ? size.value().doubleValue() : 0;
    }

    ColumnNote renamed(UnaryOperator<String> names) {
        return new ColumnNote(names.apply(name), seen, mostly, values, decimals, digits, noise, sign);
    }

    /** Returns its line. */
    @Override
    public String toString() {
        String listed = values.stream().map(TextPrinter::signed).collect(Collectors.joining(", ", "seen (", ")"));
        return Stream.of(
                        seen == null ? "" : "seen " + seen,
                        values.isEmpty() ? "" : listed,
                        mostly == null ? "" : "mostly " + mostly,
                        decimals == null ? "" : Words.count(decimals, "decimal"),
                        digits == null ? "" : Words.count(digits, "digit"),
                        noise == null ? "" : "noise " + TextPrinter.of(noise),
                        sign == 0 ? "" : sign > 0 ? "never negative" : "never positive")
                .filter(fact -> !fact.isEmpty())
                .collect(Collectors.joining(", ", "column " + TextPrinter.name(name) + ": ", ""));
    }
}
