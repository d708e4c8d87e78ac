package org.vanishingideal.discovery.internal.numeric;

import java.util.Arrays;

/**
 * Least-squares coefficients with their covariance {@code S S'}. Keeping the root {@code S} preserves the digits where
 * the columns are nearly dependent, as monomials far from the origin are. Immutable.
 */
public final class Estimate {
    /** A column closer than this share of its length to the earlier ones is taken to be this close. */
    private static final double DEPENDENT = 1e-15;

    private final double[] values;
    private final double[][] root;

    private Estimate(double[] values, double[][] root) {
        this.values = values;
        this.root = root;
    }

    /** Minimizes {@code ||A c - b||}, given the columns of {@code A}. Errors are for unit noise in {@code b}. */
    public static Estimate of(double[][] columns, double[] target) {
        Span span = new Span();
        double[][] root = factor(columns, span);
        return new Estimate(solve(root, span, target), root);
    }

    /** Returns the coefficients for each of several {@code b}. */
    public static double[][] solutions(double[][] columns, double[][] targets) {
        Span span = new Span();
        double[][] root = factor(columns, span);
        return Arrays.stream(targets).map(target -> solve(root, span, target)).toArray(double[][]::new);
    }

    /** Factors {@code A = Q R}: puts {@code Q} in the empty span, and returns the inverse of {@code R}. */
    private static double[][] factor(double[][] columns, Span span) {
        int size = columns.length;
        double[][] inverse = new double[size][size];
        for (int j = 0; j < size; j++) {
            double[] above = new double[size];
            for (int i = 0; i < j; i++) {
                above[i] = Vectors.dot(span.axes().get(i), columns[j]);
            }
            double diagonal = Math.max(span.add(columns[j]), DEPENDENT * Vectors.norm(columns[j]));
            for (int i = 0; i < j; i++) {
                inverse[i][j] = Vectors.ratio(-Vectors.dot(inverse[i], above), diagonal);
            }
            inverse[j][j] = Vectors.ratio(1, diagonal);
        }
        return inverse;
    }

    private static double[] solve(double[][] inverse, Span span, double[] target) {
        double[] rest = target.clone();
        double[] pulls = new double[inverse.length];
        for (int j = 0; j < pulls.length; j++) {
            pulls[j] = Vectors.dot(span.axes().get(j), rest);
            Vectors.add(rest, -pulls[j], span.axes().get(j));
        }
        return Vectors.of(pulls.length, i -> Vectors.dot(inverse[i], pulls));
    }

    /** Minimizes {@code ||A c - b||} with {@code c[fixed] = 0}. */
    public static Estimate without(int fixed, double[][] columns, double[] target) {
        double[][] others = columns.clone();
        others[fixed] = new double[target.length];
        return of(others, target);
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

    /** Returns the estimate of {@code factors[i] * c[i]}. */
    public Estimate scaled(double[] factors) {
        double[][] scaled = new double[size()][];
        Arrays.setAll(scaled, i -> Vectors.times(factors[i], root[i]));
        return new Estimate(Vectors.of(size(), i -> factors[i] * values[i]), scaled);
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
            narrowed[i] = root[i].clone();
            Vectors.add(narrowed[i], -slope, root[index]);
        }
        moved[index] = value;
        Arrays.fill(narrowed[index], 0);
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
