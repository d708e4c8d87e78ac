package org.vanishingideal.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanishingideal.api.Points;
import org.vanishingideal.io.Table;

/** Public tables and generated beans, whose laws are the definitions of their columns, and small files that invite a false equation. */
class RealTablesTest {
    private static final Path EXAMPLES = Path.of("../../examples/data");
    private static final Path OWN = Path.of("src/test/resources/org/vanishingideal/discovery");

    private static Table read(String name) {
        Path example = EXAMPLES.resolve(name + ".csv");
        return org.vanishingideal.io.Tables.reader()
                .gaps(true)
                .read(Files.exists(example) ? example : OWN.resolve(name + ".csv"));
    }

    private static List<Equation> equations(String name) {
        try (Table table = read(name)) {
            return Discoverer.create().discover(table).equations();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "athletes, bmi = 10000*weight/height^2",
        "bike-day, bikers = casual + registered",
        "nightingale, Disease_rate = 12000*Disease/Army; Wounds_rate = 12000*Wounds/Army; Other_rate = 12000*Other/Army",
        "recent-grads, total = men + women; sharewomen = women/total; unemployment_rate = unemployed/(employed + unemployed)"
    })
    void theExactLawsAreTheDefinitionsAndTheTrendsAreShort(String table, String laws) {
        List<Equation> found = equations(table);
        assertThat(found)
                .filteredOn(Equation::isExact)
                .extracting(Equation::law)
                .containsExactlyInAnyOrder(laws.split("; "));
        assertThat(found).allMatch(equation -> equation.polynomial().terms().size() <= 4);
    }

    @ParameterizedTest
    @CsvSource({
        "quartic-extra-factor, s = n^4 + n",
        "division-trace, b = a*y; x = q*y + r",
        "sentinel-999, y = 2*x + 1",
        "circle-clustered, x^2 + y^2 - 1 = 0"
    })
    void nothingIsStatedBesideTheTrueLaws(String table, String laws) {
        assertThat(equations(table)).extracting(Equation::law).containsExactlyInAnyOrder(laws.split("; "));
    }

    @Test
    void eightPlanetsGiveKeplersLaw() {
        assertThat(equations("planets")).singleElement().satisfies(law -> {
            assertThat(law.law()).matches("period\\^2 = [0-9.]+\\*distance\\^3");
            assertThat(law.isExact()).isFalse();
            // The Earth: 365.25^2 / 149.6^3
            assertThat(-law.polynomial().coefficient(3, 0, 0, 0)
                            / law.polynomial().coefficient(0, 2, 0, 0))
                    .isCloseTo(0.03985, withinPercentage(2));
        });
    }

    @Test
    void sixteenMeasuresOfBeansHaveTenShortLawsDespiteGaps() {
        assertThat(equations("beans"))
                .hasSize(10)
                .allMatch(law -> law.isExact()
                        && law.outliers() == 0
                        && law.polynomial().terms().size() <= 3)
                .extracting(Equation::law)
                .contains("Solidity = Area/ConvexArea", "roundness = 4*pi*Area/Perimeter^2");
    }

    @Test
    void penguinsKeepNoLaw() {
        assertThat(equations("penguins")).isEmpty();
    }

    @Test
    void aGapCostsARowOnlyToTheLawsOfItsColumn() {
        assertThat(equations("recent-grads"))
                .extracting(Equation::law, Equation::rows)
                .contains(
                        tuple("total = men + women", 172L),
                        tuple("unemployment_rate = unemployed/(employed + unemployed)", 173L));
    }

    @Test
    void wrongRowsAreNamedByTheirLines() throws IOException {
        List<String> lines = Files.readAllLines(OWN.resolve("sentinel-999.csv"));
        List<Long> coded = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).contains("-999"))
                .mapToObj(i -> i + 1L)
                .toList();
        assertThat(equations("sentinel-999").get(0).outlierLines()).hasSize(5).isEqualTo(coded);
    }

    @ParameterizedTest
    @ValueSource(strings = {"athletes", "bike-day", "nightingale", "planets"})
    void shufflingEachColumnLeavesNoEquation(String name) {
        try (Table table = read(name)) {
            double[][] rows = table.points().toArray();
            Random random = new Random(1);
            for (int j = 0; j < rows[0].length; j++) {
                for (int i = rows.length - 1; i > 0; i--) {
                    int other = random.nextInt(i + 1);
                    double cell = rows[i][j];
                    rows[i][j] = rows[other][j];
                    rows[other][j] = cell;
                }
            }
            assertThat(Tables.texts(Points.of(table.columns(), rows))).isEmpty();
        }
    }
}
