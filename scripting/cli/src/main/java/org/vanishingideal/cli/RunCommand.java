package org.vanishingideal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vanishingideal.groovy.ScriptRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code vanish run}. Groovy is loaded only once it runs. */
@Command(
        name = "run",
        description = "Runs a script in the Groovy DSL. A script is code, and runs with your rights.",
        footerHeading = "%nExamples:%n",
        footer = {"  vanish run fit.groovy", "  vanish run sweep.groovy points.csv --plugins my-norm.jar"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class RunCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "SCRIPT.groovy", description = "The script.")
    private Path script;

    @Parameters(
            index = "1..*",
            paramLabel = "ARGS",
            description = "The script's args: all but the options below, and after -- those too.")
    private List<String> arguments = new ArrayList<>();

    private CommandSpec spec;

    /** Lets options that are not this command's through to the script. */
    @Spec
    void configure(CommandSpec command) {
        spec = command;
        command.parser().unmatchedOptionsArePositionalParams(true);
    }

    @Override
    public void run() {
        PrintWriter err = spec.commandLine().getErr();
        ScriptRunner.create()
                .output(spec.commandLine().getOut())
                .onNotice(notice -> err.println("note: " + notice))
                .run(script, arguments.toArray(String[]::new));
    }
}
