package org.vanishingideal.discovery.internal.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.vanishingideal.linalg.internal.Vectors;

/** The histogram gives the shares that counting does. */
class MarginalTest {
    private static final Marginal EVEN = Marginal.of(Vectors.of(401, i -> i / 400.0), 0);

    @Test
    void anEvenColumnHasTheWidthOfAWindowAsItsShare() {
        assertThat(EVEN.share(0.5, 0.3)).isCloseTo(0.3, within(1e-12));
        assertThat(EVEN.share(0.512, 1e-14)).isCloseTo(1e-14, within(1e-20));
    }

    @Test
    void nothingLiesBeyondTheEnds() {
        assertThat(EVEN.share(1, 0.2)).isCloseTo(0.1, within(1e-12));
        assertThat(EVEN.share(-3, 1)).isZero();
        assertThat(EVEN.share(0, 100)).isEqualTo(1);
    }

    @Test
    void aFrequentValueKeepsItsShareInTheNarrowestWindow() {
        Marginal mostlyZero = Marginal.of(Vectors.of(401, i -> Math.max(0, i - 300)), 1e-9);

        assertThat(mostlyZero.share(0, 1e-6)).isCloseTo(0.75, within(0.01));
    }
}
