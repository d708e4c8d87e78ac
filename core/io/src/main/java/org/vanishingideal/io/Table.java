package org.vanishingideal.io;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.StoredRows;
import org.vanishingideal.linalg.Matrix;

/**
 * The rows of a table that was read: its numbers, and any columns that were asked for as text. A pipeline fits it as
 * it is. Immutable and thread-safe.
 *
 * <p>Numbers that would crowd the heap lie in a temporary file. {@link #close()} frees that at once; otherwise it goes
 * when the table is no longer used or the program ends.
 */
public final class Table implements StoredRows, AutoCloseable {
    private final StoredRows rows;
    private final @Nullable List<String> labels;
    private final Map<String, List<String>> texts;
    private final List<String> notices;
    private final long droppedRows;

    Table(
            StoredRows rows,
            @Nullable List<String> labels,
            Map<String, List<String>> texts,
            List<String> notices,
            long droppedRows) {
        this.rows = rows;
        this.labels = labels;
        this.texts = texts;
        this.notices = notices;
        this.droppedRows = droppedRows;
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
    public void read(long first, Matrix block) {
        rows.read(first, block);
    }

    /**
     * Returns the numbers in memory.
     *
     * @throws InputException if they have spilled to a file, and would not fit the heap
     */
    public Points points() {
        if (rows instanceof Points points) {
            return points;
        }
        double entries = (double) count() * columns().size();
        if (entries > Limits.ARRAY_ENTRIES || 3 * entries * Double.BYTES > Limits.heap()) {
            throw new InputException("The " + count() + " rows take " + Limits.describe(entries * Double.BYTES)
                    + ", too much to hold in memory. Use fewer rows, or give Java more memory with -Xmx.");
        }
        return RowStore.load(rows);
    }

    /** Returns each row's label, as it is written in the column that {@link TableReader#label} named. */
    public List<String> labels() {
        if (labels == null) {
            throw new InputException("This table has no labels. Name the column of the labels when reading it.");
        }
        return labels;
    }

    /** Returns the cells of a column that {@link TableReader#keep} named, under the name that it was given there. */
    public List<String> text(String column) {
        List<String> cells = texts.get(column);
        if (cells == null) {
            throw InputException.unknown("kept column", column, texts.keySet());
        }
        return cells;
    }

    /** Returns what the user should know about the reading, such as the columns and rows that were left out. */
    public List<String> notices() {
        return notices;
    }

    /** Returns the number of rows that {@link TableReader#dropMissing} skipped. */
    public long droppedRows() {
        return droppedRows;
    }

    /** Tells whether the numbers lie in a temporary file. */
    public boolean isSpilled() {
        return rows instanceof SpilledRows;
    }

    /** Removes the temporary file, if there is one. Its rows can then no longer be read. */
    @Override
    public void close() {
        if (rows instanceof SpilledRows spilled) {
            spilled.close();
        }
    }

    @Override
    public String toString() {
        return count() + (count() == 1 ? " row of " : " rows of ") + Names.list(columns());
    }
}
