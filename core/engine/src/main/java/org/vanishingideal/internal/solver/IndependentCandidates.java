package org.vanishingideal.internal.solver;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.vanishingideal.api.Combinations;
import org.vanishingideal.api.Layer;
import org.vanishingideal.api.Layers;
import org.vanishingideal.api.Products;
import org.vanishingideal.linalg.Cholesky;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.spi.Candidates;

/**
 * Finds candidates that are independent as polynomials, whatever the units of the data. Every candidate is a polynomial
 * in {@code F_1}. So they are evaluated at random values of {@code F_1}, of the size that it has on the points, where
 * only the zero polynomial vanishes.
 */
final class IndependentCandidates {
    private static final double RANK_TOLERANCE = 1e-12;

    private IndependentCandidates() {}

    static int[] of(Candidates candidates, Residual residual, Workspace work) {
        Layers lower = candidates.lower();
        if (lower.degree() == 0) {
            return IntStream.range(0, candidates.size()).toArray();
        }
        int count = 2 * candidates.size() + 16;
        candidates.problem().reserve(2.0 * Double.BYTES * count * (lower.size() + candidates.size()));
        try (Workspace scope = work.scope()) {
            Matrix probes = scope.blank(count, lower.count(1));
            SplittableRandom random = new SplittableRandom(1);
            double root = Math.sqrt((double) candidates.problem().rows().count());
            for (int k = 0; k < probes.columns(); k++) {
                double spread = residual.lowerNorm(1 + k) / root;
                probes.setColumn(
                        k, random.doubles(count, -2, 2).map(u -> u * spread).toArray());
            }
            Matrix all = inLinearPolynomials(lower).values(probes, candidates.products(), scope);
            Matrix values = scope.multiply(
                    -1,
                    all.columns(0, lower.size()),
                    candidates.projection(),
                    1,
                    all.columns(lower.size(), all.columns()));
            shrinkColumns(values);
            shrinkColumns(values.transpose());
            Cholesky cholesky = scope.cholesky(scope.gram(values), RANK_TOLERANCE);
            return Arrays.copyOf(cholesky.pivots(), cholesky.rank());
        }
    }

    private static void shrinkColumns(Matrix matrix) {
        matrix.scaleColumns(Arrays.stream(matrix.columnNorms())
                .map(norm -> norm > Double.MIN_NORMAL ? 1 / norm : 0)
                .toArray());
    }

    /** Returns the same layers with the polynomials of {@code F_1} as their variables. */
    private static Layers inLinearPolynomials(Layers layers) {
        int linear = layers.count(1);
        Matrix weights = Matrix.zeros(1 + linear, linear);
        for (int k = 0; k < linear; k++) {
            weights.set(1 + k, k, 1);
        }
        Combinations identity = Combinations.of(weights, new double[linear]);
        Layers result = Layers.of(linear, layers.constant())
                .with(Layer.of(Products.variables(linear), identity, identity.slice(0, 0)));
        for (int degree = 2; degree <= layers.degree(); degree++) {
            result = result.with(layers.get(degree));
        }
        return result;
    }
}
