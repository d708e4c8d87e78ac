package org.vanishingideal.jblas.internal;

import org.jblas.NativeBlas;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;

/**
 * LAPACK from jblas, on Java arrays, with matrix products from {@link TiledProduct}. jblas copies a whole array on each
 * call, so it is handed just the entries of a view.
 */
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
        TiledProduct.of(alpha, a, b, beta, c).run();
    }

    @Override
    public void gram(double alpha, Matrix a, double beta, Matrix c) {
        TiledProduct.gram(alpha, a, beta, c).run();
    }

    @Override
    public double[] eigen(Matrix symmetric) {
        int size = symmetric.rows();
        double[] entries = symmetric.toArray();
        double[] values = new double[size];
        synchronized (LOCK) {
            check("dsyevd", NativeBlas.dsyevd('V', 'L', size, entries, 0, size, values, 0));
        }
        symmetric.assign(Matrix.wrap(entries, size, size));
        return values;
    }

    @Override
    public double[] qr(Matrix a) {
        double[] entries = a.toArray();
        double[] factors = new double[Math.min(a.rows(), a.columns())];
        synchronized (LOCK) {
            check("dgeqrf", NativeBlas.dgeqrf(a.rows(), a.columns(), entries, 0, a.rows(), factors, 0));
        }
        a.assign(Matrix.wrap(entries, a.rows(), a.columns()));
        return factors;
    }

    private static void check(String routine, int info) {
        if (info != 0) {
            throw new IllegalStateException("LAPACK's " + routine + " failed with code " + info);
        }
    }
}
