package org.vanishingideal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.InputException;
import org.vanishingideal.classifier.Classifier;
import org.vanishingideal.discovery.Change;
import org.vanishingideal.discovery.Laws;
import org.vanishingideal.discovery.Repairs;
import org.vanishingideal.io.AtomicFiles;
import org.vanishingideal.io.ModelArchive;
import org.vanishingideal.io.Models;
import org.vanishingideal.io.TableReader;
import org.vanishingideal.report.CheckOutput;
import org.vanishingideal.report.ModelOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code vanish apply}. */
@Command(
        name = "apply",
        description = {
            "Runs a saved model on a table, and writes CSV with a row for each of its rows.",
            "A basis gives the values of its vanishing polynomials; a classifier, the label and the probabilities.",
            "Laws fill the table's gaps, repair its wrong cells or remove its noise."
        },
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  vanish apply circle.vanish new.csv --distance --keep id",
            "  vanish apply patients.laws patients.csv --fill --output filled.csv",
            "  vanish apply orders.laws today.csv --repair --log changes.csv --output repaired.csv",
            "  vanish apply classifier.vanish unlabelled.xlsx --output predictions.csv"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ApplyCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A file that --save wrote, or a text of laws.")
    private Path model;

    @Parameters(index = "1", paramLabel = "DATA", description = "The table, or - for standard input.")
    private Path file;

    @Option(
            names = "--distance",
            description = "For a basis: each row's estimated distance from the zeros, as an anomaly score.")
    private boolean distance;

    @Option(names = "--features", description = "For a classifier: its features, as input for another learner.")
    private boolean features;

    @Option(
            names = "--fill",
            description = "For laws: write the table with the gaps and absent columns that they determine.")
    private boolean fill;

    @Option(
            names = "--repair",
            description = "For laws: write the table with each cell replaced that is clearly wrong.")
    private boolean repair;

    @Option(names = "--project", description = "For laws: write the table with each row moved to where they hold.")
    private boolean project;

    @Option(
            names = "--log",
            paramLabel = "FILE",
            description = "With --fill or --repair: write every change to a CSV file.")
    private @Nullable Path log;

    @Mixin
    private LawOptions options;

    @Option(names = "--keep", split = ",", paramLabel = "NAME", description = "Copy these columns to the output.")
    private List<String> kept = new ArrayList<>();

    @Option(names = "--output", paramLabel = "FILE", description = "Write this file instead of standard output.")
    private Path output = Path.of("-");

    @Mixin
    private DataOptions data;

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        if (Stream.of(distance, features, fill, repair, project)
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new InputException("Give only one of --distance, --features, --fill, --repair and --project.");
        }
        boolean mends = fill || repair || project;
        if (!mends && (options.wantsTrends() || options.renames())) {
            throw new InputException((options.renames() ? "--rename" : "--trends")
                    + " goes with --fill, --repair or --project. Give one of those, or leave it out.");
        }
        if (log != null && !fill && !repair) {
            throw new InputException("--log goes with --fill or --repair. Give one of those, or leave it out.");
        }
        OutputFiles.check("--log", log, model, file);
        OutputFiles.requireDistinct("--log", log, "--output", output);
        Job job = mends ? mending() : computing(choose());
        PrintWriter err = spec.commandLine().getErr();
        List<String> notices = new ArrayList<>();
        if (output.toString().equals("-")) {
            notices.addAll(
                    job.run(data.reader(), new WatchedOutput(spec.commandLine().getOut())));
        } else {
            OutputFiles.check("--output", output, model, file);
            try (StatusLine status = new StatusLine(err, "Applying")) {
                TableReader watched = data.reader().onProgress(DataOptions.shownOn(status, "Applied to"));
                AtomicFiles.write(output, out -> notices.addAll(job.run(watched, new OutputStreamWriter(out, UTF_8))));
            }
        }
        DataOptions.note(notices, err);
    }

    /** Writes the CSV, and returns the notices. Nothing is written unless the first block can be read. */
    private interface Job {
        List<String> run(TableReader reader, Writer out);
    }

    private Job computing(ModelOutput result) {
        return (reader, out) -> result.keep(kept).write(reader, file, out);
    }

    private Job mending() {
        if (!kept.isEmpty()) {
            throw new InputException((fill ? "--fill" : repair ? "--repair" : "--project")
                    + " writes every column of the table. Leave --keep out.");
        }
        Laws laws = options.load(model, !project, spec.commandLine().getErr());
        return (reader, out) -> {
            Repairs repairs = project
                    ? laws.project(reader, file, out)
                    : logged(changes ->
                            fill ? laws.fill(reader, file, out, changes) : laws.repair(reader, file, out, changes));
            return Stream.concat(repairs.notices().stream(), Stream.of(repairs.toString()))
                    .toList();
        };
    }

    private Repairs logged(Function<Consumer<Change>, Repairs> work) {
        if (log == null) {
            return work.apply(change -> {});
        }
        List<Repairs> result = new ArrayList<>();
        AtomicFiles.write(log, out -> result.add(CheckOutput.log(new OutputStreamWriter(out, UTF_8), work)));
        return result.get(0);
    }

    /** A text of laws stands for the basis of its polynomials. */
    private Basis basisOfText(InputException notModel) {
        Laws laws;
        try {
            laws = Laws.load(model);
        } catch (InputException e) {
            throw notModel;
        }
        if (laws.equations().isEmpty()) {
            throw notModel;
        }
        if (IntStream.range(0, laws.equations().size())
                .anyMatch(law -> laws.polynomial(law).isEmpty())) {
            throw new InputException(model + " holds laws that are no polynomials, so they have no values or distances."
                    + " Give --fill, --repair or --project, or use 'vanish check'.");
        }
        return laws.basis();
    }

    private ModelOutput choose() {
        ModelArchive archive;
        try {
            archive = ModelArchive.open(model);
        } catch (InputException notModel) {
            return choose(basisOfText(notModel));
        }
        if (archive.kind().equals(Classifier.KIND)) {
            if (distance) {
                throw new InputException(model + " holds a classifier, but --distance needs a basis. Leave it out.");
            }
            Classifier classifier = Classifier.from(archive);
            return features ? ModelOutput.features(classifier) : ModelOutput.predictions(classifier);
        }
        return choose(archive.requireKind(Models.BASIS).basis(Models.BASIS));
    }

    private ModelOutput choose(Basis basis) {
        if (features) {
            throw new InputException(
                    model
                            + " holds a basis, but --features needs a classifier. Leave it out to get each polynomial's value.");
        }
        return distance ? ModelOutput.distances(basis) : ModelOutput.values(basis);
    }
}
