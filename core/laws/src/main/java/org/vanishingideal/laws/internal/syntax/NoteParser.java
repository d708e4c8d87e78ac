package org.vanishingideal.laws.internal.syntax;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a {@link ColumnNote}: {@code column NAME:} and its facts, in any order. */
final class NoteParser {
    private static final int MOST_PLACES = 300;

    private final Cursor cursor;
    private ColumnNote.@Nullable Range seen;
    private ColumnNote.@Nullable Range mostly;
    private List<BigDecimal> values = List.of();
    private @Nullable Integer decimals;
    private @Nullable Integer digits;
    private @Nullable Expr noise;
    private int sign;

    NoteParser(Cursor cursor) {
        this.cursor = cursor;
    }

    /** Tells such a line from a law about a column that is called {@code column}. */
    static boolean isNext(Cursor cursor) {
        return cursor.peek().is("column")
                && cursor.peek(1).isName()
                && (!cursor.peek(1).is("in") || cursor.peek(2).is(":"));
    }

    ColumnNote note() {
        cursor.require("column");
        String name = cursor.name();
        cursor.require(":");
        if (!cursor.isAtEnd()) {
            do {
                fact();
            } while (cursor.skip(","));
        }
        cursor.requireEnd();
        return new ColumnNote(name, seen, mostly, values, decimals, digits, noise, sign);
    }

    private void fact() {
        if (cursor.skip("seen")) {
            if (cursor.skip("(")) {
                values = cursor.list(",", this::signed);
                cursor.require(")");
            } else {
                seen = range();
            }
        } else if (cursor.skip("mostly")) {
            mostly = range();
        } else if (cursor.skip("noise")) {
            BigDecimal size = cursor.number();
            noise = cursor.skip("%") ? new Expr.Percent(size) : new Expr.Literal(size);
        } else if (cursor.skip("never")) {
            sign = cursor.skip("positive") ? -1 : 1;
            if (sign > 0) {
                cursor.require("negative");
            }
        } else if (cursor.peek().type() == Token.Type.NUMBER) {
            places();
        } else {
            throw cursor.slip(
                    cursor.peek(),
                    "A fact about a column is one of: seen 1 to 9, seen (1, 2, 5), mostly 2 to 8,"
                            + " 2 decimals, 6 digits, noise 0.1, never negative, never positive.");
        }
    }

    private void places() {
        Token token = cursor.peek();
        double count = cursor.number().doubleValue();
        boolean significant = cursor.skip("digits") || cursor.skip("digit");
        if (!significant && !cursor.skip("decimal")) {
            cursor.require("decimals");
        }
        if (count != Math.rint(count) || count > MOST_PLACES || (significant && count == 0)) {
            throw cursor.slip(token, "Give a whole number of places, up to " + MOST_PLACES + ".");
        }
        if (significant) {
            digits = (int) count;
        } else {
            decimals = (int) count;
        }
    }

    private ColumnNote.Range range() {
        Token start = cursor.peek();
        BigDecimal from = signed();
        cursor.require("to");
        BigDecimal to = signed();
        if (from.compareTo(to) > 0) {
            throw cursor.slip(start, "Write the smaller end first.");
        }
        return new ColumnNote.Range(from, to);
    }

    private BigDecimal signed() {
        return cursor.skip("-") ? cursor.number().negate() : cursor.number();
    }
}
