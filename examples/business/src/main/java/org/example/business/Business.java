package org.example.business;

import java.util.List;
import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.Plugin;
import org.vanishingideal.spi.TermFamily;
import org.vanishingideal.spi.TermFunction;

/**
 * Two functions for laws. {@code workdays(from, to)} counts the days from Monday to Friday, with the first date and
 * without the last. {@code highest(x)} is the largest {@code x} in the earlier rows; it starts anew after a gap.
 */
public final class Business implements Plugin<TermFamily>, TermFamily {
    /** A date is a number of days since 1 January 1970. That was a Thursday, three days after a Monday. */
    private static final int DAYS_AFTER_MONDAY = 3;

    /** A double counts single days only up to about 9e15. */
    private static final double FURTHEST_DAY = 1e15;

    @Override
    public Class<TermFamily> kind() {
        return TermFamily.class;
    }

    @Override
    public String name() {
        return "business";
    }

    @Override
    public String description() {
        return "working days between two dates, and the highest value so far";
    }

    @Override
    public TermFamily create(Arguments arguments) {
        return this;
    }

    @Override
    public List<TermFunction> functions() {
        return List.of(
                TermFunction.of("workdays", 2, 2, dates -> workdaysBefore(dates[1]) - workdaysBefore(dates[0]))
                        .withSlopes((dates, place) -> 0), // a count changes only in steps
                TermFunction.ofEarlierRows("highest", (soFar, x) -> soFar > x ? soFar : x) // soFar is NaN at first
                        .withSlopes((inputs, place) -> place == (inputs[0] > inputs[1] ? 0 : 1) ? 1 : 0));
    }

    /** Counts from the last Monday of 1969, and backwards before it. */
    private static double workdaysBefore(double date) {
        if (Math.abs(date) > FURTHEST_DAY) {
            return Double.NaN;
        }
        long days = (long) Math.floor(date) + DAYS_AFTER_MONDAY;
        return 5.0 * Math.floorDiv(days, 7) + Math.min(Math.floorMod(days, 7), 5);
    }
}
