package org.vanishingideal.discovery.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vanishingideal.api.Monomials;
import org.vanishingideal.discovery.internal.numeric.MonomialSpace;
import org.vanishingideal.discovery.internal.numeric.Polynomials;
import org.vanishingideal.discovery.internal.numeric.Vectors;
import org.vanishingideal.linalg.Cholesky;
import org.vanishingideal.linalg.Eigen;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/**
 * The solutions of {@code M(X)'M(X) V = N V L} under gradient normalization, for all monomials {@code M} up to a degree,
 * less the multiples of the laws already found. Both sides are means over the rows, so an extent {@code sqrt(lambda)} is
 * about the RMS distance of the points from that polynomial's zeros.
 */
final class Spectrum {
    /** An extent below this is rounding error. */
    static final double ROUNDING = 1e-9;

    private static final double RANK_TOLERANCE = 1e-12;

    /** A combination of a law's multiples vanishes if its extent is within this factor of the law's. */
    private static final double MULTIPLE_SLACK = 3;

    private final Polynomials polynomials;
    private final double[] extents;
    private final int[] rows;

    private Spectrum(Polynomials polynomials, double[] extents, int[] rows) {
        this.polynomials = polynomials;
        this.extents = extents;
        this.rows = rows;
    }

    /**
     * Solves the eigenproblem.
     *
     * @param monomials the values of the space at the whole sample
     * @param rows the rows to use
     * @param known laws of lower degree in the same columns
     */
    static Spectrum of(MonomialSpace space, Matrix monomials, int[] rows, List<Laws> known, Workspace work) {
        try (Workspace scope = work.scope()) {
            Matrix values = select(monomials, rows, scope);
            Cholesky metric = scope.cholesky(gradientGram(space, values, scope), RANK_TOLERANCE);
            int[] independent = Arrays.copyOf(metric.pivots(), metric.rank());
            Matrix triangle = metric.r().columns(0, metric.rank());
            double[] means = centre(values);
            Matrix whitened = scope.select(values, independent);
            scope.solve(triangle.transpose(), whitened.transpose());
            Eigen eigen;
            Matrix directions;
            if (known.isEmpty()) {
                eigen = scope.eigen(scope.gram(whitened));
                directions = eigen.vectors();
            } else {
                Matrix gram = scope.gram(whitened);
                Matrix rest =
                        withoutMultiples(scope.times(metric.root(scope), multiples(space, known)), gram, known, scope);
                eigen = scope.eigen(restricted(gram, rest, scope));
                directions = scope.times(rest, eigen.vectors());
            }
            double[][] coefficients = Arrays.stream(
                            scope.solve(triangle, directions).transpose().toRows())
                    .map(weights -> withConstant(weights, independent, means))
                    .toArray(double[][]::new);
            double[] extents = Arrays.stream(eigen.values())
                    .map(square -> Math.sqrt(Math.max(square, ROUNDING * ROUNDING)))
                    .toArray();
            return new Spectrum(Polynomials.of(space, coefficients), extents, rows);
        }
    }

    /** Returns the polynomials, by ascending extent. */
    Polynomials polynomials() {
        return polynomials;
    }

    double[] extents() {
        return extents;
    }

    /** Returns the rows that were used. */
    int[] rows() {
        return rows;
    }

    int size() {
        return extents.length;
    }

    /** Returns the number of extents below a limit. */
    int countBelow(double limit) {
        return Vectors.where(size(), j -> extents[j] < limit).length;
    }

    /** Returns the given rows, divided by the root of their number, so that inner products are means. */
    static Matrix select(Matrix values, int[] rows, Workspace work) {
        Matrix selected = work.blank(rows.length, values.columns());
        double factor = 1 / Math.sqrt(rows.length);
        double[] all = new double[values.rows()];
        double[] some = new double[rows.length];
        for (int j = 0; j < values.columns(); j++) {
            values.column(j, all);
            for (int i = 0; i < rows.length; i++) {
                some[i] = factor * all[rows[i]];
            }
            selected.setColumn(j, some);
        }
        return selected;
    }

    /** The derivative of a monomial is a lower monomial, so {@code N} needs only the inner products of those. */
    private static Matrix gradientGram(MonomialSpace space, Matrix values, Workspace work) {
        double[][] lower =
                work.gram(values.columns(0, space.lowerSize())).transpose().toRows();
        double[][] gram = new double[space.size()][space.size()];
        for (int k = 0; k < space.columns().length; k++) {
            for (int a = 0; a < lower.length; a++) {
                double[] row = gram[space.successor(k, a)];
                for (int b = 0; b < lower.length; b++) {
                    row[space.successor(k, b)] += space.power(k, a) * space.power(k, b) * lower[a][b];
                }
            }
        }
        return Matrix.ofRows(gram);
    }

    /** Orthogonalizes the columns against the first, which is constant, and returns the monomials' means. */
    private static double[] centre(Matrix values) {
        double[] constant = values.column(0);
        double[] means = new double[values.columns()];
        for (int j = 1; j < means.length; j++) {
            double[] column = values.column(j);
            means[j] = Vectors.dot(constant, column);
            Vectors.add(column, -means[j], constant);
            values.setColumn(j, column);
        }
        return means;
    }

    private static double[] withConstant(double[] weights, int[] monomials, double[] means) {
        double[] coefficients = new double[means.length];
        for (int j = 0; j < weights.length; j++) {
            coefficients[monomials[j]] = weights[j];
        }
        coefficients[0] = -Vectors.dot(coefficients, means);
        return coefficients;
    }

    private static Matrix multiples(MonomialSpace space, List<Laws> known) {
        List<double[]> multiples = new ArrayList<>();
        for (Laws laws : known) {
            double factors = Monomials.count(space.columns().length, space.degree() - laws.degree());
            for (int j = 0; j < laws.size(); j++) {
                for (int monomial = 0; monomial < factors; monomial++) {
                    multiples.add(space.multiple(laws.polynomials().coefficients(j), monomial));
                }
            }
        }
        return Matrix.ofRows(multiples.toArray(double[][]::new)).transpose();
    }

    /**
     * Returns an orthonormal basis of all but the multiples. Where exact multiples would cancel, noisy ones leave a small,
     * arbitrary polynomial. Such a one does not vanish on the points, and so it stays.
     */
    private static Matrix withoutMultiples(Matrix multiples, Matrix gram, List<Laws> known, Workspace work) {
        multiples.scaleColumns(Arrays.stream(multiples.columnNorms())
                .map(norm -> Vectors.ratio(1, norm))
                .toArray());
        Eigen range = work.eigen(work.gram(multiples.transpose()));
        int size = gram.rows();
        int outside = countBelow(range.values(), RANK_TOLERANCE * range.values()[size - 1]);
        Matrix inside = range.vectors().columns(outside, size);
        Eigen extents = work.eigen(restricted(gram, inside, work));
        double limit = Math.max(100 * ROUNDING, MULTIPLE_SLACK * Laws.largestExtent(known));
        int vanishing = countBelow(extents.values(), limit * limit);
        Matrix arbitrary = work.times(inside, extents.vectors().columns(vanishing, size - outside));
        return work.stack(range.vectors().columns(0, outside).transpose(), arbitrary.transpose())
                .transpose();
    }

    private static Matrix restricted(Matrix gram, Matrix basis, Workspace work) {
        return work.times(basis.transpose(), work.times(gram, basis));
    }

    private static int countBelow(double[] values, double limit) {
        return Vectors.where(values.length, j -> values[j] <= limit).length;
    }
}
