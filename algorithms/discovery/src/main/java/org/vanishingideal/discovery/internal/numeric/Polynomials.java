package org.vanishingideal.discovery.internal.numeric;

import java.util.Arrays;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/** Polynomials as coefficient vectors in one {@link MonomialSpace}. Immutable, as long as no array is changed. */
public final class Polynomials {
    private final MonomialSpace space;
    private final double[][] coefficients;

    private Polynomials(MonomialSpace space, double[][] coefficients) {
        this.space = space;
        this.coefficients = coefficients;
    }

    /** Returns the polynomials with the given coefficient vectors. */
    public static Polynomials of(MonomialSpace space, double[]... coefficients) {
        return new Polynomials(space, coefficients);
    }

    /** Returns the monomials. */
    public MonomialSpace space() {
        return space;
    }

    /** Returns the number of polynomials. */
    public int size() {
        return coefficients.length;
    }

    /** Returns the coefficients of one polynomial. */
    public double[] coefficients(int index) {
        return coefficients[index];
    }

    /** Returns the polynomials with the given indices. */
    public Polynomials pick(int... indices) {
        return new Polynomials(space, Vectors.pick(coefficients, indices));
    }

    /** Returns the first polynomials. */
    public Polynomials first(int count) {
        return new Polynomials(space, Arrays.copyOf(coefficients, count));
    }

    /** Returns the values, by polynomial and point, given {@link MonomialSpace#values}. */
    public double[][] values(Matrix monomials, Workspace work) {
        return combine(monomials, coefficients, work);
    }

    /** Returns {@code |grad g|^2}, by polynomial and point, given {@link MonomialSpace#values}. */
    public double[][] squaredSlopes(Matrix monomials, Workspace work) {
        double[][] squares = new double[size()][monomials.rows()];
        for (int k = 0; k < space.columns().length; k++) {
            double[][] slopes = slopes(monomials, k, work);
            for (int j = 0; j < size(); j++) {
                for (int i = 0; i < slopes[j].length; i++) {
                    squares[j][i] += slopes[j][i] * slopes[j][i];
                }
            }
        }
        return squares;
    }

    /** Returns the {@link Vectors#distances}, by polynomial and point, given {@link MonomialSpace#values}. */
    public double[][] distances(Matrix monomials, Workspace work) {
        double[][] values = values(monomials, work);
        double[][] squares = squaredSlopes(monomials, work);
        Arrays.setAll(values, j -> Vectors.distances(values[j], squares[j]));
        return values;
    }

    /** Returns the gradients, by polynomial, point and column of the points. */
    public double[][][] gradients(double[][] points, Workspace work) {
        Matrix monomials = space.values(points);
        double[][][] gradients = new double[size()][points.length][points[0].length];
        for (int k = 0; k < space.columns().length; k++) {
            double[][] slopes = slopes(monomials, k, work);
            for (int j = 0; j < size(); j++) {
                for (int i = 0; i < points.length; i++) {
                    gradients[j][i][space.columns()[k]] = slopes[j][i];
                }
            }
        }
        return gradients;
    }

    private double[][] slopes(Matrix monomials, int variable, Workspace work) {
        double[][] derivatives = new double[size()][space.lowerSize()];
        for (int j = 0; j < size(); j++) {
            for (int a = 0; a < space.lowerSize(); a++) {
                derivatives[j][a] = space.power(variable, a) * coefficients[j][space.successor(variable, a)];
            }
        }
        return combine(monomials.columns(0, space.lowerSize()), derivatives, work);
    }

    private static double[][] combine(Matrix columns, double[][] weights, Workspace work) {
        if (weights.length == 0) {
            return weights;
        }
        try (Workspace scope = work.scope()) {
            return scope.times(columns, Matrix.ofRows(weights).transpose())
                    .transpose()
                    .toRows();
        }
    }
}
