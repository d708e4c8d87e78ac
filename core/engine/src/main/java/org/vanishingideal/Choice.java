package org.vanishingideal;

import java.util.Map;
import java.util.Objects;
import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.Plugin;

/** A plugin with the parameters that the user gave it. A part given as an object is a plugin without parameters. */
record Choice<T>(Plugin<T> plugin, Map<String, ?> parameters) {
    Choice {
        parameters = Map.copyOf(parameters);
    }

    static <T> Choice<T> of(Kind<T> kind, String name, T part) {
        return new Choice<>(new Given<>(kind.type(), name, Objects.requireNonNull(part, kind.word())), Map.of());
    }

    private record Given<T>(Class<T> kind, String name, T part) implements Plugin<T> {
        @Override
        public T create(Arguments arguments) {
            return part;
        }
    }
}
