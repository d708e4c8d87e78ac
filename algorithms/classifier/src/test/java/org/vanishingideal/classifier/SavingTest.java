package org.vanishingideal.classifier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Points;
import org.vanishingideal.io.ModelArchive;
import org.vanishingideal.io.Models;
import org.vanishingideal.io.Table;
import org.vanishingideal.io.Tables;

class SavingTest {
    private static final Trainer TRAINER =
            Trainer.of(Vanish.pipeline().maxDegree(3)).epsilon(0.05);
    private static final LabelledPoints WIDE = Samples.blobs(6, 3, 0, 12, 12, 2);
    private static final Classifier CLASSIFIER = TRAINER.train(WIDE);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Protocol.class)
    void aLoadedClassifierGivesTheSameBits(Protocol protocol) {
        Classifier saved = TRAINER.protocol(protocol).train(WIDE);
        Points points = Samples.blobs(6, 3, 1, 5, 5, 5).points();

        assertThat(reloaded(saved).probabilities(points)).isDeepEqualTo(saved.probabilities(points));
    }

    /** Vanish 0.1.0 wrote the file, from 12 skewed columns, and gave this probability. It is never made anew. */
    @Test
    void aFileOfVersionOneWithColumnsAmongItsFeaturesIsSavedAgainAsItWas() throws IOException {
        Classifier old = Classifier.load(Path.of("src/test/resources/format-1/columns.vanish"));
        Points points = Samples.skewed(5, 2).points();

        assertThat(old.features().names()).contains("asinh_x1");
        assertThat(old.probabilities(2, 1, 1, 1, 1, 1, 1, 1.5, 1, 1, 1, 1)[0]).isCloseTo(0.884997350527, within(1e-9));
        assertThat(reloaded(old).probabilities(points)).isDeepEqualTo(old.probabilities(points));
        assertThat(manifest()).contains("\"version\" : 1");
    }

    @ParameterizedTest
    @CsvSource({"default, 2", "paper, 1"})
    void aFileAsksForNoLaterVersionThanItNeeds(String protocol, int version) throws IOException {
        reloaded(TRAINER.protocol(protocol).train(WIDE));

        assertThat(manifest()).contains("\"version\" : " + version);
    }

    /** The files hold circles of radius 1, 2 and 3. They are never made anew, and the numbers are what they first gave. */
    @ParameterizedTest
    @CsvSource({"default, 0.391581075489", "paper, 0.323502107375"})
    void aFileOfFormatVersionOneStillGivesItsProbabilities(String protocol, double middle) {
        Classifier classifier = Classifier.load(Path.of("src/test/resources/format-1", protocol + ".vanish"));

        assertThat(classifier.predict(Points.of(new double[][] {{0.6, -0.8}, {-2, 0}, {0, 3}})))
                .containsExactly("inner", "middle", "outer");
        assertThat(classifier.probabilities(1.5, 0)[1]).isCloseTo(middle, within(1e-9));
    }

    /** The same circles, with a colour that mostly goes with each. This file too is never made anew. */
    @Test
    void aFileOfFormatVersionTwoStillGivesItsProbabilities() throws IOException {
        Classifier classifier = Classifier.load(Path.of("src/test/resources/format-2/default.vanish"));
        String text = "x,y,colour\n0.6,-0.8,red\n-2,0,green\n0,3,blue\n1.5,,mauve\n";
        Table rows = classifier.reader(Tables.reader()).read(Files.writeString(folder.resolve("rows.csv"), text));

        assertThat(classifier.predict(rows)).startsWith("inner", "middle", "outer");
        assertThat(classifier.probabilities(rows)[1][1]).isCloseTo(0.891518630419, within(1e-9));
        assertThat(classifier.probabilities(rows)[3][1]).isCloseTo(0.149464953024, within(1e-9));
    }

    /** Release 0.2 trained it on the irises, and it is never made anew. Each row is the mean flower of its species. */
    @Test
    void aClassifierOfTheSecondReleaseStillNamesTheSpecies() {
        Classifier classifier = Classifier.load(Path.of("src/test/resources/format-2/release-0.2.vanish"));
        double[][] means = {{5.006, 3.428, 1.462, 0.246}, {5.936, 2.77, 4.26, 1.326}, {6.588, 2.974, 5.552, 2.026}};

        assertThat(classifier.predict(Points.of(means))).containsExactly("setosa", "versicolor", "virginica");
    }

    @Test
    void aLoadedClassifierKnowsHowItWasMade() {
        assertThat(reloaded(CLASSIFIER).training()).isEqualTo(CLASSIFIER.training());
    }

    @Test
    void refusesAModelOfAnotherKind() {
        Path file = folder.resolve("basis.vanish");
        Models.save(CLASSIFIER.features().bases().get("0"), file);

        assertThatThrownBy(() -> Classifier.load(file)).hasMessageContaining("holds a basis, not a classifier");
    }

    static Stream<UnaryOperator<ModelArchive>> damages() {
        return Stream.of(
                archive -> archive.withVector("intercepts", new double[2]),
                archive -> archive.withVector("intercepts", new double[] {0, 0, Double.NaN}),
                archive -> archive.withVector("weights", new double[3]),
                archive -> archive.withTexts("classes", List.of("a", "a", "b")),
                archive -> archive.withTexts("classes", List.of("a", "b", "c", "d")),
                archive -> archive.withTexts("classes", List.of()),
                archive -> archive.withTexts("variables", List.of("x1")),
                archive -> archive.withTexts("views", List.of("powers")),
                archive -> archive.withTexts("flagged", List.of("nothing")),
                archive -> archive.withTexts("categories", List.of("red")),
                archive -> archive.withVector("plain-factors", new double[1]),
                archive -> archive.withVector("plain-1-starts", new double[] {0, 9, 3, 99}),
                archive -> archive.withVector("powers-raised", new double[] {77}),
                archive -> archive.withVector("coordinates-inputs", new double[] {77}),
                archive -> archive.withVector("coordinates-1-starts", new double[] {0, 12, 24, 27}),
                archive -> archive.withSettings(Map.of("plain-2", "other")),
                archive -> archive.withSettings(Map.of("features", "signed")),
                archive -> archive.withSettings(Map.of("seed", "one")));
    }

    @ParameterizedTest
    @MethodSource("damages")
    void refusesPartsThatDoNotFitTogether(UnaryOperator<ModelArchive> damage) {
        ModelArchive archive = damage.apply(ClassifierFormat.write(CLASSIFIER));

        assertThatThrownBy(() -> Classifier.from(archive))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("damaged");
    }

    private String manifest() throws IOException {
        try (ZipFile zip = new ZipFile(folder.resolve("classifier.vanish").toFile())) {
            return new String(zip.getInputStream(zip.getEntry("manifest.json")).readAllBytes(), UTF_8);
        }
    }

    private Classifier reloaded(Classifier classifier) {
        Path file = folder.resolve("classifier.vanish");
        classifier.save(file);
        return Classifier.load(file);
    }
}
