package org.vanishingideal.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.Points;

class DistancesTest {
    @ParameterizedTest
    @CsvSource({"sbc, coefficient", "sbc, gradient", "abm, coefficient"})
    void higherDegreesDoNotSpoilTheDistanceFromTwoCircles(String algorithm, String normalization) {
        Basis basis = Vanish.pipeline()
                .algorithm(algorithm)
                .normalization(normalization)
                .epsilon(0.15)
                .fit(circles(1, 300, 0.005));
        Points fresh = circles(2, 100, 0.02);
        double[] truth = Arrays.stream(fresh.toArray())
                .mapToDouble(p -> Math.hypot(p[0], p[1]))
                .map(radius -> Math.min(Math.abs(radius - 1), Math.abs(radius - 2)))
                .toArray();

        assertThat(basis.degrees()).hasSizeGreaterThan(6);
        assertThat(basis.distances(fresh)).containsExactly(truth, within(0.02));
    }

    private static Points circles(long seed, int rows, double noise) {
        return Samples.drawn(seed, rows, random -> {
            double radius = 1 + random.nextInt(2) + noise * random.nextGaussian();
            double angle = random.nextDouble(2 * Math.PI);
            return new double[] {radius * Math.cos(angle), radius * Math.sin(angle)};
        });
    }
}
