package org.vanishingideal.laws.internal.run;

import org.jspecify.annotations.Nullable;
import org.vanishingideal.laws.internal.kernel.Row;

/** All that is remembered of the rows that share a key. Its numbers lie in one array, since groups may be millions. */
final class Group {
    /** The numbers that a slot of a {@link Row} takes, and one beside them. */
    static final int RECORD = 5;

    private final double[] numbers;

    /** The row that waits to see the group's next one, or -1. */
    long waiting = -1;

    /** Null unless one of its rows breaks a law with a sum. */
    @Nullable
    Trouble trouble;

    Group(int records) {
        numbers = new double[RECORD * records];
    }

    /** Copies a record into a slot. */
    void load(int record, Row row, int slot) {
        int at = RECORD * record;
        row.set(slot, numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3]);
    }

    /** Copies a slot into a record. */
    void store(int record, Row row, int slot) {
        int at = RECORD * record;
        numbers[at] = row.value(slot);
        numbers[at + 1] = row.rest(slot);
        numbers[at + 2] = row.error(slot);
        numbers[at + 3] = row.rounding(slot);
    }

    /** Returns the number beside a record. It starts at 0. */
    double mark(int record) {
        return numbers[RECORD * record + 4];
    }

    void mark(int record, double value) {
        numbers[RECORD * record + 4] = value;
    }

    /** Returns what a record holds as an interval, with the number of rows that gave it. */
    Interval interval(int record) {
        int at = RECORD * record;
        return mark(record) == 0 ? Interval.ANY : new Interval(numbers[at], numbers[at + 1], mark(record));
    }

    void store(int record, Interval interval) {
        numbers[RECORD * record] = interval.from();
        numbers[RECORD * record + 1] = interval.to();
        mark(record, interval.rows());
    }
}
