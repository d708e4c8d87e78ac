package org.vanishingideal.linalg;

import java.nio.DoubleBuffer;
import org.jspecify.annotations.Nullable;

/** The numbers behind a matrix and all its views: a Java array, or native memory that can be taken back. */
final class Storage {
    private final double @Nullable [] array;
    private @Nullable DoubleBuffer memory;

    Storage(DoubleBuffer buffer) {
        array = buffer.isDirect() ? null : buffer.array();
        memory = buffer;
    }

    double get(int index) {
        return array != null ? array[index] : buffer().get(index);
    }

    void set(int index, double value) {
        if (array != null) {
            array[index] = value;
        } else {
            buffer().put(index, value);
        }
    }

    boolean isNative() {
        return array == null;
    }

    DoubleBuffer buffer() {
        DoubleBuffer live = memory;
        if (live == null) {
            throw new IllegalStateException(
                    "This matrix belongs to a workspace that was closed. Keep a matrix with copy() or frozen().");
        }
        return live;
    }

    /** Ends access, so that a stale matrix fails instead of reading freed memory. */
    DoubleBuffer revoke() {
        DoubleBuffer taken = buffer();
        memory = null;
        return taken;
    }
}
