package org.vanishingideal.border.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vanishingideal.Pipeline;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Points;

class TermOrderTest {
    private static final Pipeline ABM = Vanish.pipeline().algorithm("abm").epsilon(0);
    private static final Pipeline BY_CORRELATION = ABM.param("variables", "correlation");
    private static final Points CLOUD = Samples.cloud(1, 200, 3).named("x", "y", "z");

    @Test
    void deglexIsTheDefault() {
        assertThat(examined(ABM, CLOUD, 2)).containsExactly("z^2", "y*z", "y^2", "x*z", "x*y", "x^2");
    }

    @Test
    void degrevlexPutsTheMultiplesOfTheLastVariableFirst() {
        assertThat(examined(ABM.param("order", "degrevlex"), CLOUD, 2))
                .containsExactly("z^2", "y*z", "x*z", "y^2", "x*y", "x^2");
    }

    @Test
    void theLeastCorrelatedVariableIsTheSmallest() {
        // |r(a, b)| is about 0.9 and |r(b, c)| about 0.3, while a and c are independent.
        Points points = Points.of(
                List.of("c", "b", "a"),
                Arrays.stream(CLOUD.toArray())
                        .map(p -> new double[] {p[2], 100 - 3 * p[0] + p[1] + p[2], p[0]})
                        .toArray(double[][]::new));

        assertThat(examined(BY_CORRELATION, points, 1)).containsExactly("c", "a", "b");
    }

    @Test
    void theOrderOfTheColumnsDoesNotMatterEvenInATie() {
        Points circle = Samples.circle(30, 0.1);

        assertThat(examined(BY_CORRELATION, circle.select("y", "x"), 1)).isEqualTo(examined(BY_CORRELATION, circle, 1));
    }

    @Test
    void constantColumnsLeaveTheOthersInOrder() {
        Points padded = Points.of(
                List.of("zero", "x", "y", "tenth", "z"),
                Arrays.stream(CLOUD.toArray())
                        .map(p -> new double[] {0, p[0], p[1], 0.1, p[2]})
                        .toArray(double[][]::new));

        assertThat(examined(BY_CORRELATION, padded, 1)).isEqualTo(examined(BY_CORRELATION, CLOUD, 1));
    }

    @Test
    void oneRowHasNoCorrelations() {
        assertThat(BY_CORRELATION.fit(Points.of(new double[] {1, 2})).vanishing())
                .hasSize(2);
    }

    @Test
    void anUnknownOrderIsRefusedWithTheKnownOnes() {
        assertThatThrownBy(() -> ABM.param("order", "lex").fit(CLOUD))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("deglex, degrevlex");
    }

    private static List<String> examined(Pipeline pipeline, Points points, int degree) {
        return pipeline.maxDegree(degree).fit(points).degree(degree).nonvanishing().stream()
                .map(f -> f.expand().toString())
                .toList();
    }
}
