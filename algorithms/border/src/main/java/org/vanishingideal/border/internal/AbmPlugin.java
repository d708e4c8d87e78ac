package org.vanishingideal.border.internal;

import java.util.List;
import org.vanishingideal.api.InputException;
import org.vanishingideal.spi.Algorithm;
import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.MonomialWeights;
import org.vanishingideal.spi.Parameter;
import org.vanishingideal.spi.Plugin;
import org.vanishingideal.spi.Problem;

/**
 * The algorithm {@code abm}. A border term {@code b} leads a vanishing polynomial if the smallest singular value of
 * {@code [O(X) b(X)]} is at most epsilon, with each monomial weighed by the normalization.
 */
public final class AbmPlugin implements Plugin<Algorithm> {
    @Override
    public Class<Algorithm> kind() {
        return Algorithm.class;
    }

    @Override
    public String name() {
        return "abm";
    }

    @Override
    public String description() {
        return "Approximate Buchberger-Moeller: one normalized polynomial for each leading monomial";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(TermOrder.ORDER, TermOrder.VARIABLES);
    }

    @Override
    public Algorithm create(Arguments arguments) {
        TermOrder order = TermOrder.of(arguments);
        return problem -> {
            MonomialWeights weights = weights(problem);
            return BorderStep.first(
                    problem, order, values -> new SingularOracle(values.sizes(weights), problem.backend()));
        };
    }

    private static MonomialWeights weights(Problem problem) {
        return problem.normalization()
                .monomialWeights()
                .orElseThrow(() -> new InputException("ABM needs a normalization that gives each monomial a weight,"
                        + " and this one does not. Use 'coefficient' or 'gradient', or the algorithm 'sbc'."));
    }
}
