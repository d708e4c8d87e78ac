package org.vanishingideal.openblas.internal;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * Native buffers. The system hands out large ones as fresh pages, and touching those costs as much as the arithmetic
 * done on them. So freed ones are kept for reuse: up to an eighth of the heap limit, until none has been freed for two seconds.
 */
final class NativeMemory {
    private static final int SMALLEST_KEPT = 1 << 13;
    private static final long MOST_KEPT = Math.min(Runtime.getRuntime().maxMemory() / 8, 1 << 30) / Double.BYTES;
    private static final long KEPT_SECONDS = 2;

    private final List<DoubleBuffer> idle = new ArrayList<>();
    private long kept;
    private long freed;
    private boolean sweepDue;

    DoubleBuffer allocate(int size) {
        DoubleBuffer reused = size < SMALLEST_KEPT ? null : reuse(size);
        if (reused != null) {
            return reused;
        }
        Pointer memory = Pointer.malloc((long) size * Double.BYTES);
        if (Pointer.isNull(memory)) {
            throw new OutOfMemoryError("No native memory for " + size + " numbers");
        }
        return new DoublePointer(memory).capacity(size).asBuffer();
    }

    void free(DoubleBuffer buffer) {
        if (buffer.capacity() < SMALLEST_KEPT) {
            release(buffer);
        } else {
            keep(buffer);
        }
    }

    private synchronized @Nullable DoubleBuffer reuse(int size) {
        int best = -1;
        for (int i = 0; i < idle.size(); i++) {
            int capacity = idle.get(i).capacity();
            if (capacity >= size
                    && capacity <= 1.5 * size
                    && (best < 0 || capacity < idle.get(best).capacity())) {
                best = i;
            }
        }
        return best < 0 ? null : take(best);
    }

    private synchronized void keep(DoubleBuffer buffer) {
        idle.add(buffer);
        kept += buffer.capacity();
        shrinkTo(MOST_KEPT);
        freed++;
        if (!sweepDue) {
            scheduleSweep();
        }
    }

    private void scheduleSweep() {
        long before = freed;
        sweepDue = true;
        CompletableFuture.delayedExecutor(KEPT_SECONDS, TimeUnit.SECONDS, Runnable::run)
                .execute(() -> sweep(before));
    }

    private synchronized void sweep(long freedBefore) {
        if (freed > freedBefore) {
            scheduleSweep();
        } else {
            sweepDue = false;
            shrinkTo(0);
        }
    }

    private void shrinkTo(long limit) {
        while (kept > limit) {
            release(take(0));
        }
    }

    private DoubleBuffer take(int index) {
        kept -= idle.get(index).capacity();
        return idle.remove(index);
    }

    private static void release(DoubleBuffer buffer) {
        Pointer.free(new DoublePointer(buffer));
    }
}
