package org.vanishingideal.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanishingideal.Pipeline;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.BasisPolynomial;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Polynomial;
import org.vanishingideal.api.Stop;

/** Degenerate and badly scaled data gives the right result, or a warning that names the cause. */
class AwkwardDataTest {
    private static final Pipeline EXACT = Vanish.pipeline().epsilon(0);

    static Stream<Pipeline> pipelines() {
        return Stream.of("sbc", "vca")
                .flatMap(algorithm -> Stream.of("none", "coefficient", "truncated", "gradient")
                        .map(normalization -> EXACT.algorithm(algorithm).normalization(normalization)));
    }

    @ParameterizedTest
    @MethodSource("pipelines")
    void oneRowGivesALinearEquationForEachColumn(Pipeline pipeline) {
        Basis basis = pipeline.fit(Points.of(new double[] {3, -4}));

        assertThat(Extents.vanishingCounts(basis)).containsExactly(2);
        assertThat(basis.values(3, -4)).containsExactly(new double[2], within(1e-14));
        assertThat(basis.stopped()).isEqualTo(Stop.COMPLETE);
    }

    @ParameterizedTest
    @MethodSource("pipelines")
    void repeatedRowsCountOnce(Pipeline pipeline) {
        Points points = Samples.gaussian(1, 5, 2)
                .pick(IntStream.range(0, 3000).map(i -> i % 5).toArray());

        assertThat(pipeline.fit(points).nonvanishing()).hasSize(5);
    }

    @ParameterizedTest
    @MethodSource("pipelines")
    void aConstantColumnGivesItsOwnEquation(Pipeline pipeline) {
        Points points = Samples.drawn(1, 9, random -> new double[] {random.nextGaussian(), 0.1, random.nextGaussian()});

        Polynomial g = pipeline.scale("standard").fit(points).vanishing().get(0).expand();

        assertThat(g.terms()).hasSize(2);
        assertThat(g.coefficient(0, 0, 0) / g.coefficient(0, 1, 0)).isCloseTo(-0.1, within(1e-14));
    }

    @ParameterizedTest
    @MethodSource("pipelines")
    void oneColumnGivesThePolynomialWithThoseRoots(Pipeline pipeline) {
        List<BasisPolynomial> found =
                pipeline.fit(Points.of(new double[][] {{1}, {2}, {4}})).vanishing();

        assertThat(found).hasSize(1);
        Polynomial g = found.get(0).expand();
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(e -> g.coefficient(e) / g.coefficient(3))
                        .toArray())
                .containsExactly(new double[] {-8, 14, -7, 1}, within(1e-11));
    }

    @ParameterizedTest
    @MethodSource("pipelines")
    void moreColumnsThanRowsLeaveManyLinearEquations(Pipeline pipeline) {
        Basis basis = pipeline.fit(Samples.gaussian(1, 4, 30));

        assertThat(Extents.nonvanishingCounts(basis)).containsExactly(3, 0);
        assertThat(basis.degree(1).vanishing()).hasSize(27);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e6})
    void aCircleInExtremeUnitsIsFoundWithAWarning(double radius) {
        Basis basis = EXACT.maxDegree(2).fit(circle(radius, 0));

        Polynomial g = basis.vanishing().get(0).expand();
        assertThat(basis.vanishing()).hasSize(1);
        assertThat(-g.coefficient(0, 0) / g.coefficient(2, 0) / radius / radius).isCloseTo(1, within(1e-6));
        assertThat(basis.warnings()).anyMatch(warning -> warning.contains("'x1'") && warning.contains("scale"));
    }

    @Test
    void scalingLeavesNothingToWarnOf() {
        Basis basis = EXACT.maxDegree(2).scale("unit").fit(circle(1, 1e6));

        assertThat(Extents.vanishingCounts(basis)).containsExactly(0, 1);
        assertThat(basis.warnings()).isEmpty();
    }

    /** The eigenvalues of N spread over more than 16 digits here, so its rank cannot be read off. */
    @Test
    void largeUnitsLoseNoCandidatesAndKeepUnitNorms() {
        Basis basis = EXACT.maxDegree(4).fit(Samples.mapped(Samples.gaussian(1, 40, 2), value -> 100 * value + 200));

        assertThat(Extents.nonvanishingCounts(basis)).containsExactly(2, 3, 4, 5);
        assertThat(basis.nonvanishing())
                .allSatisfy(f -> assertThat(f.coefficientNorm()).isCloseTo(1, within(1e-5)));
    }

    @Test
    void gradientExtentsScaleWithTheData() {
        Points points = Samples.twistedCubic(1, 40, 0.01);
        Pipeline gradient = EXACT.normalization("gradient").maxDegree(3);

        double[] small = gradient.fit(Samples.mapped(points, value -> value * 1e-6))
                .degree(3)
                .nonvanishingExtents();

        Extents.assertClose(
                Arrays.stream(small).map(extent -> extent * 1e6).toArray(),
                gradient.fit(points).degree(3).nonvanishingExtents(),
                "extents");
    }

    @Test
    void anEpsilonAboveTheSpreadIsPointedOut() {
        assertThat(EXACT.epsilon(100).fit(circle(1, 0)).warnings()).anyMatch(w -> w.contains("smaller epsilon"));
    }

    @Test
    void overflowIsAnErrorThatNamesTheMend() {
        assertThatThrownBy(() -> EXACT.normalization("none").fit(circle(1e200, 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("overflow", "scale");
    }

    private static Points circle(double radius, double centre) {
        return Samples.drawn(1, 30, random -> {
            double angle = random.nextDouble(2 * Math.PI);
            return new double[] {centre + radius * Math.cos(angle), centre + radius * Math.sin(angle)};
        });
    }
}
