package org.vanishingideal.cli;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.InputException;
import org.vanishingideal.discovery.Check;
import org.vanishingideal.discovery.Discoverer;
import org.vanishingideal.discovery.Laws;
import org.vanishingideal.discovery.Violation;
import org.vanishingideal.io.AtomicFiles;
import org.vanishingideal.io.Table;
import org.vanishingideal.io.TableReader;
import org.vanishingideal.report.CheckOutput;
import org.vanishingideal.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code vanish check}. */
@Command(
        name = "check",
        description = {
            "Lists the rows of a table that break its laws, with the cell that is likely wrong.",
            "Exits with 0 if no row does, with 3 if some do, and with 2 if a law could not be tested."
        },
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  vanish check stats.csv",
            "  vanish check today.csv --laws orders.laws --strict --keep order --output wrong.csv"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class CheckCommand implements Callable<Integer> {
    private static final int BROKEN = 3;

    @Parameters(paramLabel = "DATA", description = "The table, or - for standard input.")
    private Path file;

    @Option(
            names = "--laws",
            paramLabel = "FILE",
            description = "Use these laws, a text or a model, instead of finding the table's own.")
    private @Nullable Path model;

    @Option(
            names = "--strict",
            description = "Also fail a row for a gap in a law's column, or a category that no law covers.")
    private boolean strict;

    @Mixin
    private LawOptions options;

    @Mixin
    private DataOptions data;

    @Option(names = "--json", description = "Print JSON, with every row that breaks a law.")
    private boolean json;

    @Option(names = "--output", paramLabel = "FILE", description = "Write every such row to a CSV file.")
    private @Nullable Path output;

    @Option(
            names = "--keep",
            split = ",",
            paramLabel = "NAME",
            description = "Copy these columns to --output and --json; '*' copies the whole row.")
    private List<String> kept = new ArrayList<>();

    @Mixin
    private ReportOption report;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        OutputFiles.check("--output", output, file, model);
        report.check();
        report.requireOther("--output", output);
        if (!kept.isEmpty() && output == null && !json) {
            throw new InputException(
                    "--keep copies columns to --output or --json. Give one of those, or leave it out.");
        }
        PrintWriter err = spec.commandLine().getErr();
        Check check =
                model == null ? checkByOwnLaws(err) : checkFile(options.load(model, true, err), data.reader(), err);
        if (json) {
            err.println(check.verdict());
        } else {
            PrintWriter out = spec.commandLine().getOut();
            out.println(check.text((file.toString().equals("-") ? "stdin" : file) + ":"));
            if (check.laws().equations().size() > 1) {
                out.println("\n" + check.summary());
            }
            out.flush();
        }
        report.write(file, () -> Report.of(check));
        if (!check.untested().isEmpty()) {
            throw new InputException(
                    (check.checked() == 0 ? "Nothing was checked. " : "") + String.join("\n", check.untested()));
        }
        return check.broken() > 0 ? BROKEN : 0;
    }

    private Check checkFile(Laws laws, TableReader plain, PrintWriter err) {
        TableReader reader = kept.equals(List.of("*")) ? plain.keepCells(true) : plain.keep(kept);
        Check check = run(listener -> {
            try (StatusLine status = new StatusLine(err, "Checking")) {
                return laws.strict(strict)
                        .check(
                                json ? reader : reader.onProgress(DataOptions.shownOn(status, "Checked")),
                                file,
                                listener);
            }
        });
        DataOptions.note(check.notices(), err);
        return check;
    }

    private Check checkByOwnLaws(PrintWriter err) {
        if (options.renames()) {
            throw new InputException("--rename goes with --laws. Give that too, or leave it out.");
        }
        if (!kept.isEmpty() && !Files.isRegularFile(file)) {
            throw new InputException("Without --laws, --keep reads the table twice. Give it as a file.");
        }
        try (Table table = data.read(data.reader().gaps(true).lenient(true), file, err)) {
            Laws laws = DiscoverCommand.search(Discoverer.create(), table, new StatusLine(err, "Searching"))
                    .laws()
                    .trends(options.wantsTrends());
            if (!kept.isEmpty()) {
                return checkFile(laws, data.reader().columns(List.of()), err);
            }
            Check check = run(listener -> laws.strict(strict).check(table, listener));
            DataOptions.note(
                    check.notices()
                            .subList(table.notices().size(), check.notices().size()),
                    err);
            return check;
        }
    }

    /** Runs a check with a listener for each output that lists every violation. */
    private Check run(Function<Consumer<Violation>, Check> check) {
        PrintWriter out = spec.commandLine().getOut();
        Function<Consumer<Violation>, Check> printed =
                json ? listener -> CheckOutput.json(out, own -> check.apply(listener.andThen(own))) : check;
        if (output == null) {
            return printed.apply(violation -> {});
        }
        List<Check> result = new ArrayList<>();
        AtomicFiles.write(
                output,
                stream -> result.add(CheckOutput.csv(new OutputStreamWriter(stream, StandardCharsets.UTF_8), printed)));
        return result.get(0);
    }
}
