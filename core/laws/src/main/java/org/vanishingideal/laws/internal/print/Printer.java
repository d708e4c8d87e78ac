package org.vanishingideal.laws.internal.print;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.vanishingideal.laws.internal.syntax.Expr;

/** Writes expressions in one language, with the brackets that their tree needs and no others. */
public abstract class Printer {
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int ATOM = 4;

    private final String times;

    /** Makes a printer that writes {@code times} between factors. */
    Printer(String times) {
        this.times = times;
    }

    /** Returns a whole file, which says of each expression that it is 0. */
    public abstract String document(List<String> polynomials);

    /** Returns a number that is not negative. */
    abstract String number(BigDecimal value);

    /** Returns what stands for a column. */
    abstract String symbol(String column);

    /** Returns what follows a factor to raise it to a power. */
    String power(String exponent) {
        return "^" + exponent;
    }

    /** Returns an expression. */
    public final String expression(Expr expression) {
        if (expression instanceof Expr.Literal literal) {
            return number(literal.value());
        }
        if (expression instanceof Expr.Name name) {
            return symbol(name.name());
        }
        if (expression instanceof Expr.Sum || expression instanceof Expr.Product) {
            StringBuilder text = new StringBuilder();
            for (Expr part : expression.parts()) {
                text.append(expression instanceof Expr.Sum ? term(part, text.isEmpty()) : factor(part, text.isEmpty()));
            }
            return text.toString();
        }
        if (expression instanceof Expr.Negative) {
            return term(expression, true);
        }
        if (expression instanceof Expr.Power power) {
            return within(power.base(), ATOM) + power(within(power.exponent(), POWER));
        }
        return word(expression);
    }

    private String word(Expr expression) {
        if (expression instanceof Expr.Text text) {
            return '"' + text.text().replace("\"", "\"\"") + '"';
        }
        if (expression instanceof Expr.Percent percent) {
            return number(percent.value()) + "%";
        }
        if (expression instanceof Expr.Call call) {
            return call.function().name() + list(call.parts());
        }
        return expression instanceof Expr.Pi
                ? "pi"
                : "rounding" + (expression.parts().isEmpty() ? "" : list(expression.parts()));
    }

    final String list(List<Expr> expressions) {
        return expressions.stream().map(this::expression).collect(Collectors.joining(", ", "(", ")"));
    }

    private String term(Expr term, boolean first) {
        return term instanceof Expr.Negative negative
                ? (first ? "-" : " - ") + within(negative.of(), PRODUCT)
                : (first ? "" : " + ") + within(term, PRODUCT);
    }

    private String factor(Expr factor, boolean first) {
        return factor instanceof Expr.Divisor divisor
                ? "/" + within(divisor.of(), POWER)
                : (first ? "" : times) + within(factor, POWER);
    }

    /** Returns an expression, in brackets unless it binds at least so tightly. */
    private String within(Expr expression, int least) {
        int binding = expression instanceof Expr.Sum || expression instanceof Expr.Negative
                ? SUM
                : expression instanceof Expr.Product ? PRODUCT : expression instanceof Expr.Power ? POWER : ATOM;
        return binding >= least ? expression(expression) : "(" + expression(expression) + ")";
    }

    /** Returns a number in plain digits, or if that takes more than six zeros, with a power of ten in a pattern. */
    static String decimal(BigDecimal value, String pattern) {
        BigDecimal plain = value.stripTrailingZeros();
        int exponent = plain.precision() - plain.scale() - 1;
        return exponent >= -6 && plain.scale() >= -6
                ? plain.toPlainString()
                : String.format(
                        Locale.ROOT,
                        pattern,
                        plain.movePointLeft(exponent).stripTrailingZeros().toPlainString(),
                        exponent);
    }

    /** Returns an integer in plain digits, and any other number as numerator and denominator in a pattern. */
    static String fraction(BigDecimal value, String pattern) {
        BigDecimal plain = value.stripTrailingZeros();
        if (plain.scale() <= 0) {
            return plain.toPlainString();
        }
        BigInteger denominator = BigInteger.TEN.pow(plain.scale());
        BigInteger common = denominator.gcd(plain.unscaledValue());
        return String.format(Locale.ROOT, pattern, plain.unscaledValue().divide(common), denominator.divide(common));
    }

    /** Returns distinct ASCII identifiers: the name itself where it is allowed, and else {@code v_} and its letters. */
    static List<String> identifiers(List<String> columns, Predicate<String> allowed) {
        Set<String> used = new HashSet<>(columns.stream().filter(allowed).toList());
        List<String> identifiers = new ArrayList<>();
        for (String column : columns) {
            String identifier = column;
            if (!allowed.test(column)) {
                String stem = "v_"
                        + Normalizer.normalize(column, Normalizer.Form.NFKD)
                                .replaceAll("\\p{M}", "")
                                .replaceAll("[^A-Za-z0-9]+", "_")
                                .replaceAll("^_|_$", "");
                identifier = stem;
                for (int copy = 2; !used.add(identifier); copy++) {
                    identifier = stem + "_" + copy;
                }
            }
            identifiers.add(identifier);
        }
        return identifiers;
    }

    /** Returns a name as a Python string in ASCII, which no content can break out of. */
    static String quoted(String name) {
        StringBuilder text = new StringBuilder("\"");
        name.codePoints().forEach(letter -> {
            if (letter == '"' || letter == '\\') {
                text.append('\\').appendCodePoint(letter);
            } else if (letter >= ' ' && letter <= '~') {
                text.appendCodePoint(letter);
            } else {
                text.append(String.format(Locale.ROOT, letter > 0xFFFF ? "\\U%08x" : "\\u%04x", letter));
            }
        });
        return text.append('"').toString();
    }
}
