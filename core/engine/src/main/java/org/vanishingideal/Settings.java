package org.vanishingideal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.vanishingideal.api.InputException;
import org.vanishingideal.linalg.EigenBackend;

/** The names and parameters of a fit's parts, as a basis records them. */
final class Settings {
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Set<Kind<?>> changed = new HashSet<>();

    /** Checks that each loose parameter of the recipe has found its plugin. */
    Settings(Recipe recipe, List<Part<?>> parts) {
        List<String> declared = new ArrayList<>();
        for (Part<?> part : parts) {
            values.put(
                    part.kind().word(), part.instance() instanceof EigenBackend backend ? backend.name() : part.name());
            part.arguments().asMap().forEach((name, value) -> {
                values.put(part.name() + "." + name, value.toString());
                declared.add(name);
            });
            if (!part.isDefault()) {
                changed.add(part.kind());
            }
        }
        for (String name : recipe.parameters.keySet()) {
            if (!declared.contains(name) && !(name.contains(".") && values.containsKey(name))) {
                throw unclaimed(name, declared, recipe.plugins);
            }
        }
        values.put("scale", recipe.scale);
        values.put("maxDegree", Integer.toString(recipe.maxDegree));
    }

    Map<String, String> asMap() {
        return Collections.unmodifiableMap(values);
    }

    String name(Kind<?> kind) {
        return Objects.requireNonNull(values.get(kind.word()));
    }

    /** Tells whether the user chose something other than the default. */
    boolean isChanged(Kind<?> kind) {
        return changed.contains(kind);
    }

    private static InputException unclaimed(String name, List<String> declared, Plugins plugins) {
        return plugins.list().stream()
                .filter(entry -> !entry.kind().equals(Kind.TERMS.word())) // no pipeline can choose one
                .filter(entry -> entry.plugin().parameters().stream()
                        .anyMatch(parameter -> parameter.name().equals(name)))
                .findFirst()
                .map(owner -> new InputException(
                        "No chosen plugin takes the parameter '" + name + "'. It belongs to the " + owner.kind() + " '"
                                + owner.plugin().name() + "': choose that, or leave the parameter out."))
                .orElseGet(() -> InputException.unknown("parameter", name, declared));
    }
}
