package org.vanishingideal.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanishingideal.api.Basis;
import org.vanishingideal.io.Table;

/** Laws say the same as text and as a model, and the models of earlier releases still open. */
class SavedLawsTest {
    private static final Path EXAMPLES = Path.of("../../examples/data");
    private static final Path RELEASED = Path.of("src/test/resources/release-0.2");

    @TempDir
    Path folder;

    private static Discovery discover(Discoverer discoverer, String name) {
        try (Table table = Desk.reader().gaps(true).read(EXAMPLES.resolve(name + ".csv"))) {
            return discoverer.discover(table);
        }
    }

    private Laws reloaded(Laws laws, String name) {
        laws.save(folder.resolve(name));
        return Laws.load(folder.resolve(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"athletes-typos", "bike-day", "circle", "nightingale"})
    void textAndModelHoldTheSameLaws(String name) throws IOException {
        Laws laws = discover(Discoverer.create(), name).laws();
        assertThat(reloaded(laws, "a.laws").lines()).isNotEmpty().isEqualTo(laws.lines());
        assertThat(reloaded(laws, "a.vanish").trends(true).lines())
                .isEqualTo(laws.trends(true).lines());
        assertThat(Files.readString(folder.resolve("a.laws")).lines()).allMatch(line -> line.length() <= 140);
    }

    @Test
    void aFileIsKnownByItsContent() throws IOException {
        Path model = Files.copy(RELEASED.resolve("shop.vanish"), folder.resolve("model.laws"));
        Path text = Files.writeString(folder.resolve("text.vanish"), "PK = a + b\n");
        assertThat(Laws.load(model).equations()).hasSize(3);
        assertThat(Laws.load(text).equations()).containsExactly("PK = a + b");
    }

    @Test
    void theExactLawsOfTheSecondReleaseKeepTheirTolerances() {
        Laws laws = Laws.load(RELEASED.resolve("shop.vanish"));
        assertThat(laws.lines())
                .containsExactly(
                        "total = gross + fee", "gross = qty*price", "bmi = 10000*weight/height^2 within rounding");
        String header = "qty,price,gross,fee,total,weight,height,bmi\n";
        Desk desk = new Desk(folder, laws);
        assertThat(desk.lines(
                        header + "3,2.50,7.50,1.25,8.75,81.0,180.0,25.02\n3,2.50,7.50,1.25,8.76,81.0,180.0,25.00\n"
                                + "3,2.50,7.50,1.25,8.75,81.0,-180.0,25.00\n"))
                .containsExactly(3L, 4L);
        assertThat(laws.fill(Map.of("qty", 3, "price", 2.5, "fee", 1.25))).containsEntry("total", 8.75);
    }

    /** Its noise is 1.13% of a cell, so six deviations take the point (1, 0) out by 0.068. */
    @Test
    void theNoiseOfTheSecondReleaseSurvivesInText() {
        Laws laws = Laws.load(RELEASED.resolve("circle.vanish"));
        for (Laws form : List.of(laws, reloaded(laws, "circle.laws"))) {
            assertThat(new Desk(folder, form)
                            .lines("x,y\n1.0700,0.0000\n1.0800,0.0000\n0.7400,0.7400\n0.7500,0.7500\n"))
                    .containsExactly(3L, 5L);
        }
    }

    @Test
    void aTrendOfTheSecondReleaseIsStillOneOnlyOnRequest() {
        Laws laws = Laws.load(RELEASED.resolve("trend.vanish"));
        assertThat(laws.check(EXAMPLES.resolve("bike-day.csv")).passed()).isTrue();
        assertThat(laws.trends(true).check(EXAMPLES.resolve("bike-day.csv")).violations())
                .extracting(Violation::line)
                .containsExactly(230L);
    }

    @Test
    void noLawNeverReplacesAFileThatHasSome() throws IOException {
        Path good = Files.writeString(folder.resolve("good.laws"), "c = a + b\n");
        Laws none = Tables.discover(Shape.UNIFORM.draw(100, 0, 1)).laws();
        assertThatThrownBy(() -> none.save(good)).hasMessageContaining("stays as it is");
        assertThat(good).hasContent("c = a + b");
    }

    @Test
    void knownLawsAreNotFoundAgainInAnyForm() {
        Laws known = Laws.parse("""
                # ours
                net = gross - discount
                log(gross) = log(qty) + log(price)
                ordered <= shipped
                vat = 0.19*net if country = "DE"
                vat = 0.19*net if country != "DE"
                """);
        Laws found = discover(Discoverer.create().knowing(known), "orders").laws();
        assertThat(found.equations()).containsExactly("total = net + vat + shipping");
        assertThat(known.add(found).text()).startsWith(known.text() + "total = net + vat + shipping\n");
    }

    @Test
    void thePolynomialsOfATextMakeABasis() {
        Basis basis = Laws.parse("(x - 1e6)^2 + y^2 = 25\nz = log(y)").basis();
        assertThat(basis.variables()).containsExactly("x", "y");
        assertThat(basis.values(1e6 + 3, 5)).containsExactly(9);
    }
}
