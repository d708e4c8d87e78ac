package org.vanishingideal.discovery.internal.numeric;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One polynomial as a list of terms, quick to evaluate however many columns there are. Immutable. */
public final class Sparse implements Serializable {
    private static final long serialVersionUID = 1;

    /** For each term, the column of each of its factors: {@code x^2 z} is {@code 0, 0, 2}. */
    private final int[][] factors;

    private final double[] coefficients;

    private Sparse(int[][] factors, double[] coefficients) {
        this.factors = factors;
        this.coefficients = coefficients;
    }

    /** Returns the polynomial with the given terms, each with an exponent for every column. */
    public static Sparse of(int[][] exponents, double[] coefficients) {
        int[][] factors = new int[exponents.length][];
        Arrays.setAll(
                factors,
                j -> IntStream.range(0, exponents[j].length)
                        .flatMap(k -> IntStream.generate(() -> k).limit(exponents[j][k]))
                        .toArray());
        return new Sparse(factors, coefficients);
    }

    /** Returns the value of one term's monomial. */
    public double monomial(int term, double[] point) {
        double product = 1;
        for (int column : factors[term]) {
            product *= point[column];
        }
        return product;
    }

    /** Returns the sum of the terms' absolute values, to which the rounding error of a value is proportional. */
    public double magnitude(double[] point) {
        double sum = 0;
        for (int j = 0; j < factors.length; j++) {
            sum += Math.abs(coefficients[j] * monomial(j, point));
        }
        return sum;
    }

    /** Returns the value at a point, and overwrites {@code gradient} with the gradient there. */
    public double evaluate(double[] point, double[] gradient) {
        Arrays.fill(gradient, 0);
        double value = 0;
        for (int j = 0; j < factors.length; j++) {
            value += coefficients[j] * monomial(j, point);
            int[] columns = factors[j];
            for (int skipped = 0; skipped < columns.length; skipped++) {
                double others = coefficients[j];
                for (int f = 0; f < columns.length; f++) {
                    others *= f == skipped ? 1 : point[columns[f]];
                }
                gradient[columns[skipped]] += others;
            }
        }
        return value;
    }
}
