package org.vanishingideal;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import com.google.inject.Scopes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.vanishingideal.api.InputException;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.spi.Algorithm;
import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.Parameter;
import org.vanishingideal.spi.Plugin;

/**
 * The parts of one fit: a child injector that binds each interface to the recipe's choice, or to the default.
 *
 * <p>The bindings are providers, as Guice would generate bytecode to call a constructor. That slows the start, and
 * makes Java 24 and later print warnings.
 */
final class Parts {
    private final Recipe recipe;
    private final Injector injector;
    private final Map<Kind<?>, Made> made = new HashMap<>();

    Parts(Recipe recipe) {
        this.recipe = recipe;
        injector = recipe.plugins.injector().createChildInjector(new Bindings());
    }

    <T> T get(Kind<T> kind) {
        try {
            return injector.getInstance(kind.type());
        } catch (ProvisionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Makes every part, checks that each loose parameter has found its plugin, and describes the whole. */
    Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        List<String> declared = new ArrayList<>();
        for (Kind<?> kind : Kind.ALL) {
            if (kind.equals(Kind.EPSILON) && recipe.choice(kind).isEmpty()) {
                continue;
            }
            Object part = get(kind);
            Made how = Objects.requireNonNull(made.get(kind));
            settings.put(kind.word(), part instanceof EigenBackend backend ? backend.name() : how.name());
            how.arguments().asMap().forEach((name, value) -> {
                settings.put(how.name() + "." + name, value.toString());
                declared.add(name);
            });
        }
        for (String name : recipe.parameters.keySet()) {
            if (!declared.contains(name) && !(name.contains(".") && settings.containsKey(name))) {
                throw unclaimed(name, declared);
            }
        }
        settings.put("scale", recipe.scale);
        settings.put("maxDegree", Integer.toString(recipe.maxDegree));
        return Collections.unmodifiableMap(settings);
    }

    private InputException unclaimed(String name, List<String> declared) {
        return recipe.plugins.list().stream()
                .filter(entry -> entry.plugin().parameters().stream()
                        .anyMatch(parameter -> parameter.name().equals(name)))
                .findFirst()
                .map(owner -> new InputException(
                        "No chosen plugin takes the parameter '" + name + "'. It belongs to the " + owner.kind() + " '"
                                + owner.plugin().name() + "': choose that, or leave the parameter out."))
                .orElseGet(() -> InputException.unknown("parameter", name, declared));
    }

    private <T> T make(Kind<T> kind, Supplier<String> fallback) {
        Choice<T> choice =
                recipe.choice(kind).orElseGet(() -> new Choice<>(recipe.plugins.find(kind, fallback.get()), Map.of()));
        Plugin<T> plugin = choice.plugin();
        Map<String, Object> values = new HashMap<>(choice.parameters());
        for (Parameter parameter : plugin.parameters()) {
            for (String key : List.of(parameter.name(), plugin.name() + "." + parameter.name())) {
                if (recipe.parameters.containsKey(key)) {
                    values.put(parameter.name(), recipe.parameters.get(key));
                }
            }
        }
        Arguments arguments = Arguments.of(plugin, values);
        made.put(kind, new Made(plugin.name(), arguments));
        return recipe.plugins.create(plugin, arguments);
    }

    private record Made(String name, Arguments arguments) {}

    private final class Bindings extends AbstractModule {
        @Override
        protected void configure() {
            Provider<Algorithm> algorithm = getProvider(Algorithm.class);
            bind(Kind.ALGORITHM, () -> "sbc");
            bind(Kind.NORMALIZATION, () -> algorithm.get().defaultNormalization());
            bind(Kind.CANDIDATES, () -> "unordered");
            bind(Kind.ORTHOGONALIZER, () -> "householder");
            bind(Kind.BACKEND, recipe.plugins::defaultBackend);
            bind(Kind.EPSILON, () -> "auto");
        }

        private <T> void bind(Kind<T> kind, Supplier<String> fallback) {
            Provider<T> provider = () -> make(kind, fallback);
            binder().withSource(kind).bind(kind.type()).toProvider(provider).in(Scopes.SINGLETON);
        }
    }
}
