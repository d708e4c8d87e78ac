package org.vanishingideal.border.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Layers;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.spi.MonomialWeights;
import org.vanishingideal.spi.Problem;

/**
 * All that one degree needs from the rows: the triangular factor of {@code [O(X) border(X)]}, from one pass. Terms are
 * numbered through, first {@code O} and then the border. Immutable.
 */
final class BorderValues {
    /** The factor, its working copy in a split, and the weights of the result with their frozen copy. */
    private static final int COPIES = 4;

    private final OrderIdeal ideal;
    private final List<Monomial> terms;
    private final int degree;
    private final long rows;
    private final Matrix factor;
    private final double[] norms;
    private final double[] rounding;

    BorderValues(Problem problem, Layers lower, OrderIdeal ideal, OrderIdeal.Border border) {
        this.ideal = ideal;
        terms = new ArrayList<>(ideal.terms());
        terms.addAll(border.terms());
        degree = lower.degree() + 1;
        rows = problem.rows().count();
        problem.reserve((double) COPIES * Double.BYTES * terms.size() * terms.size());
        try (Workspace work = Workspace.open(problem.backend())) {
            Matrix standIn = problem.standIn(lower, border.products(), work);
            rounding = problem.rounding(lower, border.products(), standIn, work);
            factor = work.qr(standIn).r().frozen();
        }
        norms = factor.columnNorms();
    }

    /** Returns a new factorization of all terms, with no pivots yet. */
    Factorization factorization() {
        return new Factorization(factor.transpose().toRows());
    }

    /** Returns the rounding error of each term's values, as a norm. */
    double[] rounding() {
        return rounding.clone();
    }

    /** Tells whether some term of {@code O} is, on the points, a combination of those before it. */
    boolean hasRedundantMember() {
        return IntStream.range(0, ideal.terms().size())
                .anyMatch(
                        j -> j >= factor.rows() || Math.abs(factor.get(j, j)) <= Regression.ZERO_MARGIN * rounding[j]);
    }

    /** Returns {@code ||t(X)||}. */
    double norm(int term) {
        return norms[term];
    }

    /** Returns the norm of each term as a polynomial: the root of its weight. */
    double[] sizes(MonomialWeights weights) {
        double[] sizes = new double[terms.size()];
        Arrays.setAll(sizes, j -> Math.sqrt(weight(terms.get(j), weights)));
        return sizes;
    }

    private double weight(Monomial term, MonomialWeights weights) {
        double weight = weights.weight(term.exponents(), degree, k -> meanSquare(term.over(k)));
        boolean constant = term.variables().findAny().isEmpty();
        if (!Double.isFinite(weight) || weight < 0 || (weight == 0 && !constant)) {
            throw new InputException("The normalization gives the weight " + weight + " to the monomial with exponents "
                    + Arrays.toString(term.exponents()) + ", but ABM needs one that is finite and positive. Change"
                    + " the normalization, or scale the data if its values are extreme.");
        }
        return weight;
    }

    private double meanSquare(Monomial member) {
        double norm = norms[ideal.positionOf(member)];
        return norm * norm / (double) rows;
    }
}
