package org.vanishingideal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.Points;
import org.vanishingideal.linalg.Matrix;

class ModelsTest {
    @TempDir
    Path folder;

    private Basis reloaded(Basis basis) {
        Models.save(basis, folder.resolve("model"));
        return Models.load(folder.resolve("model"));
    }

    @ParameterizedTest
    @CsvSource({
        "sbc, coefficient, jblas, standard, 30, 9",
        "sbc, coefficient, openblas, none, 30, 9",
        "sbc, gradient, openblas, unit, 200, 3",
        "vca, none, jblas, unit, 30, 9",
        "vca, none, openblas, standard, 200, 3",
        "sbc, coefficient, jblas, none, 1, 2"
    })
    void reloadsToTheSameBits(
            String algorithm, String normalization, String backend, String scale, int rows, int columns) {
        Basis basis = Vanish.pipeline()
                .algorithm(algorithm)
                .normalization(normalization)
                .backend(backend)
                .scale(scale)
                .epsilon(0.3)
                .fit(Fits.cloud(rows, columns, 1));
        Points probe = Fits.cloud(70, columns, 2);

        Basis loaded = reloaded(basis);

        assertThat(loaded.values(probe)).isDeepEqualTo(basis.values(probe));
        assertThat(loaded.nonvanishingValues(probe)).isDeepEqualTo(basis.nonvanishingValues(probe));
        assertThat(loaded.gradients(probe)).isDeepEqualTo(basis.gradients(probe));
        assertThat(loaded.distances(probe.slice(0, 5))).isEqualTo(basis.distances(probe.slice(0, 5)));
        assertThat(loaded.vanishing().get(0).text())
                .isEqualTo(basis.vanishing().get(0).text());
        assertThat(loaded.nonvanishing().stream().map(f -> f.rescaledExtent()).toList())
                .isEqualTo(basis.nonvanishing().stream()
                        .map(f -> f.rescaledExtent())
                        .toList());
    }

    @Test
    void keepsANullSpaceInFactoredForm() {
        assertThat(reloaded(Fits.wide()).layers().get(2).nullSpace()).isPresent();
    }

    @Test
    void keepsHowTheBasisWasMade() {
        Basis basis = Vanish.pipeline()
                .backend("openblas")
                .scale("unit")
                .maxDegree(1)
                .epsilon(0.1)
                .fit(Fits.cloud(9, 2, 1).named("größe \"a\"", "=😀\n"));

        Basis loaded = reloaded(basis);

        assertThat(loaded.variables()).containsExactly("größe \"a\"", "=😀\n");
        assertThat(loaded.backend().name()).isEqualTo(basis.backend().name());
        assertThat(loaded.provenance()).usingRecursiveComparison().isEqualTo(basis.provenance());
        assertThat(loaded.scaling()).usingRecursiveComparison().isEqualTo(basis.scaling());
    }

    @Test
    void savesALoadedModelToTheSameBytes() throws IOException {
        Basis basis = Fits.wide();

        assertThat(Fits.bytes(reloaded(basis), folder)).isEqualTo(Fits.bytes(basis, folder));
    }

    @Test
    void opensWithoutThePluginsThatMadeIt() throws IOException {
        Basis basis = Fits.wide();
        Map<String, byte[]> entries = Zips.unpack(Fits.bytes(basis, folder));
        entries.compute(
                "manifest.json",
                (name, json) -> new String(json, UTF_8)
                        .replaceAll("\"(jblas|openblas|sbc|coefficient)\"", "\"uninstalled\"")
                        .getBytes(UTF_8));

        Basis loaded = Models.load(Files.write(folder.resolve("foreign"), Zips.pack(entries)));

        assertThat(loaded.settings()).containsEntry("normalization", "uninstalled");
        assertThat(loaded.values(new double[8])).isEqualTo(basis.values(new double[8]));
    }

    @Test
    void storesSeveralBasesBesideArraysAndTexts() {
        Matrix weights = Matrix.ofRows(new double[] {1, 2, 3}, new double[] {4, 5, 6});
        Path file = folder.resolve("model");
        ModelArchive.of("ensemble")
                .withBasis("first", Fits.wide())
                .withBasis("second", Fits.wide().upTo(1))
                .withMatrix("weights", weights)
                .withMatrix("turned", weights.frozen().transpose())
                .withVector("odd", new double[] {-0.0, Double.NaN})
                .withTexts("labels", List.of("a", ""))
                .withSettings(Map.of("c", "10"))
                .save(file);

        ModelArchive archive = ModelArchive.open(file).requireKind("ensemble");

        assertThat(archive.basis("second").degrees()).hasSize(1);
        assertThat(archive.matrix("weights").row(1)).containsExactly(4, 5, 6);
        assertThat(archive.matrix("turned").row(1)).containsExactly(2, 5);
        assertThat(archive.vector("odd")).isEqualTo(new double[] {-0.0, Double.NaN});
        assertThat(archive.texts("labels")).containsExactly("a", "");
        assertThat(archive.settings()).containsExactly(Map.entry("c", "10"));
        assertThat(archive.libraryVersion()).isEqualTo(Vanish.version());
    }

    @Test
    void refusesToLoadAnotherKindAsABasis() {
        ModelArchive.of("classifier").save(folder.resolve("model"));

        assertThatThrownBy(() -> Models.load(folder.resolve("model")))
                .hasMessageContaining("holds a classifier, not a basis");
    }

    /** Twelve points of the circle with centre (1, 2) and radius 3, by VCA with standard scaling. */
    @Test
    void loadsACircleInFormatVersionOne() throws URISyntaxException {
        Basis circle = fixture("circle");

        assertThat(circle.variables()).containsExactly("x", "y");
        assertThat(circle.vanishing().get(0).value(1, 5)).isCloseTo(0, within(1e-12));
        assertThat(circle.vanishing().get(0).value(5, 5)
                        / circle.vanishing().get(0).value(1, 2))
                .isCloseTo((16 + 9 - 9) / -9.0, within(1e-12));
    }

    /** The twelve points of {@link Fits#wide}: 1 + 8 + 3 polynomials span their functions, and 33 of 36 quadrics vanish. */
    @Test
    void loadsANullSpaceInFormatVersionOne() throws URISyntaxException {
        Basis wide = fixture("wide");

        assertThat(wide.layers().get(2).nullSpace()).isPresent();
        assertThat(wide.degree(2).vanishing()).hasSize(33).allSatisfy(g -> {
            assertThat(g.value(Fits.cloud(12, 8, 1).row(3))).isCloseTo(0, within(1e-9));
            assertThat(g.coefficientNorm()).isCloseTo(1, within(1e-9));
        });
    }

    private static Basis fixture(String name) throws URISyntaxException {
        return Models.load(Path.of(
                ModelsTest.class.getResource("format-1/" + name + ".vanish").toURI()));
    }
}
