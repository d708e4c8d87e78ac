package org.vanishingideal.laws.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.vanishingideal.laws.internal.algebra.Decimals;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.laws.internal.kernel.Precision;
import org.vanishingideal.laws.internal.syntax.ColumnNote;
import org.vanishingideal.laws.internal.syntax.Expr;

/**
 * What the cells of a column were like where laws were learnt.
 *
 * @param least the least of all cells, and {@code greatest} the greatest
 * @param quantiles at the {@link Distribution#SHARES}
 * @param values all its values, if it has only a few; else none
 */
public record Observed(
        Precision precision, double least, double greatest, List<Double> quantiles, List<Double> values) {
    /** The digits of a range's width to which its ends are written, and those of its bulk. */
    private static final double SEEN = 1e-4;

    private static final double MOSTLY = 1e-2;

    /**
     * Returns its note.
     *
     * @param noise a cell's standard deviation, and {@code share} a further one as a share of the cell
     * @param squared whether a law has only its even powers, and so cannot see a lost sign
     */
    public ColumnNote note(String name, double noise, double share, boolean squared) {
        double low = quantiles.get(0);
        double high = quantiles.get(quantiles.size() - 1);
        double grain = MOSTLY * (high / 2 - low / 2);
        boolean written = precision.step() > 0 && !precision.isFull();
        // A few large cells with fewer decimals may just end in zeros. Significant digits show in the bulk.
        boolean significant = precision.last(quantiles.get(quantiles.size() - 2)) > precision.step()
                || precision.last(quantiles.get(1)) > precision.step();
        return new ColumnNote(
                name,
                values.isEmpty()
                        ? new ColumnNote.Range(end(least, RoundingMode.FLOOR), end(greatest, RoundingMode.CEILING))
                        : null,
                values.isEmpty() && high > low && (low > least || high < greatest)
                        ? new ColumnNote.Range(bulk(low, grain), bulk(high, grain))
                        : null,
                values.stream().map(value -> Decimals.roundest(value, 0)).toList(),
                written && !significant ? Math.max(0, (int) -Math.round(Math.log10(precision.step()))) : null,
                written && significant ? precision.digits() : null,
                share > 0
                        ? new Expr.Percent(Decimals.bound(100 * share, 2))
                        : noise > 0 ? new Expr.Literal(Decimals.bound(noise, 2)) : null,
                squared && precision.step() > 0 ? sign() : 0);
    }

    private static BigDecimal bulk(double end, double grain) {
        return Decimals.roundest(end, Math.min(grain, Math.abs(end) / 10));
    }

    private BigDecimal end(double cell, RoundingMode outward) {
        BigDecimal all = Decimals.roundest(cell, 0);
        double grain = SEEN * Math.min(greatest / 2 - least / 2, Math.abs(cell));
        return all.precision() <= 8 || grain == 0 ? all : all.setScale((int) -Math.floor(Math.log10(grain)), outward);
    }

    /** Returns the sign of all cells, or that of the bulk if the cells thin out well before they reach 0; or else 0. */
    private int sign() {
        int last = quantiles.size() - 1;
        double lowest = quantiles.get(0);
        double highest = quantiles.get(last);
        if (least >= 0 || lowest > 2 * (quantiles.get(1) - lowest) + precision.step()) {
            return 1;
        }
        return greatest <= 0 || highest < 2 * (quantiles.get(last - 1) - highest) - precision.step() ? -1 : 0;
    }

    /** Tells whether a polynomial has a column, and only even powers of it. */
    public static boolean isSquared(int column, Sparse g) {
        return g.place(column) >= 0
                && g.origin(column) == 0
                && g.terms().stream().allMatch(term -> term.powerOf(column) % 2 == 0);
    }
}
