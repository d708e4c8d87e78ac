package org.vanishingideal.laws.internal.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.vanishingideal.laws.internal.algebra.Decimals;
import org.vanishingideal.laws.internal.kernel.Precision;
import org.vanishingideal.laws.internal.syntax.Allowance;
import org.vanishingideal.laws.internal.syntax.Expr;
import org.vanishingideal.laws.internal.syntax.Law;

/** Words the errors of cells as what follows {@code within}. */
public final class Tolerances {
    private Tolerances() {}

    /**
     * Returns the allowance for rounding.
     *
     * @param rounded those of the law's columns that may have been rounded
     * @param halves the halves of a last digit that each may have moved
     */
    public static Expr rounding(Law law, List<String> rounded, int halves) {
        List<Expr> named = rounded.stream().<Expr>map(Expr.Name::new).toList();
        Expr once = new Expr.Rounding(rounded.containsAll(law.columns()) ? List.of() : named);
        return halves == 1 ? once : new Expr.Product(List.of(Expr.of(BigDecimal.valueOf(halves)), once));
    }

    /**
     * Returns the allowance for the noise of one column.
     *
     * @param absolute its standard deviation, and {@code relative} a further one as a share of the cell
     */
    public static Allowance noise(String column, double absolute, double relative, int digits) {
        List<Expr> parts = new ArrayList<>();
        if (absolute > 0) {
            parts.add(Expr.of(Decimals.bound(Precision.DEVIATIONS * absolute, digits)));
        }
        if (relative > 0) {
            parts.add(new Expr.Percent(Decimals.bound(100 * Precision.DEVIATIONS * relative, digits)));
        }
        return new Allowance(Expr.sum(parts), column);
    }
}
