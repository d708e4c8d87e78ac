package org.vanishingideal.io.internal.scan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Frame;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.StoredRows;
import org.vanishingideal.io.internal.Failures;
import org.vanishingideal.io.internal.Names;
import org.vanishingideal.io.internal.ReadOptions;
import org.vanishingideal.io.internal.cells.Cells;
import org.vanishingideal.io.internal.cells.Content;
import org.vanishingideal.io.internal.cells.NumberSyntax;
import org.vanishingideal.io.internal.layout.Codes;
import org.vanishingideal.io.internal.layout.Column;
import org.vanishingideal.io.internal.layout.DecimalMark;
import org.vanishingideal.io.internal.layout.Kind;
import org.vanishingideal.io.internal.layout.Layout;
import org.vanishingideal.io.internal.layout.Selection;
import org.vanishingideal.io.internal.source.Formats;
import org.vanishingideal.io.internal.source.Input;
import org.vanishingideal.io.internal.source.Occurrences;
import org.vanishingideal.io.internal.source.RowSource;
import org.vanishingideal.io.internal.storage.RowStore;
import org.vanishingideal.io.internal.storage.SpilledRows;

/** One pass through a table, which hands out its rows all at once or block by block. */
public final class TableScan implements AutoCloseable {
    /** Whether the file can still be read again, or has been surveyed, and with what result. */
    private record Pass(boolean repeatable, boolean surveyed, Map<Integer, Column> revisions) {
        static final Pass ONLY = new Pass(false, false, Map.of());
        static final Pass FIRST = new Pass(true, false, Map.of());
    }

    private final Input input;
    private final RowSource source;
    private final ReadOptions options;
    private final List<String> notices;
    private final Layout layout;
    private final Selection selection;
    private final NumberColumns numbers;
    private final List<ColumnStatistics> statistics;
    private final DataRows rows;
    private final RowParser parser;
    private final LeftOutColumns leftOut;
    private final Progress progress;

    /** Whether the scan may end for a {@link Survey}, because the file can be read again. */
    private final boolean mayStartAgain;

    private final boolean surveyed;

    /** The row that is handed out next, with its numbers; null at the end. */
    private @Nullable Cells row;

    private final double[] values;
    private final Occurrences dropped = new Occurrences();
    private long accepted;

    private TableScan(Input input, RowSource source, ReadOptions options, List<String> notices, Pass pass) {
        this.input = input;
        this.source = source;
        this.options = options;
        this.notices = notices;
        layout = source.layout().revised(pass.revisions());
        surveyed = pass.surveyed();
        mayStartAgain =
                pass.repeatable() && layout.margins() != null && options.columns.isEmpty() && !options.forModel();
        selection = Selection.of(layout, options, notices);
        List<Integer> numeric = options.framed ? FrameColumns.numeric(layout, selection, options) : selection.numeric();
        NumberSyntax syntax = options.decimal != null && layout.margins() != null
                ? new NumberSyntax(options.decimal, true)
                : DecimalMark.detect(layout, numeric, options.wording, notices);
        numbers = new NumberColumns(layout, numeric, syntax);
        notices.addAll(numbers.notices(layout));
        if (options.keepCells) {
            noteUnreadCells();
        }
        statistics =
                Stream.generate(ColumnStatistics::new).limit(numbers.count()).toList();
        rows = new DataRows(source, layout, numbers, statistics);
        parser = new RowParser(source, layout, selection, numbers, options, this::reconsider);
        leftOut = new LeftOutColumns(layout, selection.leftOut(), options);
        progress = new Progress(input, options);
        values = new double[numbers.count()];
    }

    private void noteUnreadCells() {
        List<String> unread = layout.columns().stream()
                .filter(column -> column.kind() == Kind.NESTED || column.kind() == Kind.UNCALCULATED)
                .map(Column::described)
                .toList();
        if (!unread.isEmpty()) {
            notices.add("The cells of " + Names.list(unread) + " cannot be copied, and are left empty.");
        }
    }

    /** Finds the layout, and the first row. */
    public static TableScan open(Input input, ReadOptions options) {
        return open(input, options, Pass.ONLY);
    }

    private static TableScan open(Input input, ReadOptions options, Pass pass) {
        List<String> notices = new ArrayList<>();
        RowSource source = reading(input, () -> Formats.open(input, options, notices));
        try {
            return reading(input, () -> {
                TableScan scan = new TableScan(input, source, options, notices, pass);
                scan.advance();
                return scan;
            });
        } catch (RuntimeException e) {
            close(input, source);
            throw e;
        }
    }

    /** Reads all rows of a stream. */
    public static Block readAll(Input input, ReadOptions options) {
        return readAll(input, options, Pass.ONLY);
    }

