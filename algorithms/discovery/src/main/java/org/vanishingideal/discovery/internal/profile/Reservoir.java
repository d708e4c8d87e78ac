package org.vanishingideal.discovery.internal.profile;

import java.io.Serializable;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.vanishingideal.api.Fold;
import org.vanishingideal.api.Rows;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/**
 * Samples rows by keeping those with the lowest hashes: a bottom-k sample. Such samples merge, and equal rows count once: repeating a row is
 * no evidence for an equation.
 */
final class Reservoir implements Serializable {
    private static final long serialVersionUID = 1;

    private final int capacity;
    private final NavigableMap<Long, double[]> kept = new TreeMap<>();

    private Reservoir(int capacity) {
        this.capacity = capacity;
    }

    /** Returns at most {@code capacity} distinct rows, in the order of their hashes. */
    static double[][] draw(Rows rows, int capacity, EigenBackend backend) {
        return rows.fold(new Drawing(capacity), backend).kept.values().toArray(double[][]::new);
    }

    private void offer(long hash, double[] row) {
        if (kept.size() < capacity || hash < kept.lastKey()) {
            kept.put(hash, row);
            if (kept.size() > capacity) {
                kept.pollLastEntry();
            }
        }
    }

    private static long hash(double[] row) {
        long hash = 0;
        for (double value : row) {
            hash = new SplittableRandom(hash + Double.doubleToLongBits(value + 0.0)).nextLong(); // -0 + 0 is 0
        }
        return hash;
    }

    private record Drawing(int capacity) implements Fold<Reservoir> {
        @Override
        public Reservoir summarize(Matrix block, Workspace work) {
            Reservoir reservoir = new Reservoir(capacity);
            for (double[] row : block.toRows()) {
                reservoir.offer(hash(row), row);
            }
            return reservoir;
        }

        @Override
        public Reservoir merge(Reservoir first, Reservoir second, Workspace work) {
            second.kept.forEach(first::offer);
            return first;
        }
    }
}
