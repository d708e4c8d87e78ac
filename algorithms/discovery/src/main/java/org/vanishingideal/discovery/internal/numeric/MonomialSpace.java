package org.vanishingideal.discovery.internal.numeric;

import java.util.Arrays;
import org.vanishingideal.api.Monomials;
import org.vanishingideal.linalg.Matrix;

/**
 * The monomials up to a degree in {@code y_k = u[columns[k]] + offsets[k]}, where {@code u} is a point. They are numbered
 * as by {@link Monomials}. Immutable.
 */
public final class MonomialSpace {
    private final int[] columns;
    private final double[] offsets;
    private final int degree;
    private final int[][] exponents;
    private final int[][] successors;

    private MonomialSpace(int[] columns, double[] offsets, int degree) {
        this.columns = columns;
        this.offsets = offsets;
        this.degree = degree;
        Monomials monomials = Monomials.of(columns.length, degree);
        exponents = new int[monomials.size()][];
        Arrays.setAll(exponents, monomials::exponents);
        successors = monomials.successors();
    }

    /** Returns the monomials in the given columns, without offsets. */
    public static MonomialSpace of(int[] columns, int degree) {
        return new MonomialSpace(columns, new double[columns.length], degree);
    }

    /** Returns the same monomials with one offset for each variable. */
    public MonomialSpace shifted(double[] newOffsets) {
        return new MonomialSpace(columns, newOffsets, degree);
    }

    /** Returns the column of each variable. */
    public int[] columns() {
        return columns;
    }

    /** Returns the highest degree. */
    public int degree() {
        return degree;
    }

    /** Returns the number of monomials. */
    public int size() {
        return exponents.length;
    }

    /** Returns the number of monomials below the highest degree. They come first. */
    public int lowerSize() {
        return successors[0].length;
    }

    /** Returns a monomial's exponent of each variable. */
    public int[] exponents(int monomial) {
        return exponents[monomial];
    }

    /** Returns the number of the product of a variable and a monomial below the highest degree. */
    public int successor(int variable, int monomial) {
        return successors[variable][monomial];
    }

    /** Returns the factor in the derivative of {@link #successor} by the variable, whose monomial is the given one. */
    public int power(int variable, int monomial) {
        return exponents[monomial][variable] + 1;
    }

    /** Returns the coefficients of a polynomial times a monomial. The product must fit in this space. */
    public double[] multiple(double[] coefficients, int monomial) {
        double[] product = new double[size()];
        for (int j = 0; j < coefficients.length; j++) {
            int target = j;
            for (int k = 0; k < columns.length; k++) {
                for (int power = 0; power < exponents[monomial][k]; power++) {
                    target = successors[k][target];
                }
            }
            product[target] = coefficients[j];
        }
        return product;
    }

    /** Returns the values: a row for each point, and a column for each monomial. */
    public Matrix values(double[][] points) {
        int rows = points.length;
        double[] values = new double[rows * size()];
        Arrays.fill(values, 0, rows, 1);
        double[][] variables = new double[columns.length][];
        Arrays.setAll(variables, k -> Vectors.of(rows, i -> points[i][columns[k]] + offsets[k]));
        boolean[] done = new boolean[size()];
        for (int j = 0; j < lowerSize(); j++) {
            for (int k = 0; k < columns.length; k++) {
                int product = successors[k][j];
                for (int i = 0; i < rows && !done[product]; i++) {
                    values[product * rows + i] = values[j * rows + i] * variables[k][i];
                }
                done[product] = true;
            }
        }
        return Matrix.wrap(values, rows, size());
    }
}
