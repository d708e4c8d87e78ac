package org.vanishingideal.api;

import java.util.Arrays;
import java.util.List;

/**
 * One term of a polynomial.
 *
 * @param coefficient a finite number
 * @param exponents one for each variable, none negative
 */
public record Term(double coefficient, List<Integer> exponents) {
    /** Checks the arguments. */
    public Term {
        exponents = List.copyOf(exponents);
        if (!Double.isFinite(coefficient) || exponents.stream().anyMatch(exponent -> exponent < 0)) {
            throw new InputException("A term needs a finite coefficient and no negative exponent, but has "
                    + coefficient + " and " + exponents + ".");
        }
    }

    /** Returns the term with the given exponents. */
    public static Term of(double coefficient, int... exponents) {
        return new Term(coefficient, Arrays.stream(exponents).boxed().toList());
    }

    /** Returns the sum of the exponents. */
    public int degree() {
        int degree = 0;
        for (int exponent : exponents) {
            degree += exponent;
        }
        return degree;
    }

    /** Returns the term's value at a point. */
    public double value(double... point) {
        double value = coefficient;
        for (int k = 0; k < point.length; k++) {
            for (int power = exponents.get(k); power > 0; power--) {
                value *= point[k];
            }
        }
        return value;
    }
}
