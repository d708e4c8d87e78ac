package org.vanishingideal;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.MapBinder;
import com.google.inject.util.Types;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.vanishingideal.spi.Plugin;

/** Binds, for each kind {@code T}, a {@code Map<String, Plugin<T>>} of the plugins that were found. */
@SuppressWarnings("unchecked") // each type is built from the kind's own class
final class PluginModule extends AbstractModule {
    private final List<Plugins.Entry> entries;

    PluginModule(List<Plugins.Entry> entries) {
        this.entries = entries;
    }

    static <T> Key<Map<String, Plugin<T>>> byName(Kind<T> kind) {
        return (Key<Map<String, Plugin<T>>>) Key.get(Types.mapOf(String.class, pluginOf(kind)));
    }

    private static Type pluginOf(Kind<?> kind) {
        return Types.newParameterizedType(Plugin.class, kind.type());
    }

    @Override
    protected void configure() {
        Kind.ALL.forEach(this::bindAll);
    }

    private <T> void bindAll(Kind<T> kind) {
        MapBinder<String, Plugin<T>> plugins = MapBinder.newMapBinder(
                binder().withSource(kind), TypeLiteral.get(String.class), (TypeLiteral<Plugin<T>>)
                        TypeLiteral.get(pluginOf(kind)));
        for (Plugins.Entry entry : entries) {
            if (entry.plugin().kind() == kind.type()) {
                plugins.addBinding(entry.plugin().name()).toInstance((Plugin<T>) entry.plugin());
            }
        }
    }
}
