package org.vanishingideal.laws.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** Roots of polynomials that are given by their factors. */
class RealRootsTest {
    @Test
    void findsThoseWithinTheRange() {
        double[] quartic = {24, -50, 35, -10, 1}; // (x - 1)(x - 2)(x - 3)(x - 4)

        assertThat(RealRoots.of(quartic, 0, 3.5)).containsExactly(new double[] {1, 2, 3}, within(1e-5));
        assertThat(RealRoots.of(new double[] {1, 0, 1}, -9, 9)).isEmpty();
    }

    @Test
    void aQuadraticWithoutItsSquareIsALine() {
        assertThat(RealRoots.of(new double[] {-6, 2, 0}, -9, 9)).containsExactly(3);
    }

    @Test
    void aPolynomialIsSolvedForOneColumnAboutItsOrigin() {
        // (x - 100)^2 + y^2 = 25
        Sparse circle = Sparse.of(
                Map.of(Monomial.of(0, 2), 1.0, Monomial.of(1, 2), 1.0, Monomial.ONE, -25.0), j -> j == 0 ? 100 : 0);

        assertThat(circle.at(new double[][] {{0}, {3}}).roots(0, 0, 200)[0]).containsExactly(96, 104);
    }
}
