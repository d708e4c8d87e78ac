package org.vanishingideal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.Vanish;
import org.vanishingideal.discovery.Discoverer;
import org.vanishingideal.discovery.Discovery;
import org.vanishingideal.discovery.Format;
import org.vanishingideal.discovery.Laws;
import org.vanishingideal.io.Table;
import org.vanishingideal.report.JsonOutput;
import org.vanishingideal.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code vanish discover}. */
@Command(
        name = "discover",
        description = "Finds readable equations in a table, with nothing to tune.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  vanish discover circle.csv --report circle.html",
            "  vanish discover sensors.xlsx --ignore time --save sensors.laws",
            "  vanish discover curve.csv --format sympy > curve.py"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class DiscoverCommand implements Runnable {
    @Parameters(paramLabel = "DATA", description = "The table, or - for standard input.")
    private Path file;

    @Option(
            names = "--max-degree",
            paramLabel = "N",
            description =
                    "Search to this degree. By default: short laws to 20, long ones to 8 or as far as a few seconds allow.")
    private @Nullable Integer maxDegree;

    @Option(names = "--exact", description = "Leave out the approximate equations.")
    private boolean exact;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), latex, sympy or singular.")
    private String format = "text";

    @Option(
            names = "--backend",
            paramLabel = "NAME",
            description = "jblas+openblas (default), jblas, openblas or ejml.")
    private @Nullable String backend;

    @Mixin
    private DataOptions data;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description =
                    "Save the laws, for 'vanish check' and 'vanish apply': as text if the name ends in .laws, else as a model.")
    private @Nullable Path model;

    @Option(
            names = "--laws",
            paramLabel = "FILE",
            description = "Seek only what these laws do not say. --save keeps them.")
    private @Nullable Path knownFile;

    @Mixin
    private ReportOption report;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        PrintWriter err = spec.commandLine().getErr();
        Format language = Format.of(format);
        Laws known = knownFile == null ? null : Laws.load(knownFile);
        Discoverer discoverer = known == null ? discoverer() : discoverer().knowing(known);
        OutputFiles.check("--save", model, file);
        report.check();
        report.requireOther("--save", model);
        try (Table table = data.read(data.reader().gaps(true).lenient(true), file, err)) {
            StatusLine status = new StatusLine(err, "Searching");
            Discovery found = search(discoverer, table, status);
            Laws laws = known == null ? found.laws() : known.add(found.laws());
            boolean any = !laws.equations().isEmpty();
            // Laws are saved first, so that a closed pipe does not lose them. A refusal to save none comes last.
            if (model != null && any) {
                laws.save(model);
            }
            deliver(found, language, status.seconds());
            report.write(file, () -> Report.of(found, table));
            if (model != null && !any) {
                laws.save(model);
            }
        }
    }

    /** Searches a table with progress on a status line, and closes that. */
    static Discovery search(Discoverer discoverer, Table table, StatusLine status) {
        try (status) {
            return discoverer
                    .onProgress(share -> status.show("Searching", share))
                    .discover(table);
        }
    }

    private Discoverer discoverer() {
        Discoverer plain = (backend == null
                        ? Discoverer.create()
                        : Discoverer.create(Vanish.plugins().backend(backend)))
                .exact(exact);
        return maxDegree == null ? plain : plain.maxDegree(maxDegree);
    }

    private void deliver(Discovery found, Format language, double seconds) {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        if (json) {
            JsonOutput.write(found, language, seconds, out);
        } else if (language == Format.TEXT) {
            out.println(found);
        } else {
            out.print(found.export(language));
            out.flush();
            err.println(found.verdict());
        }
        out.flush();
        found.notes().forEach(note -> err.println("note: " + note));
    }
}
