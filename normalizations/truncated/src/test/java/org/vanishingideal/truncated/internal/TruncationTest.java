package org.vanishingideal.truncated.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class TruncationTest {
    private static final double[] MASSES = {1, 5, 1, 3};

    @Test
    void keepsTheLongestRunWithinTheShare() {
        Truncation cut = Truncation.of(MASSES, 0.9, 1); // 5 + 3 is below 0.81 of 10, and 5 + 3 + 1 above
        assertThat(cut.kept()).containsExactly(1, 3);
        assertThat(cut.gamma()).isCloseTo(Math.sqrt(0.8), within(1e-15));
    }

    @Test
    void keepsAMonomialForEachPolynomial() {
        assertThat(Truncation.of(MASSES, 0, 3).kept()).containsExactly(1, 3, 0);
    }

    @Test
    void thetaOneKeepsAll() {
        Truncation cut = Truncation.of(MASSES, 1, 1);
        assertThat(cut.kept()).hasSize(4);
        assertThat(cut.gamma()).isOne();
    }
}
