package org.vanishingideal.io.internal.scan;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import org.vanishingideal.io.internal.layout.Layout;

/**
 * How the numeric columns of a table stand in its file.
 *
 * @param header the names of all the file's columns as they are written; empty if it has none
 * @param places for each numeric column, its index among the file's, or -1 if it is absent
 * @param decimals for each numeric column, those that all its first cells are written with
 */
public record Origin(List<String> header, List<Integer> places, char decimalMark, List<OptionalInt> decimals) {
    /** Reads it from the first rows of a file. */
    static Origin of(Layout layout, List<Integer> places, char mark) {
        return new Origin(
                layout.header().written(),
                places,
                mark,
                places.stream().map(place -> decimals(layout, place, mark)).toList());
    }

    private static OptionalInt decimals(Layout layout, int place, char mark) {
        IntSummaryStatistics counts = layout.body().stream()
                .filter(row -> place >= 0 && place < row.count() && !row.isBinary(place) && row.endsInDigit(place))
                .map(row -> row.text(place))
                .mapToInt(text -> text.indexOf(mark) < 0 || text.contains("e") || text.contains("E")
                        ? 0
                        : text.length() - text.indexOf(mark) - 1)
                .summaryStatistics();
        return counts.getMin() == counts.getMax() && counts.getMin() > 0
                ? OptionalInt.of(counts.getMin())
                : OptionalInt.empty();
    }
}
