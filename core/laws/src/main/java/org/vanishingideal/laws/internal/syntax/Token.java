package org.vanishingideal.laws.internal.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A word, number or sign of a line.
 *
 * @param value its text; for a name or a category, without the quotes
 * @param from the place of its first character in the line, and {@code to} that after its last
 */
public record Token(Type type, String value, int from, int to) {
    private static final Pattern NEXT = Pattern.compile(
            "(?<WORD>[\\p{L}_][\\p{L}\\p{M}\\p{N}_.]*+)"
                    + "|(?<NUMBER>(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+)"
                    + "|(?<QUOTED>(?:`[^`]*+`)++)"
                    + "|(?<TEXT>(?:\"[^\"]*+\")++)"
                    + "|(?<COMMENT>#.*+)"
                    + "|(?<SIGN>[<>!=]=|<>|\\*\\*|&&|\\|\\||[^\\s\\h])",
            Pattern.DOTALL);

    /** The kinds of token. Any other character is a sign, so every line has tokens. */
    public enum Type {
        WORD,
        NUMBER,
        /** A name in backquotes. */
        QUOTED,
        /** Text in double quotes. */
        TEXT,
        COMMENT,
        SIGN,
        END
    }

    /** Splits a line. Between quotes, a doubled quote stands for one. */
    public static List<Token> split(String line) {
        List<Token> tokens = new ArrayList<>();
        Matcher next = NEXT.matcher(line);
        while (next.find()) {
            Type type = Arrays.stream(Type.values())
                    .filter(each -> next.start(each.name()) >= 0)
                    .findFirst()
                    .orElseThrow();
            String text = next.group();
            if (type == Type.QUOTED || type == Type.TEXT) {
                String quote = text.substring(0, 1);
                text = text.substring(1, text.length() - 1).replace(quote + quote, quote);
            }
            tokens.add(new Token(type, text, next.start(), next.end()));
        }
        return tokens;
    }

    /** Tells whether it is a given sign, or a given word without quotes. */
    public boolean is(String text) {
        return (type == Type.SIGN || type == Type.WORD) && value.equals(text);
    }

    /** Tells whether it may name a column. */
    boolean isName() {
        return type == Type.WORD || type == Type.QUOTED;
    }
}
