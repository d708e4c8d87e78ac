package org.vanishingideal.groovy.internal.values;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.vanishingideal.api.InputException;

/** The named arguments of one word, each a step from one immutable builder to the next. */
public final class Options<T> {
    private final String word;
    private final Map<String, BiFunction<T, Object, T>> steps;

    private Options(String word, Map<String, BiFunction<T, Object, T>> steps) {
        this.word = word;
        this.steps = steps;
    }

    public static <T> Options<T> of(String word) {
        return new Options<>(word, Map.of());
    }

    public Options<T> with(String name, BiFunction<T, Object, T> step) {
        Map<String, BiFunction<T, Object, T>> more = new TreeMap<>(steps);
        more.put(name, step);
        return new Options<>(word, more);
    }

    public Set<String> names() {
        return steps.keySet();
    }

    public T apply(T start, Map<?, ?> arguments) {
        T result = start;
        for (Map.Entry<String, Object> argument : Values.named(arguments).entrySet()) {
            BiFunction<T, Object, T> step = steps.get(argument.getKey());
            if (step == null) {
                throw InputException.unknown(word + " option", argument.getKey(), steps.keySet());
            }
            result = step.apply(result, argument.getValue());
        }
        return result;
    }
}
