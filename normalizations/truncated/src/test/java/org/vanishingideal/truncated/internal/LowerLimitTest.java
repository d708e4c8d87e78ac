package org.vanishingideal.truncated.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.Points;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.spi.Normalization;

class LowerLimitTest {
    /** The curve {@code (t, t^2, ..., t^6)}. */
    private static final Points CURVE = Points.of(IntStream.rangeClosed(-30, 30)
            .mapToObj(i -> IntStream.rangeClosed(1, 6)
                    .mapToDouble(k -> 3 * Math.pow(i / 30.0, k))
                    .toArray())
            .toArray(double[][]::new));

    @Test
    void withoutItEveryMonomialBelowTheNewestDegreeComesBack() {
        Basis basis = fit(0, Integer.MAX_VALUE);
        assertThat(length(basis, Integer.MAX_VALUE))
                .isEqualTo(462 + basis.layers().count(6)); // C(6 + 5, 5)
    }

    @Test
    void withItTheVectorsStayShort() {
        Basis basis = fit(0, 50);
        assertThat(length(basis, 50)).isEqualTo(50 + basis.layers().count(6));
    }

    @Test
    void theExtentsAreStillTrue() {
        assertThat(fit(0.9, 50).nonvanishing())
                .allSatisfy(f -> assertThat(f.extent())
                        .isCloseTo(Arrays.stream(f.expand().values(CURVE)).reduce(0, Math::hypot), within(1e-6)));
    }

    @Test
    void thetaOneIgnoresIt() {
        assertThat(fit(1, 50).nonvanishing())
                .allSatisfy(f -> assertThat(f.coefficientNorm()).isCloseTo(1, within(1e-8)));
    }

    private static Basis fit(double theta, int lower) {
        return Vanish.pipeline()
                .normalization(new TruncatedNormalization(theta, lower, null))
                .epsilon(1e-3)
                .maxDegree(6)
                .fit(CURVE);
    }

    private static int length(Basis basis, int lower) {
        Normalization carried = new TruncatedNormalization(0, lower, null);
        try (Workspace work = Workspace.open(basis.backend())) {
            for (int degree = 1; degree <= 6; degree++) {
                carried = carried.after(basis.layers().upTo(degree), work);
            }
        }
        return carried.length().orElseThrow();
    }
}
