package org.vanishingideal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vanishingideal.api.Polynomial;
import org.vanishingideal.discovery.Change;
import org.vanishingideal.discovery.Check;
import org.vanishingideal.discovery.Laws;
import org.vanishingideal.discovery.Repairs;
import org.vanishingideal.discovery.Suspect;
import org.vanishingideal.discovery.Violation;
import org.vanishingideal.io.CsvOutput;
import org.vanishingideal.report.internal.output.JsonFields;

/**
 * Writes every violation of a check, or every change of a repair, as it comes, for other programs.
 *
 * <pre>{@code
 * Check check = CheckOutput.csv(writer, listener -> laws.check(table, listener));
 * }</pre>
 *
 * @since 0.2
 */
public final class CheckOutput {
    private static final List<String> HEADER =
            List.of("line", "name", "failure", "column", "value", "expected", "slip", "clear", "other suspects");

    private static final List<String> LOG_HEADER = List.of("line", "column", "old", "new", "reason");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(E[-+]\\d+)?");
    private static final Pattern SHORT_NUMBER = Pattern.compile("-?[\\d.]{1,16}(E[-+]\\d+)?");

    /** All that a double surely has. */
    private static final int DIGITS = 15;

    private CheckOutput() {}

    /**
     * Writes CSV with a row for each violation, and returns the check. Its kept columns come last.
     *
     * @param check runs the check with the listener that it is given
     */
    public static Check csv(Writer out, Function<Consumer<Violation>, Check> check) {
        CsvOutput csv = CsvOutput.to(out);
        boolean[] headed = {false};
        Check result = check.apply(violation -> {
            if (!headed[0]) {
                header(violation.cells().keySet(), csv);
                headed[0] = true;
            }
            write(violation, csv);
        });
        if (!headed[0]) {
            header(result.kept(), csv);
        }
        csv.flush();
        return result;
    }

    /**
     * Writes CSV with a row for each cell that is filled or repaired, and returns the repairs.
     *
     * @param work fills or repairs a table with the log that it is given
     * @since 0.3
     */
    public static Repairs log(Writer out, Function<Consumer<Change>, Repairs> work) {
        CsvOutput csv = CsvOutput.to(out);
        LOG_HEADER.forEach(csv::text);
        csv.endRow();
        Repairs result = work.apply(change -> csv.text(Long.toString(change.line()))
                .text(change.column())
                .text(change.from())
                .text(change.to())
                .text(change.reason())
                .endRow());
        csv.flush();
        return result;
    }

    private static void header(Collection<String> kept, CsvOutput csv) {
        HEADER.forEach(csv::text);
        kept.forEach(name -> csv.text(HEADER.contains(name) ? "input_" + name : name));
        csv.endRow();
    }

    /** Tells whether a double holds a suspect's cell and the value that would fit. It holds no date or category. */
    private static boolean isPlain(Suspect suspect, Change change) {
        return !Double.isNaN(suspect.value())
                && SHORT_NUMBER.matcher(change.from()).matches()
                && SHORT_NUMBER.matcher(change.to()).matches();
    }

    /** The same as one JSON object, on one line. If the check fails, what was written does not parse. */
    public static Check json(Writer out, Function<Consumer<Violation>, Check> check) {
        List<Check> result = new ArrayList<>();
        JsonFields.object(out, json -> {
            json.writeArrayFieldStart("violations");
            result.add(check.apply(violation -> write(violation, json)));
            json.writeEndArray();
            write(result.get(0), json);
        });
        return result.get(0);
    }

    private static void write(Violation violation, CsvOutput csv) {
        csv.text(Long.toString(violation.line()))
                .text(violation.name().orElse(""))
                .text(violation.failure());
        List<Suspect> suspects = violation.suspects();
        if (suspects.isEmpty()) {
            csv.text("").text("").text("").text("");
        } else {
            Suspect first = suspects.get(0);
            Change change = violation.changes().get(0);
            csv.text(first.column());
            if (isPlain(first, change)) {
                csv.number(first.value()).number(first.expected());
            } else {
                csv.text(change.from()).text(change.to());
            }
            csv.text(change.reason());
        }
        csv.text(Boolean.toString(violation.isClear()))
                .text(suspects.stream().skip(1).map(Suspect::column).collect(Collectors.joining(", ")));
        violation.cells().values().forEach(csv::text);
        csv.endRow();
    }

    private static void write(Violation violation, JsonGenerator json) {
        try {
            json.writeStartObject();
            json.writeNumberField("line", violation.line());
            if (violation.name().isPresent()) {
                json.writeStringField("name", violation.name().get());
            }
            json.writeFieldName("laws");
            json.writeArray(
                    violation.laws().stream().mapToInt(Integer::intValue).toArray(),
                    0,
                    violation.laws().size());
            json.writeStringField("failure", violation.failure());
            json.writeBooleanField("clear", violation.isClear());
            json.writeArrayFieldStart("suspects");
            List<Suspect> suspects = violation.suspects();
            List<Change> changes = violation.changes();
            for (int k = 0; k < suspects.size(); k++) {
                write(suspects.get(k), changes.get(k), json);
            }
            json.writeEndArray();
            if (!violation.cells().isEmpty()) {
                json.writeObjectFieldStart("cells");
                for (Map.Entry<String, String> cell : violation.cells().entrySet()) {
                    json.writeStringField(cell.getKey(), cell.getValue());
                }
                json.writeEndObject();
            }
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(Suspect suspect, Change change, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("column", suspect.column());
        if (isPlain(suspect, change)) {
            json.writeNumberField("value", suspect.value());
            json.writeNumberField("expected", suspect.expected());
        } else if (!Double.isNaN(suspect.value())
                && NUMBER.matcher(change.from()).matches()) {
            json.writeNumberField("value", new BigDecimal(change.from()));
            json.writeNumberField("expected", new BigDecimal(change.to()));
        } else {
            json.writeStringField("value", change.from());
            json.writeStringField("expected", change.to());
        }
        if (suspect.slip().isPresent()) {
            json.writeStringField("slip", suspect.slip().get());
        }
        json.writeEndObject();
    }

    private static void write(Check check, JsonGenerator json) throws IOException {
        Laws laws = check.laws();
        json.writeBooleanField("passed", check.passed());
        json.writeNumberField("rows", check.rows());
        JsonFields.texts(json, "variables", laws.allVariables());
        json.writeArrayFieldStart("equations");
        List<String> equations = laws.equations();
        List<String> lines = laws.lines();
        for (int k = 0; k < equations.size(); k++) {
            json.writeStartObject();
            Optional<Polynomial> polynomial = laws.polynomial(k);
            if (polynomial.isPresent()) {
                json.writeNumberField("degree", polynomial.get().degree());
                JsonFields.polynomial(polynomial.get().format(DIGITS), polynomial.get(), json);
            }
            json.writeStringField("law", equations.get(k));
            json.writeStringField("line", lines.get(k));
            json.writeStringField("kind", laws.isExact(k) ? "exact" : "approximate");
            json.writeNumberField("tested", check.checked(k));
            json.writeNumberField("broken", check.broken(k));
            json.writeEndObject();
        }
        json.writeEndArray();
        JsonFields.texts(json, "notices", check.notices());
    }
}
