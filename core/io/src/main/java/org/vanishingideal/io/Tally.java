package org.vanishingideal.io;

import java.util.List;

/** Counts what the cells of one column hold. */
final class Tally {
    private long numbers;
    private long words;
    private long missing;

    static Tally of(List<Cells> rows, int column) {
        Tally tally = new Tally();
        for (Cells row : rows) {
            tally.add(row.content(column));
        }
        return tally;
    }

    void add(Content content) {
        numbers += content == Content.NUMBER ? 1 : 0;
        words += content == Content.WORD ? 1 : 0;
        missing += content == Content.MISSING ? 1 : 0;
    }

    /** Tells whether there are at least as many numbers as words. A column of nothing but NaN is numeric too. */
    boolean isNumeric() {
        return numbers >= words && !isEmpty();
    }

    boolean isEmpty() {
        return numbers + words + missing == 0;
    }

    long numbers() {
        return numbers;
    }
}
