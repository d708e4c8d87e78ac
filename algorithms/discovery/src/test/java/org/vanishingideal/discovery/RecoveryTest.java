package org.vanishingideal.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vanishingideal.discovery.Tables.discover;
import static org.vanishingideal.discovery.Tables.texts;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.vanishingideal.api.Points;

/** The search finds the generators of known varieties, and nothing in clouds. */
class RecoveryTest {
    @ParameterizedTest
    @EnumSource
    void findsTheDegreesOfTheGeneratorsAtOnePercentNoise(Shape shape) {
        assertThat(discover(shape.draw(400, 0.01, 1)).equations())
                .extracting(Equation::degree)
                .isEqualTo(shape.degrees());
    }

    @ParameterizedTest
    @CsvSource({
        "CIRCLE, x^2 + y^2 - 1",
        "TWO_CIRCLES, x^4 + 2*x^2*y^2 + y^4 - 5*x^2 - 5*y^2 + 4",
        "TORUS, x^4 + 2*x^2*y^2 + 2*x^2*z^2 + y^4 + 2*y^2*z^2 + z^4 - 10*x^2 - 10*y^2 + 6*z^2 + 9",
        "TWISTED_CUBIC, x^2 - y; x*y - z; x*z - y^2",
        "CUBIC_SURFACE, 0.25*x^3 + y^2 - z",
        "TILTED_CIRCLE, x + 2*y - z; x^2 + y^2 - 1",
        "CUSP, x^3 - y^2"
    })
    void writesTheTextbookFormWithAndWithoutNoise(Shape shape, String equations) {
        for (double noise : new double[] {0, 0.003}) {
            assertThat(texts(shape.draw(400, noise, 2))).containsExactly(equations.split("; "));
        }
    }

    @Test
    void theEquationsOfNoisyRotationsHoldExactlyOnOthers() {
        Points exact = Shape.ROTATIONS.draw(20, 0, 9);
        assertThat(discover(Shape.ROTATIONS.draw(400, 0.01, 3)).equations())
                .hasSize(20)
                .allSatisfy(equation -> assertThat(
                                Arrays.stream(equation.polynomial().values(exact))
                                        .map(Math::abs))
                        .allMatch(value -> value < 1e-12));
    }

    @Test
    void findsAllThreeGeneratorsOfTheMonomialCurveWithACusp() {
        Points points = Tables.of("x y z", 400, random -> {
            double t = 2 * random.nextDouble() - 1;
            return new double[] {Math.pow(t, 3), Math.pow(t, 4), Math.pow(t, 5)};
        });
        assertThat(texts(points)).containsExactly("x*z - y^2", "x^3 - y*z", "x^2*y - z^2");
    }

    @Test
    void findsLinearAndQuadraticLawsInAWideTable() {
        Points points = Tables.of(String.join(" ", Points.defaultNames(24)), 6000, random -> {
            double[] x = new double[24];
            Arrays.setAll(x, k -> 3 + random.nextGaussian());
            x[20] = x[0] + x[1];
            x[21] = 2 * x[2] - x[3] + 5;
            x[22] = x[4] * x[20];
            x[23] = x[5] * x[5] + x[6];
            return Arrays.stream(x)
                    .map(value -> value + 0.01 * random.nextGaussian())
                    .toArray();
        });
        assertThat(texts(points))
                .containsExactly("x1 + x2 - x21", "2*x3 - x4 - x22 + 5", "x5*x21 - x23", "x6^2 + x7 - x24");
    }

    @Test
    void aRoughQuadricDoesNotHideTheCubicButIsAllThatDegreeTwoCanOffer() {
        Points points = Shape.CUBIC_SURFACE.draw(400, 0.002, 4);
        Discovery limited = Discoverer.create().maxDegree(2).discover(points);
        assertThat(limited.equations()).extracting(Equation::degree).containsExactly(2);
        assertThat(limited.equations()).noneMatch(Equation::isExact);
        assertThat(discover(points).equations()).extracting(Equation::degree).containsExactly(3);
    }

    @Test
    void anExactLawDoesNotHideNoisyOnes() {
        Points points = Tables.of("x y z", 400, random -> {
            double t = 2 * random.nextDouble() - 1;
            return new double[] {t, t * t, t * t * t + 0.01 * random.nextGaussian()};
        });
        assertThat(texts(points)).containsExactly("x^2 - y", "x*y - z", "x*z - y^2");
    }

    private static Points rankOne(java.util.function.ToDoubleFunction<Random> factor) {
        return Tables.of("a b c d e f", 800, random -> {
            double[] v = {factor.applyAsDouble(random), factor.applyAsDouble(random), factor.applyAsDouble(random)};
            double[] u = {factor.applyAsDouble(random), factor.applyAsDouble(random)};
            return IntStream.range(0, 6)
                    .mapToDouble(k -> u[k / 3] * v[k % 3] + 0.005 * random.nextGaussian())
                    .toArray();
        });
    }

    @Test
    void matricesOfRankOneNeedAllThreeMinorsOnlyWhereAColumnNearsZero() {
        assertThat(texts(rankOne(Random::nextGaussian)))
                .containsExactlyInAnyOrder("a*e - b*d", "a*f - c*d", "b*f - c*e");
        assertThat(texts(rankOne(random -> 1 + 2 * random.nextDouble())))
                .hasSize(2)
                .isSubsetOf("a*e - b*d", "a*f - c*d", "b*f - c*e");
    }

    @Test
    void aPlaneAndALineNeedTwoEquations() {
        Points points = Tables.of("x y z", 400, random -> {
            double s = random.nextGaussian();
            return random.nextBoolean() ? new double[] {s, random.nextGaussian(), 0} : new double[] {0, 0, s};
        });
        assertThat(texts(points)).isEqualTo(List.of("x*z", "y*z"));
    }
}
