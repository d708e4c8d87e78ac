package org.vanishingideal.io.internal.scan;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.io.internal.cells.Cells;
import org.vanishingideal.io.internal.layout.Selection;
import org.vanishingideal.io.internal.storage.Lines;
import org.vanishingideal.io.internal.storage.RowNames;

/** Collects all that a table keeps of its rows beside their numbers. */
public final class TextColumns {
    /** Words such as {@code None} and {@code -} are missing numbers, but they are common as categories. */
    private static final Set<String> MISSING_CATEGORIES =
            Set.of("NA", "N/A", "n/a", "NaN", "nan", "#N/A", "<NA>", "null", "NULL", "\\N", "?");

    private static final int LONGEST_MISSING = "NULL".length();

    private final Selection selection;
    private final int keptWidth;
    private final Lines lines = new Lines();
    private final RowNames names;
    private final List<String> labels = new ArrayList<>();
    private final Map<String, String> distinct = new HashMap<>();
    private final Map<String, List<String>> kept = new LinkedHashMap<>();
    private final Map<String, List<String>> categories = new LinkedHashMap<>();
    private final List<List<String>> cells = new ArrayList<>();

    /**
     * Starts with no rows.
     *
     * @param keptWidth how many of each row's cells to keep as they are
     * @param memoryLimit the bytes beyond which the names of the rows are given up
     */
    TextColumns(Selection selection, int keptWidth, long memoryLimit) {
        this.selection = selection;
        this.keptWidth = keptWidth;
        names = new RowNames(memoryLimit);
        selection.kept().keySet().forEach(name -> kept.put(name, new ArrayList<>()));
        selection.categories().keySet().forEach(name -> categories.put(name, new ArrayList<>()));
    }

    public void add(Cells row) {
        lines.add(row.line());
        if (selection.rowName() >= 0) {
            names.add(row, selection.rowName());
        }
        if (selection.label() >= 0) {
            labels.add(shared(row.text(selection.label())));
        }
        if (!kept.isEmpty()) {
            selection.kept().forEach((name, column) -> in(kept, name).add(row.text(column)));
        }
        if (!categories.isEmpty()) {
            selection
                    .categories()
                    .forEach((name, column) -> in(categories, name).add(category(row, column)));
        }
        if (keptWidth > 0) {
            cells.add(IntStream.range(0, keptWidth)
                    .mapToObj(row::text)
                    .map(text -> text.equals(Cells.UNCALCULATED) ? "" : text)
                    .toList());
        }
    }

    private static List<String> in(Map<String, List<String>> columns, String name) {
        return Objects.requireNonNull(columns.get(name));
    }

    private String category(Cells row, int column) {
        return shared(lacksCategory(row, column) ? "" : row.text(column));
    }

    static boolean lacksCategory(Cells row, int column) {
        return row.isBlank(column)
                || row.isMarkedMissing(column)
                || (!row.isQuoted(column)
                        && row.length(column) <= LONGEST_MISSING
                        && MISSING_CATEGORIES.contains(row.text(column)));
    }

    private String shared(String text) {
        return distinct.computeIfAbsent(text, first -> Normalizer.normalize(first, Normalizer.Form.NFC));
    }

    public Lines lines() {
        return lines;
    }

    public RowNames names() {
        return names;
    }

    @Nullable
    public List<String> labels() {
        return selection.label() < 0 ? null : Collections.unmodifiableList(labels);
    }

    public Map<String, List<String>> kept() {
        return frozen(kept);
    }

    public Map<String, List<String>> categories() {
        return frozen(categories);
    }

    @Nullable
    public List<String> cells(int row) {
        return keptWidth == 0 ? null : cells.get(row);
    }

    private static Map<String, List<String>> frozen(Map<String, List<String>> columns) {
        Map<String, List<String>> copy = new LinkedHashMap<>(columns);
        copy.replaceAll((name, texts) -> Collections.unmodifiableList(texts));
        return Collections.unmodifiableMap(copy);
    }
}
