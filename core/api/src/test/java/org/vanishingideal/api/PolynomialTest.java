package org.vanishingideal.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class PolynomialTest {
    private static final List<String> XY = List.of("x", "y");
    private static final Polynomial CUBIC =
            Polynomial.of(XY, Term.of(2, 0, 0), Term.of(-1, 1, 1), Term.of(2, 2, 1), Term.of(4, 0, 2));

    @Test
    void readsFromTheHighestDegreeDown() {
        assertThat(CUBIC).hasToString("2*x^2*y - x*y + 4*y^2 + 2");
    }

    @Test
    void likeTermsAreAddedAndZerosDropped() {
        assertThat(Polynomial.of(XY, Term.of(1, 1, 0), Term.of(-1, 1, 0))).hasToString("0");
    }

    @Test
    void hasItsValueGradientAndNorm() {
        assertThat(CUBIC.value(3, -1)).isEqualTo(-9);
        assertThat(CUBIC.gradient(3, -1)).containsExactly(-11, 7);
        assertThat(CUBIC.coefficientNorm()).isEqualTo(5);
    }

    @Test
    void aLongOneSaysHowManyTermsAreLeftOut() {
        assertThat(CUBIC.format(4, 8)).isEqualTo("2*x^2*y + ... (3 more terms)");
    }

    @Test
    void refusesAPointOfAnotherLength() {
        assertThatThrownBy(() -> CUBIC.value(1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("2 values");
    }
}
