package org.vanishingideal.sbc.internal;

import java.util.List;
import org.vanishingideal.spi.Algorithm;
import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.Parameter;
import org.vanishingideal.spi.Plugin;
import org.vanishingideal.spi.Problem;

/** The simple basis construction of Kera and Hasegawa: {@code F_0 = 1}, and every polynomial keeps the norm 1 that the eigenproblem gives it. */
public final class SbcPlugin implements Plugin<Algorithm> {
    @Override
    public Class<Algorithm> kind() {
        return Algorithm.class;
    }

    @Override
    public String name() {
        return "sbc";
    }

    @Override
    public String description() {
        return "Simple basis construction (Kera and Hasegawa)";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Problem.ALPHA);
    }

    @Override
    public Algorithm create(Arguments arguments) {
        double alpha = arguments.number(Problem.ALPHA.name());
        return problem -> problem.eigenSteps(1, extent -> 1, alpha);
    }
}
