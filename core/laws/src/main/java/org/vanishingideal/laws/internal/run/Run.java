package org.vanishingideal.laws.internal.run;

import java.util.Iterator;
import org.vanishingideal.api.Frame;
import org.vanishingideal.laws.internal.kernel.Kernel;
import org.vanishingideal.laws.internal.kernel.Program;

/**
 * Takes a kernel through a table. If each law looks at one row, every block is judged as it comes. Otherwise the blocks
 * go to a {@link Spool}, and are walked several times: for the sums of the groups, for what the rows around a failure
 * say of it, for the culprit of each group that fails as a whole, and at last for the findings.
 */
public final class Run {
    /** The rows stay in memory up to this part of the heap. */
    private static final int HEAP_SHARE = 16;

    private Run() {}

    /**
     * Prepares a program for a table.
     *
     * @param head the table's first rows: all, or at least {@link Profile#HEAD}. Its first columns are the program's
     * @throws InputException if a law computes with a column of words
     */
    public static Kernel kernel(Program program, Frame head) {
        return Padding.resolve(Kernel.asWritten(program, head), head);
    }

    /** Counts the rows of one block that each law holds and fails in, and seeks no cause. */
    static Tally count(Kernel kernel, Frame block) {
        Inspector inspector = new Inspector(kernel, Job.CHECK, new Sink() {});
        try (Spool spool = new Spool(Long.MAX_VALUE)) {
            spool.add(block);
            Walk walk = new Walk(kernel, spool);
            walk.sumGroups();
            walk.forEach(inspector::judge);
        }
        return inspector.tally();
    }

    /**
     * Judges all blocks.
     *
     * @param head the first block, and {@code rest} the others. Their first columns are the kernel's
     * @throws InputException if there are more groups than the memory holds
     */
    public static Tally of(Kernel kernel, Frame head, Iterator<Frame> rest, Job job, Sink sink) {
        Inspector inspector = new Inspector(kernel, job, sink);
        if (kernel.program().terms().isEmpty()) {
            inspector.inspect(head);
            rest.forEachRemaining(inspector::inspect);
            return inspector.tally();
        }
        try (Spool spool = new Spool(Runtime.getRuntime().maxMemory() / HEAP_SHARE)) {
            spool.add(head);
            rest.forEachRemaining(spool::add);
            Walk walk = new Walk(kernel, spool);
            walk.sumGroups();
            Survey survey = Survey.of(kernel, walk);
            walk.forEach(
                    (block, i, row) -> inspector.inspect(block, i, survey.complete(row), survey.circumstances()),
                    inspector::finish);
            return inspector.tally();
        }
    }
}
