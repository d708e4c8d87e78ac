package org.vanishingideal.api;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A column of a {@link Frame} that is made of Java's values. */
final class ValueColumn implements Frame.Column {
    private static final long serialVersionUID = 1;
    private static final int SECONDS_A_DAY = 86_400;

    private static final Pattern ZONE = Pattern.compile("T[\\d:.]+([-+]\\d\\d:\\d\\d)");

    private final String name;
    private final Frame.Kind kind;
    private final double[] numbers;

    /** Null where the number tells the text, or where there is a gap. */
    private final @Nullable String[] texts;

    ValueColumn(String name, List<?> cells) {
        this.name = name;
        numbers = new double[cells.size()];
        texts = new String[cells.size()];
        int amounts = 0;
        int dates = 0;
        int words = 0;
        int row = 0;
        for (Object cell : cells) {
            double value = cell instanceof Number number ? number.doubleValue() : days(cell);
            numbers[row] = Double.isFinite(value) ? value : Double.NaN;
            boolean binary = cell instanceof Double || cell instanceof Float;
            texts[row] = cell == null || binary || cell.toString().isBlank() ? null : cell.toString();
            if (Double.isFinite(value)) {
                amounts += cell instanceof Number ? 1 : 0;
                dates += cell instanceof Number ? 0 : 1;
            } else {
                words += texts[row] == null ? 0 : 1;
            }
            row++;
        }
        kind = words > amounts + dates
                ? Frame.Kind.CATEGORIES
                : dates > amounts ? Frame.Kind.DATES : Frame.Kind.NUMBERS;
    }

    private static double days(@Nullable Object cell) {
        if (cell instanceof LocalDate date) {
            return (double) date.toEpochDay();
        }
        if (cell instanceof LocalDateTime time) {
            return days(time.toInstant(ZoneOffset.UTC));
        }
        if (cell instanceof OffsetDateTime time) {
            return days(time.toInstant());
        }
        if (cell instanceof ZonedDateTime time) {
            return days(time.toInstant());
        }
        return cell instanceof Instant time
                ? ((double) time.getEpochSecond() + time.getNano() / 1e9) / SECONDS_A_DAY
                : Double.NaN;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Frame.Kind kind() {
        return kind;
    }

    @Override
    public String text(int row) {
        String text = texts[row];
        return text != null
                ? text
                : Double.isNaN(numbers[row]) ? "" : decimal(row).toPlainString();
    }

    @Override
    public boolean isGap(int row) {
        return texts[row] == null && Double.isNaN(numbers[row]);
    }

    @Override
    public double number(int row) {
        return numbers[row];
    }

    @Override
    public BigDecimal decimal(int row) {
        String text = texts[row];
        if (text != null && text.matches("-?[\\d.]+(E[-+]?\\d+)?")) {
            return new BigDecimal(text);
        }
        BigDecimal shortest = BigDecimal.valueOf(numbers[row]).stripTrailingZeros();
        return shortest.scale() < 0 && Math.abs(numbers[row]) < 1e15 ? shortest.setScale(0) : shortest;
    }

    @Override
    public double offset(int row) {
        Matcher zone = ZONE.matcher(Double.isNaN(numbers[row]) ? "" : text(row));
        return zone.find() ? (double) ZoneOffset.of(zone.group(1)).getTotalSeconds() / SECONDS_A_DAY : 0;
    }

    @Override
    public String write(BigDecimal number) {
        if (kind != Frame.Kind.DATES) {
            return number.toPlainString();
        }
        long millis = number.multiply(BigDecimal.valueOf(1000L * SECONDS_A_DAY))
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
        LocalDateTime time = LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneOffset.UTC);
        return millis % (1000L * SECONDS_A_DAY) == 0 ? time.toLocalDate().toString() : time.toString();
    }
}
