package org.vanishingideal.spark.internal;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.apache.spark.sql.SparkSession;
import org.vanishingideal.api.InputException;
import org.vanishingideal.spark.VanishingIdealModel;
import picocli.CommandLine;

/** The main class of the jar for {@code spark-submit}. The flags tell whether it starts a fit, or applies laws. */
public final class Submit {
    private Submit() {}

    /** Runs a job. It exits with 2 for bad usage or input, with 3 for broken rows, and with 1 for any other failure. */
    public static void main(String... args) {
        int status = run(
                new PrintWriter(System.out, true, Charset.defaultCharset()),
                new PrintWriter(System.err, true, Charset.defaultCharset()),
                args);
        SparkSession.getDefaultSession().foreach(spark -> {
            spark.stop();
            return spark;
        });
        if (status != 0) { // YARN takes any call of exit, even with 0, for a failure
            System.exit(status);
        }
    }

    /** Runs a job, leaves its session open, and returns the exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        boolean laws = Arrays.stream(args).anyMatch(arg -> arg.matches("(?s)--(laws|strict|fill|repair)(=.*)?"));
        CommandLine command = new CommandLine(laws ? new LawJob() : new FitJob())
                .setOut(out)
                .setErr(err)
                .setExecutionExceptionHandler((failure, line, parsed) -> {
                    if (!(failure instanceof InputException)) {
                        throw failure;
                    }
                    line.getErr().println(failure.getMessage());
                    return CommandLine.ExitCode.USAGE;
                });
        int status = command.execute(args);
        if (command.getExecutionResult() instanceof VanishingIdealModel model) {
            out.println(model.basis());
        }
        if (command.isUsageHelpRequested() && !laws) {
            out.println();
            new CommandLine(new LawJob()).usage(out);
        }
        out.flush();
        err.flush();
        return status;
    }
}
