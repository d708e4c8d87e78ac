package org.vanishingideal.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Fold;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.spark.internal.Tasks;

/**
 * A fold as Spark's tasks run it. Summaries travel in Java's serialized form, whatever serializer the job has chosen:
 * that is all that a fold promises, and Kryo would lose the numbers of a matrix.
 */
final class Pass<S extends Serializable> implements Serializable {
    private static final long serialVersionUID = 1;

    private final Fold<S> fold;
    private final PortableBackend backend;
    private final int width;

    /** Prepares a pass over points of {@code width} numbers. */
    Pass(Fold<S> fold, PortableBackend backend, int width) {
        this.fold = fold;
        this.backend = backend;
        this.width = width;
    }

    /** Returns the summary of one partition's chunks; none if it has no rows. */
    List<byte[]> summarize(Iterator<double[]> chunks) {
        return inTask(chunks, Total::addChunk);
    }

    /** Returns the merger of some summaries, in their order; none if there are none. */
    List<byte[]> merge(Iterator<byte[]> summaries) {
        return inTask(summaries, Total::addPacked);
    }

    /** Merges the last summaries, on the driver. */
    S finish(List<byte[]> summaries, EigenBackend driverBackend) {
        try (Workspace work = Workspace.open(driverBackend)) {
            Total total = new Total(work);
            summaries.forEach(total::addPacked);
            if (total.summary == null) {
                throw new IllegalStateException("A pass found no rows, though an earlier one did");
            }
            return total.summary;
        }
    }

    /** Spark gives each task one core, so the backend must start no threads of its own. */
    private <T> List<byte[]> inTask(Iterator<T> parts, BiConsumer<Total, T> add) {
        EigenBackend local = backend.get();
        List<byte[]> result = new ArrayList<>();
        local.singleThreaded(() -> {
            try (Workspace work = Workspace.open(local)) {
                Total total = new Total(work);
                while (parts.hasNext()) {
                    TaskContext.get().killTaskIfInterrupted();
                    add.accept(total, parts.next());
                }
                if (total.summary != null) {
                    result.add(Tasks.pack(total.summary));
                }
            }
        });
        return result;
    }

    /** A running summary. */
    private final class Total {
        private final Workspace work;
        private @Nullable S summary;

        Total(Workspace work) {
            this.work = work;
        }

        void addChunk(double[] chunk) {
            Matrix points = Matrix.wrap(chunk, width, chunk.length / width).transpose();
            for (int first = 0; first < points.rows(); ) {
                int end = first + Math.min(fold.blockRows(), points.rows() - first);
                try (Workspace scope = work.scope()) {
                    add(fold.summarize(scope.copy(points.rows(first, end)), scope));
                }
                first = end;
            }
        }

        void addPacked(byte[] packed) {
            add(Tasks.unpack(packed));
        }

        private void add(S next) {
            try (Workspace scope = work.scope()) {
                summary = summary == null ? next : fold.merge(summary, next, scope);
            }
        }
    }
}
