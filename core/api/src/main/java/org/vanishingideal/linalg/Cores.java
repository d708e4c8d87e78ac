package org.vanishingideal.linalg;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Shares the pieces of a matrix operation among the cores, for backends. It uses Java's common pool, whose threads take
 * up work when they are free and never spin. So it costs next to nothing where the cores are already busy.
 */
public final class Cores {
    private static final ThreadLocal<Boolean> ALONE = ThreadLocal.withInitial(() -> false);

    private Cores() {}

    /** Runs pieces 0 to {@code count - 1}: in parallel, unless within {@link EigenBackend#singleThreaded}. */
    public static void share(int count, IntConsumer piece) {
        IntStream pieces = IntStream.range(0, count);
        (count == 1 || ALONE.get() ? pieces : pieces.parallel()).forEach(piece);
    }

    static void alone(Runnable task) {
        boolean before = ALONE.get();
        ALONE.set(true);
        try {
            task.run();
        } finally {
            ALONE.set(before);
        }
    }
}
