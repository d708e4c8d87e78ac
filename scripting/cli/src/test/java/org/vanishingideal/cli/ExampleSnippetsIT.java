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
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the fenced blocks of the READMEs and of every page in docs: each {@code sh} command, then the {@code groovy} blocks
 * of a page as one script, then its {@code java} blocks in one shell. All but the shell and pipes run in this process.
 */
class ExampleSnippetsIT {
    /** The exit code of {@code vanish check} when rows break a law, which is a result and no failure. */
    private static final int LAWS_BROKEN = 3;

    private static final Set<String> LAUNCHERS = Set.of("vanish", "./vanish");

    /** These get and build the project, which is what is happening now. */
    private static final Set<String> BUILD_COMMANDS = Set.of("git", "cd", "mvn", ".ci/run");

    @TestFactory
    List<DynamicTest> everySnippetSucceeds() throws Exception {
        Scratch.prepare();
        List<DynamicTest> tests = new ArrayList<>();
        for (String page : pages()) {
            List<Snippet> snippets = Snippet.allIn(Files.readString(Scratch.PROJECT.resolve(page)));
            for (Snippet block : inLanguage("sh", snippets)) {
                block.commands().stream()
                        .filter(command ->
                                !BUILD_COMMANDS.contains(Snippet.words(command).get(0)))
                        .forEach(command -> tests.add(dynamicTest(page + ": " + command, () -> runCommand(command))));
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
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static List<String> pages() throws IOException {
        Stream<String> docs = Scratch.filesIn(Scratch.PROJECT.resolve("docs")).stream()
                .map(file -> Scratch.PROJECT.relativize(file).toString())
                .filter(name -> name.endsWith(".md"));
        return Stream.concat(Stream.of("README.md", "examples/business/README.md"), docs)
                .toList();
    }

    private static List<Snippet> inLanguage(String language, List<Snippet> snippets) {
        return snippets.stream()
                .filter(block -> block.language().equals(language))
                .toList();
    }

    private static void runCommand(String command) throws IOException, InterruptedException {
        List<String> words = Snippet.words(command);
        boolean plain = LAUNCHERS.contains(words.get(0)) && words.stream().noneMatch(word -> word.matches("[|<>&;]+"));
        Outcome outcome = plain ? Outcome.of(words.stream().skip(1).toArray(String[]::new)) : Outcome.inBash(command);
        if (outcome.code() != LAWS_BROKEN || !command.contains("vanish check ")) {
            assertSucceeded(command, outcome);
        }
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
