package org.vanishingideal.truncated.internal;

import java.util.List;
import org.vanishingideal.api.InputException;
import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.Normalization;
import org.vanishingideal.spi.Parameter;
import org.vanishingideal.spi.Plugin;

/** Offers {@link TruncatedNormalization}. */
public final class TruncatedPlugin implements Plugin<Normalization> {
    @Override
    public Class<Normalization> kind() {
        return Normalization.class;
    }

    @Override
    public String name() {
        return "truncated";
    }

    @Override
    public String description() {
        return "Coefficient norms estimated from the weightiest monomials; cheaper at high degrees";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                new Parameter("theta", 0.9, "the share of each degree's coefficient norm to keep; 1 is exact"),
                new Parameter("lower", 2000, "the most monomials to keep below the newest degree"));
    }

    @Override
    public Normalization create(Arguments arguments) {
        double theta = arguments.number("theta");
        if (theta < 0 || theta > 1) {
            throw new InputException("Parameter 'theta' must be between 0 and 1, but is " + theta + ".");
        }
        int lower = arguments.integer("lower");
        if (lower < 1) {
            throw new InputException("Parameter 'lower' must be at least 1, but is " + lower + ".");
        }
        return new TruncatedNormalization(theta, lower, null);
    }
}
