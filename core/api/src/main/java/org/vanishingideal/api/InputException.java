package org.vanishingideal.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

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
        String nearest = nearest(name, known)
                .map(word -> " Did you mean '" + word + "'?")
                .orElse("");
        String listed = String.join(", ", known.stream().limit(MOST_LISTED).toList());
        String choices = known.isEmpty()
                ? " There are none."
                : " Choose from: " + listed + (known.size() > MOST_LISTED ? ", ..." : ".");
        return new InputException("Unknown " + kind + " '" + name + "'." + nearest + choices);
    }

    /**
     * Returns the known name of which another may be a misspelling.
     *
     * @since 0.3
     */
    public static Optional<String> nearest(String name, Collection<String> known) {
        return known.stream()
                .min(Comparator.comparingInt(word -> edits(name, word)))
                .filter(word -> edits(name, word) <= Math.max(1, name.length() / 3));
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours, blind to letter case. */
    private static int edits(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] costs = new int[3][b.length() + 1]; // the last three rows of the table, in turn
        for (int i = 0; i <= a.length(); i++) {
            int[] row = costs[i % 3];
            int[] above = costs[(i + 2) % 3];
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    row[j] = i + j;
                    continue;
                }
                int replaced = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(Math.min(above[j], row[j - 1]) + 1, replaced);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], costs[(i + 1) % 3][j - 2] + 1);
                }
            }
        }
        return costs[a.length() % 3][b.length()];
    }
}
