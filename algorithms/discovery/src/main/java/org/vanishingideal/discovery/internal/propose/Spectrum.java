package org.vanishingideal.discovery.internal.propose;

import java.util.Arrays;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Space;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.linalg.Cholesky;
import org.vanishingideal.linalg.Eigen;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * The solutions of {@code M(X)'M(X) V = N V L} under gradient normalization, for some monomials {@code M}. Both sides
 * are means over the rows, so an extent {@code sqrt(lambda)} is about the RMS distance of the rows from that
 * polynomial's zeros. It is Taubin's fit (IEEE Trans. PAMI 13, 1991). Unlike the engine's, it needs no epsilon and no plugin, and gives monomials.
 *
 * @param extents ascending
 * @param vectors the coefficients of each solution, in the whole space
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Spectrum(double[] extents, double[][] vectors) {
    /** An extent below this is the rounding error of a squared matrix. */
    static final double FLOOR = 1e-7;

    /**
     * Solves the eigenproblem.
     *
     * @param values those of each monomial of the space
     * @param used the places of the monomials to use; the constant is first
     */
    static Spectrum of(Space space, double[][] values, int[] used, Workspace work) {
        try (Workspace scope = work.scope()) {
            int rows = values[0].length;
            Matrix all = scope.blank(rows, values.length);
            for (int t = 0; t < values.length; t++) {
                all.setColumn(t, Vectors.times(1 / Math.sqrt(rows), values[t]));
            }
            double[][] gram = scope.gram(all).toRows();
            int[] varying = Arrays.copyOfRange(used, 1, used.length);
            Cholesky metric = scope.cholesky(gradientGram(space, gram, varying), Thresholds.UNROUNDED);
            int[] kept = Vectors.pick(varying, Arrays.copyOf(metric.pivots(), metric.rank()));
            Matrix triangle = metric.r().columns(0, metric.rank());
            Matrix whitened = scope.blank(rows, kept.length);
            for (int k = 0; k < kept.length; k++) {
                double[] centred = all.column(kept[k]);
                Vectors.add(centred, -gram[0][kept[k]] / Math.sqrt(rows), values[0]);
                whitened.setColumn(k, centred);
            }
            scope.solve(triangle.transpose(), whitened.transpose());
            Eigen eigen = scope.eigen(scope.gram(whitened));
            Matrix solutions = scope.solve(triangle, eigen.vectors());
            double[][] vectors = new double[kept.length][values.length];
            for (int s = 0; s < vectors.length; s++) {
                double[] weights = solutions.column(s);
                for (int k = 0; k < kept.length; k++) {
                    vectors[s][kept[k]] = weights[k];
                }
                vectors[s][0] = -Vectors.dot(vectors[s], gram[0]);
            }
            return new Spectrum(
                    Vectors.of(kept.length, s -> Math.sqrt(Math.max(eigen.values()[s], FLOOR * FLOOR))), vectors);
        }
    }

    /** The derivative of a monomial is a lower monomial, so {@code N} needs only the inner products of those. */
    private static Matrix gradientGram(Space space, double[][] gram, int[] used) {
        double[][] sums = new double[used.length][used.length];
        for (int column : space.columns()) {
            double[] powers =
                    Vectors.of(used.length, k -> space.monomials().get(used[k]).powerOf(column));
            int[] having = Vectors.where(used.length, k -> powers[k] > 0);
            int[] lower = new int[having.length];
            Arrays.setAll(
                    lower,
                    a -> space.place(space.monomials().get(used[having[a]]).over(Monomial.of(column, 1))));
            for (int a = 0; a < having.length; a++) {
                for (int b = 0; b < having.length; b++) {
                    sums[having[a]][having[b]] += powers[having[a]] * powers[having[b]] * gram[lower[a]][lower[b]];
                }
            }
        }
        return Matrix.ofRows(sums);
    }
}
