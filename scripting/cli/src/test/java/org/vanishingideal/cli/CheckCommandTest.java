package org.vanishingideal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code vanish check}, and {@code apply} with {@code --fill} and {@code --project}. */
class CheckCommandTest {
    private static final String ATHLETES = "../../examples/data/athletes.csv";
    private static final String TYPOS = "../../examples/data/athletes-typos.csv";

    @TempDir
    static Path folder;

    private static String laws;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @BeforeAll
    static void saveTheLaws() {
        laws = folder.resolve("athletes.vanish").toString();
        assertThat(new CheckCommandTest().vanish("discover", ATHLETES, "--exact", "--save", laws))
                .isZero();
    }

    private int vanish(String... args) {
        return Main.run(args, new PrintWriter(out), new PrintWriter(err));
    }

    @Test
    void aCleanTableExitsWithZero() {
        assertThat(vanish("check", ATHLETES, "--laws", laws)).isZero();
        assertThat(out.toString()).startsWith("None of 202 rows breaks the law.");
    }

    @Test
    void typosAreListedAsALinterWouldAndExitWithThree() {
        assertThat(vanish("check", TYPOS)).isEqualTo(3);
        assertThat(out.toString())
                .startsWith(TYPOS + ":11: bmi = 10000*weight/height^2 fails by 175. weight is 629; 62.9 would fit.")
                .contains(":58: ", "bmi is 18.97; 19.87 would fit", ":141: ", "3 of 200 rows break the law.");
    }

    @Test
    void jsonNamesLinesLawsAndSuspects() throws IOException {
        assertThat(vanish("check", TYPOS, "--laws", laws, "--json")).isEqualTo(3);
        JsonNode json = new ObjectMapper().readTree(out.toString());
        assertThat(json.get("rows").asInt()).isEqualTo(202);
        assertThat(json.get("equations")).hasSize(1);
        assertThat(json.get("violations").findValuesAsText("line")).containsExactly("11", "58", "141");
        assertThat(json.at("/violations/0/laws")).hasToString("[0]");
        assertThat(json.at("/violations/0/suspects/0/column").asText()).isEqualTo("weight");
        assertThat(json.at("/violations/0/suspects/0/expected").asDouble()).isEqualTo(62.9);
    }

    @Test
    void usersTextStaysTextInTheCsvAndThePage() throws IOException {
        Path table = Files.writeString(
                folder.resolve("named.csv"),
                "name,height,weight,bmi\nplain,195.9,78.9,20.56\n=<img src=x>,179.9,629,19.44\n");
        Path csv = folder.resolve("wrong.csv");
        Path page = folder.resolve("wrong.html");
        vanish("check", table.toString(), "--laws", laws, "--output", csv.toString(), "--report", page.toString());
        assertThat(Files.readAllLines(csv)).hasSize(2).last().asString().startsWith("3,'=<img src=x>,");
        assertThat(Files.readString(page)).contains("=&lt;img src=x&gt;").doesNotContain("<img");
    }

    @Test
    void aTableThatIsBlankInTheLawsColumnsDoesNotPass() throws IOException {
        Path table = Files.writeString(folder.resolve("blank.csv"), "height,weight,bmi\n195.9,78.9,\n189.7,74.4,\n");
        assertThat(vanish("check", table.toString(), "--laws", laws)).isEqualTo(2);
        assertThat(err.toString()).contains("Nothing was checked", "bmi");
    }

    @Test
    void theInputIsNeverOverwritten() throws IOException {
        Path table = Files.copy(Path.of(TYPOS), folder.resolve("own.csv"));
        assertThat(vanish("check", table.toString(), "--laws", laws, "--output", table.toString()))
                .isEqualTo(2);
        assertThat(vanish("apply", laws, table.toString(), "--fill", "--output", table.toString()))
                .isEqualTo(2);
        assertThat(table).hasSameBinaryContentAs(Path.of(TYPOS));
    }

    @Test
    void fillChangesOnlyTheGaps() throws IOException {
        assertThat(vanish("apply", laws, TYPOS, "--fill")).isZero();
        List<String> before = Files.readAllLines(Path.of(TYPOS));
        List<String> after = out.toString().lines().toList();
        assertThat(IntStream.range(0, before.size()).filter(i -> !before.get(i).equals(after.get(i))))
                .containsExactly(3, 5);
        assertThat(Double.parseDouble(after.get(3).split(",", -1)[4])).isCloseTo(69.1 / (1.778 * 1.778), within(0.005));
        assertThat(err.toString()).contains("Filled 2 gaps.");
    }

    @Test
    void projectedRowsKeepTheLawToTheLastDigit() {
        assertThat(vanish("apply", laws, ATHLETES, "--project")).isZero();
        assertThat(out.toString().lines().skip(1)).hasSize(202).allSatisfy(line -> {
            double[] row = Arrays.stream(line.split(",", -1))
                    .skip(2) // sex and sport
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(row[2]).isCloseTo(10_000 * row[1] / (row[0] * row[0]), within(1e-10));
        });
    }
}
