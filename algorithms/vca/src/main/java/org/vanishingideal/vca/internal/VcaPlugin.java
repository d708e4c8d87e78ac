package org.vanishingideal.vca.internal;

import java.util.List;
import org.vanishingideal.spi.Algorithm;
import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.Parameter;
import org.vanishingideal.spi.Plugin;
import org.vanishingideal.spi.Problem;
import org.vanishingideal.spi.Step;

/** Vanishing component analysis, by Livni et al.: every nonvanishing polynomial, the constant too, is divided by its extent, so that {@code F(X)} is orthonormal. */
public final class VcaPlugin implements Plugin<Algorithm> {
    @Override
    public Class<Algorithm> kind() {
        return Algorithm.class;
    }

    @Override
    public String name() {
        return "vca";
    }

    @Override
    public String description() {
        return "Vanishing component analysis (Livni et al.)";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Problem.ALPHA);
    }

    @Override
    public Algorithm create(Arguments arguments) {
        return new Vca(arguments.number(Problem.ALPHA.name()));
    }

    private record Vca(double alpha) implements Algorithm {
        @Override
        public Step start(Problem problem) {
            return problem.eigenSteps(1 / Math.sqrt((double) problem.rows().count()), extent -> 1 / extent, alpha);
        }

        @Override
        public String defaultNormalization() {
            return "none";
        }
    }
}
