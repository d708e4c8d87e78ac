package org.vanishingideal.laws.internal.repair;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanishingideal.linalg.internal.Vectors;

/** A common way to write a number wrongly. Each gives the numbers that may have been meant. */
public enum Slip {
    /** Also a zero too many or too few, or another unit. */
    DECIMAL_POINT("a shifted decimal point", 0.3),
    SIGN("a wrong sign", 0.1),
    SWAP("two swapped digits", 0.2),
    DOUBLED("a doubled digit", 0.15),
    /** Of a category, whose letters and digits are right. */
    SPELLING("a wrong letter case or punctuation", 0);

    /** The share of wrong cells that come about in any other way. */
    static final double OTHERS = 0.25;

    private static final int MOST_PLACES = 3;

    private final String words;
    private final double share;

    Slip(String words, double share) {
        this.words = words;
        this.share = share;
    }

    /** Returns about what share of all wrong cells come about in this way. Only the order of size matters. */
    double share() {
        return share;
    }

    /** Returns the numbers that this slip turns into a cell. */
    double[] meant(double cell) {
        BigDecimal written =
                BigDecimal.valueOf(cell).round(MathContext.DECIMAL64).stripTrailingZeros();
        String text = written.toPlainString();
        Stream<BigDecimal> meant = switch (this) {
            case DECIMAL_POINT ->
                IntStream.rangeClosed(-MOST_PLACES, MOST_PLACES).mapToObj(written::scaleByPowerOfTen);
            case SIGN -> Stream.of(written.negate());
            case SWAP -> swapped(text.contains(".") ? text + "0" : text);
            case DOUBLED -> undoubled(text);
            case SPELLING -> Stream.empty();
        };
        return meant.mapToDouble(BigDecimal::doubleValue)
                .filter(value -> value != cell && Double.isFinite(value))
                .distinct()
                .toArray();
    }

    /** Returns what is left of a category without its {@link #SPELLING}. */
    static String letters(String category) {
        return category.toLowerCase(Locale.ROOT).replaceAll("[\\s_.'-]", "");
    }

    /** A zero before or behind the digits may not have been kept, as in 5 for 05. */
    private static Stream<BigDecimal> swapped(String number) {
        String text = number.replaceFirst("(?=\\d)", "0");
        int[] digits = Vectors.where(text.length(), k -> Character.isDigit(text.charAt(k)));
        return IntStream.range(1, digits.length).mapToObj(k -> {
            char[] letters = text.toCharArray();
            letters[digits[k - 1]] = text.charAt(digits[k]);
            letters[digits[k]] = text.charAt(digits[k - 1]);
            return new BigDecimal(letters);
        });
    }

    private static Stream<BigDecimal> undoubled(String text) {
        return IntStream.range(1, text.length())
                .filter(k -> text.charAt(k) == text.charAt(k - 1))
                .mapToObj(k -> new BigDecimal(text.substring(0, k) + text.substring(k + 1)));
    }

    @Override
    public String toString() {
        return words;
    }
}
