package org.vanishingideal.api;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A block of a table's rows, in typed columns: numbers with their digits, dates, and categories. Any cell may be a gap.
 * Immutable.
 *
 * <pre>{@code
 * Frame frame = Frame.of(Map.of("country", List.of("DE", "FR"), "net", Arrays.asList(100, null)));
 * }</pre>
 *
 * @since 0.3
 */
public final class Frame implements Serializable {
    private static final long serialVersionUID = 1;

    private final List<Column> columns;
    private final long[] lines;
    private final @Nullable Column names;

    /** What a column holds. */
    public enum Kind {
        NUMBERS,
        /** Its numbers are days since 1970, and a time of day is their fraction. */
        DATES,
        /** Most of its cells are words. */
        CATEGORIES
    }

    /** The cells of one column. Rows are counted from 0. */
    public interface Column extends Serializable {
        /** Returns its name. */
        String name();

        /** Returns what it holds. */
        Kind kind();

        /** Returns a cell as it is written. */
        String text(int row);

        /** Tells whether a cell is empty, or marked as missing. A stray word among numbers is neither. */
        boolean isGap(int row);

        /** Returns the double nearest to a cell; NaN if it holds no number or date. */
        double number(int row);

        /** Returns a {@link #number} that is not NaN with the digits that are written, also where a double has fewer. */
        BigDecimal decimal(int row);

        /** Returns by how many days a time, as it is written, is ahead of its {@link #number}, which is in UTC. */
        default double offset(int row) {
            return 0;
        }

        /** Returns the text of a new cell with a number, in the manner of the others. */
        String write(BigDecimal number);
    }

    private Frame(List<Column> columns, long[] lines, @Nullable Column names) {
        this.columns = List.copyOf(columns);
        this.lines = lines.clone();
        this.names = names;
    }

    /**
     * Returns a frame of columns that have a cell for each of the lines.
     *
     * @param lines each row's line in its file, or else its place from 1
     * @param names what the rows are called, if anything
     */
    public static Frame of(List<Column> columns, long[] lines, @Nullable Column names) {
        return new Frame(columns, lines, names);
    }

    /**
     * Returns a frame of values, whose rows are counted from 1.
     *
     * @param columns for each name, cells as {@link #column(String, List)} takes them
     * @throws InputException if the lists differ in length
     */
    public static Frame of(Map<String, ? extends List<?>> columns) {
        int rows = columns.values().stream().mapToInt(List::size).max().orElse(0);
        List<Column> typed = new ArrayList<>();
        columns.forEach((name, cells) -> {
            if (cells.size() != rows) {
                throw new InputException("The column '" + name + "' has " + cells.size() + " cells, but another has "
                        + rows + ". Give null for each gap.");
            }
            typed.add(column(name, cells));
        });
        return new Frame(typed, LongStream.rangeClosed(1, rows).toArray(), null);
    }

    /**
     * Returns a column of values. They are numbers of any class; dates, as {@code LocalDate}, {@code LocalDateTime},
     * {@code Instant}, {@code OffsetDateTime} or {@code ZonedDateTime}; or categories, which are the text of anything
     * else. Most of the cells decide which. Null, NaN and empty text are gaps.
     */
    public static Column column(String name, List<?> cells) {
        return new ValueColumn(name, cells);
    }

    /** Returns the number of rows. */
    public int rows() {
        return lines.length;
    }

    /** Returns a frame of no more than so many of the first rows. */
    public Frame first(int most) {
        return most >= rows() ? this : new Frame(columns, Arrays.copyOf(lines, most), names);
    }

    /** Returns the columns. */
    public List<Column> columns() {
        return columns;
    }

    /** Returns the first column with a name. */
    public Optional<Column> column(String name) {
        return columns.stream().filter(column -> column.name().equals(name)).findFirst();
    }

    /** Returns a row's line in its file, counted from 1. */
    public long line(int row) {
        return lines[row];
    }

    /** Returns what a row is called, such as its cell in a column {@code Name}. */
    public Optional<String> name(int row) {
        return names == null || names.isGap(row) ? Optional.empty() : Optional.of(names.text(row));
    }

    @Override
    public String toString() {
        return rows()
                + (rows() == 1 ? " row of " : " rows of ")
                + String.join(", ", columns.stream().map(Column::name).toList());
    }
}
