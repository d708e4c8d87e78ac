package org.vanishingideal.discovery.internal.judge;

import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Formula;
import org.vanishingideal.discovery.internal.profile.Column;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Reading;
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
    static Bend of(Formula formula, Reading kept, Tolerance tolerance, Fit fit, Sample sample) {
        Reading some = kept.first(Budget.PURSUIT_ROWS);
        boolean graph = kept.relation().isLinear()
                || IntStream.range(0, kept.cells().length).anyMatch(k -> hasOneValue(kept, some, k, sample));
        if (!graph || kept.relation().isLinear()) {
            return new Bend(graph, 0, false);
        }
        double plane = Baseline.plane(some, sample);
        double bits = fit.score().bits();
        // The terms of a quadric in many columns may each be weak, but it has no tail beyond them all.
        double weakest =
                formula.polynomial().degree() == 2 && formula.polynomial().size() > 2 * Thresholds.SHORT_TERMS
                        ? bits - plane
                        : fit.weakest();
        return new Bend(true, plane, !tolerance.isStrict() && fit.accidents(formula) > 1 && weakest < bits / 2 + 1);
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
