package org.vanishingideal.jblas.internal;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.vanishingideal.linalg.Cores;
import org.vanishingideal.linalg.Matrix;

/**
 * {@code C = alpha A B + beta C} in Java, tile by tile, on all cores.
 *
 * <p>jblas's own {@code dgemm} must run behind a lock on one core, copies its operands twice, and falls back to SSE3 on
 * processors newer than itself. This is several times faster there. Each entry is summed in one fixed order, so the
 * result does not depend on the threads.
 */
final class TiledProduct {
    private static final int HEIGHT = 256;
    private static final int WIDTH = 128;
    private static final int DEPTH = 128;

    /** So many columns of a tile stay in the first-level cache while they are added to every sum. */
    private static final int BAND = 12;

    /** Shorter loops are padded. Were the JIT compiler to see those first, it would use narrow vectors for all. */
    private static final int SHORTEST = 64;

    private static final double WORTH_THREADS = 2e6;
    private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(Scratch::new);

    private final double alpha;
    private final Strided a;
    private final Strided b;
    private final double beta;
    private final Strided c;
    private final boolean upperOnly;

    private TiledProduct(double alpha, Matrix a, Matrix b, double beta, Matrix c, boolean upperOnly) {
        this.alpha = alpha;
        this.a = new Strided(a);
        this.b = new Strided(b);
        this.beta = beta;
        this.c = new Strided(c);
        this.upperOnly = upperOnly;
    }

    /** The inner loop runs down the columns of {@code C}, so a flat product is worked out as its transpose. */
    static TiledProduct of(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
        return c.rows() < WIDTH && c.columns() > 2 * c.rows()
                ? new TiledProduct(alpha, b.transpose(), a.transpose(), beta, c.transpose(), false)
                : new TiledProduct(alpha, a, b, beta, c, false);
    }

    /** Returns the product that sets the upper triangle of {@code C = alpha A'A + beta C}. */
    static TiledProduct gram(double alpha, Matrix a, double beta, Matrix c) {
        return new TiledProduct(alpha, a.transpose(), a, beta, c, true);
    }

    void run() {
        int down = (c.rows + HEIGHT - 1) / HEIGHT;
        int across = (c.columns + WIDTH - 1) / WIDTH;
        int height = ((c.rows + down - 1) / down + 31) & ~31; // whole vectors, as far as they go
        int width = (c.columns + across - 1) / across;
        IntConsumer task = tile -> {
            int top = tile % down * height;
            int left = tile / down * width;
            tile(top, Math.min(height, c.rows - top), left, Math.min(width, c.columns - left));
        };
        if ((double) c.rows * c.columns * a.columns > WORTH_THREADS) {
            Cores.share(down * across, task);
        } else {
            IntStream.range(0, down * across).forEach(task);
        }
    }

    private void tile(int top, int height, int left, int width) {
        if (upperOnly && top >= left + width) {
            return;
        }
        Scratch scratch = SCRATCH.get();
        for (int j = 0; j < width; j++) {
            Arrays.fill(scratch.sums[j], 0, Math.max(height, SHORTEST), 0);
        }
        for (int first = 0; first < a.columns; first += DEPTH) {
            int depth = Math.min(DEPTH, a.columns - first);
            a.read(top, height, first, depth, scratch.left);
            b.read(first, depth, left, width, scratch.right);
            for (int k = 0; k < depth; k += BAND) {
                for (int j = 0; j < width; j++) {
                    // Whole vectors are cheaper than a ragged end, so a little of the lower triangle is worked out too.
                    int length = upperOnly ? Math.min(height, (left + j - top + 16) & ~15) : height;
                    accumulate(
                            scratch.sums[j],
                            Math.max(length, SHORTEST),
                            scratch.left,
                            scratch.right[j],
                            k,
                            Math.min(k + BAND, depth));
                }
            }
        }
        for (int j = 0; j < width; j++) {
            c.update(top, height, left + j, alpha, scratch.sums[j], beta);
        }
    }

    private static void accumulate(double[] sum, int length, double[][] columns, double[] weights, int from, int to) {
        int k = from;
        for (; k + 4 <= to; k += 4) {
            addFour(sum, length, columns, weights, k);
        }
        for (; k < to; k++) {
            double[] column = columns[k];
            double weight = weights[k];
            for (int i = 0; i < length; i++) {
                sum[i] += column[i] * weight;
            }
        }
    }

    /** The JIT compiler vectorizes this only while all arrays have the same index, and the body is no larger. */
    private static void addFour(double[] sum, int length, double[][] columns, double[] weights, int k) {
        double[] a0 = columns[k];
        double[] a1 = columns[k + 1];
        double[] a2 = columns[k + 2];
        double[] a3 = columns[k + 3];
        double w0 = weights[k];
        double w1 = weights[k + 1];
        double w2 = weights[k + 2];
        double w3 = weights[k + 3];
        for (int i = 0; i < length; i++) {
            sum[i] += a0[i] * w0 + a1[i] * w1 + a2[i] * w2 + a3[i] * w3;
        }
    }

    /** One thread's tiles, a column an array. Together they fit the second-level cache. */
    private static final class Scratch {
        final double[][] left = new double[DEPTH][HEIGHT];
        final double[][] right = new double[WIDTH][DEPTH];
        final double[][] sums = new double[WIDTH][HEIGHT];
    }

    /** A matrix as the array behind it. */
    private static final class Strided {
        final int rows;
        final int columns;
        private final double[] values;
        private final int offset;
        private final int rowStep;
        private final int columnStep;

        Strided(Matrix matrix) {
            rows = matrix.rows();
            columns = matrix.columns();
            values = matrix.buffer().array();
            offset = matrix.buffer().arrayOffset();
            rowStep = matrix.isTransposed() ? matrix.stride() : 1;
            columnStep = matrix.isTransposed() ? 1 : matrix.stride();
        }

        void read(int top, int height, int left, int width, double[][] into) {
            int start = offset + top * rowStep + left * columnStep;
            if (rowStep == 1) {
                for (int j = 0; j < width; j++) {
                    System.arraycopy(values, start + j * columnStep, into[j], 0, height);
                }
                return;
            }
            for (int first = 0; first < height; first += 8) { // eight rows at a time fill whole cache lines
                int end = Math.min(first + 8, height);
                for (int j = 0; j < width; j++) {
                    double[] column = into[j];
                    for (int i = first; i < end; i++) {
                        column[i] = values[start + i * rowStep + j];
                    }
                }
            }
        }

        void update(int top, int height, int column, double alpha, double[] sums, double beta) {
            int start = offset + top * rowStep + column * columnStep;
            if (alpha == 1 && beta == 0 && rowStep == 1) {
                System.arraycopy(sums, 0, values, start, height);
                return;
            }
            for (int i = 0; i < height; i++) {
                int index = start + i * rowStep;
                values[index] = beta == 0 ? alpha * sums[i] : alpha * sums[i] + beta * values[index];
            }
        }
    }
}
