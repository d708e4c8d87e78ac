package org.vanishingideal.spark.internal;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.spark.VanishingIdeal;
import org.vanishingideal.spark.VanishingIdealModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The job for {@code spark-submit} that fits a table and saves the model, with no code to write. */
@Command(
        name = "spark-submit JAR",
        description = "Fits a table on Spark. The options mean what they do for 'vanish fit'.",
        sortOptions = false)
public final class FitJob implements Callable<VanishingIdealModel> {
    private final VanishingIdeal estimator = new VanishingIdeal();

    @Parameters(paramLabel = "DATA", description = "Parquet, or text if the name contains .csv or .tsv.")
    String data = "";

    @Option(names = "--save", paramLabel = "FOLDER", description = "A new folder for the model.")
    @Nullable
    String folder;

    @Option(
            names = "--columns",
            paramLabel = "NAME",
            split = ",",
            description = "Default: the numeric columns, but for an index.")
    String[] columns = {};

    @Option(names = "--param", paramLabel = "NAME=VALUE", description = "A plugin's parameter.")
    String[] parameters = {};

    @Option(names = "--help", usageHelp = true, description = "Shows this help.")
    boolean help;

    @Option(names = "--epsilon", paramLabel = "E|auto", description = "The threshold on ||g(X)||. Default: auto.")
    void epsilon(String value) {
        if (!value.equals("auto")) {
            estimator.setEpsilon(Double.parseDouble(value));
        }
    }

    @Option(names = "--max-degree", paramLabel = "N", description = "The degree limit.")
    void maxDegree(int value) {
        estimator.setMaxDegree(value);
    }

    @Option(names = "--algorithm", paramLabel = "NAME", description = "sbc, vca, abm, oavi or a plugin.")
    void algorithm(String value) {
        estimator.setAlgorithm(value);
    }

    @Option(names = "--normalization", paramLabel = "NAME", description = "coefficient, gradient or another.")
    void normalization(String value) {
        estimator.setNormalization(value);
    }

    @Option(
            names = "--backend",
            paramLabel = "NAME",
            description = "jblas+openblas (default), jblas, openblas or ejml.")
    void backend(String value) {
        estimator.setBackend(value);
    }

    @Option(names = "--scale", paramLabel = "METHOD", description = "none, unit or standard.")
    void scale(String value) {
        estimator.setScale(value);
    }

    @Option(names = "--drop-missing", description = "Skips rows with a missing value.")
    void dropMissing(boolean value) {
        estimator.setHandleInvalid(value ? "skip" : "error");
    }

    @Override
    public VanishingIdealModel call() throws IOException {
        SparkSession spark = SparkSession.builder().appName("vanish").getOrCreate();
        JobFiles.requireNew("--save", folder, spark);
        boolean dropMissing = estimator.getHandleInvalid().equals("skip");
        JobInput input =
                new JobInput(data, List.of(columns), dropMissing, notice -> System.err.println("note: " + notice));
        VanishingIdealModel model =
                estimator.setPluginParams(parameters).fit(input.read(spark, estimator.getInputCol()));
        if (folder != null) {
            model.save(folder);
        }
        return model;
    }
}
