package org.vanishingideal.groovy.internal.laws;

import groovy.lang.Closure;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.InputException;
import org.vanishingideal.discovery.Laws;
import org.vanishingideal.groovy.internal.values.Closures;
import org.vanishingideal.groovy.internal.values.Options;
import org.vanishingideal.groovy.internal.values.Values;
import org.vanishingideal.spi.TermFamily;
import org.vanishingideal.spi.TermFunction;

/** The functions that a script has defined for its laws. */
public final class Functions {
    private final List<TermFunction> defined = new CopyOnWriteArrayList<>();

    /** Adds one. A name that is taken is refused at once, and not at the first law. */
    public void define(Map<String, ?> options, String name, Closure<?> formula) {
        String scope = Options.<String>of("function")
                .with("of", (unused, value) -> value.toString())
                .apply("row", options);
        TermFunction function = switch (scope) {
            case "row" -> ofRow(name, formula);
            case "earlier" -> TermFunction.ofEarlierRows(name, ofTwo(name, formula, "soFar, x"));
            case "group" -> TermFunction.ofGroup(name, 1, ofTwo(name, formula, "sum, count"));
            default -> throw Values.refusal("The option 'of'", "'row', 'earlier' or 'group'", scope);
        };
        if (defined.stream().anyMatch(other -> other.name().equals(name))) {
            throw new InputException("The script defines the function '" + name + "' twice. Rename or remove one.");
        }
        Laws.parse("", List.of(() -> List.of(function)));
        defined.add(function);
    }

    /** Returns those that are defined so far. */
    public List<TermFamily> families() {
        List<TermFunction> soFar = List.copyOf(defined);
        return List.of(() -> soFar);
    }

    /** It has an argument for each of the closure's parameters. A last one that is an array takes one or more. */
    private static TermFunction ofRow(String name, Closure<?> formula) {
        Class<?>[] types = formula.getParameterTypes();
        int most = types.length > 0 && types[types.length - 1].isArray() ? Integer.MAX_VALUE : types.length;
        return TermFunction.of(
                name,
                types.length,
                most,
                inputs -> number(formula.call(Arrays.stream(inputs).boxed().toArray())));
    }

    private static TermFunction.Binary ofTwo(String name, Closure<?> formula, String parameters) {
        if (formula.getMaximumNumberOfParameters() != 2) {
            throw new InputException("The function '" + name + "' sees other rows, so it is given two numbers."
                    + " Start its closure with { " + parameters + " ->.");
        }
        return (first, second) -> number(Closures.call(formula, first, second));
    }

    private static double number(@Nullable Object result) {
        return result == null ? Double.NaN : Values.number(result, "Its result");
    }
}
