package org.vanishingideal.laws.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vanishingideal.api.Frame;
import org.vanishingideal.laws.internal.kernel.Kernel;
import org.vanishingideal.laws.internal.kernel.Row;
import org.vanishingideal.laws.internal.print.Words;
import org.vanishingideal.laws.internal.repair.Cell;
import org.vanishingideal.laws.internal.repair.Projecting;

/** Projects the rows of a table onto its laws, block by block, and counts. It serves one thread. */
public final class Moving {
    private final Kernel kernel;
    private final Projecting projecting;
    private long moved;
    private long left;

    /** Prepares to move the rows of a kernel's table. */
    public Moving(Kernel kernel) {
        this.kernel = kernel;
        projecting = new Projecting(kernel);
    }

    /** Returns the new cells of a block. They keep all of their digits, so that the laws hold. */
    public List<Edit> edits(Frame block) {
        List<Edit> edits = new ArrayList<>();
        for (int i = 0; i < block.rows(); i++) {
            Row row = kernel.read(block, i);
            Optional<Row> nearest = projecting.of(row);
            int before = edits.size();
            for (int slot = 0; nearest.isPresent() && slot < kernel.cells(); slot++) {
                double value = nearest.get().value(slot);
                if (Double.compare(value, row.value(slot)) != 0) {
                    Cell cell = Cell.of(slot, kernel.profiles().get(slot), value);
                    edits.add(new Edit(i, cell, cell.text(kernel), ""));
                }
            }
            moved += edits.size() > before ? 1 : 0;
            left += nearest.isEmpty() ? 1 : 0;
        }
        return edits;
    }

    /** Returns the rows that were moved. */
    public long moved() {
        return moved;
    }

    /** Returns the rows for which no nearest point was found. */
    public long left() {
        return left;
    }

    /** Returns the notice of the laws that took no part, if any did not. */
    public List<String> notices() {
        int count = projecting.leftOut();
        return count == 0
                ? List.of()
                : List.of("Left out " + Words.count(count, "law")
                        + ", since only equations among the numbers of one row can move it.");
    }

    @Override
    public String toString() {
        return "Moved " + Words.count(moved, "row") + "."
                + Outcome.left(left, "row", "unchanged, for which no nearest point was found");
    }
}
