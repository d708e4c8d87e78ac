package org.vanishingideal.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanishingideal.Pipeline;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Basis;

class AutoEpsilonTest {
    private static final Pipeline AUTO = Vanish.pipeline().epsilon("auto").maxDegree(5);

    @ParameterizedTest
    @CsvSource({
        "CIRCLE, 0.01, sbc, coefficient",
        "CIRCLE, 0, sbc, coefficient",
        "CIRCLE, 0.01, vca, none",
        "TWO_CIRCLES, 0.01, sbc, gradient",
        "TWISTED_CUBIC, 0.01, sbc, coefficient",
        "CUBIC_SURFACE, 0.01, sbc, gradient",
        "TILTED_CIRCLE, 0.01, sbc, coefficient"
    })
    void theFitHasTheGeneratorsAtTheirDegrees(Shape shape, double noise, String algorithm, String normalization) {
        Basis basis = AUTO.algorithm(algorithm).normalization(normalization).fit(shape.draw(400, noise, 1));
        int last = shape.degrees().get(shape.degrees().size() - 1);
        assertThat(basis.upTo(last).vanishing())
                .extracting(polynomial -> polynomial.degree())
                .isEqualTo(shape.degrees());
    }

    @Test
    void theFitEndsBeforeAnythingVanishesThatShouldNot() {
        Basis basis = AUTO.maxDegree(12).fit(Shape.CIRCLE.draw(400, 0.01, 1));
        assertThat(basis.degrees())
                .hasSizeGreaterThan(2)
                .allSatisfy(degree -> assertThat(degree.nonvanishing()).hasSize(2));
    }

    @Test
    void itReportsTheNoiseAndTheEvidence() {
        assertThat(AUTO.fit(Shape.CIRCLE.draw(400, 0.01, 1)).settings().get("epsilon.reason"))
                .containsPattern("noise is about (0\\.9|1)")
                .contains("evidence is clear");
    }

    @Test
    void aCloudGetsNoEquationEvenWhereAHighDegreeWouldPassThroughAllPoints() {
        Basis basis = AUTO.maxDegree(12).fit(Shape.GAUSSIAN.draw(40, 0, 1));
        assertThat(basis.vanishing()).isEmpty();
        assertThat(basis.settings().get("epsilon.reason")).contains("no structure");
    }
}
