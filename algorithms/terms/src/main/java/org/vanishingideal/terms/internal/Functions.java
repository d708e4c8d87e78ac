package org.vanishingideal.terms.internal;

import java.util.List;
import org.vanishingideal.spi.TermFunction;

/** The elementary functions. Angles are in radians. They are those of {@link StrictMath}, so every machine agrees. */
public final class Functions extends FamilyPlugin {
    /** Makes the plugin. */
    public Functions() {
        super("functions", "Elementary functions, with angles in radians");
    }

    @Override
    public List<TermFunction> functions() {
        return List.of(
                TermFunction.of("log", StrictMath::log).withSlope(x -> 1 / x),
                TermFunction.of("log10", StrictMath::log10).withSlope(x -> 1 / (x * StrictMath.log(10))),
                TermFunction.of("exp", StrictMath::exp).withSlope(StrictMath::exp),
                TermFunction.of("sqrt", Math::sqrt).withSlope(x -> 0.5 / Math.sqrt(x)),
                TermFunction.of("abs", Math::abs).withSlope(x -> x < 0 ? -1 : 1),
                extreme("min", -1),
                extreme("max", 1),
                TermFunction.of("sin", StrictMath::sin).withSlope(StrictMath::cos),
                TermFunction.of("cos", StrictMath::cos).withSlope(x -> -StrictMath.sin(x)),
                TermFunction.of("tan", StrictMath::tan).withSlope(x -> 1 / square(StrictMath.cos(x))),
                TermFunction.of("asin", StrictMath::asin).withSlope(x -> 1 / Math.sqrt(1 - x * x)),
                TermFunction.of("acos", StrictMath::acos).withSlope(x -> -1 / Math.sqrt(1 - x * x)),
                TermFunction.of("atan", StrictMath::atan).withSlope(x -> 1 / (1 + x * x)),
                TermFunction.of("tanh", StrictMath::tanh).withSlope(x -> 1 / square(StrictMath.cosh(x))));
    }

    private static TermFunction extreme(String name, int sign) {
        return TermFunction.of(name, 2, Integer.MAX_VALUE, inputs -> inputs[furthest(inputs, sign)])
                .withSlopes((inputs, place) -> furthest(inputs, sign) == place ? 1 : 0);
    }

    private static int furthest(double[] inputs, int sign) {
        int best = 0;
        for (int k = 1; k < inputs.length; k++) {
            best = sign * inputs[k] > sign * inputs[best] ? k : best;
        }
        return best;
    }

    private static double square(double x) {
        return x * x;
    }
}
