package org.vanishingideal.groovy.internal.values;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.io.Table;
import org.vanishingideal.io.TableReader;

/**
 * Where a script finds its files, who hears its notices, and what it has read. An extension method is not given its
 * script, so it asks the thread for these. Thread-safe.
 */
public final class Surroundings {
    private static final ThreadLocal<Surroundings> CURRENT = ThreadLocal.withInitial(Surroundings::plain);

    private final Path directory;
    private final Consumer<String> notices;
    private final Set<Path> lawFiles = ConcurrentHashMap.newKeySet();
    private final Map<Table, Path> tableFiles = Collections.synchronizedMap(new WeakHashMap<>());

    public Surroundings(Path directory, Consumer<String> notices) {
        this.directory = directory;
        this.notices = notices;
    }

    /** Returns those of a script that no runner started: the working directory, and nobody to tell. */
    public static Surroundings plain() {
        return new Surroundings(Path.of(""), notice -> {});
    }

    /** Returns those of the script that runs on this thread. */
    public static Surroundings current() {
        return CURRENT.get();
    }

    /** Makes these the thread's, and returns those that were. */
    public Surroundings enter() {
        Surroundings previous = CURRENT.get();
        CURRENT.set(this);
        return previous;
    }

    public Path beside(Object file) {
        return directory.resolve(Values.path(file));
    }

    /** Finds a file to be read: in the working directory, and then beside the script. */
    public Path locate(Object file) {
        Path given = Values.path(file);
        return !Files.exists(given) && Files.exists(beside(given)) ? beside(given) : given;
    }

    /** The same for a file of laws, which from now on counts among the {@link #inputs}. */
    public Path locateLaws(Object file) {
        Path found = locate(file);
        lawFiles.add(found);
        return found;
    }

    /** Reads a table, and passes on the reader's notices. */
    public Table read(TableReader reader, Object file) {
        Path found = locate(file);
        Table table = reader.read(found);
        tableFiles.put(table, found);
        tell(table.notices());
        return table;
    }

    public void tell(Iterable<String> said) {
        said.forEach(notices);
    }

    /** Returns the files that work on some data must not overwrite: its own, and those of the script's laws. */
    public Stream<Path> inputs(Object data) {
        @Nullable Path own = Values.isFile(data) ? locate(data) : data instanceof Table ? tableFiles.get(data) : null;
        return Stream.concat(Stream.ofNullable(own), lawFiles.stream());
    }
}
