package org.vanishingideal.linalg;

import java.util.Arrays;

/**
 * Cholesky with diagonal pivoting, for backends whose library lacks it. A panel of rows is worked out in Java; the
 * remaining matrix is then updated by one symmetric product.
 */
final class PivotedCholesky {
    private static final int PANEL = 64;

    private final Matrix matrix;
    private final int[] pivots;
    private final int size;
    private final double[] remaining;

    private PivotedCholesky(Matrix matrix, int[] pivots) {
        this.matrix = matrix;
        this.pivots = pivots;
        size = matrix.rows();
        remaining = new double[size];
        Arrays.setAll(pivots, i -> i);
        Arrays.setAll(remaining, i -> matrix.get(i, i));
    }

    static int factor(EigenBackend backend, Matrix symmetric, int[] pivots, double tolerance) {
        PivotedCholesky cholesky = new PivotedCholesky(symmetric, pivots);
        int size = symmetric.rows();
        for (int first = 0; first < size; first += PANEL) {
            int end = Math.min(first + PANEL, size);
            int reached = cholesky.panel(first, end, tolerance);
            if (reached < end || end == size) {
                return reached;
            }
            Matrix right = symmetric.columns(end, size);
            backend.gram(-1, right.rows(first, end), 1, right.rows(end, size));
        }
        return size;
    }

    /** Works out the rows from {@code first} up to {@code end}, and returns the first that it left undone. */
    private int panel(int first, int end, double tolerance) {
        double[][] rows = new double[end - first][size];
        int step = first;
        for (; step < end; step++) {
            int pivot = largestFrom(step);
            if (!(remaining[pivot] > tolerance)) {
                break;
            }
            swap(first, step, pivot, rows);
            eliminate(step, rows, step - first);
        }
        for (int i = first; i < step; i++) {
            for (int j = i; j < size; j++) {
                matrix.set(i, j, rows[i - first][j]);
            }
        }
        return step;
    }

    private int largestFrom(int step) {
        int best = step;
        for (int j = step + 1; j < size; j++) {
            best = remaining[j] > remaining[best] ? j : best;
        }
        return best;
    }

    private void eliminate(int step, double[][] rows, int index) {
        double[] row = rows[index];
        for (int j = step + 1; j < size; j++) {
            row[j] = matrix.get(step, j);
        }
        for (int k = 0; k < index; k++) {
            double[] earlier = rows[k];
            double factor = earlier[step];
            for (int j = step + 1; j < size; j++) {
                row[j] -= factor * earlier[j];
            }
        }
        double root = Math.sqrt(remaining[step]);
        row[step] = root;
        for (int j = step + 1; j < size; j++) {
            row[j] /= root;
            remaining[j] -= row[j] * row[j];
        }
    }

    /** Exchanges variables {@code a <= b} in the finished rows, the panel, and the upper triangle of the rest. */
    private void swap(int first, int a, int b, double[][] rows) {
        if (a == b) {
            return;
        }
        for (int i = 0; i < first; i++) {
            exchange(i, a, i, b);
        }
        for (int k = a + 1; k < b; k++) {
            exchange(a, k, k, b);
        }
        for (int k = b + 1; k < size; k++) {
            exchange(a, k, b, k);
        }
        for (double[] row : rows) {
            exchange(row, a, b);
        }
        exchange(remaining, a, b);
        int pivot = pivots[a];
        pivots[a] = pivots[b];
        pivots[b] = pivot;
    }

    private void exchange(int row, int column, int otherRow, int otherColumn) {
        double value = matrix.get(row, column);
        matrix.set(row, column, matrix.get(otherRow, otherColumn));
        matrix.set(otherRow, otherColumn, value);
    }

    private static void exchange(double[] values, int a, int b) {
        double value = values[a];
        values[a] = values[b];
        values[b] = value;
    }
}
