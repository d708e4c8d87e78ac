package org.vanishingideal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vanishingideal.api.Points;
import org.vanishingideal.io.Models;

class DiscoverCommandTest {
    private static final String CIRCLE = "../../examples/data/circle.csv";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int vanish(String... args) {
        return Main.run(args, new PrintWriter(out), new PrintWriter(err));
    }

    @Test
    void answersWithTheCircle() {
        assertThat(vanish("discover", CIRCLE)).isZero();
        assertThat(out.toString()).startsWith("x^2 + y^2 - 1 = 0 ").contains("evidence is clear");
    }

    @Test
    void anExportIsAloneOnStandardOutput() {
        vanish("discover", CIRCLE, "--format", "singular");
        assertThat(out).hasToString("ring columns = 0, (x, y), dp;\nideal equations =\n  x^2 + y^2 - 1;\n");
        assertThat(err.toString()).contains("evidence is clear");
    }

    @Test
    void jsonHasTheFieldsOfAFit() throws IOException {
        vanish("discover", CIRCLE, "--json");
        JsonNode json = new ObjectMapper().readTree(out.toString());
        assertThat(json.fieldNames())
                .toIterable()
                .contains("variables", "rows", "epsilon", "backend", "stopped", "degrees", "fitSeconds", "noise");
        assertThat(json.at("/equations/0/terms/2")).hasToString("{\"exponents\":[0,0],\"coefficient\":-1.0}");
    }

    @Test
    void tooFewRowsGiveAnEmptyListAndANote() throws IOException {
        Path file = Files.writeString(folder.resolve("few.csv"), "x,y\n1,2\n3,5\n");
        assertThat(vanish("discover", file.toString(), "--json")).isZero();
        assertThat(out.toString()).contains("\"equations\":[]", "\"evidence\":\"none\"");
        assertThat(err.toString()).contains("could hold by chance");
    }

    @Test
    void aSavedModelMeasuresDistances() {
        Path model = folder.resolve("circle.vanish");
        vanish("discover", CIRCLE, "--save", model.toString());
        assertThat(Models.load(model).distances(Points.of(new double[] {0, 1.05}))[0])
                .isCloseTo(0.05, withinPercentage(3));
    }

    @Test
    void anUnknownFormatIsRefusedBeforeTheTableIsRead() {
        assertThat(vanish("discover", "absent.csv", "--format", "simpy")).isEqualTo(2);
        assertThat(err.toString()).contains("sympy").doesNotContain("absent.csv");
    }
}
