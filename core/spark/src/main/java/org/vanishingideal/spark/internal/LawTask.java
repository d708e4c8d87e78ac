package org.vanishingideal.spark.internal;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Frame;
import org.vanishingideal.laws.internal.kernel.Kernel;
import org.vanishingideal.laws.internal.run.Edit;
import org.vanishingideal.laws.internal.run.Finding;
import org.vanishingideal.laws.internal.run.Job;
import org.vanishingideal.laws.internal.run.Run;
import org.vanishingideal.laws.internal.run.Sink;

/**
 * Takes the kernel through one partition, whose rows are laid out as those of a {@link LawInput}.
 *
 * @param cells the fields of the laws' columns, with which each row starts
 */
record LawTask(Kernel kernel, Job job, StructType cells, LawSchema schema, SparkCells values) implements Serializable {
    private static final int BLOCK_ROWS = 1024;

    /** A value for a cell of the output, in a row of a block. */
    private record Patch(int row, int place, Object value) implements Serializable {}

    /** Returns the counts. It works out no advice that they do not need. */
    Totals count(Iterator<Row> rows) {
        Totals totals = new Totals(kernel.program().laws().size());
        run(blocks(rows), totals, new Sink() {
            @Override
            public void block(Frame block, List<Edit> edits) {
                patches(edits, totals, patch -> {});
            }
        });
        return totals;
    }

    /** Returns the rows of the output. What follows the table's own columns in a row follows those of the output. */
    Iterator<Row> rewrite(Iterator<Row> rows) {
        Totals totals = new Totals(kernel.program().laws().size());
        TaskCompletionListener warn = task -> totals.notices()
                .forEach(notice -> System.getLogger("org.vanishingideal").log(System.Logger.Level.WARNING, notice));
        TaskContext.get().addTaskCompletionListener(warn);
        if (!kernel.program().terms().isEmpty()) {
            return rows.hasNext() ? rewriteTogether(blocks(rows), totals) : Collections.emptyIterator();
        }
        return Iterators.concat(Iterators.transform(blocks(rows), block -> {
            List<Patch> patches = new ArrayList<>();
            run(List.of(block).iterator(), totals, patching(totals, patches::addAll));
            return patched(output(block), patches);
        }));
    }

    /** Laws over rows tell nothing before they have seen all rows, so those and their patches wait on disk. */
    private Iterator<Row> rewriteTogether(Iterator<List<Row>> blocks, Totals totals) {
        Shelf<Object[][]> waiting = new Shelf<>();
        Shelf<Patch[]> patches = new Shelf<>();
        Iterator<List<Row>> shelved = Iterators.transform(blocks, block -> {
            waiting.add(output(block));
            return block;
        });
        run(shelved, totals, patching(totals, some -> patches.add(some.toArray(Patch[]::new))));
        return Iterators.concat(new AbstractIterator<Iterator<Row>>() {
            @Override
            protected @Nullable Iterator<Row> computeNext() {
                return waiting.isEmpty() ? endOfData() : patched(waiting.remove(), List.of(patches.remove()));
            }
        });
    }

    private static Iterator<List<Row>> blocks(Iterator<Row> rows) {
        return Iterators.partition(rows, BLOCK_ROWS);
    }

    private void run(Iterator<List<Row>> blocks, Totals totals, Sink sink) {
        Iterator<Frame> frames = Iterators.transform(blocks, block -> {
            TaskContext.get().killTaskIfInterrupted();
            return SparkCells.frame(cells, block);
        });
        if (frames.hasNext()) {
            totals.tally().merge(Run.of(kernel, frames.next(), frames, job, sink));
        }
    }

    /** Returns a sink that hands on the patches of each block. */
    private Sink patching(Totals totals, Consumer<List<Patch>> taker) {
        List<Patch> patches = new ArrayList<>();
        return new Sink() {
            @Override
            public void finding(Frame block, int row, Finding finding) {
                if (LawSchema.isCheck(job)) {
                    int[] laws = finding.laws().stream().mapToInt(law -> law).toArray();
                    patches.add(new Patch(row, schema.width(), finding.failure()));
                    patches.add(new Patch(row, schema.width() + 1, finding.advice()));
                    patches.add(new Patch(row, schema.width() + 2, laws));
                }
            }

            @Override
            public void block(Frame block, List<Edit> edits) {
                patches(edits, totals, patches::add);
                taker.accept(List.copyOf(patches));
                patches.clear();
            }
        };
    }

    private void patches(List<Edit> edits, Totals totals, Consumer<Patch> taker) {
        for (Edit edit : edits) {
            int slot = edit.cell().slot();
            StructField field = schema.field(slot);
            values.value(edit, field.dataType())
                    .ifPresentOrElse(
                            value -> taker.accept(
                                    new Patch(edit.row(), schema.places().get(slot), value)),
                            () -> totals.addMisfit(field, edit.text()));
        }
    }

    /** Returns a block as the output has it, with null in the new columns. */
    private Object[][] output(List<Row> block) {
        int added = schema.output().size() - schema.width();
        int kept = block.get(0).size() - cells.size();
        Object[][] rows = new Object[block.size()][kept + added];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < kept; j++) {
                rows[i][j < schema.width() ? j : j + added] = block.get(i).get(cells.size() + j);
            }
        }
        return rows;
    }

    private static Iterator<Row> patched(Object[][] rows, List<Patch> patches) {
        patches.forEach(patch -> rows[patch.row][patch.place] = patch.value);
        return Iterators.transform(Iterators.forArray(rows), RowFactory::create);
    }
}
