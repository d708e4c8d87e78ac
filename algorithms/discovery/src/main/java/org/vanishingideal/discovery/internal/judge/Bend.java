package org.vanishingideal.discovery.internal.judge;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Formula;
import org.vanishingideal.discovery.internal.profile.Column;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Reading;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * How far a formula may have bent to its rows. Any smooth cloud in which one column follows from the others has
 * polynomials that come close to it. A ring or a torus, which folds back in every column, is no such cloud.
 *
 * @param isGraph whether the rows give some column one value
 * @param plane the bits a row that a plane saves, which a curved law has to exceed; 0 where that is no rival
 * @param isSeries whether it has several chosen numbers, and its terms tail off as those of a series do. Each term of a
 *     true law brings most of the law's bits, and the weakest of a series at most about half
 */
record Bend(boolean isGraph, double plane, boolean isSeries) {
    /** Measures a formula, given at the distinct rows that keep it. */
    static Bend of(Formula formula, Reading kept, Tolerance tolerance, Fit fit, Sample sample) {
        Reading some = kept.first(Budget.PURSUIT_ROWS);
        boolean graph = kept.relation().isLinear()
                || IntStream.range(0, kept.cells().length).anyMatch(k -> hasOneValue(kept, some, k, sample));
        if (!graph || formula.isLineOrPower()) {
            return new Bend(graph, 0, false);
        }
        double bits = fit.score().bits();
        double plane = plane(some, Vectors.largest(Savings.closeness(some, fit.tolerance(), sample)), sample);
        // The terms of a quadric that is noisy, or in many columns, may each be weak, but it has no tail beyond them
        // all.
        double weakest = formula.polynomial().degree() == 2
                        && (!tolerance.isExact() || formula.polynomial().size() > 2 * Thresholds.SHORT_TERMS)
                ? bits - plane
                : fit.weakest();
        return new Bend(true, plane, !tolerance.isStrict() && formula.chosen() > 1 && weakest < bits / 2 + 1);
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

    /** Fits a plane, starting from the law's median slopes. */
    private static double plane(Reading some, int place, Sample sample) {
        int[] columns = some.relation().columns();
        double[][] slopes = some.slopes();
        Map<Monomial, Double> terms = new HashMap<>();
        double[] sums = new double[some.rows()];
        for (int k = 0; k < columns.length; k++) {
            double[] own = slopes[k];
            double slope = Vectors.median(Vectors.of(own.length, i -> Vectors.ratio(own[i], slopes[place][i])));
            terms.put(Monomial.of(columns[k], 1), slope);
            Vectors.add(sums, slope, some.cells()[k]);
        }
        terms.put(Monomial.ONE, -Vectors.median(sums));
        return Fit.of(Sparse.of(terms), sample, Budget.SCREENING_ROWS)
                .map(flat -> Math.max(0, flat.score().bits()))
                .orElse(0.0);
    }
}
