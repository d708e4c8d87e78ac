package org.vanishingideal.discovery.internal.algebra;

import java.util.Arrays;
import org.vanishingideal.laws.internal.kernel.Precision;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Least-squares coefficients with their covariance {@code S S'}. Keeping the root {@code S} preserves the digits where
 * the columns are nearly dependent, as monomials far from the origin are. Immutable.
 */
public final class Estimate {
    private final double[] values;
    private final double[][] root;

    private Estimate(double[] values, double[][] root) {
        this.values = values;
        this.root = root;
    }

    /**
     * Minimizes {@code ||A c - b||} by modified Gram-Schmidt. Errors are for unit noise in {@code b}. A column of zeros
     * gets the coefficient 0, with no error.
     *
     * @param columns those of {@code A}; overwritten by an orthonormal basis, whose squares add up to the leverages
     * @param target {@code b}; overwritten by the residuals
     */
    public static Estimate of(double[][] columns, double[] target) {
        int size = columns.length;
        double[][] inverse = new double[size][size];
        double[] pulls = new double[size];
        for (int j = 0; j < size; j++) {
            double[] column = columns[j];
            double length = Vectors.norm(column);
            double[] above = new double[size];
            for (int i = 0; i < j; i++) {
                above[i] = Vectors.dot(columns[i], column);
                Vectors.add(column, -above[i], columns[i]);
            }
            inverse[j][j] = Vectors.ratio(1, Math.hypot(Vectors.norm(column), Precision.ARITHMETIC * length));
            for (int i = 0; i < j; i++) {
                inverse[i][j] = -Vectors.dot(inverse[i], above) * inverse[j][j];
            }
            columns[j] = Vectors.times(inverse[j][j], column);
            pulls[j] = Vectors.dot(columns[j], target);
            Vectors.add(target, -pulls[j], columns[j]);
        }
        return new Estimate(Vectors.of(size, i -> Vectors.dot(inverse[i], pulls)), inverse);
    }

    /** Returns the estimate of {@code c + S d}, where this is that of {@code c}, and {@code other} that of {@code d}. */
    public Estimate movedBy(Estimate other) {
        double[][] product = new double[size()][size()];
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j < size(); j++) {
                Vectors.add(product[i], root[i][j], other.root[j]);
            }
        }
        return new Estimate(Vectors.of(size(), i -> values[i] + Vectors.dot(root[i], other.values)), product);
    }

    /** Returns the rows of {@code S}. They are shared, and must not be changed. */
    public double[][] root() {
        return root;
    }

    /** Returns the estimate of some of the coefficients. */
    public Estimate pick(int[] indices) {
        double[][] rows = new double[indices.length][];
        Arrays.setAll(rows, i -> root[indices[i]]);
        return new Estimate(Vectors.pick(values, indices), rows);
    }

    /** Returns the number of coefficients. */
    public int size() {
        return values.length;
    }

    /** Returns a coefficient. */
    public double value(int index) {
        return values[index];
    }

    /** Returns all coefficients. */
    public double[] values() {
        return values.clone();
    }

    /** Returns the standard error of a coefficient; 0 once it is fixed. */
    public double error(int index) {
        return Vectors.norm(root[index]);
    }

    /** Returns this estimate with an offset added to the coefficients. */
    public Estimate plus(double[] offset) {
        return new Estimate(Vectors.of(size(), i -> values[i] + offset[i]), root);
    }

    /** Returns this estimate for another level of noise. */
    public Estimate withNoise(double sigma) {
        return new Estimate(
                values,
                Arrays.stream(root).map(row -> Vectors.times(sigma, row)).toArray(double[][]::new));
    }

    /** Returns the estimate of {@code c * value / c[pivot]}, to first order. */
    public Estimate normalized(int pivot, double value) {
        double factor = value / values[pivot];
        double[][] moved = new double[size()][];
        for (int i = 0; i < size(); i++) {
            moved[i] = Vectors.times(factor, root[i]);
            Vectors.add(moved[i], -factor * (values[i] / values[pivot]), root[pivot]);
        }
        return new Estimate(Vectors.of(size(), i -> i == pivot ? value : factor * values[i]), moved);
    }

    /** Returns the best coefficients, and their errors, given the value of one. */
    public Estimate fixing(int index, double value) {
        double variance = Vectors.dot(root[index], root[index]);
        double[] moved = values.clone();
        double[][] narrowed = new double[size()][];
        for (int i = 0; i < size(); i++) {
            double slope = Vectors.ratio(Vectors.dot(root[i], root[index]), variance);
            moved[i] += slope * (value - values[index]);
            narrowed[i] = slope == 0 ? root[i] : root[i].clone();
            if (slope != 0) {
                Vectors.add(narrowed[i], -slope, root[index]);
            }
        }
        moved[index] = value;
        narrowed[index] = new double[root[index].length];
        return new Estimate(moved, narrowed);
    }

    /** Sets the least significant coefficient to 0, again and again, while it is within so many errors of 0. */
    public Estimate pruned(double errors) {
        Estimate current = this;
        while (true) {
            double[] doubts = current.doubts();
            int weakest = Vectors.largest(doubts);
            if (!(doubts[weakest] * errors > 1)) {
                return current;
            }
            current = current.fixing(weakest, 0);
        }
    }

    private double[] doubts() {
        return Vectors.of(size(), i -> error(i) == 0 ? 0 : error(i) / Math.abs(values[i]));
    }
}
