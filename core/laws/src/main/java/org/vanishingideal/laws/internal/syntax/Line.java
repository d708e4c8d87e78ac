package org.vanishingideal.laws.internal.syntax;

import java.io.Serializable;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One line of a file of laws: a law, a note on a column, or neither, and then perhaps a comment. Immutable.
 *
 * @param trend a loose trend that stands behind the line's first {@code #}. Only a discovery or a model knows of one
 */
public record Line(
        Origin origin,
        @Nullable Law law,
        @Nullable ColumnNote note,
        @Nullable Law trend) implements Serializable {
    /**
     * Reads a line.
     *
     * @throws InputException at its first slip
     */
    public static Line parse(Origin origin, Vocabulary vocabulary) {
        Cursor cursor = new Cursor(origin);
        if (cursor.isAtEnd()) {
            return new Line(origin, null, null, null);
        }
        return NoteParser.isNext(cursor)
                ? new Line(origin, null, new NoteParser(cursor).note(), null)
                : new Line(origin, new Parser(cursor, vocabulary).law(), null, null);
    }

    /** Returns the line of a law. */
    public static Line of(Law law) {
        return new Line(new Origin("", 0, law.toString()), law, null, null);
    }

    /** Returns the line of a note. */
    public static Line of(ColumnNote note) {
        return new Line(new Origin("", 0, note.toString()), null, note, null);
    }

    /** Returns a comment, or a blank line for no text. */
    public static Line comment(String text) {
        return new Line(new Origin("", 0, text.isEmpty() ? "" : "# " + text.replaceAll("\\R", " ")), null, null, null);
    }

    /** Returns a comment that holds a law, which is checked once the first {@code #} is removed. */
    public static Line disabled(Law law, String why) {
        return comment(law + "  # " + why + "; remove the first # to check it");
    }

    /** Returns the comment that holds a loose trend. */
    public static Line ofTrend(Law trend) {
        return new Line(disabled(trend, "a loose trend").origin, null, null, trend);
    }

    /** Returns it with its trend as a law, if it has one. */
    Line awake() {
        return trend == null ? this : of(trend);
    }

    /** Returns it as it is written. */
    public String text() {
        return origin.text();
    }

    /** Returns it with another law, and the same comment. */
    Line with(Law other) {
        return other.equals(law) ? this : new Line(rewritten(other), other, null, null);
    }

    Line renamed(UnaryOperator<String> names) {
        if (trend != null) {
            return ofTrend(trend.renamed(names));
        }
        if (note != null) {
            ColumnNote other = note.renamed(names);
            return new Line(rewritten(other), null, other, null);
        }
        return law == null ? this : with(law.renamed(names));
    }

    private Origin rewritten(Object content) {
        String comment = Token.split(text()).stream()
                .filter(token -> token.type() == Token.Type.COMMENT)
                .map(token -> "  " + token.value())
                .collect(Collectors.joining());
        return new Origin(origin.source(), origin.number(), content + comment);
    }
}
