package org.vanishingideal.laws.internal.print;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanishingideal.api.Notation;
import org.vanishingideal.laws.internal.syntax.Allowance;
import org.vanishingideal.laws.internal.syntax.Claim;
import org.vanishingideal.laws.internal.syntax.Expr;
import org.vanishingideal.laws.internal.syntax.Law;
import org.vanishingideal.laws.internal.syntax.Vocabulary;

/** Writes plain text, which is the language of a file of laws. */
public final class TextPrinter extends Printer {
    private static final TextPrinter PLAIN = new TextPrinter();

    /** Makes the printer. */
    public TextPrinter() {
        super("*");
    }

    /** Returns an expression. */
    public static String of(Expr expression) {
        return PLAIN.expression(expression);
    }

    /** Returns a number of either sign. */
    public static String signed(BigDecimal value) {
        return of(Expr.of(value));
    }

    /** Returns a column's name, in backquotes unless it is a plain word that the language does not use. */
    public static String name(String column) {
        return Vocabulary.RESERVED.contains(column) ? "`" + column + "`" : Notation.name(column);
    }

    /** Returns the line of a law. */
    public static String law(Law law) {
        return claim(law.claim())
                + clause(" within ", law.within().stream().map(TextPrinter::allowance))
                + clause(" if ", Stream.ofNullable(law.condition()).map(TextPrinter::claim))
                + clause(" by ", law.by().stream().map(TextPrinter::name));
    }

    private static String clause(String word, Stream<String> items) {
        String joined = items.collect(Collectors.joining(", "));
        return joined.isEmpty() ? "" : word + joined;
    }

    private static String allowance(Allowance allowance) {
        return of(allowance.amount()) + (allowance.column() == null ? "" : " in " + name(allowance.column()));
    }

    private static String claim(Claim claim) {
        if (claim instanceof Claim.Among among) {
            return of(among.value()) + " in " + PLAIN.list(among.choices());
        }
        if (claim instanceof Claim.Joined joined) {
            return joined.claims().stream()
                    .map(part -> part instanceof Claim.Joined inner && (joined.all() || !inner.all())
                            ? "(" + claim(part) + ")"
                            : claim(part))
                    .collect(Collectors.joining(joined.all() ? " and " : " or "));
        }
        Claim.Chain chain = (Claim.Chain) claim;
        return IntStream.range(0, chain.sides().size())
                .mapToObj(k -> (k == 0 ? "" : " " + chain.relations().get(k - 1) + " ")
                        + of(chain.sides().get(k)))
                .collect(Collectors.joining());
    }

    @Override
    public String document(List<String> polynomials) {
        return polynomials.stream().map(polynomial -> polynomial + " = 0\n").collect(Collectors.joining());
    }

    @Override
    String number(BigDecimal value) {
        return decimal(value, "%se%d");
    }

    @Override
    String symbol(String column) {
        return name(column);
    }
}
