package org.vanishingideal.border.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanishingideal.Pipeline;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.BasisPolynomial;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Polynomial;
import org.vanishingideal.api.Term;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.spi.Metric;
import org.vanishingideal.spi.WeightedNormalization;

class AbmTest {
    private static final Pipeline ABM = Vanish.pipeline().algorithm("abm");

    @Property(tries = 25, seed = "1")
    void eachExtentIsTheSmallestSingularValue(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 30) int rows,
            @ForAll @IntRange(min = 1, max = 4) int columns) {
        Points points = Samples.cloud(seed, rows, columns);
        Basis basis = ABM.epsilon(0.02).fit(points);

        Stream.concat(basis.vanishing().stream(), basis.nonvanishing().stream())
                .forEach(polynomial -> assertThat(polynomial.extent())
                        .isCloseTo(smallestSingularValue(Samples.leading(polynomial), basis, points), within(1e-10)));
    }

    @Property(tries = 25, seed = "2")
    void theTrueExtentIsTheReportedOneAndAtMostEpsilon(@ForAll long seed, @ForAll boolean gradient) {
        Points points = Samples.cloud(seed, 40, 3);
        Basis basis = ABM.normalization(gradient ? "gradient" : "coefficient")
                .epsilon(0.1)
                .fit(points);

        assertThat(basis.vanishing())
                .isNotEmpty()
                .allSatisfy(g -> assertThat(Samples.extent(g.expand(), points))
                        .isCloseTo(g.extent(), within(1e-10))
                        .isLessThanOrEqualTo(0.1));
    }

    @Test
    void coefficientsHaveUnitNorm() {
        Basis basis = ABM.epsilon(0.1).fit(Samples.cloud(3, 40, 3));

        assertThat(basis.vanishing())
                .isNotEmpty()
                .allSatisfy(g -> assertThat(g.expand().coefficientNorm()).isCloseTo(1, within(1e-12)));
    }

    @Test
    void gradientWeightedPolynomialsHaveUnitNorm() {
        Points points = Samples.cloud(4, 40, 3);
        Basis basis = ABM.normalization("gradient").epsilon(0.1).fit(points);

        assertThat(basis.vanishing())
                .isNotEmpty()
                .allSatisfy(g -> assertThat(g.expand().terms().stream()
                                .mapToDouble(term -> squaredGradientNorm(term, points))
                                .sum())
                        .isCloseTo(1, within(1e-10)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e6})
    void gradientWeightedExtentsScaleWithTheData(double factor) {
        Points points = Samples.circle(50, 0.01);
        Pipeline weighted = ABM.normalization("gradient");

        List<BasisPolynomial> plain = weighted.epsilon(0.2).fit(points).vanishing();
        List<BasisPolynomial> scaled = weighted.epsilon(0.2 * factor)
                .fit(Samples.times(factor, points))
                .vanishing();

        assertThat(scaled).isNotEmpty().hasSameSizeAs(plain);
        for (int i = 0; i < plain.size(); i++) {
            assertThat(scaled.get(i).extent()).isCloseTo(factor * plain.get(i).extent(), withinPercentage(1e-6));
        }
    }

    @Test
    void takesTheWeightsOfAUsersNormalization() {
        Points points = Samples.circle(50, 0.01);
        WeightedNormalization fourfold = (exponents, degree) -> 4;

        double plain = ABM.epsilon(0.2).fit(points).vanishing().get(0).extent();
        Basis halved = ABM.normalization(fourfold).epsilon(0.1).fit(points);

        assertThat(halved.vanishing().get(0).extent()).isCloseTo(plain / 2, within(1e-12));
    }

    @Test
    void findsTheSmallestVectorWhereTheNewTermIsOrthogonalToIt() {
        // On this cross 1, y and x are orthogonal, with norms 2, sqrt(0.5) and sqrt(18).
        Points cross = Points.of(new double[][] {{3, 0}, {-3, 0}, {0, 0.5}, {0, -0.5}});

        assertThat(ABM.epsilon(0.01).fit(cross).degree(1).nonvanishingExtents())
                .containsExactly(new double[] {Math.sqrt(0.5), Math.sqrt(0.5)}, within(1e-12));
    }

    @Test
    void examinesNoMultipleOfALeadingTerm() {
        Basis basis = ABM.epsilon(0).maxDegree(4).fit(Samples.circle(50, 0));

        assertThat(basis.degrees()).extracting(degree -> degree.candidates()).containsExactly(2, 3, 2, 2);
    }

    @Test
    void obeysACandidateFilter() {
        Basis basis = ABM.filter(candidate -> candidate.left() == 0 && candidate.right() == 0)
                .epsilon(0)
                .maxDegree(3)
                .fit(Samples.circle(50, 0));

        assertThat(basis.nonvanishing())
                .extracting(f -> f.expand().toString())
                .containsExactly("1", "y", "x", "y^2", "y^3");
    }

    @Test
    void refusesANormalizationWithoutMonomialWeights() {
        Pipeline pipeline =
                ABM.normalization((candidates, work) -> Metric.identity()).epsilon(0.1);

        assertThatThrownBy(() -> pipeline.fit(Samples.circle(10, 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'coefficient' or 'gradient'");
    }

    @Test
    void refusesAWeightOfZero() {
        WeightedNormalization blind = (exponents, degree) -> 0;

        assertThatThrownBy(() -> ABM.normalization(blind).epsilon(0.1).fit(Samples.circle(10, 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("finite and positive");
    }

    /** Decomposes {@code [A b]} anew, as the definition does. */
    private static double smallestSingularValue(Term b, Basis basis, Points points) {
        double[][] columns = Stream.concat(Samples.before(b, basis).stream(), Stream.of(b))
                .map(term -> Samples.values(term, points))
                .toArray(double[][]::new);
        try (Workspace work = Workspace.open(basis.backend())) {
            double[] values = work.svd(Matrix.ofRows(columns).transpose()).values();
            return values.length < columns.length ? 0 : values[values.length - 1];
        }
    }

    /** The mean squared gradient of a term, over the sum of its squared exponents. */
    private static double squaredGradientNorm(Term term, Points points) {
        Polynomial single = Polynomial.of(points.columns(), term);
        double squares = IntStream.range(0, points.size())
                .mapToObj(i -> single.gradient(points.row(i)))
                .flatMapToDouble(Arrays::stream)
                .map(slope -> slope * slope)
                .sum();
        int exponents = term.exponents().stream().mapToInt(a -> a * a).sum();
        return exponents == 0 ? 0 : squares / points.size() / exponents;
    }
}
