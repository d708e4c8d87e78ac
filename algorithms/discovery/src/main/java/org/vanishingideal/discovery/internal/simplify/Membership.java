package org.vanishingideal.discovery.internal.simplify;

import java.util.Arrays;
import org.vanishingideal.discovery.internal.numeric.Estimate;
import org.vanishingideal.discovery.internal.numeric.MonomialSpace;
import org.vanishingideal.discovery.internal.numeric.Polynomials;
import org.vanishingideal.discovery.internal.numeric.Vectors;
import org.vanishingideal.discovery.internal.search.Laws;
import org.vanishingideal.linalg.Cholesky;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/**
 * Tests whether some monomials hold a law. The values of a law are noise, so they are nearly orthogonal to an orthonormal
 * basis {@code U} of the nonvanishing polynomials' values: with {@code Z = U'M(X)}, {@code ||Z c||^2 / sigma^2} is
 * chi-squared. Unlike a regression of one monomial on the others, this is not biased by the noise in all of them.
 */
final class Membership {
    /** The error of a value, as a share of the sum of its terms, is taken to be at least this. */
    private static final double ROUNDING = 1e-13;

    private static final double RANK_TOLERANCE = 1e-10;

    /** At least this share of a row's squared noise is taken to be left after projecting out {@code U}. */
    private static final double LEAST_SHARE = 0.05;

    /** The columns of {@code Z}. */
    private final double[][] signatures;

    /** The weighted inner products of what {@code U} leaves of the monomials' values. They give {@code sigma^2}. */
    private final double[][] leftover;

    private final double[] magnitudes;

    private final double inflation;

    /**
     * A polynomial on a few monomials.
     *
     * @param estimate the coefficients of the support; the first is 1
     * @param misfit the chi-squared value
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Fit(int[] support, Estimate estimate, double misfit) {}

    Membership(Laws laws, MonomialSpace space, double[][] points, Workspace work) {
        try (Workspace scope = work.scope()) {
            Matrix basis = orthonormalValues(laws.nonvanishing(), points, scope);
            Matrix values = space.values(points);
            magnitudes = Vectors.times(1 / Math.sqrt(points.length), values.columnNorms());
            Matrix inside = scope.times(basis.transpose(), values);
            signatures = inside.transpose().toRows();
            scope.multiply(-1, basis, inside, 1, values).transpose().scaleColumns(weights(basis));
            leftover = scope.gram(values).toRows();
        }
        int freedom = Math.max(1, points.length - signatures[0].length);
        inflation = Significance.inflation(points.length, freedom, laws.extent(), laws.degree());
    }

    /** Returns the columns of {@code Z}, one for each monomial. */
    double[][] signatures() {
        return signatures;
    }

    /** Returns the best polynomial on the given monomials in which the first has coefficient 1. */
    Fit fit(int[] support) {
        double[][] columns = Vectors.pick(signatures, support);
        Estimate estimate = Estimate.without(0, columns, Vectors.times(-1, columns[0]))
                .plus(Vectors.of(support.length, j -> j == 0 ? 1 : 0));
        double[] signature = new double[columns[0].length];
        for (int j = 0; j < support.length; j++) {
            Vectors.add(signature, estimate.value(j), columns[j]);
        }
        double sigma = inflation * noise(support, estimate);
        return new Fit(support, estimate.withNoise(sigma), Math.pow(Vectors.ratio(Vectors.norm(signature), sigma), 2));
    }

    /** Tells whether a polynomial may be a law. The bound is generous, as {@code sigma} is itself uncertain. */
    boolean accepts(Fit fit) {
        return fit.misfit < 2 * signatures[0].length + Significance.ERRORS * Significance.ERRORS;
    }

    /** Returns a polynomial without the terms that are within so many errors of 0. */
    Fit pruned(Fit fit, double errors) {
        Estimate pruned = fit.estimate.pruned(errors);
        return fit(Arrays.stream(Vectors.where(pruned.size(), j -> pruned.value(j) != 0))
                .map(j -> fit.support[j])
                .toArray());
    }

    /** Returns a polynomial's coefficient of every monomial. */
    double[] coefficients(Fit fit) {
        double[] coefficients = new double[signatures.length];
        for (int j = 0; j < fit.support.length; j++) {
            coefficients[fit.support[j]] = fit.estimate.value(j);
        }
        return coefficients;
    }

    private double noise(int[] support, Estimate estimate) {
        double squares = 0;
        double magnitude = 0;
        for (int a = 0; a < support.length; a++) {
            magnitude += Math.abs(estimate.value(a)) * magnitudes[support[a]];
            for (int b = 0; b < support.length; b++) {
                squares += estimate.value(a) * estimate.value(b) * leftover[support[a]][support[b]];
            }
        }
        return Math.max(Math.sqrt(Math.max(squares, 0)), ROUNDING * magnitude);
    }

    /** The noise in a law's values is uneven, and reaches {@code Z c} most from the rows of high leverage in {@code U}. */
    private static double[] weights(Matrix basis) {
        return Arrays.stream(basis.transpose().columnNorms())
                .map(norm -> norm / Math.sqrt(basis.columns() * Math.max(1 - norm * norm, LEAST_SHARE)))
                .toArray();
    }

    private static Matrix orthonormalValues(Polynomials nonvanishing, double[][] points, Workspace work) {
        double[][] values =
                Arrays.copyOf(nonvanishing.values(nonvanishing.space().values(points), work), nonvanishing.size() + 1);
        values[nonvanishing.size()] = Vectors.of(points.length, i -> 1);
        Matrix columns = Matrix.ofRows(values).transpose();
        Cholesky factor = work.cholesky(work.gram(columns), RANK_TOLERANCE);
        Matrix basis = work.select(columns, Arrays.copyOf(factor.pivots(), factor.rank()));
        work.solve(factor.r().columns(0, factor.rank()).transpose(), basis.transpose());
        return basis;
    }
}
