package org.vanishingideal.groovy.internal.laws;

import groovy.lang.Closure;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.vanishingideal.discovery.Change;
import org.vanishingideal.discovery.Laws;
import org.vanishingideal.discovery.Repairs;
import org.vanishingideal.groovy.internal.values.Closures;
import org.vanishingideal.groovy.internal.values.Surroundings;
import org.vanishingideal.groovy.internal.values.Values;
import org.vanishingideal.io.TableReader;
import org.vanishingideal.report.CheckOutput;

/** Writes a file's table to another file, as {@code vanish apply} does with laws. */
public final class Rewrites {
    private static final List<String> LOGGED = List.of("log", "rename", "trends");

    private Rewrites() {}

    private interface Work {
        Repairs run(Laws laws, TableReader reader, Path file, Writer out, Consumer<Change> log);
    }

    public static Repairs fill(Laws laws, Map<String, ?> options, Object file, Object output) {
        return run(Laws::fill, laws, new Request("fill", LOGGED, options), file, output);
    }

    public static Repairs repair(Laws laws, Map<String, ?> options, Object file, Object output) {
        return run(Laws::repair, laws, new Request("repair", LOGGED, options), file, output);
    }

    public static Repairs project(Laws laws, Map<String, ?> options, Object file, Object output) {
        Work work = (chosen, reader, input, out, log) -> chosen.project(reader, input, out);
        return run(work, laws, new Request("project", List.of("rename", "trends"), options), file, output);
    }

    private static Repairs run(Work work, Laws given, Request request, Object file, Object output) {
        Surroundings script = Surroundings.current();
        Path input = script.locate(file);
        Outputs outputs = new Outputs(script.inputs(input));
        Path target = outputs.claim("the result", output);
        Optional<Path> logFile = request.get("log")
                .filter(log -> !(log instanceof Closure))
                .map(log -> outputs.claim("the log", requireFile(log)));
        Consumer<Change> listener = request.get("log").orElse(null) instanceof Closure<?> log
                ? change -> Closures.call(log, change)
                : change -> {};
        Laws laws = request.adjust(given);
        TableReader reader = request.reader();
        Repairs repairs = Outputs.write(
                target,
                out -> logFile.isEmpty()
                        ? work.run(laws, reader, input, out, listener)
                        : Outputs.write(
                                logFile.get(),
                                log -> CheckOutput.log(log, changes -> work.run(laws, reader, input, out, changes))));
        script.tell(repairs.notices());
        return repairs;
    }

    private static Object requireFile(Object log) {
        if (!Values.isFile(log)) {
            throw Values.refusal("log", "a file, or a closure that takes each change", log);
        }
        return log;
    }
}
