package org.vanishingideal.discovery.internal.propose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.laws.internal.algebra.Monomial;

/**
 * The monomials next to those of a guess: each times or over one or two columns, and the columns themselves. A formula of high degree is far from
 * every small dictionary, but near to its own leading term. Immutable.
 */
final class Lattice {
    private final Batch batch;
    private final int solved;

    /** Makes the lattice for guesses that give one column. */
    Lattice(Batch batch, int solved) {
        this.batch = batch;
        this.solved = solved;
    }

    /** Returns the terms and their neighbours, the nearest first. */
    List<Monomial> around(List<Monomial> terms) {
        Set<Monomial> near = new LinkedHashSet<>(terms);
        near.add(Monomial.ONE);
        Arrays.stream(batch.columns()).forEach(column -> add(Monomial.of(column, 1), near));
        for (Monomial first : terms) {
            for (Monomial second : terms) {
                // A square root in a formula becomes the square of a sum.
                add(first.times(second), near);
                add(first.times(first).over(second), near);
            }
        }
        for (Monomial step : steps(Monomial.columns(terms))) {
            for (int t = 0; t < terms.size() && near.size() < Budget.DICTIONARY; t++) {
                add(terms.get(t).times(step), near);
                add(terms.get(t).over(step), near);
            }
        }
        return new ArrayList<>(near);
    }

    private void add(Monomial term, Set<Monomial> near) {
        int power = term.powerOf(solved);
        if (power >= 0 && power <= 2 && batch.admits(term)) {
            near.add(term);
        }
    }

    private List<Monomial> steps(int[] own) {
        List<Monomial> steps = new ArrayList<>();
        for (int power = 1; power <= 2; power++) {
            for (int column : batch.columns()) {
                steps.add(Monomial.of(column, power));
            }
        }
        // In many columns, a step takes two only if both are in the guess already.
        int[] paired = batch.columns().length <= Budget.FEW_COLUMNS ? batch.columns() : own;
        for (int power = 1; power <= 2; power++) {
            for (int a = 0; a < paired.length; a++) {
                for (int b = 0; b < a; b++) {
                    steps.add(Monomial.of(paired[a], power).over(Monomial.of(paired[b], power)));
                    if (power == 1) {
                        steps.add(Monomial.of(paired[a], 1).times(Monomial.of(paired[b], 1)));
                    }
                }
            }
        }
        return steps;
    }
}
