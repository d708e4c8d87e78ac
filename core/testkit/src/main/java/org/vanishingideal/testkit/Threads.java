package org.vanishingideal.testkit;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs a check on several threads that start together. */
final class Threads {
    private static final int COUNT = 8;

    private Threads() {}

    /** Gives the check each thread's number, waits for all, and fails if any did. */
    static void runAtOnce(IntConsumer check) {
        Phaser start = new Phaser(COUNT);
        CompletableFuture.allOf(IntStream.range(0, COUNT)
                        .mapToObj(thread -> CompletableFuture.runAsync(
                                () -> {
                                    start.arriveAndAwaitAdvance();
                                    check.accept(thread);
                                },
                                task -> new Thread(task).start()))
                        .toArray(CompletableFuture<?>[]::new))
                .join();
    }
}
