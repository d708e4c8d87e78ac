package org.vanishingideal;

import com.google.common.collect.MapMaker;
import com.google.inject.Guice;
import com.google.inject.Injector;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.vanishingideal.api.InputException;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.Plugin;
import org.vanishingideal.spi.TermFamily;

/** The plugins that one class loader can see, by kind and name. Immutable and thread-safe. */
public final class Plugins {
    private static final Map<ClassLoader, SoftReference<Plugins>> KNOWN = new WeakHashMap<>();

    /** The arguments from which each live backend was made, by its identity. */
    private static final Map<EigenBackend, Arguments> MADE_FROM =
            new MapMaker().weakKeys().makeMap();

    private final ClassLoader classLoader;
    private final List<Entry> entries;
    private final Injector injector;
    private final Backends backends;

    private Plugins(ClassLoader classLoader) {
        this.classLoader = classLoader;
        entries = PluginScan.of(classLoader);
        injector = Guice.createInjector(new PluginModule(entries));
        backends = new Backends(all(Kind.BACKEND).values());
    }

    /**
     * Returns the installed plugins together with those in some jars. Plugins are code, and run with the user's rights.
     *
     * @param jarsOrFolders jar files, or folders that hold them
     * @throws InputException if a jar is missing, broken, without its services file or built for a newer Vanish, or
     *     if two plugins of a kind share a name; it names the jar
     */
    public static Plugins load(List<Path> jarsOrFolders) {
        return jarsOrFolders.isEmpty() ? installed() : of(PluginJars.open(jarsOrFolders, contextLoader()));
    }

    static Plugins installed() {
        return of(contextLoader());
    }

    private static Plugins of(ClassLoader loader) {
        synchronized (KNOWN) {
            SoftReference<Plugins> reference = KNOWN.get(loader);
            Plugins known = reference == null ? null : reference.get();
            if (known == null) {
                known = new Plugins(loader);
                KNOWN.put(loader, new SoftReference<>(known));
            }
            return known;
        }
    }

    /** A pool's thread may have a context loader that cannot see this library; then the library's own serves. */
    private static ClassLoader contextLoader() {
        ClassLoader own = Objects.requireNonNull(Plugins.class.getClassLoader());
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        try {
            return context != null && context.loadClass(Plugins.class.getName()) == Plugins.class ? context : own;
        } catch (ClassNotFoundException e) {
            return own;
        }
    }

    /** Returns every plugin, by kind and then by name. */
    public List<Entry> list() {
        return entries;
    }

    /** Returns the class loader that sees these plugins. As a context class loader, it makes them the installed ones. */
    public ClassLoader classLoader() {
        return classLoader;
    }

    /** Returns the named backend. If its native library cannot load, returns another, and logs a warning. */
    public EigenBackend backend(String name) {
        return backend(name, Map.of());
    }

    /**
     * As {@link #backend(String)}, with values for the plugin's parameters.
     *
     * @since 0.2
     */
    public EigenBackend backend(String name, Map<String, ?> parameters) {
        Plugin<EigenBackend> plugin = find(Kind.BACKEND, name);
        return create(plugin, Arguments.of(plugin, parameters));
    }

    /**
     * Returns the parameters with which a pipeline or {@link #backend} made a backend; none if neither did. With its
     * name, they let another process make the same one.
     *
     * @since 0.2
     */
    public static Map<String, Object> parametersOf(EigenBackend backend) {
        Arguments arguments = MADE_FROM.get(backend);
        return arguments == null ? Map.of() : arguments.asMap();
    }

    /**
     * Returns the families of functions that a law can use, by their plugins' names.
     *
     * @since 0.3
     */
    public Map<String, TermFamily> termFamilies() {
        Map<String, TermFamily> families = new TreeMap<>();
        all(Kind.TERMS).forEach((name, plugin) -> families.put(name, create(plugin, Arguments.of(plugin, Map.of()))));
        return Collections.unmodifiableMap(families);
    }

    <T> Plugin<T> find(Kind<T> kind, String name) {
        Plugin<T> plugin = all(kind).get(name);
        if (plugin == null) {
            throw InputException.unknown(
                    kind.equals(Kind.EPSILON) ? "epsilon rule" : kind.word(),
                    name,
                    all(kind).keySet());
        }
        return plugin;
    }

    <T> T create(Plugin<T> plugin, Arguments arguments) {
        try {
            T part = plugin.create(arguments);
            if (part instanceof EigenBackend backend && !arguments.asMap().isEmpty()) {
                MADE_FROM.put(backend, arguments);
            }
            return part;
        } catch (LinkageError failure) {
            if (plugin.kind() != EigenBackend.class) {
                throw new InputException(
                        "The plugin '" + plugin.name() + "' cannot load: " + failure + ". "
                                + Requirement.mend(failure, "Put the jars that it needs beside it."),
                        failure);
            }
            return plugin.kind().cast(backends.insteadOf(plugin.name(), failure));
        }
    }

    String defaultBackend() {
        return backends.defaultName();
    }

    Injector injector() {
        return injector;
    }

    private <T> Map<String, Plugin<T>> all(Kind<T> kind) {
        return injector.getInstance(PluginModule.byName(kind));
    }

    @Override
    public String toString() {
        return Kind.ALL.stream()
                .map(kind -> kind.word() + ": " + String.join(", ", all(kind).keySet()))
                .collect(Collectors.joining("\n"));
    }

    /**
     * One plugin.
     *
     * @param plugin its name, description and parameters
     * @param kind the word by which a pipeline chooses it, such as {@code normalization}
     * @param origin the name of the jar or folder that it comes from
     */
    public record Entry(Plugin<?> plugin, String kind, String origin) {
        @Override
        public String toString() {
            return kind + " " + plugin.name() + " (" + origin + ")";
        }
    }
}
