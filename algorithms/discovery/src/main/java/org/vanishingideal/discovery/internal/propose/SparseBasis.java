package org.vanishingideal.discovery.internal.propose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Space;
import org.vanishingideal.discovery.internal.algebra.Span;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.Eigen;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Proposes short polynomials where many nearly vanish together, as on a surface in many columns. An eigenvector is then a
 * blend of all of them, and the monomials are too much alike for a plain {@link Pursuit}. So the pursuit is preconditioned: it runs on whitened
 * monomials, once from each of those that weigh most in the nearly vanishing directions.
 */
public final class SparseBasis {
    /** The ways to weigh the directions. */
    public static final int ATTEMPTS = 3;

    /** The monomials from which a pursuit starts. All 325 of a ring of eight atoms find no more of its quadrics. */
    private static final int STARTS = 128;

    /** The terms that a pursuit adds before it drops any. */
    private static final int FURTHER = 16;

    private final List<Monomial> monomials;
    private final double[] units;
    private final double[] extents;
    private final double[][] directions;

    /**
     * Decomposes the monomials of a space, as they are apart from the multiples of known laws.
     *
     * @param rows whole rows of the sample, more than the space has monomials
     */
    public SparseBasis(Sample sample, int[] rows, Space space, List<Sparse> known, Workspace work) {
        monomials = space.monomials();
        int size = monomials.size();
        double[][] values = new Space(space.columns(), space.degree(), j -> 0, j -> 1)
                .values(sample.cells(
                        space.columns(), Arrays.copyOf(rows, Math.min(rows.length, 2 * size + Budget.PURSUIT_ROWS))));
        units = Vectors.of(size, t -> Vectors.norm(values[t]) + Double.MIN_NORMAL);
        Span multiples = multiples(space, known);
        List<double[]> design = new ArrayList<>();
        for (int i = 0; i < values[0].length; i++) {
            int row = i;
            design.add(Vectors.of(size, t -> values[t][row] / units[t]));
            multiples.reduce(design.get(i));
        }
        // The multiples get the largest eigenvalues, so that they are not mixed with what vanishes.
        multiples.axes().forEach(axis -> design.add(Vectors.times(2 * Math.sqrt(size), axis)));
        try (Workspace scope = work.scope()) {
            Eigen eigen = scope.eigen(scope.gram(Matrix.ofRows(design.toArray(double[][]::new))));
            extents = Vectors.of(
                    size - multiples.axes().size(),
                    s -> Math.sqrt(Math.max(eigen.values()[s], Spectrum.FLOOR * Spectrum.FLOOR)));
            directions = new double[extents.length][];
            Arrays.setAll(directions, s -> eigen.vectors().column(s));
        }
    }

    private Span multiples(Space space, List<Sparse> known) {
        Span span = Span.NONE;
        for (Sparse g : known) {
            Sparse plain = g.about(j -> 0);
            for (Monomial factor : Monomial.upTo(space.columns(), space.degree() - g.degree())) {
                double[] vector = Vectors.multiply(space.vector(plain, factor), units);
                span = span.with(vector, Thresholds.FLOAT * Vectors.norm(vector));
            }
        }
        return span;
    }

    /**
     * Returns the proposals.
     *
     * @param attempt from 0; each weighs the directions in another way, and finds what the others miss
     */
    public List<Sparse> proposals(int attempt) {
        // Directions down to about the geometric mean of the least extent and 1 get equal weight. Lesser ones stay
        // small.
        double knee = Math.scalb(Math.sqrt(extents[0]), (attempt + 1) % ATTEMPTS);
        double[][] whitened = new double[extents.length][];
        Arrays.setAll(whitened, s -> Vectors.times(extents[s] / Math.hypot(extents[s], knee), directions[s]));
        Dictionary dictionary = Dictionary.of(monomials, whitened);
        Set<Object> seen = new HashSet<>();
        double[] weights = Vectors.of(units.length, t -> pulls(t)[t]);
        return IntStream.range(0, units.length)
                .boxed()
                .sorted(Comparator.comparingDouble(t -> -weights[t]))
                .limit(STARTS)
                .toList()
                .parallelStream()
                .map(t -> from(t, dictionary))
                .flatMap(Optional::stream)
                .toList()
                .stream()
                .sorted(Comparator.comparingDouble(SparseBasis::cost))
                .filter(guess -> seen.add(Set.copyOf(guess.terms())))
                .limit(STARTS / 2)
                .map(guess -> polynomial(guess, dictionary))
                .toList();
    }

    /** Adds terms and drops them again, for as long as that gives a cheaper guess. */
    private Optional<Pursuit.Guess> from(int monomial, Dictionary dictionary) {
        double[] raw = pulls(monomial);
        double[] pulls = Vectors.times(1 / Vectors.norm(raw), raw);
        Optional<Pursuit.Guess> best = Optional.empty();
        for (int[] start = {monomial}; ; ) {
            Optional<Pursuit.Guess> next = new Pursuit(dictionary, Vectors.filled(extents.length, 1), pulls)
                    .from(start, Math.min(Budget.CHEAP_TERMS, start.length + FURTHER)).stream()
                            .filter(guess -> guess.size() > 1)
                            .min(Comparator.comparingDouble(SparseBasis::cost));
            if (next.isEmpty() || (best.isPresent() && cost(next.get()) > cost(best.get()) - 1)) {
                return best;
            }
            best = next;
            start = dictionary.places(next.get().terms());
        }
    }

    private static double cost(Pursuit.Guess guess) {
        return Thresholds.ROUGH_ROWS * Vectors.log2(guess.error()) + Thresholds.TERM * guess.size();
    }

    private Sparse polynomial(Pursuit.Guess guess, Dictionary dictionary) {
        int[] places = dictionary.places(guess.terms());
        Map<Monomial, Double> terms = new HashMap<>();
        for (int k = 0; k < places.length; k++) {
            terms.put(guess.terms().get(k), guess.coefficients()[k] / units[places[k]]);
        }
        return Sparse.of(terms);
    }

    /** Returns a column of the inverse Gram matrix: how each monomial goes with one in what nearly vanishes. */
    private double[] pulls(int monomial) {
        double[] pulls = new double[units.length];
        for (int s = 0; s < extents.length; s++) {
            Vectors.add(pulls, directions[s][monomial] * Math.pow(extents[0] / extents[s], 2), directions[s]);
        }
        return pulls;
    }
}
