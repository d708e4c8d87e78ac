package org.vanishingideal.laws.internal.syntax;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Pattern;

/**
 * Turns text into a number, so that one evaluator compares categories, dates and numbers alike. A number stands for
 * itself, a date for its days, and a word for a hash of 52 bits, which two of a million words share once in 10,000 tables.
 */
public final class Codes {
    /** Without leading zeros, which mark a code such as {@code 007}. */
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d{1,15})?");

    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d([ T]\\d\\d:\\d\\d(:\\d\\d)?)?");
    private static final int SECONDS_A_DAY = 86_400;

    /** The offset and the prime of the 64-bit FNV-1a hash. */
    private static final long OFFSET = 0xcbf29ce484222325L;

    private static final long PRIME = 0x100000001b3L;

    private Codes() {}

    /** Returns the number that stands for a text. */
    public static double of(String text) {
        double value = value(text);
        if (!Double.isNaN(value)) {
            return value;
        }
        long hash = OFFSET;
        String normal = Normalizer.normalize(text.strip(), Normalizer.Form.NFC);
        for (int k = 0; k < normal.length(); k++) {
            hash = (hash ^ normal.charAt(k)) * PRIME;
        }
        return 0x1p52 + (double) ((hash ^ (hash >>> 52)) & ((1L << 52) - 1));
    }

    /** Tells whether a text is neither a number nor a date. */
    public static boolean isWord(String text) {
        return Double.isNaN(value(text));
    }

    private static double value(String text) {
        if (text.isEmpty() || text.charAt(0) > '9') {
            return Double.NaN;
        }
        if (NUMBER.matcher(text).matches()) {
            return Double.parseDouble(text);
        }
        if (!DATE.matcher(text).matches()) {
            return Double.NaN;
        }
        try {
            String time = text.length() == "2026-01-31".length() ? text + "T00:00" : text.replace(' ', 'T');
            return (double) LocalDateTime.parse(time).toEpochSecond(ZoneOffset.UTC) / SECONDS_A_DAY;
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }
}
