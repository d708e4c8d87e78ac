package org.vanishingideal.discovery.internal.judge;

import java.util.function.IntPredicate;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.algebra.Formula;
import org.vanishingideal.discovery.internal.profile.Column;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/** What a formula looks like, and what kinds of columns it has, whatever the rows say of it. */
record Form(Formula formula, Sample sample, Budget budget) {
    /** Returns the profile of one of its columns. */
    Column column(int place) {
        return sample.column(formula.polynomial().columns()[place]);
    }

    /** Tells whether it may be a law at all. Enough powers of codes pass through any table of their values. */
    boolean isAdmissible(boolean exact) {
        Sparse g = formula.polynomial();
        int curvedCodes = count(k -> isCode(k) && g.degreeIn(g.columns()[k]) > 1);
        return Fit.root(g, sample).degree() == g.degree()
                && (exact
                        ? !Law.isLong(g) || 2 * curvedCodes <= g.columns().length
                        : curvedCodes == 0 && count(k -> !column(k).varies()) == 0);
    }

    /**
     * Tells whether it is a form that people look for: a short sum, a product of powers, or a formula that is short or
     * has no constant to choose. Any other form bends to fit whatever there is.
     *
     * @param pure whether the misses are pure noise, which admits more
     */
    boolean isPlain(boolean pure) {
        Sparse g = formula.polynomial();
        if (Law.isLong(g)) {
            return pure && formula.chosen() == 0;
        }
        return g.degree() == 1 || g.size() == 2 || (formula.chosen() <= 1 && (pure || g.degree() <= 2));
    }

    /** A shape is a surface among measurements that are few enough for all monomials of its degree to be tried. */
    boolean isShape() {
        return budget.affords(sample.changing().length, formula.polynomial().degree()) && count(this::isCode) == 0;
    }

    /** Tells whether one of its columns is a counter. */
    boolean countsRows() {
        return count(k -> column(k).role() == Column.Role.COUNTER) > 0;
    }

    private boolean isCode(int place) {
        return column(place).role() == Column.Role.CODE;
    }

    private int count(IntPredicate test) {
        return Vectors.where(formula.polynomial().columns().length, test).length;
    }
}
