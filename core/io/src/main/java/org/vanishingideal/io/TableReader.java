package org.vanishingideal.io;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.vanishingideal.api.InputException;
import org.vanishingideal.io.internal.Limits;
import org.vanishingideal.io.internal.ReadOptions;
import org.vanishingideal.io.internal.Wording;
import org.vanishingideal.io.internal.scan.TableScan;
import org.vanishingideal.io.internal.source.Input;

/**
 * Reads tables with given options. Each option has the name of its command-line flag, and returns a new reader. Column
 * names match in any letter case, and a number from 1 up names a column by its place. Immutable and thread-safe.
 */
public final class TableReader {
    private final ReadOptions options;

    TableReader(ReadOptions options) {
        this.options = options;
    }

    /** Reads only these columns as numbers, in this order. By default, every numeric column is read but a row counter. */
    public TableReader columns(List<String> names) {
        return with(next -> next.columns = List.copyOf(names));
    }

    /** As {@link #columns(List)}. */
    public TableReader columns(String... names) {
        return columns(List.of(names));
    }

    /** Leaves these columns out, whatever they hold. */
    public TableReader ignore(List<String> names) {
        return with(next -> next.ignored = List.copyOf(names));
    }

    /** As {@link #ignore(List)}. */
    public TableReader ignore(String... names) {
        return ignore(List.of(names));
    }

    /**
     * Reads the columns that stand for the variables of a model, and gives them the variables' names and order. They
     * are matched by name. They are matched by position if {@link #columns} lists them, or if the table or the model has
     * no names of its own and the counts agree.
     */
    public TableReader variables(List<String> names) {
        return with(next -> {
            next.variables = List.copyOf(names);
            next.variablesGiven = true;
        });
    }

    /**
     * Sets whether, with {@link #gaps}, one of the {@link #variables} that the table lacks is a column of gaps. {@link
     * Table#absent()} lists them. A table that has none of the variables is still refused.
     *
     * @since 0.2
     */
    public TableReader optionalVariables(boolean optional) {
        return with(next -> next.optionalVariables = optional);
    }

    /**
     * Sets whether columns of text are kept as {@link Table#categories()} instead of left out. Dates, row names, the
     * label and ignored columns are not. The table then needs no column of numbers.
     *
     * @since 0.2
     */
    public TableReader categories(boolean keep) {
        return with(next -> {
            next.categories = keep;
            next.namedCategories = null;
        });
    }

    /**
     * Keeps these columns as {@link Table#categories()}, under these names, whatever they hold. Those that the table
     * lacks are omitted. With an empty list of {@link #variables}, no column is read as numbers.
     *
     * @since 0.2
     */
    public TableReader categories(List<String> names) {
        return with(next -> {
            next.categories = false;
            next.namedCategories = List.copyOf(names);
        });
    }

    /**
     * Sets whether every cell is kept as it is written, for {@link Table#cells}. That takes much memory, so it is meant
     * for {@link #forEachBlock}.
     *
     * @since 0.2
     */
    public TableReader keepCells(boolean keep) {
        return with(next -> next.keepCells = keep);
    }

    /** Reads this column as {@link Table#labels()} instead of as numbers. A missing label is a missing value. */
    public TableReader label(String name) {
        return with(next -> next.label = name);
    }

    /** Also keeps these columns as they are written, for {@link Table#text}. Their cells may be empty. */
    public TableReader keep(List<String> names) {
        return with(next -> next.kept = List.copyOf(names));
    }

    /** As {@link #keep(List)}. */
    public TableReader keep(String... names) {
        return keep(List.of(names));
    }

    /** Sets whether ragged rows, and rows with a missing or infinite value, are skipped instead of refused. */
    public TableReader dropMissing(boolean drop) {
        return with(next -> next.dropMissing = drop);
    }

    /**
     * Sets whether a missing or infinite value is a gap, so that its row stays; see {@link Table#readWithGaps}. A row
     * without its label is dropped. A ragged row is still refused, and {@link #dropMissing} still drops both ragged rows
     * and rows with gaps.
     *
     * @since 0.2
     */
    public TableReader gaps(boolean allow) {
        return with(next -> next.gaps = allow);
    }

    /**
     * Sets whether to read all that can be read, as the search for laws does. A whole column of amounts such as {@code
     * $5} or {@code 5%} is then read as numbers. With {@link #gaps} or {@link #dropMissing}, a stray word among numbers
     * counts as a missing value. Notices name both.
     *
     * @since 0.2
     */
    public TableReader lenient(boolean lenient) {
        return with(next -> next.lenient = lenient);
    }

    /**
     * Declares values that stand for a missing one, such as {@code -999} or {@code n.d.}. One that is written as {@code
     * COLUMN=VALUE} holds in that column alone, and only such a one holds for the {@link #label}.
     *
     * @since 0.2
     */
    public TableReader missing(List<String> codes) {
        return with(next -> next.missing = List.copyOf(codes));
    }

