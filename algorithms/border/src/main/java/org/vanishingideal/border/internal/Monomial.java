package org.vanishingideal.border.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A product of powers of the variables. Immutable. */
final class Monomial {
    private final int[] exponents;

    private Monomial(int[] exponents) {
        this.exponents = exponents;
    }

    static Monomial one(int variables) {
        return new Monomial(new int[variables]);
    }

    int[] exponents() {
        return exponents.clone();
    }

    int exponent(int variable) {
        return exponents[variable];
    }

    /** Returns the variables that occur in it. */
    IntStream variables() {
        return IntStream.range(0, exponents.length).filter(k -> exponents[k] > 0);
    }

    Monomial times(int variable) {
        return shifted(variable, 1);
    }

    Monomial over(int variable) {
        return shifted(variable, -1);
    }

    private Monomial shifted(int variable, int change) {
        int[] shifted = exponents();
        shifted[variable] += change;
        return new Monomial(shifted);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Monomial monomial && Arrays.equals(exponents, monomial.exponents);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(exponents);
    }
}
