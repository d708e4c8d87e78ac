package org.vanishingideal;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Fold;
import org.vanishingideal.api.Rows;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/** Rows that report the progress of each pass. */
final class WatchedRows implements Rows {
    private final Rows rows;
    private final Consumer<Progress> listener;
    private volatile int degree;

    WatchedRows(Rows rows, Consumer<Progress> listener) {
        this.rows = rows;
        this.listener = listener;
    }

    void enter(int next) {
        degree = next;
        listener.accept(new Progress(next, 0, count()));
    }

    int degree() {
        return degree;
    }

    @Override
    public List<String> columns() {
        return rows.columns();
    }

    @Override
    public long count() {
        return rows.count();
    }

    @Override
    public <S extends Serializable> S fold(Fold<S> fold, EigenBackend backend) {
        AtomicLong done = new AtomicLong();
        IntConsumer counter = block -> listener.accept(new Progress(degree, done.addAndGet(block), count()));
        return rows.fold(new Counting<>(fold, counter), backend);
    }

    private static final class Counting<S extends Serializable> implements Fold<S> {
        private static final long serialVersionUID = 1;

        private final Fold<S> fold;

        /** Stays behind when the fold is sent to another machine. */
        private final transient @Nullable IntConsumer counter;

        Counting(Fold<S> fold, IntConsumer counter) {
            this.fold = fold;
            this.counter = counter;
        }

        @Override
        public S summarize(Matrix block, Workspace work) {
            S summary = fold.summarize(block, work);
            if (counter != null) {
                counter.accept(block.rows());
            }
            return summary;
        }

        @Override
        public S merge(S first, S second, Workspace work) {
            return fold.merge(first, second, work);
        }

        @Override
        public int blockRows() {
            return fold.blockRows();
        }
    }
}
