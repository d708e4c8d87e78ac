package org.vanishingideal.terms.internal;

import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.List;
import org.vanishingideal.spi.TermFunction;

/** The parts of a date, in the Gregorian calendar. They change only in steps, so their slopes are 0. */
public final class Dates extends FamilyPlugin {
    /** Makes the plugin. */
    public Dates() {
        super("dates", "The parts of a date");
    }

    @Override
    public List<TermFunction> functions() {
        return List.of(
                part("year", ChronoField.YEAR),
                part("month", ChronoField.MONTH_OF_YEAR),
                part("day", ChronoField.DAY_OF_MONTH));
    }

    private static TermFunction part(String name, ChronoField field) {
        return TermFunction.of(name, days -> {
                    long day = (long) Math.floor(days);
                    return ChronoField.EPOCH_DAY.range().isValidValue(day)
                            ? LocalDate.ofEpochDay(day).get(field)
                            : Double.NaN;
                })
                .withSlope(days -> 0);
    }
}
