package org.vanishingideal.internal.solver;

import org.vanishingideal.api.Fold;
import org.vanishingideal.api.Layers;
import org.vanishingideal.api.Products;
import org.vanishingideal.api.Rows;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/** Reduces {@code A = [F(X) C(X)]}, in one pass over the rows, to a small matrix {@code T} with {@code T'T = A'A}. */
public final class StandIns {
    /** Below this many multiplications, QR takes no time worth saving. */
    private static final double WORTH_A_GRAM = 5e6;

    private static final double GRAM_TOLERANCE = 1e-15;

    private final Rows rows;
    private final EigenBackend backend;

    /** Prepares passes over the given rows. */
    public StandIns(Rows rows, EigenBackend backend) {
        this.rows = rows;
        this.backend = backend;
    }

    /** Returns the memory that a pass takes, for a matrix {@code A} with the given number of columns. */
    public double bytes(int width) {
        if (isWide(width)) {
            return 2.0 * Double.BYTES * rows.count() * width;
        }
        double block = (double) Math.min(rows.count(), blockRows(width));
        double threads = Math.min(Runtime.getRuntime().availableProcessors(), Math.ceil(rows.count() / (8 * block)));
        return threads * Double.BYTES * width * (2 * block + 4.0 * width);
    }

    /** Returns the most rows that {@code T} has. */
    int height(int width) {
        return isWide(width) ? (int) rows.count() : width;
    }

    /** Returns {@code A} itself if that is hardly larger than its triangular factor, and else the factor. */
    public Matrix accurate(Layers lower, Products products, Workspace work) {
        return isWide(lower.size() + products.size())
                ? lower.values(rows.fold(new Stacking(), backend), products, work)
                : work.copy(rows.fold(new Triangle(lower, products), backend));
    }

    /** Tells whether {@link #quick} would save much. */
    boolean isTall(int width) {
        return !isWide(width) && (double) rows.count() * width * width > WORTH_A_GRAM;
    }

    /** Returns a root of {@code A'A}. It is several times faster than QR, but loses what is below 1e-8 of a column. */
    Matrix quick(Layers lower, Products products, Workspace work) {
        return work.cholesky(rows.fold(new Gram(lower, products), backend), GRAM_TOLERANCE)
                .root(work);
    }

    private boolean isWide(int width) {
        return rows.count() <= 2L * width;
    }

    private static int blockRows(int width) {
        return Math.max(Fold.BLOCK_ROWS, 2 * width);
    }

    private record Stacking() implements Fold<Matrix> {
        @Override
        public Matrix summarize(Matrix block, Workspace work) {
            return block.copy();
        }

        @Override
        public Matrix merge(Matrix first, Matrix second, Workspace work) {
            return work.stack(first, second).copy();
        }
    }

    private record Triangle(Layers lower, Products products) implements Fold<Matrix> {
        @Override
        public Matrix summarize(Matrix block, Workspace work) {
            return work.qr(lower.values(block, products, work)).r().copy();
        }

        @Override
        public Matrix merge(Matrix first, Matrix second, Workspace work) {
            return work.qr(work.stack(first, second)).r().copy();
        }

        @Override
        public int blockRows() {
            return StandIns.blockRows(lower.size() + products.size());
        }
    }

    private record Gram(Layers lower, Products products) implements Fold<Matrix> {
        @Override
        public Matrix summarize(Matrix block, Workspace work) {
            return work.gram(lower.values(block, products, work)).copy();
        }

        @Override
        public Matrix merge(Matrix first, Matrix second, Workspace work) {
            return first.add(1, second);
        }
    }
}
