package org.vanishingideal.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Matrix arithmetic on one backend, and the memory that it takes. Every matrix that a workspace returns lives until the
 * workspace is closed. Operands may come from anywhere. A workspace serves one thread.
 *
 * <pre>{@code
 * try (Workspace work = Workspace.open(backend)) {
 *     return work.times(a.transpose(), b).copy();
 * }
 * }</pre>
 */
public final class Workspace implements AutoCloseable {
    private final Pool pool;
    private final boolean root;
    private final List<Storage> owned = new ArrayList<>();

    private Workspace(Pool pool, boolean root) {
        this.pool = pool;
        this.root = root;
    }

    /** Opens a workspace. */
    public static Workspace open(EigenBackend backend) {
        return new Workspace(new Pool(backend), true);
    }

    /** Opens a workspace for temporaries. Once it is closed, this one reuses its memory. */
    public Workspace scope() {
        return new Workspace(pool, false);
    }

    /** Returns the backend. */
    public EigenBackend backend() {
        return pool.backend;
    }

    /** Returns a matrix with any content, for a caller that sets every entry. */
    public Matrix blank(int rows, int columns) {
        Storage storage = pool.take(Matrix.size(rows, columns));
        owned.add(storage);
        return new Matrix(storage, rows, columns);
    }

    /** Returns a matrix of zeros. */
    public Matrix zeros(int rows, int columns) {
        return blank(rows, columns).fill(0);
    }

    /** Returns an identity matrix. */
    public Matrix identity(int size) {
        Matrix identity = zeros(size, size);
        for (int i = 0; i < size; i++) {
            identity.set(i, i, 1);
        }
        return identity;
    }

    /** Returns a writable copy. */
    public Matrix copy(Matrix source) {
        return blank(source.rows(), source.columns()).assign(source);
    }

    /** Returns a copy of the given columns, in the given order. */
    public Matrix select(Matrix source, int[] columns) {
        Matrix selected = blank(source.rows(), columns.length);
        double[] column = new double[source.rows()];
        for (int j = 0; j < columns.length; j++) {
            selected.setColumn(j, source.column(columns[j], column));
        }
        return selected;
    }

    /** Returns {@code top} with {@code bottom} under it. */
    public Matrix stack(Matrix top, Matrix bottom) {
        Matrix both = blank(top.rows() + bottom.rows(), top.columns());
        both.rows(0, top.rows()).assign(top);
        both.rows(top.rows(), both.rows()).assign(bottom);
        return both;
    }

    /** Returns {@code A B}. */
    public Matrix times(Matrix a, Matrix b) {
        return multiply(1, a, b, 0, blank(a.rows(), b.columns()));
    }

    /** Sets {@code C = alpha A B + beta C}, and returns {@code C}. If {@code beta} is 0, {@code C} is not read. */
    public Matrix multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
        b.requireShape(a.columns(), c.columns());
        c.requireShape(a.rows(), b.columns());
        if (c.isTransposed()) {
            multiply(alpha, b.transpose(), a.transpose(), beta, c.transpose());
        } else if (a.columns() == 0) {
            return beta == 0 ? c.fill(0) : c.add(beta - 1, c);
        } else if (!c.isEmpty()) {
            try (Workspace staging = scope()) {
                staging.update(c, target -> {
                    backend().multiply(alpha, staging.operand(a), staging.operand(b), beta, target);
                    return target;
                });
            }
        }
        return c;
    }

    /** Returns {@code A'A}, with both triangles set. */
    public Matrix gram(Matrix a) {
        if (a.isEmpty()) {
            return zeros(a.columns(), a.columns());
        }
        Matrix gram = blank(a.columns(), a.columns());
        try (Workspace staging = scope()) {
            backend().gram(1, staging.operand(a), 0, gram);
        }
        return gram.mirrorUpper();
    }

    /**
     * Overwrites {@code B} with the solution of {@code T X = B}, and returns it. To solve {@code X T = B}, pass both
     * transposed.
     *
     * @param triangle {@code T}: an upper triangle, or the transposed view of one; the other half is not read
     */
    public Matrix solve(Matrix triangle, Matrix b) {
        triangle.requireShape(b.rows(), b.rows());
        if (!b.isEmpty()) {
            try (Workspace staging = scope()) {
                staging.update(b, target -> {
                    backend().solve(staging.operand(triangle), target);
                    return target;
                });
            }
        }
        return b;
    }

    /** Factors a symmetric {@code A = V L V'}, and leaves {@code A} as it is. */
    public Eigen eigen(Matrix symmetric) {
        symmetric.requireShape(symmetric.rows(), symmetric.rows());
        Matrix vectors = copy(symmetric);
        Entries.requireFinite(vectors);
        return new Eigen(vectors.isEmpty() ? new double[0] : backend().eigen(vectors), vectors);
    }

    /** Factors {@code A = Q R} by Householder reflections, and leaves {@code A} as it is. */
    public Qr qr(Matrix a) {
        Matrix packed = copy(a);
        return new Qr(packed, packed.isEmpty() ? new double[0] : backend().qr(packed), this);
    }

    /**
     * Factors a semidefinite {@code P'AP = R'R} with pivoting, and leaves {@code A} as it is.
     *
     * @param tolerance a column is dependent when what remains of its diagonal entry is at most this <em>share</em> of
     *     the entry, so that the rank does not depend on the scale of the columns
     */
    public Cholesky cholesky(Matrix symmetric, double tolerance) {
        symmetric.requireShape(symmetric.rows(), symmetric.rows());
        return Cholesky.of(symmetric, tolerance, this);
    }

    /** Returns the singular values and right singular vectors of {@code A}, and leaves {@code A} as it is. */
    public Svd svd(Matrix a) {
        return Svd.of(a, this);
    }

    @Override
    public void close() {
        owned.forEach(pool::give);
        owned.clear();
        if (root) {
            pool.close();
        }
    }

    /** Returns the matrix in the kind of memory that the backend works on, laid out as it was. */
    private Matrix operand(Matrix matrix) {
        if (matrix.storage.isNative() == backend().isNative()) {
            return matrix;
        }
        if (matrix.isFrozen()) {
            return pool.resident(matrix);
        }
        return matrix.isTransposed() ? copy(matrix.transpose()).transpose() : copy(matrix);
    }

    private void update(Matrix target, Function<Matrix, Matrix> kernel) {
        target.requireWritable();
        Matrix result = kernel.apply(operand(target));
        if (result.storage != target.storage) {
            target.assign(result);
        }
    }
}
