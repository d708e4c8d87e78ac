package org.vanishingideal.spark.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.apache.spark.sql.functions.col;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.InputException;

/**
 * Cuts delimited text on a cluster into pieces for the reader of one machine. That finds the layout from a table's first
 * rows. So those lines, the start, are put before each piece, and their rows are dropped again.
 *
 * <p>A line is held as ISO 8859-1, which keeps its bytes for the reader to decode.
 */
final class TextPieces {
    /** The 1,000 rows that decide the layout, and room for what stands above them. */
    static final int START_LINES = 1200;

    /** A piece has this many times the lines of the start, so that parsing that again costs little. */
    private static final int PIECE_LINES = 16 * START_LINES;

    /** A piece of a wide table ends early, to spare the executor's memory. */
    private static final int PIECE_BYTES = 1 << 25;

    private static final Pattern LINE = Pattern.compile("\\b[Ll]ine (\\d[\\d,]*\\d|\\d)");
    private static final int MOST_QUOTED = 100;

    private TextPieces() {}

    /** Tells whether a job takes a file, a folder or a pattern for text. */
    static boolean isText(String path) {
        return path.matches("(?i).*\\.[ct]sv.*");
    }

    /** Returns the lines of what Spark has read as text. */
    static JavaRDD<String> lines(Dataset<Row> text) {
        return text.select(col("value").cast("binary"))
                .javaRDD()
                .map(row -> new String(row.<byte[]>getAs(0), ISO_8859_1));
    }

    /** Returns the start, given the first {@link #START_LINES}. */
    static List<String> start(List<String> first) {
        return IntStream.range(0, first.size())
                .filter(i -> i == 0 || !first.get(i).equals(first.get(0))) // the header of a further file
                .mapToObj(first::get)
                .toList();
    }

    /** Returns a notice of the start's reading, as it holds for a text with these first lines. */
    static String scoped(String notice, List<String> first) {
        return (first.size() < START_LINES ? "" : "in the first " + START_LINES + " lines: ") + notice;
    }

    /** Returns the pieces of one partition, without the lines above the first row, which each file repeats. */
    static Iterator<List<String>> of(Iterator<String> lines, Set<String> heading) {
        Iterator<String> rows = Iterators.filter(lines, line -> !heading.contains(line));
        return new AbstractIterator<>() {
            @Override
            protected @Nullable List<String> computeNext() {
                List<String> piece = new ArrayList<>();
                for (long bytes = 0; rows.hasNext() && piece.size() < PIECE_LINES && bytes < PIECE_BYTES; ) {
                    String line = rows.next();
                    piece.add(line);
                    bytes += line.length();
                }
                return piece.isEmpty() ? endOfData() : piece;
            }
        };
    }

    /** Returns some lines as the bytes of a file. */
    static byte[] bytes(Stream<String> lines) {
        return lines.collect(joining("\n", "", "\n")).getBytes(ISO_8859_1);
    }

    /**
     * A partition does not know the numbers of its lines in the file, so an error shows the line itself.
     *
     * @param before the number of lines that were put before the piece
     */
    static InputException quotingLines(InputException error, int before, List<String> piece) {
        String message = LINE.matcher(String.valueOf(error.getMessage())).replaceAll(match -> {
            long index = Long.parseLong(match.group(1).replace(",", "")) - 1 - before;
            if (index < 0 || index >= piece.size()) {
                return "$0";
            }
            String line = new String(piece.get((int) index).getBytes(ISO_8859_1), UTF_8);
            String shown = line.length() > MOST_QUOTED ? line.substring(0, MOST_QUOTED) + "..." : line;
            return Matcher.quoteReplacement("the line '" + shown + "'");
        });
        return new InputException(message, error);
    }
}
