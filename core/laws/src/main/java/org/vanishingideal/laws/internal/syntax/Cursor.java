package org.vanishingideal.laws.internal.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.vanishingideal.api.InputException;

/** Goes through the tokens of one line, and words what is wrong with the next. */
final class Cursor {
    /** The deepest nesting of brackets, signs and powers. It keeps every walk of the tree within the stack. */
    static final int MOST_DEPTH = 50;

    /** The most digits of a number, and the largest size of its exponent, which a double can hold. */
    private static final int MOST_DIGITS = 60;

    private static final int MOST_EXPONENT = 300;

    /** What people bring from other languages, and what to write for it. */
    private static final Map<String, String> MENDS = Map.ofEntries(
            Map.entry("==", "Write = for 'equals'."),
            Map.entry("<>", "Write != for 'differs from'."),
            Map.entry("≠", "Write != for 'differs from'."),
            Map.entry("≤", "Write <=."),
            Map.entry("≥", "Write >=."),
            Map.entry("**", "Write ^ for a power."),
            Map.entry("²", "Write ^2."),
            Map.entry("×", "Write * for a product."),
            Map.entry("·", "Write * for a product."),
            Map.entry("−", "Write a plain -."),
            Map.entry("&&", "Write 'and'."),
            Map.entry("&", "Write 'and'."),
            Map.entry("||", "Write 'or'."),
            Map.entry("|", "Write 'or', or abs(x) for a size."),
            Map.entry("[", "Write round brackets."),
            Map.entry("'", "Write a category in double quotes, as \"DE\"."),
            Map.entry("“", "Write a category in plain double quotes, as \"DE\"."),
            Map.entry("\"", "Close the quote."),
            Map.entry("`", "Close the backquote."),
            Map.entry(",", "Write decimals with a point, and thousands with no mark."),
            Map.entry(";", "Give each law a line of its own."),
            Map.entry("%", "A percentage stands only after 'within'. Write 19% as 0.19."),
            Map.entry(")", "No bracket is open here, or something is missing before it."),
            Map.entry("where", "Write 'if' before a condition."),
            Map.entry("when", "Write 'if' before a condition."),
            Map.entry("else", "Give each case a line of its own, with its own 'if'."),
            Map.entry("not", "Write != for each value that it must not have."),
            Map.entry("over", "'over' goes with rates such as x', which this version of Vanish cannot check."));

    private final Origin origin;
    private final List<Token> tokens = new ArrayList<>();
    private int next;
    private int depth;

    Cursor(Origin origin) {
        this.origin = origin;
        Token.split(origin.text()).stream()
                .filter(token -> token.type() != Token.Type.COMMENT)
                .forEach(tokens::add);
        int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).to();
        tokens.add(new Token(Token.Type.END, "", end, end));
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.max(0, Math.min(next + ahead, tokens.size() - 1)));
    }

    Token take() {
        Token token = peek();
        next++;
        return token;
    }

    boolean isAtEnd() {
        return peek().type() == Token.Type.END;
    }

    /** Takes the next token if it is a given sign or word. */
    boolean skip(String text) {
        boolean found = peek().is(text);
        next += found ? 1 : 0;
        return found;
    }

    void require(String text) {
        if (!skip(text)) {
            throw expected("'" + text + "'");
        }
    }

    void requireEnd() {
        if (!isAtEnd()) {
            throw expected("the end of the line");
        }
    }

    /** Reads one or more items, with a given sign or word between each two. */
    <T> List<T> list(String separator, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (skip(separator));
        return List.copyOf(items);
    }

    /** Reads something one level deeper. */
    <T> T nested(Supplier<T> inner) {
        if (++depth > MOST_DEPTH) {
            throw slip(
                    peek(), "This is nested more than " + MOST_DEPTH + " deep, which is the limit. Write it flatter.");
        }
        T result = inner.get();
        depth--;
        return result;
    }

    String name() {
        if (!peek().isName() || peek().value().isEmpty()) {
            throw expected("the name of a column");
        }
        return take().value();
    }

    BigDecimal number() {
        if (peek().type() != Token.Type.NUMBER) {
            throw expected("a number");
        }
        Token token = take();
        String[] parts = token.value().split("[eE]", -1);
        if (parts[0].length() <= MOST_DIGITS && (parts.length == 1 || parts[1].length() <= "-0300".length())) {
            BigDecimal value = new BigDecimal(token.value());
            if (Math.abs(value.precision() - value.scale() - 1) <= MOST_EXPONENT) {
                return value;
            }
        }
        throw slip(
                token,
                "A number may have " + MOST_DIGITS + " digits, and an exponent of " + MOST_EXPONENT
                        + " either way. Write a shorter one.");
    }

    /** Returns the error for a next token that is not what must come. */
    InputException expected(String what) {
        Token found = peek();
        if (isAtEnd()) {
            return slip(found, "The line ends where " + what + " must come. Complete it, or put # before it.");
        }
        String written = origin.text().substring(found.from(), Math.min(found.to(), found.from() + 40));
        return slip(
                found, "Expected " + what + ", but found '" + written.replaceAll("\\p{C}", "?") + "'. " + mend(found));
    }

    private String mend(Token found) {
        Token before = peek(-1);
        boolean follows = next > 0 && (before.isName() || before.type() == Token.Type.NUMBER || before.is(")"));
        if (found.is("'") && follows && before.to() == found.from()) {
            return "This version of Vanish cannot check a rate such as x'. If it is a column's name, put it in backquotes.";
        }
        boolean plain = found.type() == Token.Type.SIGN || found.type() == Token.Type.WORD;
        String word = plain ? found.value().toLowerCase(Locale.ROOT) : "";
        String known = MENDS.get(word);
        if (known != null) {
            return known;
        }
        if (Vocabulary.RESERVED.contains(word) && !word.equals("pi")) {
            return "A law is CLAIM within TOLERANCE if CONDITION by GROUP, in that order and in lower case.";
        }
        if (follows && (found.type() != Token.Type.SIGN || found.is("("))) {
            return "Write * between factors, and put a name with spaces in backquotes.";
        }
        return "Complete the law, and put a name with such a sign in backquotes.";
    }

    InputException slip(Token at, String message) {
        return origin.slip(at.from(), message);
    }
}
