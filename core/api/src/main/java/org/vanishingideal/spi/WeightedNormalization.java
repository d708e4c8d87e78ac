package org.vanishingideal.spi;

import java.util.Optional;
import java.util.stream.IntStream;
import org.vanishingideal.api.Monomials;

/**
 * A normalization by the coefficients with a weight for each monomial: {@code ||g||^2 = sum w(a) g_a^2}. With all
 * weights 1, it is coefficient normalization.
 */
@FunctionalInterface
public interface WeightedNormalization extends LinearNormalization {
    /**
     * Returns the weight of a monomial's squared coefficient; not negative.
     *
     * @param exponents the monomial's exponent of each variable
     * @param degree that of the polynomial being measured
     */
    double weight(int[] exponents, int degree);

    @Override
    default Optional<MonomialWeights> monomialWeights() {
        return Optional.of((exponents, degree, quotients) -> weight(exponents, degree));
    }

    @Override
    default double[] constant(int variables) {
        return new double[] {1};
    }

    @Override
    default double[] variable(int index, int variables) {
        double[] coefficients = new double[variables + 1];
        coefficients[index + 1] = 1;
        return coefficients;
    }

    @Override
    default double[] product(double[] linear, double[] factor, int variables, int degree) {
        return Monomials.of(variables, degree).multiply(linear, factor);
    }

    @Override
    default double[] weights(int length, int variables, int degree) {
        Monomials monomials = Monomials.of(variables, degree);
        return IntStream.range(0, length)
                .mapToDouble(i -> weight(monomials.exponents(i), degree))
                .toArray();
    }
}