    /**
     * As {@link #missing(List)}.
     *
     * @since 0.2
     */
    public TableReader missing(String... codes) {
        return missing(List.of(codes));
    }

    /**
     * Sets whether the rows that a sheet hides or filters away are left out. By default they are read, with a notice.
     *
     * @since 0.2
     */
    public TableReader skipHidden(boolean skip) {
        return with(next -> next.skipHidden = skip);
    }

    /** Sets what separates the cells of a line. A space stands for any run of spaces and tabs. */
    public TableReader separator(char separator) {
        if (separator == '"' || separator == '\n' || separator == '\r') {
            throw new InputException("A quote or a line end cannot be the separator.");
        }
        return with(next -> next.separator = separator);
    }

    /** Sets the decimal mark, {@code '.'} or {@code ','}. The other one may then group thousands. */
    public TableReader decimal(char mark) {
        if (mark != '.' && mark != ',') {
            throw new InputException("The decimal mark must be '.' or ',', but is '" + mark + "'.");
        }
        return with(next -> next.decimal = mark);
    }

    /** Sets the encoding of text that has no byte-order mark. */
    public TableReader encoding(Charset encoding) {
        return with(next -> next.encoding = encoding);
    }

    /** Sets whether the first row, after any that are {@link #skip skipped}, holds the names of the columns. */
    public TableReader header(boolean present) {
        return with(next -> next.header = present);
    }

    /** Skips the first lines of the file, or the first rows of the sheet. */
    public TableReader skip(int lines) {
        if (lines < 0) {
            throw new InputException("The number of lines to skip cannot be negative, but is " + lines + ".");
        }
        return with(next -> next.skip = lines);
    }

    /** Chooses the sheet of a workbook, by name or by its number from 1. By default it is the first with numbers. */
    public TableReader sheet(String name) {
        return with(next -> next.sheet = name);
    }

    /** Sets the bytes of rows beyond which they go to a temporary file. By default it is a sixteenth of the heap. */
    public TableReader spillAbove(long bytes) {
        if (bytes < 0) {
            throw new InputException("The size above which rows spill cannot be negative, but is " + bytes + ".");
        }
        return with(next -> next.memoryLimit = Math.min(bytes, (long) Limits.ARRAY_ENTRIES * Double.BYTES));
    }

    /**
     * Sets how errors and notices write the options that they advise.
     *
     * @since 0.2
     */
    public TableReader optionWords(OptionWords words) {
        return with(next -> next.wording = new Wording(words::write));
    }

    /** Tells the listener, on the reading thread, how far a long read has come. */
    public TableReader onProgress(Consumer<ReadProgress> listener) {
        return with(next -> next.progress = (rows, fraction) -> listener.accept(new ReadProgress(rows, fraction)));
    }

    /**
     * Reads a file, or standard input if the path is {@code -}.
     *
     * @throws InputException if the file cannot be read, or a value is missing or wrong
     */
    public Table read(Path file) {
        return new Table(TableScan.readAll(file, options));
    }

    /**
     * Reads a stream to its end, and leaves it open.
     *
     * @param name what messages call the stream
     */
    public Table read(InputStream stream, String name) {
        return new Table(TableScan.readAll(Input.of(stream, name), options));
    }

    /**
     * Reads a file block by block, in memory that does not grow with the file. An error in a row is thrown when the
     * reading comes to it, so earlier blocks have then been handed out.
     *
     * @param rows the most rows of a block
     * @return what {@link Table#notices()} would give for the whole file
     */
    public List<String> forEachBlock(Path file, int rows, Consumer<Table> action) {
        if (rows < 1) {
            throw new InputException("A block needs at least one row, but " + rows + " were asked for.");
        }
        try (Input input = Input.open(file);
                TableScan scan = TableScan.open(input, options)) {
            while (scan.hasNext()) {
                action.accept(new Table(scan.take(rows, Long.MAX_VALUE)));
            }
            return scan.notices();
        }
    }

    /**
     * Opens a file, to read it as frames. Their first columns are the {@link #variables}, each as numbers, dates or
     * categories by what it holds; one that is also among the {@link #categories(List)} is always the latter. One that
     * the table lacks has only gaps. After them come the {@link #keep kept} columns, or with {@link #keepCells} all of
     * the file's. A missing value is a gap, and so is a stray word.
     *
     * @since 0.3
     */
    public Frames frames(Path file) {
        TableReader framed = with(next -> {
            next.framed = true;
            next.textual = Objects.requireNonNullElse(next.namedCategories, List.of());
            next.namedCategories = null;
            next.categories = false;
            next.gaps = true;
            next.lenient = true;
        });
        return new Frames(file, framed.options);
    }

    private TableReader with(Consumer<ReadOptions> change) {
        ReadOptions next = options.copy();
        change.accept(next);
        return new TableReader(next);
    }
}
