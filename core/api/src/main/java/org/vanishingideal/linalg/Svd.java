package org.vanishingideal.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * {@code A = U S V'} without {@code U}. Directions whose singular value is 0, or below {@code 1e-60} of the
 * largest, are left out. See {@link Workspace#svd}.
 *
 * <p>The eigenvectors of {@code A A'} are far cheaper than LAPACK's SVD, but give only the large singular values in
 * full. So those are taken, their directions are projected out, and the rest is solved anew at its own scale. Each
 * value ends within a few rounding errors of the largest, as from LAPACK.
 */
public final class Svd {
    /** A round takes values down to this share of its largest. Their vectors are then orthogonal to 1e-10. */
    private static final double REACH = 1e-3;

    private static final double NEGLIGIBLE = 1e-60;

    private final double[] values;
    private final Matrix vectors;

    private Svd(double[] values, Matrix vectors) {
        this.values = values;
        this.vectors = vectors;
    }

    static Svd of(Matrix a, Workspace work) {
        int most = Math.min(a.rows(), a.columns());
        Matrix vectors = work.blank(a.columns(), most);
        double[] values = new double[most];
        int found = 0;
        try (Workspace scope = work.scope()) {
            Matrix rest = scope.copy((a.rows() > most ? scope.qr(a).r() : a).transpose());
            while (found < most) {
                double largest = Arrays.stream(rest.columnNorms()).max().orElse(0);
                if (largest <= NEGLIGIBLE * values[0]) {
                    break;
                }
                rest = rotate(rest, largest, scope);
                double[] norms = rest.columnNorms();
                int taken = take(rest, norms, vectors.columns(found, most), values, found);
                found += taken;
                rest = projectOut(vectors.columns(0, found), rest.columns(0, rest.columns() - taken), scope);
            }
        }
        return new Svd(Arrays.copyOf(values, found), vectors.columns(0, found));
    }

    /** Mixes the columns so that they are orthogonal, with the longest last. Rescaling keeps the squares in range. */
    private static Matrix rotate(Matrix columns, double largest, Workspace work) {
        double unit = Math.scalb(1.0, Math.getExponent(largest));
        double[] shrink = new double[columns.columns()];
        Arrays.fill(shrink, 1 / unit);
        Matrix axes = work.eigen(work.gram(columns.scaleColumns(shrink))).vectors();
        return work.multiply(unit, columns, axes, 0, work.blank(columns.rows(), columns.columns()));
    }

    /** Moves the trailing columns that are within reach to the result, longest first, and returns their number. */
    private static int take(Matrix columns, double[] norms, Matrix vectors, double[] values, int offset) {
        int first = norms.length - 1;
        while (first > 0 && norms[first - 1] >= REACH * norms[norms.length - 1]) {
            first--;
        }
        int[] order = IntStream.range(first, norms.length)
                .boxed()
                .sorted((i, j) -> Double.compare(norms[j], norms[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] shrink = new double[order.length];
        for (int j = 0; j < order.length; j++) {
            values[offset + j] = norms[order[j]];
            shrink[j] = 1 / norms[order[j]];
            vectors.columns(j, j + 1).assign(columns.columns(order[j], order[j] + 1));
        }
        vectors.columns(0, order.length).scaleColumns(shrink);
        return order.length;
    }

    private static Matrix projectOut(Matrix orthonormal, Matrix columns, Workspace work) {
        for (int pass = 0; pass < 2; pass++) {
            work.multiply(-1, orthonormal, work.times(orthonormal.transpose(), columns), 1, columns);
        }
        return columns;
    }

    /** Returns the singular values, descending. There are at most {@code min(rows, columns)}. */
    public double[] values() {
        return values.clone();
    }

    /** Returns {@code V}: one orthonormal column for each value. */
    public Matrix vectors() {
        return vectors;
    }
}
