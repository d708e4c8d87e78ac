package org.vanishingideal.io.internal.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Frame;
import org.vanishingideal.io.internal.Names;
import org.vanishingideal.io.internal.ReadOptions;
import org.vanishingideal.io.internal.cells.Amounts;
import org.vanishingideal.io.internal.cells.Cells;
import org.vanishingideal.io.internal.cells.Content;
import org.vanishingideal.io.internal.cells.DateSyntax;
import org.vanishingideal.io.internal.layout.Kind;
import org.vanishingideal.io.internal.layout.Layout;
import org.vanishingideal.io.internal.layout.Selection;
import org.vanishingideal.io.internal.layout.Tally;

/** Gives each column of a scan its type, and collects the rows into frames. */
public final class FrameColumns {
    /** The most rows of a frame. Beyond the first that tell what the columns are like, its characters are bounded too. */
    private static final int MOST_ROWS = 4096;

    private static final int FIRST_ROWS = 1000;
    private static final int MOST_CHARS = 1 << 20;

    private final Layout layout;
    private final Selection selection;
    private final NumberColumns numbers;
    private final List<Part> parts = new ArrayList<>();
    private final @Nullable Part rowNames;
    private final long[] lines = new long[MOST_ROWS];
    private int rows;
    private long chars;
    private boolean first = true;
    private long strayDates;
    private String firstStray = "";

    /** @param variable its index among the numbers of a row, or -1 */
    private record Part(int place, int variable, ReadColumn.Style style, ReadColumn.Builder builder) {}

    FrameColumns(Layout layout, Selection selection, NumberColumns numbers, ReadOptions options) {
        this.layout = layout;
        this.selection = selection;
        this.numbers = numbers;
        for (int k = 0; k < numbers.count(); k++) {
            String name = selection.names().get(k);
            int place = selection.numeric().get(k);
            parts.add(
                    place < 0 || numbers.place(k) >= 0
                            ? ofNumbers(name, k)
                            : ofText(name, place, !options.textual.contains(name)));
        }
        if (options.keepCells) {
            IntStream.range(0, layout.columns().size())
                    .forEach(j -> parts.add(ofText(layout.columns().get(j).name(), j, false)));
        } else {
            selection
                    .kept()
                    .forEach((name, place) ->
                            parts.add(ofText(layout.columns().get(place).name(), place, false)));
        }
        rowNames = selection.rowName() < 0 ? null : ofText("", selection.rowName(), false);
    }

    /** Returns the places of the variables that are parsed as numbers, with -1 for the others. */
    static List<Integer> numeric(Layout layout, Selection selection, ReadOptions options) {
        Set<Kind> worded = Set.of(Kind.TEXT, Kind.DATES, Kind.UNITS);
        return IntStream.range(0, selection.names().size())
                .mapToObj(k -> {
                    int place = selection.numeric().get(k);
                    boolean text = place < 0
                            || options.textual.contains(selection.names().get(k))
                            || worded.contains(layout.kind(place))
                            || (layout.kind(place) == Kind.ROW_NAMES
                                    && Tally.of(layout.body(), place).column("").kind() != Kind.NUMBERS);
                    return text ? -1 : place;
                })
                .toList();
    }

    private Part ofNumbers(String name, int variable) {
        int place = numbers.place(variable);
        String sign = place < 0 ? "" : layout.columns().get(place).sign();
        String model = sign.isEmpty()
                ? ""
                : layout.body().stream()
                        .map(row -> row.text(place))
                        .filter(text -> Amounts.signOf(text).equals(sign))
                        .findFirst()
                        .orElse(sign + "0");
        String before = model.replaceFirst("[.,]?\\d.*", "").replaceAll("[-+(−]", "");
        String after = model.replaceFirst(".*\\d", "").replace(")", "");
        return part(
                place,
                variable,
                new ReadColumn.Style(name, Frame.Kind.NUMBERS, numbers.syntax(), sign, before, after, null));
    }

    private Part ofText(String name, int place, boolean mayBeDates) {
        List<String> cells = layout.body().stream()
                .filter(row -> mayBeDates && row.content(place) == Content.WORD)
                .map(row -> row.text(place))
                .toList();
        List<String> dated = cells.stream().filter(Tally::isDate).toList();
        DateSyntax dates =
                2 * dated.size() > cells.size() ? DateSyntax.of(dated, name).orElse(null) : null;
        Frame.Kind kind = dates == null ? Frame.Kind.CATEGORIES : Frame.Kind.DATES;
        return part(place, -1, new ReadColumn.Style(name, kind, numbers.syntax(), "", "", "", dates));
    }

    private static Part part(int place, int variable, ReadColumn.Style style) {
        return new Part(place, variable, style, new ReadColumn.Builder(style));
    }

    boolean hasRoom() {
        return rows < MOST_ROWS
                && (chars < MOST_CHARS
                        || (first && rows < Math.min(FIRST_ROWS, layout.body().size())));
    }

    /** Adds a row, with the numbers that were parsed from it. */
    void add(Cells row, double[] values) {
        for (Part part : parts) {
            add(part, row, values);
        }
        if (rowNames != null) {
            add(rowNames, row, values);
        }
        lines[rows++] = row.line();
    }

    private void add(Part part, Cells row, double[] values) {
        int place = part.place;
        DateSyntax dates = part.style.dates();
        double number =
                part.variable >= 0 ? values[part.variable] : dates != null ? dates.parse(row.text(place)) : Double.NaN;
        boolean gap;
        if (part.variable >= 0) {
            gap = Double.isNaN(number) && (place < 0 || !numbers.isStray(row, part.variable));
        } else if (dates == null) {
            gap = TextColumns.lacksCategory(row, place);
        } else {
            number = row.isMarkedMissing(place) ? Double.NaN : number;
            gap = Double.isNaN(number)
                    && (row.isBlank(place)
                            || row.content(place) == Content.MISSING
                            || row.text(place).equals("NaT"));
            if (Double.isNaN(number) && !gap && strayDates++ == 0) {
                firstStray = Names.quote(row.text(place)) + " on line " + row.line() + ", column "
                        + Names.quote(part.style.name());
            }
        }
        chars += Double.BYTES + part.builder.add(row, place, number, gap);
    }

    /** Returns the rows so far, and starts again. */
    Frame frame() {
        Frame frame = Frame.of(
                parts.stream().<Frame.Column>map(part -> part.builder.take()).toList(),
                Arrays.copyOf(lines, rows),
                rowNames == null ? null : rowNames.builder.take());
        rows = 0;
        chars = 0;
        first = false;
        return frame;
    }

    public List<String> names() {
        return layout.names();
    }

    public List<String> header() {
        return layout.header().written();
    }

    public List<Integer> places() {
        return selection.numeric();
    }

    public char decimalMark() {
        return numbers.syntax().mark();
    }

    public List<String> notices() {
        return strayDates == 0
                ? List.of()
                : List.of("Found " + Names.count(strayDates, "cell") + " among dates that "
                        + (strayDates == 1 ? "is none, and counts as a gap: " : "are none, and count as gaps, such as ")
                        + firstStray + ".");
    }
}
