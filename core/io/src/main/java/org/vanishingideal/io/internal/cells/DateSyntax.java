package org.vanishingideal.io.internal.cells;

import java.io.Serializable;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vanishingideal.api.InputException;
import org.vanishingideal.io.internal.Names;

/**
 * How a column writes its dates and times. A date is a number of days since 1970, and a time of day their fraction. A
 * time with an offset is taken in UTC.
 *
 * @param order the places of the year, the month and the day among a date's three numbers
 * @param model one of the cells, after which new ones are written
 */
public record DateSyntax(Order order, String model) implements Serializable {
    private static final Pattern FORM =
            Pattern.compile("(?:(?<first>\\d{1,4})(?<mark>[-/.])(?<second>\\d{1,2})\\k<mark>(?<third>\\d{1,4}))?"
                    + "(?:(?<gap>^|[ T])(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<seconds>\\d\\d(?:[.,]\\d{1,9})?))?"
                    + "(?<half> ?[AP]M)?(?<zone> ?(?:Z|UTC|[-+]\\d\\d(?::?\\d\\d)?))?)?");
    private static final int SECONDS_A_DAY = 86_400;
    private static final int YEAR_DIGITS = 4;

    /** Which of a date's numbers comes first. */
    public enum Order {
        YEAR,
        DAY,
        MONTH
    }

    /**
     * Returns the syntax that reads the most of some cells; nothing if none is a date.
     *
     * @throws InputException if they read as well with the day first as with the month first
     */
    public static Optional<DateSyntax> of(List<String> cells, String column) {
        DateSyntax best = null;
        long most = 0;
        boolean tied = false;
        for (Order order : Order.values()) {
            DateSyntax syntax = new DateSyntax(order, "");
            List<String> read = cells.stream()
                    .filter(cell -> !Double.isNaN(syntax.parse(cell)))
                    .toList();
            if (read.size() > most) {
                best = new DateSyntax(order, Collections.max(read, Comparator.comparing(cell -> cell.contains(":"))));
                most = read.size();
                tied = false;
            } else if (best != null
                    && best.order == Order.DAY
                    && read.size() == most
                    && !best.model.matches("\\d+\\..*")) {
                DateSyntax other = best;
                tied = read.stream().anyMatch(cell -> syntax.parse(cell) != other.parse(cell));
            }
        }
        if (best != null && tied) {
            throw new InputException(
                    "No date in column " + Names.quote(column) + " shows whether the day or the month is first,"
                            + " as in " + Names.quote(best.model) + ". Write them with the year first, as 2026-01-31.");
        }
        return Optional.ofNullable(best);
    }

    /** Returns the days of a text, or NaN. */
    public double parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (text.isEmpty() || !parts.matches()) {
            return Double.NaN;
        }
        try {
            double day = parts.group("first") == null ? 0 : day(parts);
            return parts.group("hour") == null ? day : (SECONDS_A_DAY * day + seconds(parts)) / SECONDS_A_DAY;
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    private double day(Matcher parts) {
        String year = parts.group(order == Order.YEAR ? "first" : "third");
        int month = Integer.parseInt(parts.group(order == Order.MONTH ? "first" : "second"));
        int day =
                Integer.parseInt(parts.group(order == Order.YEAR ? "third" : order == Order.DAY ? "first" : "second"));
        return year.length() == YEAR_DIGITS
                ? (double) LocalDate.of(Integer.parseInt(year), month, day).toEpochDay()
                : Double.NaN;
    }

    private static double seconds(Matcher parts) {
        int hour = Integer.parseInt(parts.group("hour"));
        if (parts.group("half") != null) {
            hour = hour % 12 + (parts.group("half").endsWith("PM") ? 12 : 0);
        }
        int minute = Integer.parseInt(parts.group("minute"));
        double second = parts.group("seconds") == null
                ? 0
                : Double.parseDouble(parts.group("seconds").replace(',', '.'));
        boolean real = minute < 60 && second < 61 && (hour <= 24 || parts.group("first") == null);
        return real ? 3600 * hour + 60 * minute - offset(parts).getTotalSeconds() + second : Double.NaN;
    }

    /** Returns the days by which a time that {@link #parse} reads is ahead of UTC. */
    public double offset(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches() ? (double) offset(parts).getTotalSeconds() / SECONDS_A_DAY : 0;
    }

    private static ZoneOffset offset(Matcher parts) {
        String zone = Objects.requireNonNullElse(parts.group("zone"), "Z").strip();
        return zone.equals("UTC") ? ZoneOffset.UTC : ZoneOffset.of(zone);
    }

    /** Returns the text of a number of days. */
    public String write(double days) {
        Matcher parts = FORM.matcher(model);
        if (!parts.matches()) {
            throw new IllegalStateException("No date: " + model);
        }
        long millis = Math.round(days * SECONDS_A_DAY * 1000);
        LocalDateTime time = LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), offset(parts));
        return (parts.group("first") == null ? "" : date(time.toLocalDate(), parts))
                + (parts.group("hour") == null ? "" : time(time.toLocalTime(), parts));
    }

    private String date(LocalDate date, Matcher parts) {
        boolean bare = Stream.of("first", "second", "third")
                .anyMatch(part -> parts.group(part).length() == 1);
        String small = bare ? "%d" : "%02d";
        String year = String.format(Locale.ROOT, "%04d", date.getYear());
        String month = String.format(Locale.ROOT, small, date.getMonthValue());
        String day = String.format(Locale.ROOT, small, date.getDayOfMonth());
        return String.join(
                parts.group("mark"),
                switch (order) {
                    case YEAR -> List.of(year, month, day);
                    case DAY -> List.of(day, month, year);
                    case MONTH -> List.of(month, day, year);
                });
    }

    private static String time(LocalTime time, Matcher parts) {
        String half = parts.group("half");
        String pattern = (half == null ? "HH:mm" : "h:mm")
                + (parts.group("seconds") == null && time.getSecond() == 0 && time.getNano() == 0 ? "" : ":ss")
                + (time.getNano() == 0 ? "" : ".SSS")
                + (half == null ? "" : half.replaceFirst("[AP]M", "a"));
        return parts.group("gap")
                + time.format(DateTimeFormatter.ofPattern(pattern, Locale.US))
                + Objects.requireNonNullElse(parts.group("zone"), "");
    }
}
