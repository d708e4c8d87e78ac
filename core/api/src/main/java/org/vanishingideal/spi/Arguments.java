package org.vanishingideal.spi;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.vanishingideal.api.InputException;

/** A value for each parameter of a plugin: the user's where given, else the default. Immutable. */
public final class Arguments {
    private final Map<String, Object> values;

    private Arguments(Map<String, Object> values) {
        this.values = Collections.unmodifiableMap(values);
    }

    /**
     * Checks the given values against a plugin's parameters, and converts them.
     *
     * @throws InputException if a name is unknown, or a value has the wrong type
     */
    public static Arguments of(Plugin<?> plugin, Map<String, ?> given) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Parameter parameter : plugin.parameters()) {
            Object value = given.get(parameter.name());
            values.put(parameter.name(), value == null ? parameter.defaultValue() : parameter.convert(value));
        }
        for (String name : given.keySet()) {
            if (!values.containsKey(name)) {
                throw InputException.unknown(plugin.name() + " parameter", name, values.keySet());
            }
        }
        return new Arguments(values);
    }

    /** Returns a parameter whose default is a {@link Double}. */
    public double number(String name) {
        return get(name, Double.class);
    }

    /** Returns a parameter whose default is an {@link Integer}. */
    public int integer(String name) {
        return get(name, Integer.class);
    }

    /** Returns a parameter whose default is a {@link Boolean}. */
    public boolean flag(String name) {
        return get(name, Boolean.class);
    }

    /** Returns a parameter whose default is a {@link String}. */
    public String text(String name) {
        return get(name, String.class);
    }

    /** Returns all values, in the order of the parameters. */
    public Map<String, Object> asMap() {
        return values;
    }

    private <T> T get(String name, Class<T> type) {
        Object value = values.get(name);
        if (!type.isInstance(value)) {
            throw new IllegalStateException("The plugin declares no " + type.getSimpleName() + " parameter " + name);
        }
        return type.cast(value);
    }
}
