package org.vanishingideal.spark.internal;

import static org.apache.spark.ml.functions.array_to_vector;
import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.lit;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.InputException;
import org.vanishingideal.spark.VanishingIdeal;
import org.vanishingideal.spark.VanishingIdealModel;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The main class of the jar for {@code spark-submit}: fits a table and saves the model, with no code to write. */
@Command(
        name = "spark-submit JAR",
        description = "Fits a table on Spark. The options mean what they do for 'vanish fit'.",
        sortOptions = false)
public final class FitJob implements Callable<VanishingIdealModel> {
    private final VanishingIdeal estimator = new VanishingIdeal();

    @Parameters(paramLabel = "DATA", description = "Parquet, or CSV with a header if the name contains .csv.")
    String data = "";

    @Option(names = "--save", paramLabel = "FOLDER", description = "A new folder for the model.")
    @Nullable
    String folder;

    @Option(names = "--columns", paramLabel = "NAME", split = ",", description = "Default: all numeric columns.")
    String[] columns = {};

    @Option(names = "--param", paramLabel = "NAME=VALUE", description = "A plugin's parameter.")
    String[] parameters = {};

    @Option(names = "--help", usageHelp = true, description = "Shows this help.")
    boolean help;

    /** Runs the job. It exits with 2 for bad usage or input, and with 1 for any other failure. */
    public static void main(String... args) {
        CommandLine command = new CommandLine(new FitJob()).setExecutionExceptionHandler((failure, line, parsed) -> {
            if (!(failure instanceof InputException)) {
                throw failure;
            }
            line.getErr().println(failure.getMessage());
            return CommandLine.ExitCode.USAGE;
        });
        int status = command.execute(args);
        if (command.getExecutionResult() instanceof VanishingIdealModel model) {
            System.out.println(model.basis());
        }
        SparkSession.getDefaultSession().foreach(spark -> {
            spark.stop();
            return spark;
        });
        if (status != 0) { // YARN takes any call of exit, even with 0, for a failure
            System.exit(status);
        }
    }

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

    @Option(names = "--backend", paramLabel = "NAME", description = "jblas or openblas.")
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
        if (folder != null && exists(new Path(folder), spark)) {
            throw new InputException("'" + folder + "' already exists. Give --save a new folder.");
        }
        VanishingIdealModel model = estimator.setPluginParams(parameters).fit(assemble(read(spark)));
        if (folder != null) {
            model.save(folder);
        }
        return model;
    }

    private static boolean exists(Path path, SparkSession spark) throws IOException {
        return path.getFileSystem(spark.sparkContext().hadoopConfiguration()).exists(path);
    }

    private Dataset<Row> read(SparkSession spark) {
        return data.contains(".csv")
                ? spark.read()
                        .option("header", true)
                        .option("inferSchema", true)
                        .csv(data)
                : spark.read().parquet(data);
    }

    private Dataset<Row> assemble(Dataset<Row> table) {
        List<String> variables = variables(table);
        Column[] entries = variables.stream()
                .map(name -> coalesce(VectorColumn.literally(name).cast("double"), lit(Double.NaN)))
                .toArray(Column[]::new);
        return table.select(
                array_to_vector(array(entries)).as(estimator.getInputCol(), VectorColumn.declaring(variables)));
    }

    private List<String> variables(Dataset<Row> table) {
        List<String> numeric = Arrays.stream(table.schema().fields())
                .filter(field -> field.dataType() instanceof NumericType)
                .map(StructField::name)
                .toList();
        for (String name : columns) {
            if (!numeric.contains(name)) {
                throw InputException.unknown("numeric column", name, numeric);
            }
        }
        if (numeric.isEmpty()) {
            throw new InputException("'" + data + "' has no numeric column. Give a table with at least one.");
        }
        if (columns.length == 0 && numeric.size() < table.columns().length) {
            System.err.println("note: only " + numeric + " are numeric; the other columns are left out.");
        }
        return columns.length == 0 ? numeric : Arrays.stream(columns).distinct().toList();
    }
}
