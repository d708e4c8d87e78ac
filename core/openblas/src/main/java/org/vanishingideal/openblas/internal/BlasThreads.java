package org.vanishingideal.openblas.internal;

import java.util.function.IntSupplier;
import org.bytedeco.openblas.global.openblas;

/**
 * Lends OpenBLAS all cores for a large call that runs alone, and keeps it to one thread otherwise.
 *
 * <p>Its threads wait for each other by spinning. Where the cores are already busy, as with several fits at once, that
 * has made small calls forty times slower. The number of threads is one setting for the whole process.
 */
final class BlasThreads {
    /** Multiplications; about a fifth of a millisecond. */
    private static final double LARGE = 8e6;

    private final int most;
    private int users;
    private int current;

    BlasThreads() {
        String chosen = System.getenv("OPENBLAS_NUM_THREADS");
        most = chosen != null && chosen.matches("[1-9]\\d{0,3}")
                ? Integer.parseInt(chosen)
                : Runtime.getRuntime().availableProcessors();
        set(1);
    }

    /** Makes a call of about the given number of multiplications. */
    int call(double size, IntSupplier routine) {
        enter(size >= LARGE);
        try {
            return routine.getAsInt();
        } finally {
            leave();
        }
    }

    void run(double size, Runnable routine) {
        call(size, () -> {
            routine.run();
            return 0;
        });
    }

    private synchronized void enter(boolean large) {
        users++;
        set(large && users == 1 ? most : 1);
    }

    private synchronized void leave() {
        users--;
    }

    private void set(int threads) {
        if (threads != current) {
            current = threads;
            openblas.blas_set_num_threads(threads);
        }
    }
}
