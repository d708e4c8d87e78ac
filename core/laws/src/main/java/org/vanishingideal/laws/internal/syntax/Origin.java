package org.vanishingideal.laws.internal.syntax;

import java.io.Serializable;
import org.vanishingideal.api.InputException;

/**
 * Where a line of laws stands, so that an error can point at it.
 *
 * @param source the file's name; empty for text that came from no file
 * @param number the line's, from 1; 0 if it was never written by anyone
 */
public record Origin(String source, int number, String text) implements Serializable {
    /** The characters that are shown on either side of a slip. */
    private static final int SHOWN = 70;

    /** Returns the error for a slip at a character of the line, with the line and a mark below it. */
    public InputException slip(int place, String message) {
        if (number == 0) {
            return new InputException(message);
        }
        int from = Math.max(0, place - SHOWN);
        String shown =
                text.substring(from, Math.min(text.length(), place + SHOWN)).replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
        return new InputException(this + ":" + (place + 1) + ": " + message + "\n    " + shown + "\n    "
                + " ".repeat(place - from) + "^");
    }

    /** The same at the first mention of a column. */
    public InputException slipAt(String column, String message) {
        return slip(
                Token.split(text).stream()
                        .filter(token -> token.isName() && token.value().equals(column))
                        .mapToInt(Token::from)
                        .findFirst()
                        .orElse(0),
                message);
    }

    /** Returns such as {@code orders.laws:3}. */
    @Override
    public String toString() {
        return source.isEmpty() ? "line " + number : source + ":" + number;
    }
}
