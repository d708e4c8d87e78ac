package org.vanishingideal.internal.parts;

import org.vanishingideal.api.Layers;
import org.vanishingideal.api.Products;
import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.CandidateGenerator;
import org.vanishingideal.spi.Plugin;

/** All of {@code F_1 x F_(t-1)}, but at degree 2 only one of {@code pq} and {@code qp}. */
public final class UnorderedPairs implements Plugin<CandidateGenerator>, CandidateGenerator {
    @Override
    public Class<CandidateGenerator> kind() {
        return CandidateGenerator.class;
    }

    @Override
    public String name() {
        return "unordered";
    }

    @Override
    public String description() {
        return "All products of F_1 and F_(t-1), each pair once at degree 2";
    }

    @Override
    public CandidateGenerator create(Arguments arguments) {
        return this;
    }

    @Override
    public Products products(Layers lower) {
        Products all = Products.all(lower.count(1), lower.count(lower.degree()));
        return lower.degree() == 1 ? all.keep(i -> all.left(i) <= all.right(i)) : all;
    }
}
