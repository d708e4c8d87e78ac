package org.vanishingideal.linalg;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** The memory that a workspace and its scopes share. It recycles small buffers, so a loop over blocks allocates once. */
final class Pool {
    private static final int LARGEST_RECYCLED = 1 << 22;
    private static final int MOST_RECYCLED = 24;

    final EigenBackend backend;
    private final List<DoubleBuffer> idle = new ArrayList<>();
    private final IdentityHashMap<Storage, Storage> residents = new IdentityHashMap<>();

    Pool(EigenBackend backend) {
        this.backend = backend;
    }

    Storage take(int size) {
        int best = -1;
        for (int i = 0; i < idle.size(); i++) {
            int capacity = idle.get(i).capacity();
            if (capacity >= size
                    && capacity <= 2L * size + 64
                    && (best < 0 || capacity < idle.get(best).capacity())) {
                best = i;
            }
        }
        return new Storage(best >= 0 ? idle.remove(best) : backend.allocate(Math.max(size, 1)));
    }

    void give(Storage storage) {
        DoubleBuffer memory = storage.revoke();
        if (memory.capacity() > LARGEST_RECYCLED) {
            backend.free(memory);
            return;
        }
        idle.add(memory);
        if (idle.size() > MOST_RECYCLED) {
            backend.free(idle.remove(0));
        }
    }

    /** Returns a read-only matrix in the backend's memory. It is copied there once, however often it is used. */
    Matrix resident(Matrix frozen) {
        return frozen.on(residents.computeIfAbsent(frozen.storage, original -> {
            DoubleBuffer numbers = original.buffer();
            Storage twin = take(numbers.capacity());
            twin.buffer().put(0, numbers, 0, numbers.capacity());
            return twin;
        }));
    }

    void close() {
        residents.values().forEach(storage -> backend.free(storage.revoke()));
        residents.clear();
        idle.forEach(backend::free);
        idle.clear();
    }
}
