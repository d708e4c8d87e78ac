package org.vanishingideal.laws.internal.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vanishingideal.api.InputException;
import org.vanishingideal.laws.internal.print.TextPrinter;
import org.vanishingideal.laws.internal.print.Words;
import org.vanishingideal.spi.TermFunction;

/**
 * Reads a law, by recursive descent.
 *
 * <pre>
 * law        = claim ["within" allowance {"," allowance}] ["if" claim] ["by" name {"," name}]
 * allowance  = sum ["in" name]
 * claim      = all {"or" all}
 * all        = comparison {"and" comparison}
 * comparison = "(" claim ")" | sum "in" "(" sum {"," sum} ")" | sum relation sum {relation sum}
 * sum        = ["-"] product {("+" | "-") product}
 * product    = factor {("*" | "/") factor}
 * factor     = "-" factor | atom ["^" factor]
 * atom       = number | text | name | "pi" | name "(" [sum {"," sum}] ")" | "(" sum ")"
 * </pre>
 *
 * In an allowance, an atom may also be a percentage, or {@code rounding} with or without a list of columns.
 */
final class Parser {
    private final Cursor cursor;
    private final Vocabulary vocabulary;
    private boolean inTolerance;

    Parser(Cursor cursor, Vocabulary vocabulary) {
        this.cursor = cursor;
        this.vocabulary = vocabulary;
    }

    Law law() {
        Token first = cursor.peek();
        Claim claim = claim();
        List<Allowance> within = cursor.skip("within") ? tolerance(claim) : List.of();
        Claim condition = cursor.skip("if") ? claim() : null;
        List<String> by = cursor.skip("by") ? cursor.list(",", cursor::name) : List.of();
        cursor.requireEnd();
        Law law = new Law(claim, within, condition, by);
        if (law.expressions().flatMap(Expr::columns).findAny().isEmpty() && !law.spansRows()) {
            throw cursor.slip(first, "This law names no column, so it says nothing of a row. Name one, or remove it.");
        }
        return law;
    }

    /** Reads what follows {@code within} in a law with a given claim. */
    List<Allowance> tolerance(Claim claim) {
        Token start = cursor.peek();
        if (!(claim instanceof Claim.Chain) || claim.expressions().anyMatch(Parser::isCategory)) {
            throw cursor.slip(start, "Only a comparison of numbers can have a tolerance. Remove 'within'.");
        }
        inTolerance = true;
        List<Allowance> within = cursor.list(",", () -> allowance(claim));
        inTolerance = false;
        return within;
    }

