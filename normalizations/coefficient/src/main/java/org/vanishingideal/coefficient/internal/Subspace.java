package org.vanishingideal.coefficient.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Coefficients;
import org.vanishingideal.api.Layers;
import org.vanishingideal.api.Monomials;
import org.vanishingideal.linalg.Cholesky;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.spi.Candidates;
import org.vanishingideal.spi.Metric;

/**
 * Exact norms without the coefficients. If {@code F_1} has {@code r} polynomials in {@code n > r} variables, everything
 * later is a polynomial in {@code y = V'x}, with {@code V} an orthonormal basis of their gradients. Coefficients are kept
 * in {@code y}, and {@link FormGrams} gives the inner product that they have in {@code x}.
 *
 * @param axes {@code V}
 * @param roots for each degree {@code d}, a matrix {@code B} with {@code B'B = M_d}
 * @param coarse whether an {@code M_d} is so ill-conditioned that norms have few right digits
 */
record Subspace(Matrix axes, Coefficients lower, List<Matrix> roots, boolean coarse) implements Carried {
    /** With a pivot of {@code M_d} below this, norms may be off by more than 1e-7. */
    private static final double SMALLEST_PIVOT = 1e-9;

    /** The direct way is preferred to coarse norms if it costs less than this: some tens of seconds. */
    private static final double AFFORDABLE = 1e11;

    /** Returns the shortcut for the degree after the given ones, unless it is coarse and the direct way can be had. */
    static Optional<Carried> of(Layers layers, @Nullable Carried earlier, double directCost, Workspace work) {
        Subspace known = earlier instanceof Subspace same ? same : start(layers, work);
        List<Matrix> roots = new ArrayList<>(known.roots);
        List<Matrix> grams = FormGrams.of(known.axes, layers.degree() + 1);
        boolean coarse = known.coarse;
        for (Matrix gram : grams.subList(roots.size(), grams.size())) {
            Cholesky cholesky = work.cholesky(gram, SMALLEST_PIVOT);
            coarse |= cholesky.rank() < gram.rows();
            roots.add((coarse ? work.cholesky(gram, Math.ulp(1.0)) : cholesky)
                    .root(work)
                    .frozen());
        }
        return coarse && directCost < AFFORDABLE
                ? Optional.empty()
                : Optional.of(new Subspace(known.axes, Carried.through(layers, known.lower, work), roots, coarse));
    }

    private static Subspace start(Layers layers, Workspace work) {
        Matrix axes = layers.linearSpan(work).frozen();
        Matrix variables = work.stack(work.zeros(1, axes.rows()), axes.transpose());
        return new Subspace(axes, Coefficients.of(layers.constant(), variables), List.of(), false);
    }

    /** Estimates the multiplications for the degree after the given ones. */
    static double cost(Layers layers) {
        int linear = layers.count(1);
        int degree = layers.degree() + 1;
        double forms = Monomials.count(linear - 1, degree);
        double candidates = (double) linear * layers.count(layers.degree());
        return forms * forms * (AllVariables.LOOP * layers.variables() * Math.min(linear, degree) + forms + candidates)
                + Monomials.count(linear, degree) * candidates * (candidates + AllVariables.LOOP * linear);
    }

    @Override
    public Metric metric(Candidates candidates, Workspace work) {
        if (coarse) {
            candidates
                    .problem()
                    .warn("Coefficient norms at the highest degrees have fewer than 7 right digits. Lower the degree"
                            + " limit, or use the gradient normalization.");
        }
        int degree = candidates.degree();
        int size = candidates.size();
        candidates
                .problem()
                .reserve(Double.BYTES * (double) size * (3 * Monomials.count(axes.columns(), degree) + 3.0 * size));
        Monomials monomials = Monomials.of(axes.columns(), degree);
        Matrix inSubspace = lower.combine(degree, candidates.products(), candidates.weights(work), work);
        Matrix images = work.zeros(monomials.size(), size);
        for (int d = 0; d <= degree; d++) {
            int first = monomials.offset(d);
            Matrix forms = inSubspace.rows(first, monomials.offset(d + 1));
            work.multiply(
                    1,
                    roots.get(d),
                    forms,
                    0,
                    images.rows(first, first + roots.get(d).rows()));
        }
        return Metric.ofImages(images, work);
    }
}
