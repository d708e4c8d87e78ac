package org.vanishingideal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.function.BooleanSupplier;
import org.vanishingideal.api.InputException;
import org.vanishingideal.groovy.ScriptException;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a message and an exit code. */
final class Failures implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
    private final PrintWriter err;
    private final BooleanSupplier debug;

    Failures(PrintWriter err, BooleanSupplier debug) {
        this.err = err;
        this.debug = debug;
    }

    @Override
    public int handleParseException(ParameterException problem, String[] args) {
        err.println("error: " + problem.getMessage());
        UnmatchedArgumentException.printSuggestions(problem, err);
        err.println("Run '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help' for the usage.");
        return ExitCode.USAGE;
    }

    @Override
    public int handleExecutionException(Exception problem, CommandLine line, ParseResult parsed) {
        return report(problem);
    }

    int report(Throwable problem) {
        err.println("error: " + describe(problem));
        if (debug.getAsBoolean()) {
            problem.printStackTrace(err);
        }
        boolean scriptFailed = problem instanceof ScriptException script && !script.isMistake();
        return problem instanceof InputException && !scriptFailed ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    int lostOutput() {
        err.println("error: The output could not all be written. The disk may be full, or the pipe closed.");
        return ExitCode.SOFTWARE;
    }

    private String describe(Throwable problem) {
        if (problem instanceof OutOfMemoryError) {
            return "Java ran out of memory. Give it more, as in JAVA_OPTS=-Xmx8g.";
        }
        if (problem instanceof InputException
                || problem instanceof IOException
                || problem instanceof UncheckedIOException) {
            return String.valueOf(problem.getMessage());
        }
        return problem + (debug.getAsBoolean() ? "" : " (--debug shows where)");
    }
}
