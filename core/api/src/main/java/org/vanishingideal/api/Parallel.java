package org.vanishingideal.api;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Workspace;

/** Runs numbered tasks on all cores, each thread with a workspace of its own. */
final class Parallel {
    private final long count;
    private final EigenBackend backend;
    private final ObjLongConsumer<Workspace> task;
    private final Thread caller = Thread.currentThread();
    private final AtomicLong next = new AtomicLong();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    private Parallel(long count, EigenBackend backend, ObjLongConsumer<Workspace> task) {
        this.count = count;
        this.backend = backend;
        this.task = task;
    }

    /** Returns once every thread has stopped, also after a failure, which is rethrown as it was. */
    static void run(long count, EigenBackend backend, ObjLongConsumer<Workspace> task) {
        Parallel job = new Parallel(count, backend, task);
        int threads = (int) Math.min(count, Runtime.getRuntime().availableProcessors());
        if (threads <= 1) {
            job.drain();
        } else {
            job.drainOn(threads);
        }
        Throwable failure = job.failure.get();
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void drainOn(int threads) {
        var helpers = IntStream.range(1, threads)
                .mapToObj(i -> ForkJoinPool.commonPool().submit(() -> backend.singleThreaded(this::drain)))
                .toList();
        backend.singleThreaded(this::drain);
        helpers.forEach(ForkJoinTask::quietlyJoin);
    }

    private void drain() {
        try (Workspace work = Workspace.open(backend)) {
            for (long index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                if (caller.isInterrupted()) {
                    throw new CancellationException("Interrupted");
                }
                try (Workspace scope = work.scope()) {
                    task.accept(scope, index);
                }
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            next.set(count);
        }
    }
}
