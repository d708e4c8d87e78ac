package org.vanishingideal.discovery.internal.simplify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vanishingideal.discovery.internal.numeric.Vectors;
import org.vanishingideal.discovery.internal.simplify.Membership.Fit;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/** Finds short laws: from each monomial, adds the monomial that helps most until the sum vanishes. */
final class ForwardSelection {
    private static final int MOST_TERMS = 9;

    /** With up to this many monomials, each start also tries its second and third best partner. */
    private static final int FEW_MONOMIALS = 130;

    /** A monomial with less than this share of its squared length left depends on those already taken. */
    private static final double DEPENDENT = 1e-13;

    /** The significance that a term needs. It is raised because the term is the best of many. */
    private static final double ERRORS = Significance.ERRORS + 1;

    private final Membership membership;
    private final double[][] gram;

    private ForwardSelection(Membership membership, double[][] gram) {
        this.membership = membership;
        this.gram = gram;
    }

    /** Returns the laws found, which include repeats and the multiples of lower laws. */
    static List<Fit> laws(Membership membership, Workspace work) {
        ForwardSelection selection;
        try (Workspace scope = work.scope()) {
            selection = new ForwardSelection(
                    membership,
                    scope.gram(Matrix.ofRows(membership.signatures()).transpose())
                            .toRows());
        }
        List<Fit> laws = new ArrayList<>();
        int monomials = selection.gram.length;
        for (int start = 1; start < monomials; start++) {
            for (int passed = 0; passed < (monomials <= FEW_MONOMIALS ? 3 : 1); passed++) {
                selection.firstLaw(selection.path(start, passed)).ifPresent(laws::add);
            }
        }
        return laws;
    }

    /** Returns the shortest start of a path that is a law which the next monomial does not improve. */
    private Optional<Fit> firstLaw(int[] path) {
        Fit next = membership.fit(Arrays.copyOf(path, 2));
        for (int length = 3; length <= Math.min(path.length + 1, MOST_TERMS); length++) {
            Fit fit = next;
            next = membership.fit(Arrays.copyOf(path, Math.min(length, path.length)));
            if (membership.accepts(fit) && fit.misfit() - next.misfit() < ERRORS * ERRORS) {
                return Optional.of(membership.pruned(fit, ERRORS)).filter(membership::accepts);
            }
        }
        return Optional.empty();
    }

    /**
     * Returns the start, the constant, and then the monomials in the order in which they explain most of the start.
     *
     * @param passed how many of the best first choices to pass over
     */
    private int[] path(int start, int passed) {
        int size = gram.length;
        double[] lengths = Vectors.of(size, j -> gram[j][j]);
        double[] overlaps = gram[start].clone();
        List<double[]> rows = new ArrayList<>(); // of the Cholesky factor
        List<Integer> path = new ArrayList<>(List.of(start));
        int next = 0;
        while (path.size() < MOST_TERMS) {
            path.add(next);
            double[] row = gram[next].clone();
            for (double[] earlier : rows) {
                Vectors.add(row, -earlier[next], earlier);
            }
            double[] unit = Vectors.times(1 / Math.sqrt(lengths[next]), row);
            rows.add(unit);
            Vectors.add(overlaps, -unit[start], unit);
            Arrays.setAll(lengths, j -> lengths[j] - unit[j] * unit[j]);
            double[] gains = Vectors.of(
                    size,
                    j -> j != start && lengths[j] > DEPENDENT * gram[j][j]
                            ? overlaps[j] * overlaps[j] / lengths[j]
                            : 0);
            for (int skip = 0; skip < passed && rows.size() == 1; skip++) {
                gains[Vectors.largest(gains)] = 0;
            }
            next = Vectors.largest(gains);
            if (gains[next] == 0) {
                break;
            }
        }
        return path.stream().mapToInt(Integer::intValue).toArray();
    }
}
