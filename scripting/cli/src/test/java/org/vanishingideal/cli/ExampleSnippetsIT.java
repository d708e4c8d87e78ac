package org.vanishingideal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the fenced blocks of the README and of the pages with examples: each {@code sh} command, then the {@code groovy}
 * blocks of a page as one script, then its {@code java} blocks in one shell.
 */
class ExampleSnippetsIT {
    private static final List<String> PAGES = List.of(
            "README.md",
            "docs/dsl.md",
            "docs/shell.md",
            "docs/plugins.md",
            "docs/commands.md",
            "docs/discover.md",
            "docs/classify.md",
            "docs/reports.md");

    /** These get and build the project, which is what is happening now. */
    private static final Set<String> BUILD_COMMANDS = Set.of("git", "cd", "mvn", ".ci/run");

    @TestFactory
    List<DynamicTest> everySnippetSucceeds() throws Exception {
        Scratch.prepare();
        List<DynamicTest> tests = new ArrayList<>();
        for (String page : PAGES) {
            List<Snippet> snippets = Snippet.allIn(Files.readString(Scratch.PROJECT.resolve(page)));
            assertThat(snippets).as("the snippets of %s", page).isNotEmpty();
            for (Snippet block : inLanguage("sh", snippets)) {
                block.commands().stream()
                        .filter(words -> !BUILD_COMMANDS.contains(words.get(0)))
                        .forEach(words ->
                                tests.add(dynamicTest(page + ": " + String.join(" ", words), () -> runCommand(words))));
            }
            List<Snippet> groovy = inLanguage("groovy", snippets);
            if (!groovy.isEmpty()) {
                tests.add(dynamicTest(page + ": groovy", () -> runScript(page, groovy)));
            }
            List<Snippet> java = inLanguage("java", snippets);
            if (!java.isEmpty()) {
                tests.add(dynamicTest(page + ": java", () -> runInShell(java)));
            }
        }
        return tests;
    }

    private static List<Snippet> inLanguage(String language, List<Snippet> snippets) {
        return snippets.stream()
                .filter(block -> block.language().equals(language))
                .toList();
    }

    private static void runCommand(List<String> words) {
        assertThat(words.get(0)).as("the program of %s", words).isIn("./vanish", "vanish");
        assertSucceeded(words, Outcome.of(words.stream().skip(1).toArray(String[]::new)));
    }

    /** Keeps each line at its number in the page, so that an error points there. */
    private static void runScript(String page, List<Snippet> blocks) throws IOException {
        String text = "";
        for (Snippet block : blocks) {
            text += "\n".repeat((int) (block.line() - text.lines().count())) + block.code();
        }
        Path script = Files.writeString(Path.of(Path.of(page).getFileName() + ".groovy"), text);
        assertSucceeded(page, Outcome.of("run", script.toString()));
    }

    /** JShell runs a line once it is complete, so a chain of calls is put on one. */
    private static void runInShell(List<Snippet> blocks) {
        String text = blocks.stream().map(Snippet::code).collect(Collectors.joining());
        assertSucceeded("the shell", Outcome.piped(text.replaceAll("(?:\\s+//.*)?\\n\\s+\\.", "."), "shell"));
    }

    private static void assertSucceeded(Object what, Outcome outcome) {
        assertThat(outcome.code())
                .as("%s printed:%n%s%s", what, outcome.out(), outcome.err())
                .isZero();
    }
}
