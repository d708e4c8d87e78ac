package org.vanishingideal.api;

import java.util.Arrays;
import java.util.Objects;

/**
 * The numbering of monomials in a coefficient vector: by degree, and within a degree lexicographically, as in
 * {@code 1, x, y, x^2, xy, y^2}. The vector of a lower degree is thus the start of that of a higher one. Immutable.
 */
public final class Monomials {
    private final int variables;
    private final int degree;

    /** {@code below[v][d]} counts the monomials in {@code v} variables of degree below {@code d}. */
    private final int[][] below;

    private Monomials(int variables, int degree) {
        this.variables = variables;
        this.degree = degree;
        below = new int[variables + 1][degree + 2];
        Arrays.fill(below[0], 1, degree + 2, 1);
        for (int v = 1; v <= variables; v++) {
            for (int d = 1; d <= degree + 1; d++) {
                below[v][d] = below[v][d - 1] + below[v - 1][d];
            }
        }
    }

    /**
     * Returns the monomials up to a degree.
     *
     * @throws OutOfMemoryError if no array could hold a coefficient for each
     */
    public static Monomials of(int variables, int degree) {
        if (count(variables, degree) > Integer.MAX_VALUE / 8.0) {
            throw new OutOfMemoryError("Too many monomials in " + variables + " variables up to degree " + degree);
        }
        return new Monomials(variables, degree);
    }

    /** Returns {@code C(variables + degree, degree)}, the number of monomials up to a degree; 0 below degree 0. */
    public static double count(int variables, int degree) {
        double count = degree < 0 ? 0 : 1;
        for (int d = 1; d <= degree; d++) {
            count = count * (variables + d) / d;
        }
        return count;
    }

    /** Returns the number of monomials. */
    public int size() {
        return offset(degree + 1);
    }

    /** Returns the index of the first monomial of a degree, which may be one above the highest. */
    public int offset(int ofDegree) {
        return below[variables][ofDegree];
    }

    /** Returns a monomial's exponent of each variable. */
    public int[] exponents(int index) {
        int rest = Objects.checkIndex(index, size());
        int[] exponents = new int[variables];
        for (int k = 0; k < variables; k++) {
            int tail = 0; // the degree in the variables from k on
            while (below[variables - k][tail + 1] <= rest) {
                tail++;
            }
            rest -= below[variables - k][tail];
            exponents[k] = tail;
            if (k > 0) {
                exponents[k - 1] -= tail;
            }
        }
        return exponents;
    }

    /**
     * Returns multiplication by each variable as an index map: {@code x_k} times monomial {@code i} is monomial
     * {@code successors[k][i]}. It covers the monomials below the highest degree.
     */
    public int[][] successors() {
        int[][] successors = new int[variables][offset(degree)];
        int[] tails = new int[variables];
        for (int i = 0; i < offset(degree); i++) {
            int target = i;
            for (int k = 0; k < variables; k++) {
                target += below[variables - k - 1][tails[k] + 1];
                successors[k][i] = target;
            }
            int k = variables - 1;
            while (k > 0 && tails[k] == tails[k - 1]) {
                tails[k--] = 0;
            }
            tails[k]++;
        }
        return successors;
    }

    /**
     * Returns the coefficients of a product of the highest degree.
     *
     * @param linear the coefficients of a polynomial of degree 1
     * @param factor the coefficients of a polynomial below the highest degree
     */
    public double[] multiply(double[] linear, double[] factor) {
        double[] product = new double[size()];
        int[][] successors = successors();
        for (int i = 0; i < factor.length; i++) {
            product[i] += linear[0] * factor[i];
            for (int k = 0; k + 1 < linear.length; k++) {
                product[successors[k][i]] += linear[k + 1] * factor[i];
            }
        }
        return product;
    }
}
