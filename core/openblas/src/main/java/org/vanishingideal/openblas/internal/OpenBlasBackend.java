package org.vanishingideal.openblas.internal;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgeqrt_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dpstrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dsyevd;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLeft;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasUpper;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dsyrk;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrsm;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;

/** OpenBLAS through JavaCPP. Matrices live in native memory, so no call copies them. The library is thread-safe. */
final class OpenBlasBackend implements EigenBackend {
    static final String NAME = "openblas";
    static final OpenBlasBackend INSTANCE = new OpenBlasBackend();

    private static final int QR_PANEL = 48;

    private final BlasThreads threads;

    private OpenBlasBackend() {
        Loader.load(openblas.class);
        threads = new BlasThreads();
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
        threads.run(
                (double) c.rows() * c.columns() * a.columns(),
                () -> cblas_dgemm(
                        CblasColMajor,
                        operation(a.isTransposed()),
                        operation(b.isTransposed()),
                        c.rows(),
                        c.columns(),
                        a.columns(),
                        alpha,
                        a.buffer(),
                        a.stride(),
                        b.buffer(),
                        b.stride(),
                        beta,
                        c.buffer(),
                        c.stride()));
    }

    @Override
    public void gram(double alpha, Matrix a, double beta, Matrix c) {
        threads.run(
                0.5 * a.rows() * a.columns() * a.columns(),
                () -> cblas_dsyrk(
                        CblasColMajor,
                        CblasUpper,
                        operation(!a.isTransposed()),
                        a.columns(),
                        a.rows(),
                        alpha,
                        a.buffer(),
                        a.stride(),
                        beta,
                        c.buffer(),
                        c.stride()));
    }

    /** A transposed {@code B} makes {@code T X = B} into {@code X'T' = B'}. */
    @Override
    public void solve(Matrix triangle, Matrix b) {
        boolean right = b.isTransposed();
        Matrix stored = right ? b.transpose() : b;
        threads.run(
                0.5 * b.rows() * b.rows() * b.columns(),
                () -> cblas_dtrsm(
                        CblasColMajor,
                        right ? CblasRight : CblasLeft,
                        CblasUpper,
                        operation(triangle.isTransposed() != right),
                        CblasNonUnit,
                        stored.rows(),
                        stored.columns(),
                        1,
                        triangle.buffer(),
                        triangle.stride(),
                        b.buffer(),
                        b.stride()));
    }

    @Override
    public double[] eigen(Matrix symmetric) {
        double[] values = new double[symmetric.rows()];
        check(
                "dsyevd",
                threads.call(
                        largestPiece(symmetric),
                        () -> LAPACKE_dsyevd(
                                LAPACK_COL_MAJOR,
                                (byte) 'V',
                                (byte) 'L',
                                symmetric.rows(),
                                symmetric.buffer(),
                                symmetric.stride(),
                                DoubleBuffer.wrap(values))));
        return values;
    }

    /** {@code dgeqrt} factors each panel by matrix products, and so outruns {@code dgeqrf} on tall blocks. */
    @Override
    public double[] qr(Matrix a) {
        int count = Math.min(a.rows(), a.columns());
        int panel = Math.min(QR_PANEL, count);
        DoubleBuffer blocks = allocate(panel * (count + a.columns()));
        try {
            check(
                    "dgeqrt",
                    threads.call(
                            largestPiece(a),
                            () -> LAPACKE_dgeqrt_work(
                                    LAPACK_COL_MAJOR,
                                    a.rows(),
                                    a.columns(),
                                    panel,
                                    a.buffer(),
                                    a.stride(),
                                    blocks,
                                    panel,
                                    blocks.slice(panel * count, panel * a.columns()))));
            double[] factors = new double[count];
            Arrays.setAll(factors, j -> blocks.get(j * panel + j % panel));
            return factors;
        } finally {
            free(blocks);
        }
    }

    @Override
    public int cholesky(Matrix symmetric, int[] pivots, double tolerance) {
        int[] rank = new int[1];
        int info = threads.call(
                largestPiece(symmetric),
                () -> LAPACKE_dpstrf_work(
                        LAPACK_COL_MAJOR,
                        (byte) 'U',
                        symmetric.rows(),
                        symmetric.buffer(),
                        symmetric.stride(),
                        IntBuffer.wrap(pivots),
                        IntBuffer.wrap(rank),
                        tolerance,
                        DoubleBuffer.allocate(2 * symmetric.rows())));
        check("dpstrf", Math.min(info, 0)); // 1 only says that the matrix is singular
        Arrays.setAll(pivots, i -> pivots[i] - 1);
        return rank[0];
    }

    @Override
    public boolean isNative() {
        return true;
    }

    @Override
    public DoubleBuffer allocate(int size) {
        Pointer memory = Pointer.malloc((long) size * Double.BYTES);
        if (Pointer.isNull(memory)) {
            throw new OutOfMemoryError("No native memory for " + size + " numbers");
        }
        return new DoublePointer(memory).capacity(size).asBuffer();
    }

    @Override
    public void free(DoubleBuffer memory) {
        Pointer.free(new DoublePointer(memory));
    }

    @Override
    public void singleThreaded(Runnable task) {
        threads.run(0, task); // while it counts as a user, no call runs alone
    }

    /** A factorization is a long run of smaller products, and only those can be shared among threads. */
    private static double largestPiece(Matrix matrix) {
        return (double) matrix.rows() * matrix.columns() * QR_PANEL;
    }

    private static int operation(boolean transposed) {
        return transposed ? CblasTrans : CblasNoTrans;
    }

    private static void check(String routine, int info) {
        if (info != 0) {
            throw new IllegalStateException("LAPACK's " + routine + " failed with code " + info);
        }
    }
}
