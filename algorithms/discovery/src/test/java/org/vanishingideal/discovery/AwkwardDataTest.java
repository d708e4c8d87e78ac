package org.vanishingideal.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.vanishingideal.discovery.Tables.discover;
import static org.vanishingideal.discovery.Tables.onCircle;
import static org.vanishingideal.discovery.Tables.texts;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Points;

/** Tables as they come: odd units, outliers, rounding, idle columns and few rows. */
class AwkwardDataTest {
    private static Points circle(double scale, double centre) {
        return Tables.of("x y", 400, random -> {
            double[] point = onCircle(random, 0.01);
            return new double[] {centre + scale * point[0], point[1]};
        });
    }

    @Test
    void columnsMayDifferInScaleByAMillion() {
        assertThat(texts(circle(1e6, 0))).containsExactly("1e-12*x^2 + y^2 - 1");
    }

    @Test
    void aShapeFarFromTheOriginIsWrittenAboutItself() {
        assertThat(texts(circle(1, 1e6))).containsExactly("(x - 1000000)^2 + y^2 - 1");
    }

    @Test
    void itsPolynomialIsMultipliedOut() {
        assertThat(discover(circle(1, 1000)).equations().get(0).polynomial().format(9))
                .isEqualTo("x^2 + y^2 - 2000*x + 999999");
    }

