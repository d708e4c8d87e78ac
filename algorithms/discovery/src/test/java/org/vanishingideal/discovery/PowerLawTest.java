package org.vanishingideal.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.vanishingideal.api.Points;

/** Laws of two terms, over ranges in which a lower degree fits within the noise. */
class PowerLawTest {
    private static final Points ORBITS = Tables.of("a T", 400, random -> {
        double a = random.nextDouble(0.4, 30);
        return new double[] {a + 0.08 * random.nextGaussian(), Math.pow(a, 1.5) + 0.5 * random.nextGaussian()};
    });

    @Test
    void keplersLawIsPreferredToAConic() {
        assertThat(Tables.texts(ORBITS)).containsExactly("a^3 - T^2");
    }

    @Test
    void theDegreeLimitStillHolds() {
        assertThat(Discoverer.create().maxDegree(2).discover(ORBITS).equations())
                .extracting(Equation::degree)
                .containsExactly(2);
    }

    @Test
    void aPendulumInThreeColumns() {
        Points swings = Tables.of("T g L", 400, random -> {
            double g = random.nextDouble(8, 12);
            double length = random.nextDouble(1, 2);
            return noisy(random, 2 * Math.PI * Math.sqrt(length / g), g, length);
        });
        assertThat(Tables.discover(swings).equations()).singleElement().satisfies(law -> {
            assertThat(law.polynomial().terms()).hasSize(2);
            assertThat(-law.polynomial().coefficient(0, 0, 1) / law.polynomial().coefficient(2, 1, 0))
                    .isBetween(39.3, 39.7); // 4 pi^2
        });
    }

    @Test
    void aTrueConicStays() {
        Points arc = Tables.of("x y", 400, random -> {
            double angle = random.nextDouble(0, 2);
            return noisy(random, 3 + Math.cos(angle), 2 + Math.sin(angle));
        });
        assertThat(Tables.discover(arc).equations())
                .extracting(Equation::degree)
                .containsExactly(2);
    }

    private static double[] noisy(Random random, double... row) {
        for (int k = 0; k < row.length; k++) {
            row[k] += 0.002 * random.nextGaussian();
        }
        return row;
    }
}
