package org.vanishingideal.coefficient.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Layers;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.spi.Candidates;
import org.vanishingideal.spi.Metric;
import org.vanishingideal.spi.MonomialWeights;
import org.vanishingideal.spi.Normalization;

/**
 * {@code N_ij} is the inner product of the coefficient vectors of candidates {@code i} and {@code j}. There are two exact
 * ways to it, and each degree takes the cheaper: {@link AllVariables} and {@link Subspace}.
 *
 * @param carried the coefficients of the lower degrees; null before degree 2
 */
record CoefficientNormalization(@Nullable Carried carried) implements Normalization {
    /** The direct way is the more accurate, so it is also taken while it costs next to nothing. */
    private static final double CHEAP = 1e6;

    @Override
    public Metric metric(Candidates candidates, Workspace work) {
        if (carried == null) {
            candidates.problem().reserve(2.0 * Double.BYTES * candidates.size() * candidates.size());
            Matrix images = candidates.weights(work); // the candidates are x_k less a multiple of F_0
            images.rows(0, 1).scale(candidates.lower().constant());
            return Metric.ofImages(images, work);
        }
        return carried.metric(candidates, work);
    }

    @Override
    public Optional<MonomialWeights> monomialWeights() {
        return Optional.of(MonomialWeights.UNIT);
    }

    @Override
    public Normalization after(Layers layers, Workspace work) {
        double direct = AllVariables.cost(layers);
        Optional<Carried> shortcut =
                layers.count(1) < layers.variables() && direct > Math.max(CHEAP, Subspace.cost(layers))
                        ? Subspace.of(layers, carried, direct, work)
                        : Optional.empty();
        return new CoefficientNormalization(shortcut.orElseGet(() -> AllVariables.of(layers, carried, work)));
    }
}
