package org.vanishingideal.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.vanishingideal.Pipeline;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.BasisPolynomial;
import org.vanishingideal.api.Degree;
import org.vanishingideal.api.Points;

/** The paper's two worked examples of spurious vanishing. */
class PaperExamplesTest {
    private final Points toy = Samples.file("toy.csv");
    private final Points hexagon = Samples.file("hexagon.csv");
    private final Pipeline ordered = Vanish.pipeline().candidates("ordered").epsilon(1);

    @Test
    void theToyQuadricDoesNotVanishWithoutNormalization() {
        Basis basis = Vanish.pipeline().normalization("none").epsilon(0.2).fit(toy);

        assertThat(basis.degree(2).nonvanishingExtents()).containsExactly(new double[] {0.2825}, within(5e-5));
    }

    @Test
    void theToyQuadricVanishesWithUnitCoefficients() {
        Basis basis = Vanish.pipeline().epsilon(0.2).fit(toy);

        assertThat(basis.degree(2).vanishingExtents()).containsExactly(new double[] {0.1203}, within(5e-5));
        assertThat(basis.spurious()).isEmpty();
    }

    @Test
    void theToyQuadricIsReportedAsSpurious() {
        Basis basis = Vanish.pipeline().normalization("none").epsilon(0.2).fit(toy);

        BasisPolynomial quadric = basis.degree(2).nonvanishing().get(0);
        assertThat(quadric.rescaledExtent()).isCloseTo(0.1203, within(5e-5));
        assertThat(basis.spurious()).anyMatch(p -> p.degree() == 2 && !p.isVanishing());
    }

    @Test
    void orderedPairsGiveTheZeroPolynomialWithoutNormalization() {
        Degree quadrics = ordered.normalization("none").fit(hexagon).degree(2);

        assertThat(quadrics.vanishingExtents()).containsExactly(new double[] {0, 0.0925}, within(5e-5));
        assertThat(quadrics.nonvanishingExtents()).containsExactly(new double[] {1.1545, 1.2770}, within(5e-5));
        assertThat(quadrics.vanishing().get(0).coefficientNorm()).isLessThan(1e-12);
        assertThat(quadrics.vanishing().get(0).text()).isEqualTo("0");
        assertThat(quadrics.vanishing()).extracting(BasisPolynomial::isSpurious).containsExactly(true, false);
    }

    @Test
    void coefficientNormalizationDropsTheZeroPolynomial() {
        Basis basis = ordered.fit(hexagon);

        assertThat(basis.vanishing())
                .allSatisfy(g -> assertThat(g.coefficientNorm()).isCloseTo(1, within(1e-9)));
        Extents.assertSame(basis, ordered.candidates("unordered").fit(hexagon));
    }
}
