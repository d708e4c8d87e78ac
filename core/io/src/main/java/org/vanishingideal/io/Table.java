package org.vanishingideal.io;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Fold;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Records;
import org.vanishingideal.api.StoredRows;
import org.vanishingideal.io.internal.Limits;
import org.vanishingideal.io.internal.Names;
import org.vanishingideal.io.internal.scan.Block;
import org.vanishingideal.io.internal.scan.Origin;
import org.vanishingideal.io.internal.scan.TextColumns;
import org.vanishingideal.io.internal.storage.RowStore;
import org.vanishingideal.io.internal.storage.SpilledRows;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;

/**
 * The rows of a table that was read: its numbers, and any columns that were asked for as text. A pipeline fits it as
 * it is. Immutable and thread-safe.
 *
 * <p>Numbers that would crowd the heap lie in a temporary file. {@link #close()} frees that at once; otherwise it goes
 * when the table is no longer used or the program ends.
 */
public final class Table implements Records, AutoCloseable {
    private final StoredRows rows;
    private final @Nullable String firstGap;
    private final TextColumns texts;
    private final Origin origin;
    private final List<String> notices;
    private final long droppedRows;

    Table(Block block) {
        rows = block.rows();
        firstGap = block.firstGap();
        texts = block.texts();
        origin = block.origin();
        notices = block.notices();
        droppedRows = block.dropped();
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
        requirePoints();
        rows.read(first, block);
    }

    @Override
    public <S extends Serializable> S fold(Fold<S> fold, EigenBackend backend) {
        requirePoints();
        return rows.fold(fold, backend);
    }

    @Override
    public void readWithGaps(long first, Matrix block) {
        rows.read(first, block);
    }

    @Override
    public OptionalInt decimals(int column) {
        return origin.decimals().get(column);
    }

    @Override
    public long line(long row) {
        return texts.lines().of(Objects.checkIndex(row, count()));
    }

    @Override
    public Optional<String> name(long row) {
        return texts.names().of(Objects.checkIndex(row, count()));
    }

    /**
     * Tells whether a value is missing, which only {@link TableReader#gaps} allows.
     *
     * @since 0.2
     */
    public boolean hasGaps() {
        return firstGap != null;
    }

    private void requirePoints() {
        if (firstGap != null) {
            throw new InputException(firstGap);
        }
        if (columns().isEmpty()) {
            throw new InputException("This table has categories, but no column of numbers. Give it one.");
        }
    }

    /**
     * Returns the numbers in memory.
     *
     * @throws InputException if there is a gap, or if they have spilled to a file and would not fit the heap
     */
    public Points points() {
        requirePoints();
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
        List<String> labels = texts.labels();
        if (labels == null) {
            throw new InputException("This table has no labels. Name the column of the labels when reading it.");
        }
        return labels;
    }

    /** Returns the cells of a column that {@link TableReader#keep} named, under the name that it was given there. */
    public List<String> text(String column) {
        List<String> cells = texts.kept().get(column);
        if (cells == null) {
            throw InputException.unknown("kept column", column, texts.kept().keySet());
        }
        return cells;
    }

    /**
     * Returns the columns that {@link TableReader#categories} kept, in order. A missing cell is {@code ""}, and equal
     * cells are one object.
     *
     * @since 0.2
     */
    public Map<String, List<String>> categories() {
        return texts.categories();
    }

    /**
     * Returns the {@link TableReader#optionalVariables optional variables} that the file lacks. Their columns hold only
     * gaps.
     *
     * @since 0.2
     */
    public List<String> absent() {
        return IntStream.range(0, columns().size())
                .filter(k -> origin.places().get(k) < 0)
                .mapToObj(columns()::get)
                .toList();
    }

    /**
     * Returns the names of all the file's columns as they are written, or none if it has no header.
     *
     * @since 0.2
     */
    public List<String> header() {
        return origin.header();
    }

    /**
     * Returns all the cells of the row with this index from 0, as they were read, without quotes and padding. Every row
     * has one for each of the file's columns.
     *
     * @throws InputException unless the reader had {@link TableReader#keepCells}
     * @since 0.2
     */
    public List<String> cells(int row) {
        List<String> cells = texts.cells(row);
        if (cells == null) {
            throw new InputException("This table has not kept its cells. Read it with keepCells(true).");
        }
        return cells;
    }

    /**
     * Returns the index among a row's {@link #cells} of one of the {@link #columns}, or -1 if it is {@link #absent}.
     *
     * @since 0.2
     */
    public int place(String column) {
        int index = columns().indexOf(column);
        if (index < 0) {
            throw InputException.unknown("column", column, columns());
        }
        return origin.places().get(index);
    }

    /**
     * Returns the decimal mark of the file's numbers, {@code '.'} or {@code ','}.
     *
     * @since 0.2
     */
    public char decimalMark() {
        return origin.decimalMark();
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
        List<String> names = columns().isEmpty() ? List.copyOf(categories().keySet()) : columns();
        return count() + (count() == 1 ? " row of " : " rows of ") + Names.list(names);
    }
}
