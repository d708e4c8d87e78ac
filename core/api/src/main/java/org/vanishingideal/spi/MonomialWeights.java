package org.vanishingideal.spi;

import java.util.function.IntToDoubleFunction;

/**
 * A normalization as the monomial-based algorithms need it: {@code ||g||^2 = sum w(a) g_a^2}, where the weight of a
 * monomial may depend on the points.
 */
@FunctionalInterface
public interface MonomialWeights {
    /** Every weight is 1: the Euclidean norm of the coefficients. */
    MonomialWeights UNIT = (exponents, degree, quotients) -> 1;

    /**
     * Returns {@code w(a)}: finite, and positive unless the monomial is the constant.
     *
     * @param exponents {@code a}, the monomial's exponent of each variable
     * @param degree that of the polynomial being measured
     * @param quotients for a variable {@code k} with {@code a_k > 0}, the mean square on the points of {@code x^a / x_k}
     */
    double weight(int[] exponents, int degree, IntToDoubleFunction quotients);
}
