package org.vanishingideal.discovery.internal.judge;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Formula;
import org.vanishingideal.discovery.internal.profile.Column;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Reading;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * How far a formula may have bent to its rows. Any smooth cloud in which one column follows from the others has
 * polynomials that come close to it. A ring or a torus, which folds back in every column, is no such cloud.
 *
 * @param isGraph whether the rows give some column one value
 * @param plane the bits a row that a plane saves, which a curved law has to exceed; 0 where that is no rival
 * @param isSeries whether it has several fitted numbers, and its terms tail off as those of a series do. Each
 *     term of a true law brings most of the law's bits, and the last of a series at most about half
 */
record Bend(boolean isGraph, double plane, boolean isSeries) {
    /** Measures a formula, given at the distinct rows that keep it. */
    static Bend of(Formula formula, Reading kept, Tolerance tolerance, boolean computed, Fit fit, Sample sample) {
        Reading some = kept.first(Budget.PURSUIT_ROWS);
        boolean graph = kept.relation().isLinear()
                || IntStream.range(0, kept.cells().length).anyMatch(k -> hasOneValue(kept, some, k, sample));
        if (!graph || kept.relation().isLinear()) {
            return new Bend(graph, 0, false);
        }
        double plane = Baseline.plane(some, sample);
        double bits = fit.score().bits();
        Sparse g = formula.polynomial();
        boolean series;
        if (g.degree() == 2 && g.columns().length > Thresholds.SHORT_TERMS) {
            // The terms of a quadric in many columns may each be weak, but it has no tail beyond them all.
            series = bits - plane < bits / 2 + 1;
        } else {
            // Where the inputs were rounded too, a power with fitted numbers gets to the last digit of many a function.
            boolean bent = Arrays.stream(g.columns()).anyMatch(j -> g.degreeIn(j) > 1);
            series = (fit.rounded() && !computed && bent) || fit.weakest(!tolerance.isExact()) < bits / 2 + 1;
        }
        return new Bend(true, plane, series && !tolerance.isStrict() && fit.accidents(formula) > 1);
    }

    /** Tells whether a column has one root in most rows, or else agrees with the rows that are nearest in the others. */
    private static boolean hasOneValue(Reading kept, Reading some, int place, Sample sample) {
        int[] columns = kept.relation().columns();
        Column column = sample.column(columns[place]);
        double[][] roots =
                some.roots(place, column.marginal().from(), column.marginal().to());
        return column.varies()
                && (Vectors.where(roots.length, i -> roots[i].length == 1).length > Thresholds.TRUSTED * roots.length
                        || Residuals.disagreement(kept.cells(), place, sample.scales(columns)) < Thresholds.AGREEMENT);
    }
}
