package org.vanishingideal.coefficient.internal;

import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.Normalization;
import org.vanishingideal.spi.Plugin;

/** Offers {@link CoefficientNormalization}. */
public final class CoefficientPlugin implements Plugin<Normalization> {
    @Override
    public Class<Normalization> kind() {
        return Normalization.class;
    }

    @Override
    public String name() {
        return "coefficient";
    }

    @Override
    public String description() {
        return "Unit coefficient vectors, exactly; the paper's remedy for spurious vanishing";
    }

    @Override
    public Normalization create(Arguments arguments) {
        return new CoefficientNormalization(null);
    }
}
