package org.vanishingideal.io;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.vanishingideal.api.Frame;
import org.vanishingideal.io.internal.ReadOptions;
import org.vanishingideal.io.internal.scan.FrameColumns;
import org.vanishingideal.io.internal.scan.TableScan;
import org.vanishingideal.io.internal.source.Input;

/**
 * A file that is being read as {@link Frame}s, in memory that does not grow with it. The first frame has the first
 * 1,000 rows at least. An error in a row is thrown when the reading comes to it. It serves one thread.
 *
 * @since 0.3
 */
public final class Frames implements Iterator<Frame>, AutoCloseable {
    private final Input input;
    private final TableScan scan;
    private final FrameColumns columns;

    Frames(Path file, ReadOptions options) {
        input = Input.open(file);
        try {
            scan = TableScan.open(input, options);
        } catch (RuntimeException e) {
            input.close();
            throw e;
        }
        try {
            columns = scan.frameColumns();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Returns the names of all the file's columns, as messages and options have them. */
    public List<String> names() {
        return columns.names();
    }

    /** Returns the same as they are written; none if the file has no header. */
    public List<String> header() {
        return columns.header();
    }

    /** Returns the place among those of each of the {@link TableReader#variables}; -1 for one that the file lacks. */
    public List<Integer> places() {
        return columns.places();
    }

    /** Returns the decimal mark of the file's numbers, {@code '.'} or {@code ','}. */
    public char decimalMark() {
        return columns.decimalMark();
    }

    /** Returns what the user should know about the reading so far. */
    public List<String> notices() {
        return Stream.concat(scan.notices().stream(), columns.notices().stream())
                .toList();
    }

    @Override
    public boolean hasNext() {
        return scan.hasNext();
    }

    @Override
    public Frame next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return scan.take(columns);
    }

    @Override
    public void close() {
        try {
            scan.close();
        } finally {
            input.close();
        }
    }
}
