package org.vanishingideal.internal.parts;

import java.util.Optional;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.Candidates;
import org.vanishingideal.spi.Metric;
import org.vanishingideal.spi.MonomialWeights;
import org.vanishingideal.spi.Normalization;
import org.vanishingideal.spi.Plugin;

/** {@code N = I}: only the vector that combines the candidates has length 1. */
public final class NoNormalization implements Plugin<Normalization>, Normalization {
    @Override
    public Class<Normalization> kind() {
        return Normalization.class;
    }

    @Override
    public String name() {
        return "none";
    }

    @Override
    public String description() {
        return "Unit combination vectors; polynomials may vanish spuriously";
    }

    @Override
    public Normalization create(Arguments arguments) {
        return this;
    }

    @Override
    public Metric metric(Candidates candidates, Workspace work) {
        return Metric.identity();
    }

    @Override
    public Optional<MonomialWeights> monomialWeights() {
        return Optional.of(MonomialWeights.UNIT);
    }
}