    private Allowance allowance(Claim claim) {
        Token start = cursor.peek();
        Token before = cursor.peek(-1);
        if (before.is(",") && before.to() == start.from() && cursor.peek(-2).type() == Token.Type.NUMBER) {
            throw cursor.slip(before, "Write decimals with a point.");
        }
        Expr amount = numeric(start, sum());
        String column = cursor.skip("in") ? cursor.name() : null;
        if (amount instanceof Expr.Negative) {
            throw cursor.slip(start, "A tolerance cannot be negative. Remove the sign.");
        }
        List<String> own = claim.expressions().flatMap(Expr::columns).toList();
        Stream<String> rounded =
                amount.all().filter(Expr.Rounding.class::isInstance).flatMap(Expr::columns);
        Stream.concat(rounded, Stream.ofNullable(column))
                .filter(name -> !own.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw cursor.slip(
                            start,
                            "The tolerance names " + TextPrinter.name(name)
                                    + ", which the law does not compare. Name one of its own columns.");
                });
        return new Allowance(amount, column);
    }

    private Claim claim() {
        return joined(false, () -> joined(true, this::comparison));
    }

    private Claim joined(boolean all, Supplier<Claim> part) {
        List<Claim> claims = cursor.list(all ? "and" : "or", part);
        return claims.size() == 1 ? claims.get(0) : new Claim.Joined(all, claims);
    }

    private Claim comparison() {
        if (opensClaim()) {
            return bracketed(this::claim);
        }
        Token start = cursor.peek();
        List<Expr> sides = new ArrayList<>(List.of(sum()));
        if (cursor.skip("in")) {
            return new Claim.Among(sides.get(0), bracketed(() -> cursor.list(",", this::sum)));
        }
        List<Claim.Relation> relations = new ArrayList<>();
        while (Claim.Relation.of(cursor.peek()).isPresent()) {
            relations.add(Claim.Relation.of(cursor.take()).orElseThrow());
            sides.add(sum());
        }
        if (relations.isEmpty()) {
            throw cursor.expected("=, <, <=, >, >=, != or 'in'");
        }
        if (relations.stream().anyMatch(Claim.Relation::orders)
                && sides.stream().anyMatch(Parser::isCategory)) {
            throw cursor.slip(
                    start,
                    "Categories have no order. Compare them with = or 'in', and write a date as \"2026-01-31\".");
        }
        return new Claim.Chain(List.copyOf(sides), List.copyOf(relations));
    }

    /** A bracket holds a claim, and not a sum, if there is a comparison in it. */
    private boolean opensClaim() {
        int open = 0;
        for (int ahead = 0; cursor.peek(ahead).type() != Token.Type.END; ahead++) {
            Token token = cursor.peek(ahead);
            open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (open <= 0) {
                return false;
            }
            if (Claim.Relation.of(token).isPresent()
                    || (token.is("in") && cursor.peek(ahead + 1).is("("))) {
                return true;
            }
        }
        return false;
    }

    private <T> T bracketed(Supplier<T> inner) {
        cursor.require("(");
        T result = cursor.nested(inner);
        cursor.require(")");
        return result;
    }

    private Expr sum() {
        Token start = cursor.peek();
        List<Expr> terms = new ArrayList<>();
        do {
            boolean minus = cursor.skip("-");
            if (!minus) {
                cursor.skip("+");
            }
            terms.add(minus ? new Expr.Negative(numeric(start, product())) : product());
        } while (cursor.peek().is("+") || cursor.peek().is("-"));
        return terms.size() == 1 ? terms.get(0) : numeric(start, new Expr.Sum(terms));
    }

    private Expr product() {
        Token start = cursor.peek();
        List<Expr> factors = new ArrayList<>(List.of(factor()));
        while (cursor.peek().is("*") || cursor.peek().is("/")) {
            factors.add(cursor.take().is("*") ? factor() : new Expr.Divisor(numeric(start, factor())));
        }
        return factors.size() == 1 ? factors.get(0) : numeric(start, new Expr.Product(factors));
    }

    private Expr factor() {
        Token start = cursor.peek();
        if (cursor.skip("-")) {
            return numeric(start, new Expr.Negative(cursor.nested(this::factor)));
        }
        Expr base = atom();
        return cursor.skip("^") ? numeric(start, new Expr.Power(base, cursor.nested(this::factor))) : base;
    }

    private Expr atom() {
        Token token = cursor.peek();
        if (token.type() == Token.Type.NUMBER) {
            BigDecimal value = cursor.number();
            return inTolerance && cursor.skip("%") ? new Expr.Percent(value) : new Expr.Literal(value);
        }
        if (token.type() == Token.Type.TEXT) {
            if (token.value().isBlank()) {
                throw cursor.slip(token, "An empty cell is a gap, which no law can name. A strict check finds gaps.");
            }
            return new Expr.Text(cursor.take().value());
        }
        if (token.is("(")) {
            return bracketed(this::sum);
        }
        if (cursor.skip("pi")) {
            return new Expr.Pi();
        }
        if (inTolerance && cursor.skip("rounding")) {
            return new Expr.Rounding(
                    cursor.peek().is("(")
                            ? bracketed(() -> cursor.list(",", () -> new Expr.Name(cursor.name())))
                            : List.of());
        }
        if (!token.isName() || isKeyword(token)) {
            throw cursor.expected("a number, a column or a bracket");
        }
        return token.type() == Token.Type.WORD && cursor.peek(1).is("(") ? call() : new Expr.Name(cursor.name());
    }

    /** Where an operand must come, a word of the language is a column's name, unless an operand follows it. */
    private boolean isKeyword(Token token) {
        Token after = cursor.peek(1);
        return token.type() == Token.Type.WORD
                && Vocabulary.RESERVED.contains(token.value())
                && after.type() != Token.Type.END
                && (after.type() != Token.Type.SIGN || after.is("("));
    }

    private Expr call() {
        Token name = cursor.take();
        TermFunction function = vocabulary
                .find(name.value())
                .orElseThrow(() -> cursor.slip(
                        name,
                        InputException.unknown("function", name.value(), vocabulary.names())
                                        .getMessage()
                                + " A plugin can add one. For a product, write * before the bracket."));
        List<Expr> arguments = bracketed(() -> cursor.peek().is(")") ? List.<Expr>of() : cursor.list(",", this::sum));
        int fewest = function.fewestArguments();
        int most = function.mostArguments();
        if (arguments.size() < fewest || arguments.size() > most) {
            String count = most == Integer.MAX_VALUE
                    ? "at least " + Words.count(fewest, "argument")
                    : (fewest == most ? "" : fewest + " to ") + Words.count(most, "argument");
            throw cursor.slip(name, name.value() + " takes " + count + ", but has " + arguments.size() + ".");
        }
        Expr.Call call = new Expr.Call(function, arguments);
        if (call.spansRows()
                && call.all().anyMatch(part -> part instanceof Expr.Percent || part instanceof Expr.Rounding)) {
            throw cursor.slip(
                    name, "A percentage and 'rounding' belong to one row. Move them out of " + name.value() + ".");
        }
        return numeric(name, call);
    }

    /** Refuses arithmetic on a category. */
    private Expr numeric(Token start, Expr expression) {
        if (isCategory(expression) || expression.parts().stream().anyMatch(Parser::isCategory)) {
            throw cursor.slip(
                    start,
                    "Text in double quotes is a category, and no number."
                            + " Put a column's name in backquotes, and write a date as \"2026-01-31\".");
        }
        return expression;
    }

    private static boolean isCategory(Expr expression) {
        return expression instanceof Expr.Text text && Codes.isWord(text.text());
    }
}
