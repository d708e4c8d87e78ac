package org.vanishingideal.internal.solver;

import java.util.Locale;
import org.vanishingideal.api.Layer;
import org.vanishingideal.api.Layers;
import org.vanishingideal.api.NullSpace;
import org.vanishingideal.linalg.Matrix;

/** Adds up what one degree announces that it will allocate, on the heap or natively, and refuses too much. */
public final class MemoryBudget {
    private static final double MEGABYTE = 1 << 20;

    private final long limit;
    private final long held;
    private double reserved;

    /** {@code held} is the number of bytes that the rows take. */
    public MemoryBudget(long limit, long held) {
        this.limit = limit;
        this.held = held;
    }

    /** Starts a degree. What the last one reserved is free again, but for the layers that it left. */
    public void begin(Layers finished) {
        reserved = held;
        for (int degree = 1; degree <= finished.degree(); degree++) {
            reserved += bytes(finished.get(degree));
        }
    }

    /** Adds to the degree's needs. */
    public void reserve(double bytes) {
        if (reserved + bytes > limit) {
            throw new Exceeded("needs at least " + size(reserved + bytes) + " of memory, and the limit is "
                    + size((double) limit));
        }
        reserved += bytes;
    }

    private static double bytes(Layer layer) {
        return bytes(layer.nonvanishing().weights())
                + bytes(layer.explicitVanishing().weights())
                + layer.nullSpace().map(MemoryBudget::bytes).orElse(0.0);
    }

    private static double bytes(NullSpace space) {
        return bytes(space.projection())
                + bytes(space.reflectors().vectors())
                + space.triangle().map(MemoryBudget::bytes).orElse(0.0);
    }

    private static double bytes(Matrix matrix) {
        return (double) Double.BYTES * matrix.rows() * matrix.columns();
    }

    private static String size(double bytes) {
        double megabytes = bytes / MEGABYTE;
        return megabytes < 2048
                ? String.format(Locale.ROOT, megabytes < 10 ? "%.1f MB" : "%.0f MB", megabytes)
                : String.format(Locale.ROOT, "%.1f GB", megabytes / 1024);
    }

    /** The lack of memory, foreseen. */
    public static final class Exceeded extends OutOfMemoryError {
        private static final long serialVersionUID = 1;

        Exceeded(String message) {
            super(message);
        }
    }
}
