package org.vanishingideal.linalg;

import java.nio.DoubleBuffer;

/**
 * The dense linear algebra behind a fit. An implementation needs a name and three routines; the rest have defaults built
 * on {@link #multiply}, which a backend overrides where its library has something faster.
 *
 * <p>Callers go through a {@link Workspace}, which checks the shapes, never passes an empty matrix, and moves operands
 * to native memory if {@link #allocate} gives that. Operands are transposed views only where a method says so.
 * Implementations must be safe to call from several threads at once.
 */
public interface EigenBackend {
    /** Returns the name under which this backend is a plugin. */
    String name();

    /** Sets {@code C = alpha A B + beta C}, as {@code dgemm}. {@code A} and {@code B} may be transposed views. */
    void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c);

    /**
     * Factors {@code A = V L V'}, as {@code dsyevd}.
     *
     * @param symmetric {@code A}, finite and with both triangles set; overwritten by {@code V}, one vector a column
     * @return the eigenvalues, ascending
     */
    double[] eigen(Matrix symmetric);

    /**
     * Factors {@code A = Q R}, as {@code dgeqrf}.
     *
     * @param a any shape; overwritten by {@code R} on and above the diagonal, and by the Householder vectors below it
     * @return the {@code min(rows, columns)} Householder factors, LAPACK's {@code tau}
     */
    double[] qr(Matrix a);

    /**
     * Sets the upper triangle of {@code C = alpha A'A + beta C}, as {@code dsyrk}; the lower one may be overwritten.
     * {@code A} may be a transposed view.
     */
    default void gram(double alpha, Matrix a, double beta, Matrix c) {
        Blocked.gram(this, alpha, a, beta, c);
    }

    /**
     * Overwrites {@code B} with the solution of {@code T X = B}, as {@code dtrsm}.
     *
     * @param triangle {@code T}: an upper triangle, or the transposed view of one; the other half is not read
     * @param b may be a transposed view
     */
    default void solve(Matrix triangle, Matrix b) {
        Blocked.solve(this, triangle, b);
    }

    /**
     * Factors {@code P'AP = R'R} with the largest remaining diagonal entry as each pivot, as {@code dpstrf}.
     *
     * @param symmetric {@code A}, semidefinite and with both triangles set; the upper triangle of its first
     *     {@code rank} rows becomes {@code R}
     * @param pivots receives the order of the columns, counted from 0
     * @param tolerance the factorization ends when no remaining diagonal entry is above this
     * @return the rank
     */
    default int cholesky(Matrix symmetric, int[] pivots, double tolerance) {
        return PivotedCholesky.factor(this, symmetric, pivots, tolerance);
    }

    /** Tells whether {@link #allocate} gives native memory, in which every operand then arrives. */
    default boolean isNative() {
        return false;
    }

    /** Returns room for {@code size} numbers, with any content. */
    default DoubleBuffer allocate(int size) {
        return DoubleBuffer.allocate(size);
    }

    /** Frees what {@link #allocate} gave. */
    default void free(DoubleBuffer memory) {}

    /** Runs a task whose calls should use no further threads, because the caller keeps the other cores busy. */
    default void singleThreaded(Runnable task) {
        Cores.alone(task);
    }
}
