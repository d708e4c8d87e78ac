package org.vanishingideal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import jdk.jshell.tool.JavaShellToolBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleShellIT {
    @Test
    void theLinesOfTheGreetingFindACircleWithNoPromptOrEcho() {
        Outcome outcome = Outcome.piped(String.join("\r\n\t", ShellCommand.LINES_TO_TRY), "shell");
        assertThat(outcome.code()).isZero();
        assertThat(outcome.out())
                .startsWith("points ==> 6 points in x1, x2")
                .containsPattern("0.03994\\*x1\\^2 [+-] 0.03994\\*x2\\^2 [+-] 0.9984") // 1 and 25 over sqrt(627)
                .doesNotContain("vanish>", "Points.of");
    }

    @Test
    void aFailedSnippetSetsTheExitCodeAndTheRestStillRuns() {
        Outcome outcome = Outcome.piped(
                "csv(\"absent.csv\")\nint zero = 0\n1 / zero\nVanish.pipeline().epsilon(-1)\nSystem.out.print(6 * 7)",
                "shell");
        assertThat(outcome.code()).isOne();
        assertThat(outcome.out())
                .startsWith("error: Cannot read absent.csv")
                .contains("error: Epsilon must be")
                .containsPattern("ArithmeticException.*\\R.* at ")
                .doesNotContain("InputException", "Caused by", ".java:")
                .endsWith("42");
    }

    @Test
    void aPlainJShellLoadsTheSameStartUpFile(@TempDir Path folder) throws Exception {
        Path startup = Files.writeString(
                folder.resolve("vanish.jsh"),
                Outcome.of("shell", "--print-startup").out());
        Path snippets = Files.writeString(folder.resolve("try.jsh"), "println(Vanish.plugins())\n/exit\n");
        String classPath = Outcome.of("shell", "--print-class-path").out().strip();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(printed, true, StandardCharsets.UTF_8);
        JavaShellToolBuilder.builder()
                .in(InputStream.nullInputStream(), null)
                .out(out)
                .err(out)
                .persistence(new HashMap<>())
                .start("--class-path", classPath, "--startup", startup.toString(), snippets.toString());
        assertThat(printed.toString(StandardCharsets.UTF_8))
                .startsWith("algorithm: ")
                .contains("sbc");
    }

    @Test
    void lawsAreParsedEditedCheckedAndRepairedWithNoImport() throws IOException {
        Files.writeString(Path.of("sales.csv"), "qty,price,total\n2,11,22\n3,17,510\n4,13,52\n5,19,\n7,12,84\n");
        Outcome outcome = Outcome.piped("""
                var laws = Laws.parse("gross = qty*price").add("qty > 99").remove(1).rename(Map.of("gross", "total"))
                println("broken: " + laws.check(Path.of("sales.csv")).violations().get(0).line())
                repair(laws, "sales.csv", "repaired.csv", change -> println(change.from() + " becomes " + change.to()))
                fill(laws, "repaired.csv", "whole.csv", change -> {})
                var log = new StringWriter()
                CheckOutput.log(log, changes -> laws.repair(Tables.reader(), Path.of("sales.csv"), Writer.nullWriter(), changes))
                println(log)
                var leapDay = Frame.of(Map.of("d", List.of(LocalDate.of(2024, 2, 29))))
                println("leap: " + Laws.parse("day(d) = 29").check(leapDay).passed())
                """, "shell");
        assertThat(outcome.code()).as(outcome.out()).isZero();
        assertThat(outcome.out()).contains("broken: 3", "510 becomes 51", "3,total,510,51,", "leap: true");
        assertThat(Files.readAllLines(Path.of("whole.csv")))
                .containsExactly("qty,price,total", "2,11,22", "3,17,51", "4,13,52", "5,19,95", "7,12,84");
    }

    @Test
    void aRepairDoesNotOverwriteItsInput() throws IOException {
        Path file = Files.writeString(Path.of("own.csv"), "x,y\n1,\n");
        Outcome outcome = Outcome.piped("fill(Laws.parse(\"y = x\"), \"own.csv\", \"./own.csv\", c -> {})", "shell");
        assertThat(outcome.code()).isOne();
        assertThat(outcome.out()).startsWith("error: That would overwrite the input own.csv.");
        assertThat(file).hasContent("x,y\n1,\n");
    }

    @Test
    void anUnfinishedSnippetIsAFailure() {
        Outcome outcome = Outcome.piped("for (int i = 0; i < 2; i++) {\n println(i);\n", "shell");
        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.err()).contains("ends inside a snippet");
    }
}
