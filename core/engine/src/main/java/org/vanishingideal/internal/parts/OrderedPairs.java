package org.vanishingideal.internal.parts;

import org.vanishingideal.api.Layers;
import org.vanishingideal.api.Products;
import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.CandidateGenerator;
import org.vanishingideal.spi.Plugin;

/** All of {@code F_1 x F_(t-1)}. Without a normalization, {@code pq - qp} then comes out as a vanishing polynomial. */
public final class OrderedPairs implements Plugin<CandidateGenerator>, CandidateGenerator {
    @Override
    public Class<CandidateGenerator> kind() {
        return CandidateGenerator.class;
    }

    @Override
    public String name() {
        return "ordered";
    }

    @Override
    public String description() {
        return "Both pq and qp at degree 2, as in the paper's second example";
    }

    @Override
    public CandidateGenerator create(Arguments arguments) {
        return this;
    }

    @Override
    public Products products(Layers lower) {
        return Products.all(lower.count(1), lower.count(lower.degree()));
    }
}
