package org.vanishingideal.border.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.vanishingideal.EpsilonPath;
import org.vanishingideal.Pipeline;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.BasisPolynomial;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Polynomial;
import org.vanishingideal.api.Term;

class OaviTest {
    private static final Pipeline OAVI = Vanish.pipeline().algorithm("oavi");

    /** The line {@code x = 10 y}, on which {@code ||y(X)||} is {@code sqrt(2)}. */
    private static final Points LINE = Points.of(List.of("x", "y"), new double[][] {{10, 1}, {-10, -1}, {0, 0}});

    @Property(tries = 40, seed = "1")
    void polynomialsAreMonicWithinTauAndWithinEpsilon(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 30) int rows,
            @ForAll @DoubleRange(min = 1.5, max = 8) double tau,
            @ForAll boolean sparse) {
        Points points = Samples.cloud(seed, rows, 3);
        Basis basis =
                OAVI.param("tau", tau).param("sparse", sparse).epsilon(0.05).fit(points);

        assertThat(basis.vanishing()).isNotEmpty().allSatisfy(g -> {
            assertThat(g.expand().terms().get(0).coefficient()).isEqualTo(1);
            assertThat(Samples.absoluteSum(g.expand())).isLessThanOrEqualTo(tau);
            assertThat(Samples.extent(g.expand(), points))
                    .isCloseTo(g.extent(), within(1e-10))
                    .isLessThanOrEqualTo(0.05);
        });
    }

    @Property(tries = 40, seed = "2")
    void noPolynomialInTheBallHasASmallerExtent(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 30) int rows,
            @ForAll @DoubleRange(min = 1.5, max = 8) double tau) {
        Points points = Samples.cloud(seed, rows, 3);
        Basis basis = OAVI.param("tau", tau).epsilon(0.05).fit(points);

        assertThat(basis.vanishing())
                .isNotEmpty()
                .allSatisfy(g -> assertThat(dualityGap(g, tau, basis, points)).isLessThan(1e-10));
    }

    @Test
    void theBoundCutsACoefficientShort() {
        Basis basis = OAVI.param("tau", 10.5).epsilon(1).maxDegree(1).fit(LINE);

        assertThat(basis.vanishing().get(0).expand()).hasToString("x - 9.5*y");
        assertThat(basis.vanishing().get(0).extent()).isCloseTo(0.5 * Math.sqrt(2), within(1e-12));
    }

    @Test
    void aTermThatTheBoundKeepsFromVanishingHasTheBoundedExtent() {
        Basis basis = OAVI.param("tau", 5).epsilon(1).maxDegree(1).fit(LINE);

        assertThat(basis.degree(1).nonvanishingExtents())
                .containsExactly(new double[] {Math.sqrt(2), 6 * Math.sqrt(2)}, within(1e-12));
    }

    @Test
    void warnsWhenTheBoundRulesOutAnExactEquation() {
        Pipeline quadrics = OAVI.epsilon(1).maxDegree(2);

        assertThat(quadrics.param("tau", 5).fit(LINE).warnings()).anyMatch(warning -> warning.contains("tau = 5"));
        assertThat(quadrics.fit(LINE).warnings()).isEmpty();
    }

    @Test
    void aTauOfOneAllowsOnlyMonomials() {
        Basis basis = OAVI.param("tau", 1).epsilon(0.5).fit(Samples.times(0.7, Samples.cloud(1, 20, 2)));

        assertThat(basis.vanishing())
                .isNotEmpty()
                .allSatisfy(g -> assertThat(g.expand().terms()).hasSize(1));
    }

    @Test
    void sparseModeDropsTheTermsThatOnlyFitNoise() {
        Pipeline quadrics = OAVI.epsilon(0.4).maxDegree(2);
        Points circle = Samples.circle(100, 0.01);

        Polynomial dense = quadrics.fit(circle).vanishing().get(0).expand();
        Polynomial sparse =
                quadrics.param("sparse", true).fit(circle).vanishing().get(0).expand();

        assertThat(dense.terms()).hasSize(6);
        assertThat(sparse.terms())
                .extracting(Term::exponents)
                .containsExactly(List.of(2, 0), List.of(0, 2), List.of(0, 0));
    }

    @Test
    void sparseModeKeepsTheLeadingTerms() {
        Points points = Samples.cloud(5, 40, 3);

        assertThat(OAVI.param("sparse", true).epsilon(0.1).fit(points).vanishing().stream()
                        .map(Samples::leading))
                .containsExactlyElementsOf(OAVI.epsilon(0.1).fit(points).vanishing().stream()
                        .map(Samples::leading)
                        .toList());
    }

    @Test
    void theEpsilonPathFollowsEachChangeOfASparseFit() {
        Pipeline sparse = OAVI.param("sparse", true).maxDegree(3);
        Points points = Samples.circle(30, 0.05);
        EpsilonPath path = sparse.path(points);

        for (double epsilon = 0.3; epsilon < 3; epsilon *= 1.03) {
            assertThat(texts(path.at(epsilon)))
                    .isEqualTo(texts(sparse.epsilon(epsilon).fit(points)));
        }
    }

    @Test
    void refusesATauBelowOne() {
        assertThatThrownBy(() -> OAVI.param("tau", 0.5).epsilon(1).fit(LINE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'tau' must be at least 1");
    }

    @Test
    void warnsThatANormalizationHasNoEffect() {
        assertThat(OAVI.normalization("gradient").epsilon(1).fit(LINE).warnings())
                .anyMatch(warning -> warning.contains("no effect"));
    }

    private static List<String> texts(Basis basis) {
        return basis.vanishing().stream().map(BasisPolynomial::text).toList();
    }

    /** Frank and Wolfe's bound on how far {@code ||g(X)||^2 / 2} is above its minimum over the ball. */
    private static double dualityGap(BasisPolynomial g, double tau, Basis basis, Points points) {
        double[] residual = g.expand().values(points);
        double[] leading = Samples.values(Samples.leading(g), points);
        double steepest = Samples.before(Samples.leading(g), basis).stream()
                .mapToDouble(term -> Math.abs(dot(Samples.values(term, points), residual)))
                .max()
                .orElseThrow();
        return dot(residual, residual) - dot(leading, residual) + (tau - 1) * steepest;
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