    /** Reads all rows of a file. If later rows contradict the first about a column, all of them decide. */
    public static Block readAll(Path file, ReadOptions options) {
        try (Input input = Input.open(file)) {
            return readAll(input, options, input.isFile() ? Pass.FIRST : Pass.ONLY);
        } catch (Survey.Needed contradiction) {
            Map<Integer, Column> revisions = survey(file, options);
            try (Input input = Input.open(file)) {
                return readAll(input, options, new Pass(false, true, revisions));
            }
        }
    }

    private static Block readAll(Input input, ReadOptions options, Pass pass) {
        try (TableScan scan = open(input, options, pass)) {
            return scan.take(Long.MAX_VALUE, options.memoryLimit);
        }
    }

    private static Map<Integer, Column> survey(Path file, ReadOptions options) {
        try (Input input = Input.open(file)) {
            return reading(input, () -> {
                try (RowSource source = Formats.open(input, options, new ArrayList<>())) {
                    return Survey.of(source, options, new Progress(input, options));
                }
            });
        }
    }

    /** A code among the later rows of a column, or a word in one that had only gaps, may show that it is text. */
    private void reconsider(Cells stray, int column) {
        if (mayStartAgain
                && layout.isBeyondSample(stray.line())
                && (Codes.isCode(stray.text(column))
                        || layout.body().stream().noneMatch(first -> first.content(column) == Content.NUMBER))) {
            throw new Survey.Needed();
        }
    }

    public boolean hasNext() {
        return row != null;
    }

    /**
     * Returns the next rows, of which there must be at least one.
     *
     * @param memoryLimit the bytes beyond which they spill to a file
     */
    public Block take(long most, long memoryLimit) {
        return reading(input, () -> {
            try (RowStore store = new RowStore(selection.names(), memoryLimit)) {
                TextColumns texts = new TextColumns(
                        selection, options.keepCells ? layout.columns().size() : 0, memoryLimit);
                String firstGap = null;
                for (long taken = 0; taken < most && row != null; taken++) {
                    store.add(values);
                    texts.add(row);
                    if (firstGap == null && parser.hasGap()) {
                        firstGap = input.name() + ": " + parser.describeGap(row);
                    }
                    advance();
                }
                StoredRows stored = store.finish(firstGap != null);
                if (stored instanceof SpilledRows) {
                    texts.names().giveUp();
                }
                Origin origin =
                        Origin.of(layout, selection.numeric(), numbers.syntax().mark());
                return new Block(stored, firstGap, texts, origin, notices(), dropped.count());
            }
        });
    }

    /** Returns what collects this scan's rows into frames. */
    public FrameColumns frameColumns() {
        return reading(input, () -> new FrameColumns(layout, selection, numbers, options));
    }

    /** Returns the next rows as a frame. There must be at least one. */
    public Frame take(FrameColumns columns) {
        return reading(input, () -> {
            while (row != null && columns.hasRoom()) {
                columns.add(row, values);
                advance();
            }
            return columns.frame();
        });
    }

    public List<String> notices() {
        List<String> all = new ArrayList<>(notices);
        all.addAll(source.notices());
        all.addAll(rows.notices());
        leftOut.notice().ifPresent(all::add);
        parser.strayNotice().ifPresent(all::add);
        if (row == null) {
            all.addAll(LikelyCodes.notices(selection.names(), statistics, options));
        }
        if (dropped.count() > 0) {
            all.add("Dropped " + Names.count(dropped.count(), "row") + " with missing values, " + dropped.where(source)
                    + ".");
        }
        return List.copyOf(all);
    }

    private void advance() throws IOException {
        for (row = rows.next(); row != null; row = rows.next()) {
            progress.add(row);
            boolean whole = parser.parse(row, values);
            for (int k = 0; k < values.length; k++) {
                statistics.get(k).add(values[k]);
            }
            if (whole) {
                leftOut.watch(row);
                accepted++;
                return;
            }
            dropped.add(row.line());
        }
        requireSoundEnd();
    }

    private void requireSoundEnd() {
        if (mayStartAgain && leftOut.provedOtherwise()) {
            throw new Survey.Needed();
        }
        if (!options.gaps && !surveyed) {
            leftOut.requireNoneNumeric();
        }
        if (accepted == 0) {
            throw dropped.count() == 0
                    ? new InputException("It has no rows, so the table is empty. Give a row for each point.")
                    : parser.noRowLeft(dropped.count());
        }
    }

    @Override
    public void close() {
        close(input, source);
    }

    private static void close(Input input, RowSource source) {
        try {
            source.close();
        } catch (IOException e) {
            throw Failures.reading(input.name(), e);
        }
    }

    /** Runs a step, and puts the name of the file before what it has to say. */
    private static <T> T reading(Input input, Step<T> step) {
        try {
            return step.run();
        } catch (InputException e) {
            throw new InputException(input.name() + ": " + e.getMessage(), e);
        } catch (UncheckedIOException e) {
            throw Failures.reading(input.name(), Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw Failures.reading(input.name(), e);
        }
    }

    private interface Step<T> {
        T run() throws IOException;
    }
}
