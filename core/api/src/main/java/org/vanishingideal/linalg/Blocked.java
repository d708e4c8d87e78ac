package org.vanishingideal.linalg;

/** Symmetric products and triangular solves, halved again and again so that nearly all work is matrix products. */
final class Blocked {
    private static final int GRAM_LEAF = 96;
    private static final int SOLVE_LEAF = 32;

    private Blocked() {}

    static void gram(EigenBackend backend, double alpha, Matrix a, double beta, Matrix c) {
        int size = a.columns();
        if (size <= GRAM_LEAF) {
            backend.multiply(alpha, a.transpose(), a, beta, c);
            return;
        }
        int half = size / 2;
        Matrix left = a.columns(0, half);
        Matrix right = a.columns(half, size);
        gram(backend, alpha, left, beta, c.rows(0, half).columns(0, half));
        backend.multiply(alpha, left.transpose(), right, beta, c.rows(0, half).columns(half, size));
        gram(backend, alpha, right, beta, c.rows(half, size).columns(half, size));
    }

    static void solve(EigenBackend backend, Matrix triangle, Matrix b) {
        int size = triangle.rows();
        if (size <= SOLVE_LEAF) {
            substitute(triangle, b);
            return;
        }
        int half = size / 2;
        Matrix top = triangle.rows(0, half);
        Matrix bottom = triangle.rows(half, size);
        if (triangle.isTransposed()) {
            solve(backend, top.columns(0, half), b.rows(0, half));
            subtract(backend, bottom.columns(0, half), b.rows(0, half), b.rows(half, size));
            solve(backend, bottom.columns(half, size), b.rows(half, size));
        } else {
            solve(backend, bottom.columns(half, size), b.rows(half, size));
            subtract(backend, top.columns(half, size), b.rows(half, size), b.rows(0, half));
            solve(backend, top.columns(0, half), b.rows(0, half));
        }
    }

    private static void subtract(EigenBackend backend, Matrix a, Matrix b, Matrix c) {
        if (c.isTransposed()) {
            backend.multiply(-1, b.transpose(), a.transpose(), 1, c.transpose());
        } else {
            backend.multiply(-1, a, b, 1, c);
        }
    }

    private static void substitute(Matrix triangle, Matrix b) {
        int size = triangle.rows();
        double[][] rows = b.toRows();
        for (int step = 0; step < size; step++) {
            int i = triangle.isTransposed() ? step : size - 1 - step;
            double[] row = rows[i];
            for (int done = 0; done < step; done++) {
                int k = triangle.isTransposed() ? done : size - 1 - done;
                double factor = triangle.get(i, k);
                double[] solved = rows[k];
                for (int j = 0; j < row.length; j++) {
                    row[j] -= factor * solved[j];
                }
            }
            double pivot = triangle.get(i, i);
            for (int j = 0; j < row.length; j++) {
                row[j] /= pivot;
            }
            b.transpose().setColumn(i, row);
        }
    }
}
