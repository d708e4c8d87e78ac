package org.vanishingideal.border.internal;

import java.util.Arrays;

/**
 * One border term {@code b} beside the values {@code A} of the current {@code O}, with the least-squares solution of
 * {@code A c + b = 0}. Terms are numbered as the columns of the factorization, and {@code b} comes after all of {@code O}.
 * Valid until the factorization changes.
 */
final class Regression {
    /** A combination within this many times its rounding error is zero. */
    static final double ZERO_MARGIN = 100;

    private final Factorization factorization;
    private final double[] rounding;
    private final int term;
    private final double[] coefficients;
    private final double residual;

    /** Solves for one column. {@code rounding} has the rounding error of each column, as a norm. */
    Regression(Factorization factorization, double[] rounding, int term) {
        this.factorization = factorization;
        this.rounding = rounding;
        this.term = term;
        coefficients = factorization.spread(factorization.leastSquares(term), term);
        residual = extent(coefficients, factorization.remainder(term));
    }

    Factorization factorization() {
        return factorization;
    }

    /** Returns the number of {@code b}. */
    int term() {
        return term;
    }

    /** Returns the least-squares polynomial {@code b + A c}. */
    Relation leastSquares() {
        return monic(coefficients, residual);
    }

    /** Tells whether {@code b} is a combination of {@code O} on the points, up to rounding. */
    boolean isExact() {
        return residual == 0;
    }

    /**
     * Returns {@code b + A c}.
     *
     * @param c an entry for each term before {@code b}
     * @param norm {@code ||A c + b||}
     */
    Relation monic(double[] c, double norm) {
        double[] weights = Arrays.copyOf(c, term + 1);
        weights[term] = 1;
        return new Relation(weights, extent(c, norm));
    }

    /** Returns the rounding error of {@code A c + b}, as a norm. */
    double error(double[] c) {
        double error = rounding[term];
        for (int j = 0; j < term; j++) {
            error += Math.abs(c[j]) * rounding[j];
        }
        return error;
    }

    private double extent(double[] c, double norm) {
        return norm <= ZERO_MARGIN * error(c) ? 0 : norm;
    }
}
