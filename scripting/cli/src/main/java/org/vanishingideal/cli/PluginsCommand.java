package org.vanishingideal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.vanishingideal.Plugins;
import org.vanishingideal.Vanish;
import org.vanishingideal.spi.Parameter;
import org.vanishingideal.spi.TermFamily;
import org.vanishingideal.spi.TermFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code vanish plugins}. */
@Command(
        name = "plugins",
        description = "Lists the plugins, with their parameters, defaults, functions and jars.",
        footerHeading = "%nExamples:%n",
        footer = {"  vanish plugins", "  vanish plugins --plugins my-norm.jar"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class PluginsCommand implements Runnable {
    private static final int CALLS_A_LINE = 7;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        List<Plugins.Entry> entries = Vanish.plugins().list();
        Map<String, TermFamily> families = Vanish.plugins().termFamilies();
        if (json) {
            Json.print(out, generator -> write(entries, families, generator));
            return;
        }
        String kind = "";
        for (Plugins.Entry entry : entries) {
            if (!entry.kind().equals(kind)) {
                kind = entry.kind();
                out.println(kind);
            }
            out.printf(
                    "  %-14s %s [%s]%n", entry.plugin().name(), entry.plugin().description(), entry.origin());
            for (Parameter parameter : entry.plugin().parameters()) {
                out.printf("%17s%s=%s: %s%n", "", parameter.name(), parameter.defaultValue(), parameter.description());
            }
            List<String> calls = functions(entry, families).stream()
                    .map(PluginsCommand::call)
                    .toList();
            for (int first = 0; first < calls.size(); first += CALLS_A_LINE) {
                List<String> line = calls.subList(first, Math.min(first + CALLS_A_LINE, calls.size()));
                out.printf("%17s%s%n", "", String.join(", ", line));
            }
        }
    }

    private static List<TermFunction> functions(Plugins.Entry entry, Map<String, TermFamily> families) {
        TermFamily family = families.get(entry.plugin().name());
        return family == null || entry.plugin().kind() != TermFamily.class ? List.of() : family.functions();
    }

    /** Returns a call with the fewest arguments, and dots if there may be more. */
    private static String call(TermFunction function) {
        int fewest = function.fewestArguments();
        List<String> arguments = new ArrayList<>();
        for (int k = 0; k < fewest; k++) {
            arguments.add(fewest <= 3 ? "xyz".substring(k, k + 1) : "x" + (k + 1));
        }
        if (function.mostArguments() > fewest) {
            arguments.add("...");
        }
        return function.name() + "(" + String.join(", ", arguments) + ")";
    }

    private static void write(List<Plugins.Entry> entries, Map<String, TermFamily> families, JsonGenerator json)
            throws IOException {
        json.writeArrayFieldStart("plugins");
        for (Plugins.Entry entry : entries) {
            json.writeStartObject();
            json.writeStringField("kind", entry.kind());
            json.writeStringField("name", entry.plugin().name());
            json.writeStringField("description", entry.plugin().description());
            json.writeStringField("origin", entry.origin());
            json.writeArrayFieldStart("parameters");
            for (Parameter parameter : entry.plugin().parameters()) {
                json.writeStartObject();
                json.writeStringField("name", parameter.name());
                json.writeObjectField("default", parameter.defaultValue());
                json.writeStringField("description", parameter.description());
                json.writeEndObject();
            }
            json.writeEndArray();
            if (entry.plugin().kind() == TermFamily.class) {
                write(functions(entry, families), json);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void write(List<TermFunction> functions, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("functions");
        for (TermFunction function : functions) {
            json.writeStartObject();
            json.writeStringField("name", function.name());
            json.writeStringField("call", call(function));
            json.writeStringField(
                    "scope", function.scope().name().toLowerCase(Locale.ROOT).replace('_', ' '));
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
