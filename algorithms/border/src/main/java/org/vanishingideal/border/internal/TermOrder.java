package org.vanishingideal.border.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.vanishingideal.api.InputException;
import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.Parameter;
import org.vanishingideal.spi.Problem;

/**
 * The order in which the terms of one degree are examined. Lower degrees always come first.
 *
 * @param reverse whether it is degree-reverse-lexicographic, and not degree-lexicographic
 * @param byCorrelation whether the data orders the variables; else the first column is the largest
 */
record TermOrder(boolean reverse, boolean byCorrelation) {
    static final Parameter ORDER = new Parameter("order", "deglex", "the term order: deglex or degrevlex");
    static final Parameter VARIABLES = new Parameter(
            "variables",
            "columns",
            "their order: columns (first is largest) or correlation (most correlated is largest)");

    static TermOrder of(Arguments arguments) {
        return new TermOrder(
                choice(arguments.text(ORDER.name()), "term order", "deglex", "degrevlex")
                        .equals("degrevlex"),
                choice(arguments.text(VARIABLES.name()), "order of the variables", "columns", "correlation")
                        .equals("correlation"));
    }

    private static String choice(String given, String kind, String... known) {
        if (!List.of(known).contains(given)) {
            throw InputException.unknown(kind, given, List.of(known));
        }
        return given;
    }

    /** Returns the order of monomials of equal degree in one fit. */
    Comparator<Monomial> comparator(Problem problem) {
        int[] descending = byCorrelation
                ? Correlations.descending(problem)
                : IntStream.range(0, problem.rows().columns().size()).toArray();
        return (a, b) -> {
            for (int i = 0; i < descending.length; i++) {
                int variable = descending[reverse ? descending.length - 1 - i : i];
                int excess = a.exponent(variable) - b.exponent(variable);
                if (excess != 0) {
                    return reverse ? -excess : excess;
                }
            }
            return 0;
        };
    }
}
