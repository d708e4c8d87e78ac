package org.vanishingideal.classifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Points;

class FeatureMapTest {
    private static final List<String> XY = List.of("x", "y");

    /** The variances are 2 along x and 0.005 along y, and the extents are their roots times 2. */
    private static final Points CROSS = Points.of(XY, new double[][] {{2, 0}, {-2, 0}, {0, 0.1}, {0, -0.1}});

    private static Basis linear(Points points) {
        return Vanish.pipeline().epsilon(0.5).maxDegree(1).fit(points);
    }

    @Test
    void absoluteFeaturesOfLinesAreTheirEquationsWithCoefficientNormOne() {
        Basis horizontal = linear(Points.of(XY, new double[][] {{-1, 2}, {1, 2}}));
        Basis vertical = linear(Points.of(XY, new double[][] {{5, -1}, {5, 1}}));
        FeatureMap map = FeatureMap.absolute(new TreeMap<>(Map.of("a", horizontal, "b", vertical)));

        assertThat(map.names()).containsExactly("a_g1", "b_g1");
        assertThat(map.values(Points.of(XY, new double[][] {{1, -1}}))[0])
                .containsExactly(new double[] {3 / Math.hypot(1, 2), 4 / Math.hypot(1, 5)}, within(1e-12));
    }

    @Test
    void thePooledFeatureOfDegreeOneIsARegularizedMahalanobisDistance() {
        double ridge = 0.5 * 0.5 / 4;
        double squared = 3 * 3 / (2 + ridge) + 1 / (0.005 + ridge);

        assertThat(FeatureMap.pooled(Map.of("a", linear(CROSS))).values(Points.of(XY, new double[][] {{3, 1}}))[0])
                .containsExactly(new double[] {Math.log1p(squared)}, within(1e-12));
    }

    @Test
    void overItsOwnRowsAPooledSumAveragesToTheNumberOfNonvanishingPolynomials() {
        Points points = Samples.blobs(2, 0, 0, 30).points();
        Basis basis =
                Vanish.pipeline().algorithm("vca").epsilon(1e-6).maxDegree(2).fit(points);
        double[][] features = FeatureMap.pooled(Map.of("a", basis)).values(points);

        assertThat(Arrays.stream(features)
                                .mapToDouble(row -> Math.expm1(row[1]))
                                .sum()
                        / 30)
                .isCloseTo(2 + 3, within(1e-6));
    }

    @Test
    void featuresStayFiniteWherePolynomialsOverflow() {
        Map<String, Basis> bases = Map.of("a", Vanish.pipeline().epsilon(0.01).fit(CROSS));
        Points far = Points.of(XY, new double[][] {{1e300, -1e300}});

        assertThat(List.of(FeatureMap.pooled(bases), FeatureMap.absolute(bases)))
                .allSatisfy(map -> assertThat(Arrays.stream(map.values(far)[0])).allMatch(Double::isFinite));
    }

    @Test
    void poolingRefusesEpsilonZero() {
        Basis exact = Vanish.pipeline().epsilon(0).fit(CROSS);

        assertThatThrownBy(() -> FeatureMap.pooled(Map.of("a", exact)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("epsilon above 0");
    }

    @Test
    void heldOutFeaturesDoNotFlatterTheTrainingRows() {
        LabelledPoints data = Samples.blobs(10, 0, 0, 12, 12);
        TrainingFeatures features = Trainer.standard().epsilon(0.01).features(data);
        int ownClass = features.map().names().indexOf("0_degree1");

        double seen = features.map().values(data.points())[0][ownClass];
        assertThat(seen).as("a leverage is at most 1").isLessThan(Math.log1p(12));
        assertThat(features.values()[0][ownClass]).isGreaterThan(Math.log1p(12));
    }
}
