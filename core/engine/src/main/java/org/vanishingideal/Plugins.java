package org.vanishingideal;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.vanishingideal.api.InputException;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.Plugin;

/** The plugins that one class loader can see, by kind and name. Immutable and thread-safe. */
public final class Plugins {
    private static final String DEFAULT_BACKEND = "jblas";
    private static final Map<ClassLoader, SoftReference<Plugins>> KNOWN = new WeakHashMap<>();

    private final ClassLoader classLoader;
    private final List<Entry> entries;
    private final Injector injector;
    private final Set<String> announcedFallbacks = ConcurrentHashMap.newKeySet();

    private Plugins(ClassLoader classLoader) {
        this.classLoader = classLoader;
        entries = PluginScan.of(classLoader);
        injector = Guice.createInjector(new PluginModule(entries));
    }

    /**
     * Returns the installed plugins together with those in some jars. Plugins are code, and run with the user's rights.
     *
     * @param jarsOrFolders jar files, or folders that hold them
     * @throws InputException if a jar is missing or broken, or two plugins of a kind share a name; it names the jar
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

    /** Returns the named backend. If its native library cannot load, returns another, with one line of notice. */
    public EigenBackend backend(String name) {
        Plugin<EigenBackend> plugin = find(Kind.BACKEND, name);
        return create(plugin, Arguments.of(plugin, Map.of()));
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
            return plugin.create(arguments);
        } catch (LinkageError failure) {
            if (plugin.kind() != EigenBackend.class) {
                throw new InputException(
                        "The plugin '" + plugin.name() + "' cannot load: " + failure
                                + ". Put the jars that it needs beside it.",
                        failure);
            }
            return plugin.kind().cast(fallback(plugin.name(), failure));
        }
    }

    private EigenBackend fallback(String failed, LinkageError failure) {
        String reason = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        for (Plugin<EigenBackend> other : all(Kind.BACKEND).values()) {
            try {
                if (!other.name().equals(failed)) {
                    EigenBackend backend = other.create(Arguments.of(other, Map.of()));
                    if (announcedFallbacks.add(failed)) {
                        System.err.println("note: " + failed + " cannot load here (" + reason + "); using "
                                + other.name() + " instead.");
                    }
                    return backend;
                }
            } catch (LinkageError e) {
                failure.addSuppressed(e);
            }
        }
        throw new IllegalStateException(
                "No backend can load its native library here (" + failed + ": " + reason
                        + "). Put vanish-openblas, with the natives for this platform, on the class path.",
                failure);
    }

    String defaultBackend() {
        Set<String> names = all(Kind.BACKEND).keySet();
        return names.contains(DEFAULT_BACKEND) || names.isEmpty()
                ? DEFAULT_BACKEND
                : names.iterator().next();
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
