package org.vanishingideal.discovery.internal.simplify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.numeric.Estimate;
import org.vanishingideal.discovery.internal.numeric.MonomialSpace;
import org.vanishingideal.discovery.internal.numeric.Polynomials;
import org.vanishingideal.discovery.internal.numeric.Span;
import org.vanishingideal.discovery.internal.numeric.Variety;
import org.vanishingideal.discovery.internal.numeric.Vectors;
import org.vanishingideal.discovery.internal.search.Laws;
import org.vanishingideal.discovery.internal.simplify.Membership.Fit;
import org.vanishingideal.linalg.Workspace;

/**
 * Replaces the dense laws of one degree by as many sparse ones. It takes the shortest that {@link ForwardSelection} finds,
 * as long as they are independent of each other and of the lower laws. Any that are missing come from row reduction.
 */
final class SparseBasis {
    /** Row reduction prefers a monomial of lower degree if it is this share as independent as the best. */
    private static final double GOOD_PIVOT = 0.3;

    /** Up to this many terms, all pruning is left to {@link GeometricFit}, which is slower and more accurate. */
    private static final int FEW_TERMS = 40;

    private final Laws laws;
    private final MonomialSpace space;
    private final Membership membership;
    private final Variety lower;
    private final Workspace work;
    private final Span taken = new Span();
    private final List<double[]> basis = new ArrayList<>();

    private SparseBasis(Laws laws, MonomialSpace space, Membership membership, Variety lower, Workspace work) {
        this.laws = laws;
        this.space = space;
        this.membership = membership;
        this.lower = lower;
        this.work = work;
    }

    /**
     * Returns the coefficient vectors of the sparse laws.
     *
     * @param space the monomials in which to be sparse
     * @param points the points that are no outliers
     * @param lower the zeros of the laws of lower degree
     */
    static List<double[]> of(Laws laws, MonomialSpace space, double[][] points, Variety lower, Workspace work) {
        SparseBasis search = new SparseBasis(laws, space, new Membership(laws, space, points, work), lower, work);
        search.takeShortest();
        if (search.basis.size() < laws.size()) {
            search.takeReduced();
        }
        return search.basis;
    }

    private void takeShortest() {
        Set<List<Integer>> seen = new HashSet<>();
        double[][] pool = ForwardSelection.laws(membership, work).stream()
                .filter(fit -> Arrays.stream(fit.support()).anyMatch(j -> j >= space.lowerSize()))
                .sorted(Comparator.<Fit>comparingInt(fit -> fit.support().length)
                        .thenComparingInt(this::totalDegree))
                .filter(fit ->
                        seen.add(Arrays.stream(fit.support()).sorted().boxed().toList()))
                .map(membership::coefficients)
                .toArray(double[][]::new);
        double least = Variety.independence(laws.extent());
        for (int j = 0; j < pool.length && basis.size() < laws.size(); j++) {
            double[] direction = newGradients(pool[j]);
            if (Vectors.norm(taken.residual(direction)) > least) {
                taken.add(direction);
                basis.add(pool[j]);
            }
        }
    }

    /** Picks monomials that hold no law together. Each other monomial then gives one law, from which terms are pruned. */
    private void takeReduced() {
        double[][] signatures = membership.signatures();
        double[][] units = Arrays.stream(signatures)
                .map(signature -> Vectors.times(Vectors.ratio(1, Vectors.norm(signature)), signature))
                .toArray(double[][]::new);
        int rank = Math.min(signatures[0].length, space.size() - laws.size());
        int[] free = new Span().addFurthest(units, rank, GOOD_PIVOT);
        int[] leading = Vectors.where(space.size(), j -> Arrays.stream(free).noneMatch(other -> other == j));
        double[][] reduced = Estimate.solutions(Vectors.pick(signatures, free), Vectors.pick(signatures, leading));
        double[][] directions = new double[leading.length][];
        for (int i = 0; i < leading.length; i++) {
            double[] coefficients = new double[space.size()];
            coefficients[leading[i]] = -1;
            for (int j = 0; j < free.length; j++) {
                coefficients[free[j]] = reduced[i][j];
            }
            directions[i] = newGradients(coefficients);
        }
        for (int i : taken.addFurthest(directions, laws.size() - basis.size())) {
            int[] support = IntStream.concat(IntStream.of(leading[i]), Arrays.stream(free))
                    .toArray();
            Fit fit = membership.fit(support);
            basis.add(membership.coefficients(
                    support.length <= FEW_TERMS ? fit : membership.pruned(fit, Significance.NEGLIGIBLE)));
        }
    }

    private int totalDegree(Fit fit) {
        return Arrays.stream(fit.support())
                .flatMap(j -> Arrays.stream(space.exponents(j)))
                .sum();
    }

    /** Returns the gradients along the lower laws' zeros, as a share of the whole. A multiple of those laws gives 0. */
    private double[] newGradients(double[] coefficients) {
        double[][] gradients = Polynomials.of(space, coefficients).gradients(lower.points(), work)[0];
        int width = gradients[0].length;
        double[] tangential = new double[gradients.length * width];
        double squares = 0;
        for (int i = 0; i < gradients.length; i++) {
            squares += Vectors.dot(gradients[i], gradients[i]);
            System.arraycopy(lower.tangential(i, gradients[i]), 0, tangential, i * width, width);
        }
        return Vectors.times(Vectors.ratio(1, Math.sqrt(squares)), tangential);
    }
}
