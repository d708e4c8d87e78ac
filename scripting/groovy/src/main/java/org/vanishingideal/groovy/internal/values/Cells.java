package org.vanishingideal.groovy.internal.values;

import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Frame;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Rows;
import org.vanishingideal.io.CsvOutput;
import org.vanishingideal.io.Tables;

/** Turns a script's named rows or columns into a frame, whose cells may be categories, dates and gaps too. */
public final class Cells {
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private Cells() {}

    /** Takes a frame, a map of columns, or a list or array of maps. Other data gives nothing. */
    public static Optional<Frame> frame(Object data) {
        if (data instanceof Frame frame) {
            return Optional.of(frame);
        }
        Map<String, List<?>> columns = new LinkedHashMap<>();
        if (data instanceof Map<?, ?> given) {
            Values.named(given).forEach((name, cells) -> columns.put(name, column(name, cells)));
        } else if (!(data instanceof Rows) && Values.isSequence(data)) {
            columns.putAll(ofRecords(Values.items(data)));
        }
        columns.replaceAll((name, cells) -> cells.stream().map(Cells::typed).toList());
        return columns.isEmpty() ? Optional.empty() : Optional.of(Frame.of(columns));
    }

    /** Returns what discovery can search: points if every cell is a number, or else the table that a file would give. */
    public static Rows searchable(Frame frame) {
        List<Frame.Column> columns = frame.columns();
        List<String> names = columns.stream().map(Frame.Column::name).toList();
        double[][] numbers = IntStream.range(0, frame.rows())
                .mapToObj(row -> columns.stream()
                        .filter(column -> column.kind() == Frame.Kind.NUMBERS && !Double.isNaN(column.number(row)))
                        .mapToDouble(column -> column.number(row))
                        .toArray())
                .filter(row -> row.length == columns.size())
                .toArray(double[][]::new);
        if (numbers.length == frame.rows()) {
            return Points.of(names, numbers);
        }
        StringWriter text = new StringWriter();
        CsvOutput csv = CsvOutput.to(text);
        names.forEach(csv::text);
        csv.endRow();
        for (int row = 0; row < frame.rows(); row++) {
            for (Frame.Column column : columns) {
                csv.text(column.text(row));
            }
            csv.endRow();
        }
        csv.flush();
        return Tables.reader()
                .separator(',')
                .header(true)
                .gaps(true)
                .lenient(true)
                .read(new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)), "the rows");
    }

    private static List<?> column(String name, Object cells) {
        if (!Values.isSequence(cells)) {
            throw Values.refusal("Column '" + name + "'", "a list of cells", cells);
        }
        return Values.items(cells);
    }

    /** A name that a row lacks is a gap. */
    private static Map<String, List<@Nullable Object>> ofRecords(List<?> records) {
        Map<String, List<@Nullable Object>> columns = new LinkedHashMap<>();
        if (records.isEmpty() || !(records.get(0) instanceof Map)) {
            return columns;
        }
        for (int row = 0; row < records.size(); row++) {
            if (!(records.get(row) instanceof Map<?, ?> record)) {
                throw Values.refusal("Row " + (row + 1), "a map, as row 1 is", records.get(row));
            }
            for (Map.Entry<?, ?> cell : record.entrySet()) {
                columns.computeIfAbsent(String.valueOf(cell.getKey()), name -> gaps(records.size()))
                        .set(row, cell.getValue());
            }
        }
        return columns;
    }

    private static List<@Nullable Object> gaps(int count) {
        List<@Nullable Object> cells = new ArrayList<>(count);
        IntStream.range(0, count).forEach(row -> cells.add(null));
        return cells;
    }

    @SuppressWarnings("JavaUtilDate") // scripts still have them
    private static @Nullable Object typed(@Nullable Object cell) {
        if (cell instanceof Date date) { // it was made from a clock in this zone, also if it came from JDBC
            LocalDateTime time = LocalDateTime.ofInstant(Instant.ofEpochMilli(date.getTime()), ZoneId.systemDefault());
            return time.toLocalTime().equals(LocalTime.MIDNIGHT) ? time.toLocalDate() : time;
        }
        if (!(cell instanceof CharSequence text)) {
            return cell;
        }
        try {
            return DATE.matcher(text).matches()
                    ? LocalDate.parse(text)
                    : Values.isNumeric(text) ? new Numeral(text.toString().strip()) : cell;
        } catch (DateTimeParseException e) {
            return cell; // no day of the calendar, so a stray word
        }
    }

    /** A number that keeps its text, as the code 007 must. */
    private static final class Numeral extends Number {
        private static final long serialVersionUID = 1;

        private final String text;

        Numeral(String text) {
            this.text = text;
        }

        @Override
        public double doubleValue() {
            return Double.parseDouble(text);
        }

        @Override
        public float floatValue() {
            return (float) doubleValue();
        }

        @Override
        public long longValue() {
            return (long) doubleValue();
        }

        @Override
        public int intValue() {
            return (int) doubleValue();
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
