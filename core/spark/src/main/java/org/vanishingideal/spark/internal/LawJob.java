package org.vanishingideal.spark.internal;

import static org.apache.spark.sql.functions.col;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.InputException;
import org.vanishingideal.laws.internal.kernel.Program;
import org.vanishingideal.laws.internal.print.Words;
import org.vanishingideal.laws.internal.run.Job;
import org.vanishingideal.laws.internal.syntax.LawFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The job for {@code spark-submit} that checks, fills or repairs a table by a file of laws. */
@Command(
        name = "spark-submit JAR",
        description = {
            "Checks, fills or repairs a table on Spark, as 'vanish check' and 'vanish apply' do.",
            "Exits with 0 if no broken row is left, with 3 if some are, and with 2 for bad input or if a law could not be tested."
        },
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class LawJob implements Callable<Integer> {
    private static final int BROKEN = 3;

    @Parameters(paramLabel = "DATA", description = "Parquet, or text if the name contains .csv or .tsv.")
    String data;

    @Option(names = "--laws", required = true, paramLabel = "FILE", description = "The laws, as a text or a model.")
    String laws;

    @Option(
            names = "--strict",
            description = "Also fails a row for a gap in a law's column, or a category that no law covers.")
    boolean strict;

    @Option(names = "--fill", description = "Fills the gaps and absent columns that the laws determine.")
    boolean fill;

    @Option(names = "--repair", description = "Replaces each cell that is clearly wrong.")
    boolean repair;

    @Option(
            names = "--output",
            paramLabel = "FOLDER",
            description = "A new folder for the broken rows, or for the filled or repaired table.")
    @Nullable
    String folder;

    @Option(names = "--help", usageHelp = true, description = "Shows this help.")
    boolean help;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        Job job = job();
        SparkSession spark = SparkSession.builder().appName("vanish").getOrCreate();
        JobFiles.requireNew("--output", folder, spark);
        Program program = program(spark);
        Dataset<Row> table = JobFiles.table(data, !program.terms().isEmpty(), spark);
        if (!TextPieces.isText(data)) {
            return finish(
                    LawRun.of(program, job, table), (rows, path) -> rows.write().parquet(path));
        }
        LawText text = LawText.of(program, job, data, table);
        return finish(new LawRun(program, job, text.input()), text.output()::write);
    }

    private Job job() {
        if (Stream.of(strict, fill, repair).filter(given -> given).count() > 1) {
            throw new InputException("Give only one of --strict, --fill and --repair."
                    + " To check a filled or repaired table strictly, run the job again on its output.");
        }
        return fill ? Job.FILL : repair ? Job.REPAIR : strict ? Job.STRICT : Job.CHECK;
    }

    private Program program(SparkSession spark) {
        LawFile file = JobFiles.laws(laws, spark);
        int trends = file.withTrends().laws().size() - file.laws().size();
        if (file.laws().isEmpty()) {
            throw new InputException(laws + " holds " + (trends == 0 ? "no law" : "only loose trends")
                    + ", so nothing can be checked or filled."
                    + " Write a law into it, remove the # before one, or discover the laws of another table.");
        }
        if (trends > 0) {
            note("Left out " + Words.count(trends, "loose trend") + ".");
        }
        return Program.of(file);
    }

    /** It counts before it writes, so that bad input anywhere in the table leaves no folder. */
    private int finish(LawRun run, BiConsumer<Dataset<Row>, String> writer) {
        LawCounts counts = run.count();
        counts.notices().stream()
                .filter(notice -> !counts.untested().contains(notice))
                .forEach(this::note);
        boolean mends = fill || repair;
        if (folder != null) {
            Dataset<Row> rows = run.output();
            writer.accept(
                    mends
                            ? rows
                            : rows.where(col(LawSchema.FINDING.fieldNames()[0]).isNotNull()),
                    folder);
        } else if (mends || counts.stillBroken() > 0) {
            note("Nothing was written. To get the " + (mends ? "new table" : "broken rows") + ", add --output FOLDER.");
        }
        spec.commandLine().getOut().println(counts);
        if (!counts.isComplete()) {
            throw new InputException(String.join("\n", counts.untested()));
        }
        return counts.stillBroken() > 0 ? BROKEN : 0;
    }

    private void note(String notice) {
        spec.commandLine().getErr().println("note: " + notice);
    }
}
