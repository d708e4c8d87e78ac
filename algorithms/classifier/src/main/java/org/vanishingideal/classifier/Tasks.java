package org.vanishingideal.classifier;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs independent, numbered tasks on all cores. Unlike a parallel stream, it rethrows a failure as it was. */
final class Tasks<T> {
    private final IntFunction<T> task;
    private final AtomicReferenceArray<T> results;
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    private Tasks(int count, IntFunction<T> task) {
        this.task = task;
        results = new AtomicReferenceArray<>(count);
    }

    /** Returns the results in the order of their numbers, once every thread has stopped. */
    static <T> List<T> map(int count, IntFunction<T> task) {
        Tasks<T> job = new Tasks<>(count, task);
        var helpers = IntStream.range(1, Math.min(count, Runtime.getRuntime().availableProcessors()))
                .mapToObj(i -> ForkJoinPool.commonPool().submit(job::drain))
                .toList();
        job.drain();
        helpers.forEach(ForkJoinTask::quietlyJoin);
        if (job.failure.get() instanceof Error error) {
            throw error;
        }
        if (job.failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        return IntStream.range(0, count).mapToObj(job.results::get).toList();
    }

    private void drain() {
        try {
            for (int i = next.getAndIncrement(); i < results.length(); i = next.getAndIncrement()) {
                if (caller.isInterrupted()) {
                    throw new CancellationException("Interrupted");
                }
                results.set(i, task.apply(i));
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            next.set(results.length());
        }
    }
}
