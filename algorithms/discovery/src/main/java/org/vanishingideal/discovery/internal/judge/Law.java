package org.vanishingideal.discovery.internal.judge;

import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Estimate;
import org.vanishingideal.discovery.internal.algebra.Formula;
import org.vanishingideal.laws.internal.algebra.Sparse;

/**
 * A proposal that has passed the {@link Judge}.
 *
 * @param fit the fit from which the formula was rounded
 * @param subject the column that it most likely gives
 * @param pure whether its misses are nothing but rounding, or noise that is independent from row to row
 * @param noise the rows' typical distance from it, with each column in units of its scale
 * @param contrast how many times further from it the rows are when one column is shuffled
 * @param bits the evidence that a row gives
 * @param broken the share of the sample that breaks it
 * @param widths for each of its columns, the binary logarithm of the noise if that column had all of it
 * @param thickness the same across the law, with each column in units of its scale
 * @param price the bits for its terms and its coefficients
 * @param rows the rows of the sample that count as independent
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Law(
        Formula formula,
        Tolerance tolerance,
        Fit fit,
        int subject,
        boolean pure,
        double noise,
        double contrast,
        double bits,
        double broken,
        double[] widths,
        double thickness,
        double price,
        double rows) {
    /** Returns the polynomial, with its coefficients as they are printed. */
    public Sparse polynomial() {
        return formula.polynomial();
    }

    /** Returns the width for one of its columns, given as a column of the table. */
    double width(int column) {
        return widths[polynomial().place(column)];
    }

    /** Returns what it takes to test a row. */
    public Rule rule() {
        return new Rule(polynomial(), tolerance);
    }

    /** Tells whether it holds to the rounding of the cells. */
    public boolean isExact() {
        return tolerance.isExact();
    }

    /** Tells whether it has more terms than a person reads at a glance. */
    public boolean isLong() {
        return isLong(polynomial());
    }

    /** As {@link #isLong()}. */
    public static boolean isLong(Sparse g) {
        return g.size() > (g.degree() == 1 ? 2 : 1) * Thresholds.SHORT_TERMS;
    }

    /** Returns this law with other coefficients, and the estimate that they were rounded from. */
    public Law with(Formula refitted, Estimate estimate) {
        return new Law(
                refitted,
                tolerance,
                fit.with(estimate),
                subject,
                pure,
                noise,
                contrast,
                bits,
                broken,
                widths,
                thickness,
                price,
                rows);
    }
}
