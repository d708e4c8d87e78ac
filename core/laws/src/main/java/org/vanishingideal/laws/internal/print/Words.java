package org.vanishingideal.laws.internal.print;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Counts and lists, in English. */
public final class Words {
    private Words() {}

    /** Returns {@code 1 row} or {@code 2 rows}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns a number with all of its digits and no more, as a cell of a table has it. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(digits.precision() - digits.scale()) < 16 ? digits.toPlainString() : digits.toString();
    }

    /** Returns {@code a}, {@code a and b} or {@code a, b and c}, with the given last word. */
    public static String list(List<?> items, String conjunction) {
        List<String> texts = items.stream().map(Object::toString).toList();
        int last = texts.size() - 1;
        return last <= 0
                ? String.join("", texts)
                : String.join(", ", texts.subList(0, last)) + " " + conjunction + " " + texts.get(last);
    }

    /** Returns {@code line 3} or {@code lines 3, 8 and 20 more}, given the first of so many things. */
    public static String some(String noun, List<?> first, long all) {
        List<Object> items = new ArrayList<>(first);
        if (all > first.size()) {
            items.add((all - first.size()) + " more");
        }
        return noun + (all == 1 ? " " : "s ") + list(items, "and");
    }
}
