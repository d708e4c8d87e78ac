package org.vanishingideal.api;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/** One pass over stored rows. Threads take runs of blocks as they come, but the runs are merged in their own order. */
final class OrderedFold<S extends Serializable> {
    private static final int RUN_BLOCKS = 8;

    private final StoredRows rows;
    private final Fold<S> fold;
    private final Map<Long, S> waiting = new HashMap<>();
    private long merged;
    private @Nullable S total;

    OrderedFold(StoredRows rows, Fold<S> fold) {
        this.rows = rows;
        this.fold = fold;
    }

    S run(EigenBackend backend) {
        long runRows = (long) RUN_BLOCKS * fold.blockRows();
        Parallel.run((rows.count() + runRows - 1) / runRows, backend, (work, run) -> {
            long first = run * runRows;
            deliver(run, summarize(first, Math.min(first + runRows, rows.count()), work), work);
        });
        return Objects.requireNonNull(total, "there are no rows");
    }

    private S summarize(long first, long end, Workspace work) {
        S summary = null;
        for (long row = first; row < end; row += fold.blockRows()) {
            try (Workspace scope = work.scope()) {
                Matrix block = scope.blank(
                        (int) Math.min(fold.blockRows(), end - row),
                        rows.columns().size());
                rows.read(row, block);
                summary = append(summary, fold.summarize(block, scope), scope);
            }
        }
        return Objects.requireNonNull(summary);
    }

    private synchronized void deliver(long run, S summary, Workspace work) {
        waiting.put(run, summary);
        for (S next = waiting.remove(merged); next != null; next = waiting.remove(++merged)) {
            total = append(total, next, work);
        }
    }

    private S append(@Nullable S earlier, S next, Workspace work) {
        try (Workspace scope = work.scope()) {
            return earlier == null ? next : fold.merge(earlier, next, scope);
        }
    }
}
