package org.vanishingideal.jblas.internal;

import java.nio.DoubleBuffer;
import org.jblas.NativeBlas;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;

/** BLAS and LAPACK from jblas, on Java arrays. */
final class JblasBackend implements EigenBackend {
    static final String NAME = "jblas";

    /** jblas returns wrong numbers, with no error, when two threads call it at once. Every call holds this lock. */
    static final Object LOCK = NativeBlas.class;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
        Operand left = new Operand(a);
        Operand right = new Operand(b);
        Operand result = new Operand(c);
        synchronized (LOCK) {
            NativeBlas.dgemm(
                    left.operation(),
                    right.operation(),
                    c.rows(),
                    c.columns(),
                    a.columns(),
                    alpha,
                    left.values,
                    0,
                    left.stride,
                    right.values,
                    0,
                    right.stride,
                    beta,
                    result.values,
                    0,
                    result.stride);
        }
        result.writeBack();
    }

    @Override
    public double[] eigen(Matrix symmetric) {
        Operand matrix = new Operand(symmetric);
        double[] values = new double[symmetric.rows()];
        synchronized (LOCK) {
            check("dsyevd", NativeBlas.dsyevd('V', 'L', values.length, matrix.values, 0, matrix.stride, values, 0));
        }
        matrix.writeBack();
        return values;
    }

    @Override
    public double[] qr(Matrix a) {
        Operand matrix = new Operand(a);
        double[] factors = new double[Math.min(a.rows(), a.columns())];
        synchronized (LOCK) {
            check("dgeqrf", NativeBlas.dgeqrf(a.rows(), a.columns(), matrix.values, 0, matrix.stride, factors, 0));
        }
        matrix.writeBack();
        return factors;
    }

    private static void check(String routine, int info) {
        if (info != 0) {
            throw new IllegalStateException("LAPACK's " + routine + " failed with code " + info);
        }
    }

    /** jblas copies a whole array on each call, so a view of part of one is first packed into its own. */
    private static final class Operand {
        final double[] values;
        final int stride;
        private final Matrix matrix;
        private final Matrix stored;
        private final boolean packed;

        Operand(Matrix matrix) {
            this.matrix = matrix;
            stored = matrix.isTransposed() ? matrix.transpose() : matrix;
            DoubleBuffer buffer = stored.buffer();
            packed = buffer.arrayOffset() != 0 || buffer.capacity() > 2L * stored.rows() * stored.columns();
            values = packed ? stored.toArray() : buffer.array();
            stride = packed ? stored.rows() : stored.stride();
        }

        char operation() {
            return matrix.isTransposed() ? 'T' : 'N';
        }

        void writeBack() {
            if (packed) {
                stored.assign(Matrix.wrap(values, stored.rows(), stored.columns()));
            }
        }
    }
}
