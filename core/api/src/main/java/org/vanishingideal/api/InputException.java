package org.vanishingideal.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Bad data or a bad setting. The message names the cause and the mend, and is meant to be shown as it is. */
public class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
    private static final int MOST_LISTED = 40;

    /** Creates the exception. */
    public InputException(String message) {
        super(message);
    }

    /** Creates the exception with the failure behind it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /**
     * Returns the error for a name that is not among the known ones. It suggests the nearest, and lists them.
     *
     * @param kind what the name was meant to be, such as {@code "column"}
     */
    public static InputException unknown(String kind, String name, Collection<String> known) {
        String nearest = known.stream()
                .min(Comparator.comparingInt(word -> edits(name, word)))
                .filter(word -> edits(name, word) <= Math.max(1, name.length() / 3))
                .map(word -> " Did you mean '" + word + "'?")
                .orElse("");
        String listed = String.join(", ", known.stream().limit(MOST_LISTED).toList());
        String choices = known.isEmpty()
                ? " There are none."
                : " Choose from: " + listed + (known.size() > MOST_LISTED ? ", ..." : ".");
        return new InputException("Unknown " + kind + " '" + name + "'." + nearest + choices);
    }

    /** Levenshtein distance, blind to letter case. */
    private static int edits(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[] costs = new int[b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            int diagonal = costs[0];
            costs[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int above = costs[j];
                costs[j] = i == 0
                        ? j
                        : Math.min(
                                Math.min(above, costs[j - 1]) + 1,
                                diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                diagonal = above;
            }
        }
        return costs[b.length()];
    }
}
