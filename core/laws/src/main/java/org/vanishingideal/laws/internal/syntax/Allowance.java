package org.vanishingideal.laws.internal.syntax;

import java.io.Serializable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One item after {@code within}.
 *
 * @param column the column whose cell may be off by the amount; null if the sides may differ by it
 */
public record Allowance(Expr amount, @Nullable String column) implements Serializable {
    /** Returns an amount by which the sides may differ. */
    public static Allowance of(Expr amount) {
        return new Allowance(amount, null);
    }

    /** Tells whether it allows for rounding, and for no noise of a cell. */
    public boolean isRounding() {
        return column == null && amount.all().anyMatch(Expr.Rounding.class::isInstance);
    }

    Allowance renamed(UnaryOperator<String> names) {
        return new Allowance(amount.renamed(names), column == null ? null : names.apply(column));
    }
}
