package org.vanishingideal.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code vanish completion}. */
@Command(
        name = "completion",
        description = "Prints a script that completes commands and options in Bash and Zsh.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  source <(vanish completion)",
            "  vanish completion > ~/.local/share/bash-completion/completions/vanish"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the field
final class CompletionCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        spec.commandLine().getOut().print(AutoComplete.bash("vanish", Main.commandLine()));
    }
}
