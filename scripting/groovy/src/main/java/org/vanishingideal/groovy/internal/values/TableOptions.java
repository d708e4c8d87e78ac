package org.vanishingideal.groovy.internal.values;

import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vanishingideal.api.InputException;
import org.vanishingideal.io.TableReader;
import org.vanishingideal.io.Tables;

/** The named arguments of {@code csv} and {@code table}. */
public final class TableOptions {
    private static final Options<TableReader> OPTIONS = Options.<TableReader>of("table")
            .with("columns", (reader, value) -> reader.columns(Values.texts(value)))
            .with("ignore", (reader, value) -> reader.ignore(Values.texts(value)))
            .with("label", (reader, value) -> reader.label(value.toString()))
            .with("keep", (reader, value) -> reader.keep(Values.texts(value)))
            .with("dropMissing", (reader, value) -> reader.dropMissing(Values.flag(value, "dropMissing")))
            .with("gaps", (reader, value) -> reader.gaps(Values.flag(value, "gaps")))
            .with("lenient", (reader, value) -> reader.lenient(Values.flag(value, "lenient")))
            .with("missing", (reader, value) -> reader.missing(Values.texts(value)))
            .with("skipHidden", (reader, value) -> reader.skipHidden(Values.flag(value, "skipHidden")))
            .with("separator", (reader, value) -> reader.separator(Values.letter(value, "separator")))
            .with("decimal", (reader, value) -> reader.decimal(Values.letter(value, "decimal")))
            .with("encoding", (reader, value) -> reader.encoding(charset(value.toString())))
            .with("header", (reader, value) -> reader.header(Values.flag(value, "header")))
            .with("skip", (reader, value) -> reader.skip(Values.whole(value, "skip")))
            .with("sheet", (reader, value) -> reader.sheet(value.toString()));

    private TableOptions() {}

    public static Set<String> names() {
        return OPTIONS.names();
    }

    public static TableReader reader(Map<?, ?> arguments) {
        return OPTIONS.apply(Tables.reader().optionWords(TableOptions::written), arguments);
    }

    /** Writes the reader's options as named arguments. */
    private static String written(Map<String, List<?>> options) {
        return options.entrySet().stream()
                .map(option -> option.getKey() + ": " + written(option.getValue()))
                .collect(joining(", "));
    }

    private static String written(List<?> values) {
        if (values.size() <= 1) {
            return values.isEmpty() ? "..." : literal(values.get(0));
        }
        return values.stream().map(TableOptions::literal).collect(joining(", ", "[", "]"));
    }

    private static String literal(Object value) {
        return value instanceof String || value instanceof Character
                ? "'" + value.toString().replace("\\", "\\\\").replace("'", "\\'") + "'"
                : value.toString();
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException("Unknown encoding '" + name + "'. Use a name such as UTF-8 or windows-1252.", e);
        }
    }
}
