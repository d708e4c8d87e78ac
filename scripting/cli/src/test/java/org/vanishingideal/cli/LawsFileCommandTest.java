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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The file of laws through {@code discover}, {@code check} and {@code apply}. */
class LawsFileCommandTest {
    private static final String ORDERS = "../../examples/data/orders.csv";
    private static final String NEXT = "../../examples/data/orders-next.csv";

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int vanish(String... args) {
        out.getBuffer().setLength(0);
        err.getBuffer().setLength(0);
        return Main.run(args, new PrintWriter(out), new PrintWriter(err));
    }

    private String at(String name) {
        return folder.resolve(name).toString();
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    /** The planted cells are listed with the example data. */
    @Test
    void lawsAreDiscoveredEditedAndUsedToRepairTheNextDay() throws IOException {
        assertThat(vanish("discover", ORDERS, "--save", at("o.laws"))).isZero();
        String laws = file("o.laws", Files.readString(folder.resolve("o.laws")) + """
                shipping = 4.95 if country = "DE"
                shipping = 9.95 if country = "FR"
                order_total = sum(total) by order
                ordered <= shipped
                """);

        assertThat(vanish("check", NEXT, "--laws", laws, "--json", "--keep", "order"))
                .isEqualTo(3);
        JsonNode json = new ObjectMapper().readTree(out.toString());
        assertThat(json.get("violations").findValuesAsText("line")).containsExactly("12", "47", "88", "131", "170");
        assertThat(json.at("/violations/2/suspects/0/expected").asText()).isEqualTo("DE");
        assertThat(json.at("/violations/2/cells/order").asText()).isEqualTo("A1160");

        assertThat(vanish("apply", laws, NEXT, "--repair", "--log", at("log.csv"), "--output", at("r.csv")))
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("log.csv")))
                .map(line -> String.join(",", Arrays.copyOf(line.split(",", -1), 4)))
                .containsExactly(
                        "line,column,old,new",
                        "12,price,5862.70,586.27",
                        "47,vat,119.53,119.52",
                        "88,country,FR,DE",
                        "131,total,1277.55,1187.55");
        assertThat(vanish("check", at("r.csv"), "--laws", laws)).isEqualTo(3);
        assertThat(out.toString()).contains(":170: ", "1 of 211 rows breaks", "tested  broken  law");
    }

    @Test
    void jsonHasEachLawAsTheFileHasIt() throws IOException {
        vanish("discover", "../../examples/data/bike-day.csv", "--json", "--save", at("b.laws"));
        JsonNode laws = new ObjectMapper().readTree(out.toString()).get("laws");
        assertThat(laws.findValuesAsText("kind")).containsExactly("exact", "approximate");
        assertThat(Files.readString(folder.resolve("b.laws")))
                .contains(
                        "\n" + laws.at("/0/text").asText() + "\n",
                        "\n# " + laws.at("/1/text").asText() + "  # a loose trend");
    }

    @Test
    void knownLawsStayInTheFileThatIsSaved() throws IOException {
        String laws = file("k.laws", "# ours\nnet = gross - discount\n");
        assertThat(vanish("discover", ORDERS, "--laws", laws, "--save", laws)).isZero();
        assertThat(out.toString()).contains("gross = qty*price").doesNotContain("discount");
        assertThat(Files.readString(Path.of(laws)))
                .startsWith("# ours\nnet = gross - discount\n")
                .contains("gross = qty*price");
    }

    @Test
    void findingNoLawLeavesAGoodFileAlone() throws IOException {
        String laws = file("good.laws", "c = a + b\n");
        assertThat(vanish("discover", file("t.csv", "a,b\n1,7\n5,2\n3,9\n"), "--save", laws))
                .isEqualTo(2);
        assertThat(Path.of(laws)).hasContent("c = a + b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '# nothing'          | holds no law
            c = a + b; d = 2*a   | x.laws:2: No row could be held to d = 2*a
            c = a + bee          | x.laws:1:9: The table has no column `bee`
            c == a + b           | x.laws:1:3: Expected
            """)
    void aCheckThatCannotBeMadeExitsWithTwo(String laws, String message) throws IOException {
        String table = file("t.csv", "a,b,c,d\n1,2,3,\n2,2,4,\n");
        assertThat(vanish("check", table, "--laws", file("x.laws", laws.replace("; ", "\n"))))
                .isEqualTo(2);
        assertThat(err.toString()).contains(message);
    }

    @Test
    void aRenamedColumnIsCheckedAndTheWholeRowKept() throws IOException {
        String table = file("t.csv", "line,a,fee,c\n=1+1,1,2,4\ny,2,,4\nz,2,2,4\n");
        String laws = file("x.laws", "c = a + b\n");
        assertThat(vanish(
                        "check",
                        table,
                        "--laws",
                        laws,
                        "--rename",
                        "b=fee",
                        "--strict",
                        "--keep",
                        "*",
                        "--output",
                        at("w.csv")))
                .isEqualTo(3);
        assertThat(Files.readAllLines(folder.resolve("w.csv")))
                .satisfiesExactly(
                        header -> assertThat(header).endsWith(",input_line,a,fee,c"),
                        wrong -> assertThat(wrong)
                                .contains("c = a + fee fails by 1.")
                                .endsWith(",'=1+1,1,2,4"),
                        gap -> assertThat(gap).contains("fee is empty.").endsWith(",y,2,,4"));
    }

    @Test
    void theLogReplacesNeitherAnInputNorTheOutput() throws IOException {
        String table = file("t.csv", "a,b,c\n1,2,\n");
        String laws = file("x.laws", "c = a + b\n");
        for (String log : List.of(table, laws, at("out.csv"))) {
            assertThat(vanish("apply", laws, table, "--fill", "--log", log, "--output", at("out.csv")))
                    .isEqualTo(2);
        }
        assertThat(Path.of(table)).hasContent("a,b,c\n1,2,");
    }

    @Test
    void aTextOfPolynomialsGivesDistancesAsAModelDoes() throws IOException {
        assertThat(vanish("apply", file("x.laws", "x^2 + y^2 = 25\n"), file("t.csv", "x,y\n6,8\n"), "--distance"))
                .isZero();
        assertThat(Double.parseDouble(out.toString().lines().toList().get(1))).isCloseTo(5, within(0.01));
    }
}
