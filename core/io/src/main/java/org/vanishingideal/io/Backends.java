package org.vanishingideal.io;

import java.util.Map;
import java.util.ServiceLoader;
import org.vanishingideal.api.InputException;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.Plugin;

/** What a model file needs from the installed library. */
final class Backends {
    private Backends() {}

    static String version() {
        return "0.1.0";
    }

    static EigenBackend named(String name) {
        for (Plugin<?> plugin : ServiceLoader.load(Plugin.class)) {
            if (plugin.kind() == EigenBackend.class && plugin.name().equals(name)) {
                return (EigenBackend) plugin.create(Arguments.of(plugin, Map.of()));
            }
        }
        throw new InputException("No backend " + name + " is installed.");
    }
}
