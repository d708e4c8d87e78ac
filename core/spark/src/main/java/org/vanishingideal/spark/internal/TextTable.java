package org.vanishingideal.spark.internal;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterators;
import java.io.ByteArrayInputStream;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Points;
import org.vanishingideal.io.Table;
import org.vanishingideal.io.TableReader;
import org.vanishingideal.io.Tables;

/**
 * Delimited text on a cluster, parsed by the reader that {@code vanish fit} uses, so that both take the same columns and
 * numbers. The reader gets it in {@link TextPieces}.
 *
 * @param start the first lines
 * @param heading the lines above the first row, which each file of a folder repeats
 */
record TextTable(
        String name, List<String> start, Set<String> heading, List<String> columns, char decimal, boolean dropMissing)
        implements Serializable {
    /**
     * Finds the layout from the first lines.
     *
     * @param columns those to read; if none, all that are variables
     */
    static TextTable of(
            String name, JavaRDD<String> lines, List<String> columns, boolean dropMissing, Consumer<String> notices) {
        List<String> first = lines.take(TextPieces.START_LINES);
        List<String> start = TextPieces.start(first);
        TableReader reader = Tables.reader().dropMissing(dropMissing);
        try (Table table = parse(columns.isEmpty() ? reader : reader.columns(columns), name, start.stream())) {
            table.notices().forEach(notice -> notices.accept(TextPieces.scoped(notice, first)));
            Set<String> heading = Set.copyOf(start.subList(0, (int) table.line(0) - 1));
            return new TextTable(name, start, heading, table.columns(), table.decimalMark(), dropMissing);
        }
    }

    /** Returns the points in the lines of one partition. */
    Iterator<double[]> points(Iterator<String> lines) {
        return Iterators.concat(Iterators.transform(
                TextPieces.of(lines, heading), piece -> pointsOf(piece).iterator()));
    }

    private List<double[]> pointsOf(List<String> piece) {
        TableReader reader = Tables.reader().columns(columns).decimal(decimal).dropMissing(dropMissing);
        try (Table table = parse(reader, name, Stream.concat(start.stream(), piece.stream()))) {
            Points points = table.points();
            return IntStream.range(0, points.size())
                    .filter(row -> table.line(row) > start.size())
                    .mapToObj(points::row)
                    .toList();
        } catch (InputException e) {
            throw TextPieces.quotingLines(e, start.size(), piece);
        }
    }

    private static Table parse(TableReader reader, String name, Stream<String> lines) {
        return reader.optionWords(TextTable::flags)
                .spillAbove(Long.MAX_VALUE)
                .read(new ByteArrayInputStream(TextPieces.bytes(lines)), name);
    }

    /** The job has two of the reader's options. For the others, the file itself must be mended. */
    private static String flags(Map<String, List<?>> options) {
        return options.entrySet().stream()
                .map(option -> {
                    String values =
                            option.getValue().stream().map(String::valueOf).collect(joining(","));
                    return switch (option.getKey()) {
                        case "dropMissing" -> "--drop-missing";
                        case "columns" -> ("--columns " + values).strip();
                        case "ignore" -> "a list in --columns that lacks " + values;
                        default -> "the option '" + option.getKey() + "' of vanish fit, which this job lacks,";
                    };
                })
                .collect(joining(" and "))
                .replaceFirst(",$", "");
    }
}
