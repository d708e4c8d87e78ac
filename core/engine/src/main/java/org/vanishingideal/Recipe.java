package org.vanishingideal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.Degree;
import org.vanishingideal.spi.CandidateGenerator;

/** The settings behind a {@link Pipeline}. A pipeline changes only a fresh copy, and only before it wraps it. */
final class Recipe {
    final Plugins plugins;
    final Map<Kind<?>, Choice<?>> choices = new HashMap<>();
    final Map<String, Object> parameters = new LinkedHashMap<>();

    @Nullable
    Double epsilon;

    @Nullable
    Predicate<Basis> stopWhen;

    @Nullable
    Consumer<Degree> onDegree;

    int maxDegree = 12;
    String scale = "none";
    long memoryLimit = Runtime.getRuntime().maxMemory();
    UnaryOperator<CandidateGenerator> filters = UnaryOperator.identity();
    Consumer<Progress> onProgress = progress -> {};

    Recipe(Plugins plugins) {
        this.plugins = plugins;
    }

    Recipe copy() {
        Recipe copy = new Recipe(plugins);
        copy.choices.putAll(choices);
        copy.parameters.putAll(parameters);
        copy.epsilon = epsilon;
        copy.stopWhen = stopWhen;
        copy.onDegree = onDegree;
        copy.maxDegree = maxDegree;
        copy.scale = scale;
        copy.memoryLimit = memoryLimit;
        copy.filters = filters;
        copy.onProgress = onProgress;
        return copy;
    }

    @SuppressWarnings("unchecked") // a choice is only ever stored under its own kind
    <T> Optional<Choice<T>> choice(Kind<T> kind) {
        return Optional.ofNullable((Choice<T>) choices.get(kind));
    }
}