    @Test
    void aLawThatIsShorterAboutZeroStaysSo() {
        Points gas = Tables.of("p v t", 400, random -> {
            double t = 290 + 20 * random.nextDouble();
            double v = 0.01 + 0.02 * random.nextDouble();
            return new double[] {8.314 * t / v, v, t};
        });
        assertThat(texts(gas)).containsExactly("p*v - 8.314*t");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 1e-7})
    void aCoefficientGetsTheDigitsThatTheNoiseAllows(double noise) {
        Points line = Tables.of("x y", 400, random -> {
            double x = random.nextGaussian();
            return new double[] {x, Math.E * x + noise * random.nextGaussian()};
        });
        Equation equation = discover(line).equations().get(0);
        assertThat(-equation.polynomial().coefficient(1, 0)
                        / equation.polynomial().coefficient(0, 1))
                .isCloseTo(Math.E, within(noise / 2));
        assertThat(equation.text().replaceAll("\\D", "").length()).isLessThan(5 - (int) Math.log10(noise));
    }

    @Test
    void outliersAreCountedAndDoNotMoveTheEquation() {
        int[] row = {0};
        Points points = Tables.of(
                "x y",
                400,
                random -> row[0]++ < 12
                        ? new double[] {2 + 50 * random.nextDouble(), random.nextGaussian()}
                        : onCircle(random, 0.01));
        assertThat(discover(points).equations()).singleElement().satisfies(equation -> {
            assertThat(equation.text()).isEqualTo("x^2 + y^2 - 1");
            assertThat(equation.outliers()).isEqualTo(12);
        });
    }

    @Test
    void aSumOfRoundedColumnsIsLinear() {
        Points points = Tables.of("a b total", 400, random -> {
            double a = 100 * random.nextDouble();
            double b = 100 * random.nextDouble();
            return new double[] {Math.rint(a) / 100, Math.rint(b) / 100, Math.rint(a + b) / 100};
        });
        assertThat(texts(points)).containsExactly("a + b - total");
    }

    @Test
    void anIrrelevantColumnIsLeftOutAndAConstantOneIsStated() {
        Points points = Tables.of("x other y fixed", 400, random -> {
            double[] point = onCircle(random, 0.01);
            return new double[] {point[0], random.nextGaussian(), point[1], 7.5};
        });
        assertThat(texts(points)).containsExactly("fixed - 7.5", "x^2 + y^2 - 1");
    }

    @Test
    void aColumnThatVariesByJustTheNoiseIsConstant() {
        Points points = Tables.of("x y z", 400, random -> {
            double[] point = onCircle(random, 0.01);
            return new double[] {point[0], point[1], 0.5 + 0.01 * random.nextGaussian()};
        });
        assertThat(texts(points)).containsExactly("z - 0.5", "x^2 + y^2 - 1");
    }

    @Test
    void aOneHotCodeIsOneLineBesideOtherFlags() {
        Points points = Tables.of("north member south west y", 300, random -> {
            int region = random.nextInt(3);
            return new double[] {
                region == 0 ? 1 : 0, random.nextInt(2), region == 1 ? 1 : 0, region == 2 ? 1 : 0, random.nextDouble()
            };
        });

        assertThat(discover(points).equations()).singleElement().satisfies(equation -> {
            assertThat(equation.line()).isEqualTo("north + south + west = 1");
            assertThat(equation.isChecked()).isTrue();
        });
    }

    @Test
    void aCategoryThatNoRowHasStaysInItsCode() {
        Points points = Tables.of("north east south y", 300, random -> {
            int north = random.nextInt(2);
            return new double[] {north, 0, 1 - north, random.nextDouble()};
        });

        assertThat(texts(points)).containsExactly("east", "north + east + south - 1");
    }

    @Test
    void aColumnThatIsOneOfTwoOthersGetsNoFormulaThatCancels() {
        Points points = Tables.of("boat pier price", 300, random -> {
            double[] row = {10 + random.nextInt(900), 10 + random.nextInt(900), 0};
            row[2] = row[random.nextInt(2)];
            return row;
        });

        assertThat(discover(points).equations()).extracting(Equation::law).noneMatch(law -> law.contains("/"));
    }

    @Test
    void flagsThatLeaveACategoryOutAreNoCode() {
        Points points = Tables.of("north south y", 300, random -> {
            int region = random.nextInt(21) / 10;
            return new double[] {region == 0 ? 1 : 0, region == 1 ? 1 : 0, random.nextDouble()};
        });

        assertThat(texts(points)).isEmpty();
    }

    @Test
    void aShiftOfAFewValuesIsALawIfTheyRecur() {
        Points points = Tables.of("grade shifted y", 1000, random -> {
            int grade = 6 + random.nextInt(7);
            return new double[] {grade, grade - 9, random.nextDouble()};
        });

        assertThat(texts(points)).containsExactly("grade - shifted - 9");
    }

    @Test
    void theErrorOfA32BitConstantIsNoCoefficient() {
        Points points = Tables.of("cents euros", 1500, random -> {
            float cents = 1000 * random.nextFloat();
            return new double[] {cents, cents * 0.01f};
        });

        assertThat(discover(points).equations())
                .extracting(Equation::law)
                .containsAnyOf("euros = 0.01*cents", "euros = cents/100", "cents = 100*euros");
    }

    @Test
    void theValuesOfADieAreNoEquation() {
        Discovery found =
                discover(Tables.of("die y", 400, random -> new double[] {random.nextInt(6), random.nextDouble()}));
        assertThat(found.equations()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 7, 10, 11, 20, 21, 36})
    void fewRandomRowsGiveNoEquation(int rows) {
        Discovery found = discover(Shape.GAUSSIAN.draw(rows, 0, rows));
        assertThat(found.equations()).isEmpty();
        assertThat(found.notes()).anyMatch(note -> note.contains("could hold by chance"));
    }

    @Test
    void repeatingRowsIsNoEvidence() {
        Points five = Shape.UNIFORM.draw(5, 0, 1);
        assertThat(texts(five.pick(IntStream.range(0, 500).map(i -> i % 5).toArray())))
                .isEmpty();
    }

    @Test
    void eightExactPointsShowACircle() {
        assertThat(texts(Shape.CIRCLE.draw(8, 0, 1))).containsExactly("x^2 + y^2 - 1");
    }

    @Test
    void aScaleWhosePowersOverflowIsRefusedByName() {
        assertThatThrownBy(() -> discover(circle(1e200, 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Column 'x'")
                .hasMessageContaining("another unit");
    }
}
