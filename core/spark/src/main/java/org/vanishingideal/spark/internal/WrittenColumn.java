package org.vanishingideal.spark.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Frame;

/** A column of text, in which a number keeps the digits that are written, as {@code 119.00} does. Immutable. */
final class WrittenColumn implements Frame.Column {
    /** A cell that a reader has made sense of: its text, and its number; that is empty for a word, and null for a gap. */
    static final StructType READ =
            new StructType().add("text", DataTypes.StringType).add("number", DataTypes.StringType);

    private static final long serialVersionUID = 1;

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern CODE = Pattern.compile("0\\d+");
    private static final Pattern DATE = Pattern.compile("(?<day>\\d{4}-\\d\\d-\\d\\d)"
            + "(?:(?<gap>[ T])(?<time>\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)(?<zone>Z|[-+]\\d\\d:\\d\\d)?)?");
    private static final int SECONDS_A_DAY = 86_400;

    private final String name;
    private final String[] texts;
    private final @Nullable String[] numbers;

    /** Worked out when it is first asked for, which it is only of a table's first rows. */
    private volatile Frame.@Nullable Kind kind;

    private WrittenColumn(String name, int rows) {
        this.name = name;
        texts = new String[rows];
        numbers = new String[rows];
    }

    /** Returns a column of strings. It knows plain numbers and the dates of ISO 8601. Null and blank text are gaps. */
    static WrittenColumn ofStrings(String name, List<?> cells) {
        WrittenColumn column = new WrittenColumn(name, cells.size());
        for (int i = 0; i < cells.size(); i++) {
            String text = Objects.toString(cells.get(i), "");
            column.texts[i] = text;
            column.numbers[i] = text.isBlank() ? null : numberIn(text).orElse("");
        }
        return column;
    }

    /** Returns a column of cells of the type {@link #READ}. */
    static WrittenColumn ofRead(String name, List<?> cells) {
        WrittenColumn column = new WrittenColumn(name, cells.size());
        for (int i = 0; i < cells.size(); i++) {
            Row cell = (Row) cells.get(i);
            column.texts[i] = cell.getString(0);
            column.numbers[i] = cell.getString(1);
        }
        return column;
    }

    /** Returns a cell of any column as one of the type {@link #READ}. */
    static Row read(Frame.Column column, int row) {
        String number =
                Double.isNaN(column.number(row)) ? "" : column.decimal(row).toString();
        return RowFactory.create(column.text(row), column.isGap(row) ? null : number);
    }

    /** Returns the digits of the number in a text, or of the days of its date. */
    static Optional<String> numberIn(String text) {
        String bare = text.strip();
        if (NUMBER.matcher(bare).matches()) {
            return Optional.of(bare).filter(digits -> Double.isFinite(Double.parseDouble(digits)));
        }
        Matcher date = DATE.matcher(bare);
        try {
            return date.matches() ? Optional.of(Double.toString(days(date))) : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** Returns the time that some days since 1970 stand for, to a millisecond. */
    static Instant instant(BigDecimal days) {
        return Instant.ofEpochMilli(days.multiply(BigDecimal.valueOf(1000L * SECONDS_A_DAY))
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact());
    }

    private static double days(Matcher date) {
        Instant time = LocalDateTime.parse(
                        date.group("day") + "T" + Objects.requireNonNullElse(date.group("time"), "00:00"))
                .toInstant(zone(date));
        return ((double) time.getEpochSecond() + time.getNano() / 1e9) / SECONDS_A_DAY;
    }

    private static ZoneOffset zone(Matcher date) {
        return ZoneOffset.of(Objects.requireNonNullElse(date.group("zone"), "Z"));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Frame.Kind kind() {
        Frame.Kind known = kind;
        if (known == null) {
            known = commonestKind();
            kind = known;
        }
        return known;
    }

    /** A number with leading zeros counts as a word. */
    private Frame.Kind commonestKind() {
        int amounts = 0;
        int dates = 0;
        int words = 0;
        for (int i = 0; i < texts.length; i++) {
            if (Double.isNaN(number(i)) || CODE.matcher(texts[i]).matches()) {
                words += isGap(i) ? 0 : 1;
            } else if (DATE.matcher(texts[i].strip()).matches()) {
                dates++;
            } else {
                amounts++;
            }
        }
        return words > amounts + dates
                ? Frame.Kind.CATEGORIES
                : dates > amounts ? Frame.Kind.DATES : Frame.Kind.NUMBERS;
    }

    @Override
    public String text(int row) {
        return texts[row];
    }

    @Override
    public boolean isGap(int row) {
        return numbers[row] == null;
    }

    @Override
    public double number(int row) {
        String number = numbers[row];
        return number == null || number.isEmpty() ? Double.NaN : Double.parseDouble(number);
    }

    @Override
    public BigDecimal decimal(int row) {
        return new BigDecimal(Objects.requireNonNull(numbers[row]));
    }

    /** A new date is written as the first one is. */
    @Override
    public String write(BigDecimal number) {
        if (kind() != Frame.Kind.DATES) {
            return number.toPlainString();
        }
        Matcher model = IntStream.range(0, texts.length)
                .filter(i -> !Double.isNaN(number(i)))
                .mapToObj(i -> DATE.matcher(texts[i].strip()))
                .filter(Matcher::matches)
                .findFirst()
                .orElseThrow();
        return written(instant(number), model);
    }

    private static String written(Instant instant, Matcher model) {
        LocalDateTime time = LocalDateTime.ofInstant(instant, zone(model));
        if (model.group("time") == null && time.toLocalTime().toNanoOfDay() == 0) {
            return time.toLocalDate().toString();
        }
        return time.toLocalDate()
                + Objects.requireNonNullElse(model.group("gap"), "T")
                + time.format(DateTimeFormatter.ISO_LOCAL_TIME)
                + Objects.requireNonNullElse(model.group("zone"), "");
    }
}
