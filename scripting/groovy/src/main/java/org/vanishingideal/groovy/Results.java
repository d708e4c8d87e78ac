package org.vanishingideal.groovy;

import groovy.lang.Closure;
import groovy.transform.stc.ClosureParams;
import groovy.transform.stc.FromString;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Notation;
import org.vanishingideal.io.AtomicFiles;
import org.vanishingideal.io.CsvOutput;

/**
 * A table of results, as {@code sweep}, {@code compare} and {@code tabulate} give it. Each row is a map from column name
 * to value. A value that is a {@link Basis} can be read, but is not printed or saved. Immutable.
 */
public final class Results implements Iterable<Map<String, Object>> {
    private final List<Map<String, Object>> rows;

    private Results(List<Map<String, Object>> rows) {
        this.rows = List.copyOf(rows);
    }

    static Results of(Iterable<? extends Map<?, ?>> rows) {
        List<Map<String, Object>> copies = new ArrayList<>();
        for (Map<?, ?> row : rows) {
            Map<String, Object> copy = new LinkedHashMap<>();
            row.forEach((column, value) -> copy.put(String.valueOf(column), value));
            copies.add(Collections.unmodifiableMap(copy));
        }
        return new Results(copies);
    }

    /** Returns the rows. */
    public List<Map<String, Object>> rows() {
        return rows;
    }

    @Override
    public Iterator<Map<String, Object>> iterator() {
        return rows.iterator();
    }

    /** Returns the names of the columns that are printed. */
    public List<String> columns() {
        return rows.stream()
                .flatMap(row -> row.entrySet().stream())
                .filter(cell -> !(cell.getValue() instanceof Basis))
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
    }

    /** Returns one column: {@code results['seconds']}. */
    public List<Object> getAt(String column) {
        if (rows.stream().noneMatch(row -> row.containsKey(column))) {
            throw InputException.unknown("column", column, columns());
        }
        return rows.stream().map(row -> row.get(column)).toList();
    }

    /** Returns this table with one more column, whose values the closure works out from each row. */
    public Results column(
            String name,
            @ClosureParams(value = FromString.class, options = "java.util.Map<java.lang.String,java.lang.Object>")
                    Closure<?> value) {
        return of(rows.stream()
                .map(row -> {
                    Map<String, Object> longer = new LinkedHashMap<>(row);
                    longer.put(name, Closures.call(value, row));
                    return longer;
                })
                .toList());
    }

    /** Writes the table as CSV, with every digit. The file is replaced whole or not at all. */
    public void save(Object file) {
        StringWriter text = new StringWriter();
        CsvOutput csv = CsvOutput.to(text);
        List<String> columns = columns();
        columns.forEach(csv::text);
        csv.endRow();
        for (Map<String, Object> row : rows) {
            for (String column : columns) {
                if (row.get(column) instanceof Number number) {
                    csv.number(number.doubleValue());
                } else {
                    csv.text(text(row.get(column)));
                }
            }
            csv.endRow();
        }
        csv.flush();
        AtomicFiles.writeString(Values.path(file), text.toString());
    }

    /** Returns the table in aligned columns, with 4 significant digits. */
    @Override
    public String toString() {
        List<List<String>> columns = columns().stream().map(this::aligned).toList();
        return IntStream.rangeClosed(0, rows.size())
                .mapToObj(line -> columns.stream()
                        .map(cells -> cells.get(line))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .collect(Collectors.joining("\n"));
    }

    /** Returns a column's heading and cells, equally wide: numbers to the right, and the rest to the left. */
    private List<String> aligned(String column) {
        List<Object> values = getAt(column);
        List<String> cells = Stream.concat(Stream.of(column), values.stream().map(Results::text))
                .toList();
        int width = cells.stream().mapToInt(String::length).max().orElse(0);
        boolean numeric = values.stream().allMatch(value -> value == null || value instanceof Number);
        return cells.stream()
                .map(cell ->
                        numeric ? " ".repeat(width - cell.length()) + cell : cell + " ".repeat(width - cell.length()))
                .toList();
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Double || value instanceof Float || value instanceof BigDecimal) {
            return Notation.number(((Number) value).doubleValue());
        }
        if (Values.isSequence(value)) {
            return Values.items(value).stream().map(Results::text).collect(Collectors.joining(", ", "[", "]"));
        }
        return value == null ? "" : value.toString();
    }
}
