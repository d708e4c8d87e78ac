package org.vanishingideal.gradient.internal;

import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.Normalization;
import org.vanishingideal.spi.Plugin;

/** Offers {@link GradientNormalization}. */
public final class GradientPlugin implements Plugin<Normalization> {
    @Override
    public Class<Normalization> kind() {
        return Normalization.class;
    }

    @Override
    public String name() {
        return "gradient";
    }

    @Override
    public String description() {
        return "Unit RMS gradient on the points; extents measure distance";
    }

    @Override
    public Normalization create(Arguments arguments) {
        return new GradientNormalization();
    }
}
