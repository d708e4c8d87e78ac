package org.vanishingideal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vanishingideal.cli.Scratch.BOMBIERI_JAR;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vanishingideal.Plugins;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.BasisPolynomial;
import org.vanishingideal.api.Points;
import org.vanishingideal.groovy.ScriptRunner;
import org.vanishingideal.io.Tables;

/** Uses the jar of {@code examples/bombieri} from the command line, a script, the shell and Java. */
class ExamplePluginIT {
    private static final Path CIRCLES = Path.of("examples/data/circles.csv");

    /** On (±1, ±1) only {@code xy} is left at degree 2. Its values have norm 2, and its Bombieri norm is 1 / sqrt(2). */
    private static final String SQUARE = "square.csv";

    private static final double EXTENT_OF_XY = 2 * Math.sqrt(2);

    @BeforeAll
    static void buildTheJar() throws Exception {
        Scratch.prepare();
        Files.writeString(Path.of(SQUARE), "x,y\n1,1\n1,-1\n-1,1\n-1,-1\n");
    }

    @Test
    void isListedWithItsJar() {
        assertThat(Outcome.of("plugins", "--plugins", "examples/bombieri/target")
                        .out())
                .containsPattern("bombieri .*bombieri\\.jar");
    }

    @Test
    void worksFromTheCommandLine() throws IOException {
        Outcome outcome = Outcome.of(
                "fit", SQUARE, "--epsilon", "0.1", "--normalization", "bombieri", "--plugins", BOMBIERI_JAR, "--json");
        JsonNode extent = new ObjectMapper().readTree(outcome.out()).at("/degrees/1/nonvanishing/0");
        assertThat(extent.asDouble()).isCloseTo(EXTENT_OF_XY, within(1e-9));
    }

    @Test
    void aFitFindsItInTheEnvironmentAndLoadsNoGroovy() throws Exception {
        ProcessBuilder fit = Outcome.process(
                        List.of("-verbose:class"), "fit", SQUARE, "--epsilon=0.1", "--normalization=bombieri")
                .redirectErrorStream(true);
        fit.environment().put("VANISH_PLUGINS", BOMBIERI_JAR);
        Process process = fit.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        assertThat(printed).contains("org.example.bombieri.Bombieri").doesNotContain(" groovy.lang.");
    }

    @Test
    void worksFromAScript() throws IOException {
        Path script = Files.writeString(Path.of("plugin.groovy"), """
                print pipeline { normalization 'bombieri'; epsilon 0.1 }.fit(csv(args[0]))[2].nonvanishingExtents()[0]""");
        Outcome outcome = Outcome.of("run", script.toString(), SQUARE, "--plugins", BOMBIERI_JAR);
        assertThat(Double.parseDouble(outcome.out())).isCloseTo(EXTENT_OF_XY, within(1e-9));
    }

    @Test
    void worksFromTheShell() {
        Outcome outcome = Outcome.piped("""
                var bombieri = Vanish.pipeline().normalization("bombieri").epsilon(0.1)
                bombieri.fit(csv("square.csv")).degree(2).nonvanishingExtents()[0]
                """, "shell", "--plugins", BOMBIERI_JAR);
        assertThat(Double.parseDouble(outcome.out().replaceFirst("(?s).*==>", "")))
                .isCloseTo(EXTENT_OF_XY, within(1e-9));
    }

    @Test
    void theSameNormInAScriptGivesTheSameExtents() {
        Basis scripted = (Basis) ScriptRunner.create().run(Path.of("examples/scripts/bombieri.groovy"));
        assertThat(extents(scripted))
                .containsExactly(extents(fit(Tables.read(CIRCLES).points())), within(1e-9));
    }

    @Test
    void aRotationChangesNoExtent() {
        Points points = Tables.read(CIRCLES).points();
        Points rotated = Points.of(Stream.of(points.toArray())
                .map(p -> new double[] {0.6 * p[0] - 0.8 * p[1], 0.8 * p[0] + 0.6 * p[1]})
                .toArray(double[][]::new));
        assertThat(extents(fit(rotated))).containsExactly(extents(fit(points)), within(1e-9));
    }

    @Test
    void aClashOfNamesIsReportedWithTheJar(@TempDir Path folder) throws IOException {
        Path twin = Files.copy(Path.of(BOMBIERI_JAR), folder.resolve("twin.jar"));
        Outcome outcome = Outcome.of("plugins", "--plugins", BOMBIERI_JAR, "--plugins", twin.toString());
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("bombieri.jar", "twin.jar");
    }

    @Test
    void aBrokenJarIsReportedByName(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("broken.jar"), "not a zip");
        Outcome outcome = Outcome.of("plugins", "--plugins", folder.toString());
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("broken.jar");
    }

    private static Basis fit(Points points) {
        return Vanish.pipeline(Plugins.load(List.of(Path.of(BOMBIERI_JAR))))
                .normalization("bombieri")
                .epsilon(0.2)
                .maxDegree(5)
                .fit(points);
    }

    private static double[] extents(Basis basis) {
        return Stream.concat(basis.vanishing().stream(), basis.nonvanishing().stream())
                .mapToDouble(BasisPolynomial::extent)
                .toArray();
    }
}
