package org.vanishingideal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vanishingideal.cli.Scratch.BUSINESS_JAR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Uses the jar of {@code examples/business} from the command line, a script and the shell. */
class ExampleFamilyIT {
    /** Line 5 gives 4 days from a Thursday to the next Monday. Only two of them are working days. */
    private static final String TABLE = "examples/business/deliveries.csv";

    private static final String LAWS = "examples/business/deliveries.laws";

    @BeforeAll
    static void buildTheJar() throws Exception {
        Scratch.prepare();
    }

    @Test
    void isListedWithItsJarAndItsFunctions() {
        assertThat(Outcome.of("plugins", "--plugins", BUSINESS_JAR).out())
                .containsPattern("business .*business\\.jar]\\s+workdays\\(x, y\\), highest\\(x\\)");
    }

    @Test
    void aCheckInItsOwnProcessFindsTheRowThatCountsAWeekend() throws Exception {
        Process process = Outcome.process(List.of(), "check", TABLE, "--laws", LAWS, "--plugins", BUSINESS_JAR)
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(printed).isEqualTo(3);
        assertThat(printed.lines().filter(line -> line.startsWith(TABLE + ":")))
                .singleElement()
                .asString()
                .startsWith(TABLE + ":5")
                .contains("workdays(sent, arrived)");
    }

    @Test
    void withoutTheJarTheFunctionIsNamed() {
        Outcome outcome = Outcome.of("check", TABLE, "--laws", LAWS);
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("deliveries.laws:1", "workdays");
    }

    @Test
    void theRunningMaximumIsFilledInForEachGroup() throws IOException {
        Files.writeString(Path.of("best.laws"), "best = highest(score) by team\n");
        Files.writeString(Path.of("scores.csv"), "team,score\na,3\nb,9\na,7\nb,1\na,2\nb,4\na,5\n");
        Outcome outcome = Outcome.of("apply", "best.laws", "scores.csv", "--fill", "--plugins", BUSINESS_JAR);
        assertThat(outcome.out().lines())
                .containsExactly("team,score,best", "a,3,", "b,9,", "a,7,3", "b,1,9", "a,2,7", "b,4,9", "a,5,7");
    }

    @Test
    void worksFromAScript() throws IOException {
        Path script =
                Files.writeString(Path.of("family.groovy"), "print check(args[0], laws: args[1]).violations()*.line()");
        assertThat(Outcome.of("run", script.toString(), TABLE, LAWS, "--plugins", BUSINESS_JAR)
                        .out())
                .isEqualTo("[5]");
    }

    @Test
    void worksFromTheShell() {
        String snippet = "Laws.load(Path.of(\"%s\")).check(Path.of(\"%s\")).violations().get(0).line()";
        assertThat(Outcome.piped(snippet.formatted(LAWS, TABLE), "shell", "--plugins", BUSINESS_JAR)
                        .out())
                .containsPattern("==> 5\\b");
    }
}
