package org.vanishingideal.coefficient.internal;

import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Coefficients;
import org.vanishingideal.api.Layers;
import org.vanishingideal.api.Monomials;
import org.vanishingideal.api.Scaling;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.spi.Candidates;
import org.vanishingideal.spi.Metric;

/**
 * Coefficients in the variables themselves. The candidates' coefficients are written out only below their own degree.
 * Those of the top degree, which are most, go into {@code N} through {@link TopDegree}.
 */
record AllVariables(Coefficients lower) implements Carried {
    /** How many times slower a multiplication is in a Java loop than in a matrix product. */
    static final double LOOP = 30;

    static AllVariables of(Layers layers, @Nullable Carried earlier, Workspace work) {
        Coefficients known = earlier instanceof AllVariables same
                ? same.lower
                : Coefficients.of(layers.constant(), Scaling.none(layers.variables()));
        return new AllVariables(Carried.through(layers, known, work));
    }

    /** Estimates the multiplications for the degree after the given ones. */
    static double cost(Layers layers) {
        double last = layers.count(layers.degree());
        double candidates = layers.count(1) * last;
        return Monomials.count(layers.variables(), layers.degree())
                * (candidates * (candidates + LOOP) + LOOP * last * layers.variables());
    }

    @Override
    public Metric metric(Candidates candidates, Workspace work) {
        int degree = candidates.degree();
        int size = candidates.size();
        double rows = Monomials.count(lower.coordinates(), degree - 1);
        candidates
                .problem()
                .reserve(Double.BYTES
                        * (rows * (2.0 * size + 3.0 * candidates.lower().count(degree - 1) + 2.0 * lower.coordinates())
                                + (double) size * size));
        Monomials monomials = Monomials.of(lower.coordinates(), degree - 1);
        int[][] successors = monomials.successors();
        Matrix gram = work.blank(size, size);
        try (Workspace scope = work.scope()) {
            Matrix below = scope.blank(monomials.size(), size);
            Coefficients.multiply(lower.get(1), lower.get(degree - 1), candidates.products(), successors, below, scope);
            Layers layers = candidates.lower();
            for (int d = 0; d < degree; d++) {
                Matrix weights = candidates.projection().rows(layers.offset(d), layers.offset(d + 1));
                scope.multiply(
                        -1, lower.get(d), weights, 1, below.rows(0, lower.get(d).rows()));
            }
            gram.assign(scope.gram(below));
        }
        new TopDegree(lower, monomials, successors).addTo(gram, candidates.products(), work);
        return Metric.ofGram(gram, () -> images(candidates, work));
    }

    private Matrix images(Candidates candidates, Workspace work) {
        double rows = Monomials.count(lower.coordinates(), candidates.degree());
        candidates.problem().reserve(4 * Double.BYTES * rows * candidates.size());
        return lower.combine(candidates.degree(), candidates.products(), candidates.weights(work), work);
    }
}
