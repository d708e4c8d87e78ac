package org.vanishingideal.laws.internal.kernel;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vanishingideal.laws.internal.print.TextPrinter;
import org.vanishingideal.laws.internal.syntax.Claim;
import org.vanishingideal.laws.internal.syntax.Codes;
import org.vanishingideal.laws.internal.syntax.Expr;
import org.vanishingideal.laws.internal.syntax.Law;
import org.vanishingideal.laws.internal.syntax.LawFile;
import org.vanishingideal.spi.TermFunction;

/** Works out from the laws alone which columns hold numbers, and which categories. */
final class Uses {
    private final LawFile file;
    private final Map<String, Program.Use> uses = new HashMap<>();
    private final Map<String, Map<Double, String>> literals = new HashMap<>();

    Uses(LawFile file) {
        this.file = file;
        for (Law law : file.laws()) {
            law.claim().leaves().forEach(leaf -> note(leaf, !law.within().isEmpty()));
            Stream.ofNullable(law.condition()).flatMap(Claim::leaves).forEach(leaf -> note(leaf, false));
            law.within().stream()
                    .flatMap(allowance -> allowance.amount().columns())
                    .forEach(column -> note(column, Program.Use.NUMBER));
        }
    }

    Program.Use of(String column) {
        return uses.getOrDefault(column, Program.Use.KEY);
    }

    Map<Double, String> literals(String column) {
        return literals.getOrDefault(column, new LinkedHashMap<>());
    }

    private void note(Claim leaf, boolean tolerant) {
        List<Expr> sides = leaf.expressions().toList();
        boolean ordered =
                leaf instanceof Claim.Chain chain && chain.relations().stream().anyMatch(Claim.Relation::orders);
        boolean worded = sides.stream().anyMatch(side -> side instanceof Expr.Text text && Codes.isWord(text.text()));
        boolean computed = sides.stream()
                .anyMatch(
                        side -> bare(side).isEmpty() && side.columns().findAny().isPresent());
        Program.Use use =
                worded ? Program.Use.CATEGORY : ordered || tolerant || computed ? Program.Use.NUMBER : Program.Use.ANY;
        for (Expr side : sides) {
            side.columns().forEach(column -> note(column, bare(side).isPresent() ? use : Program.Use.NUMBER));
            if (side instanceof Expr.Name name && !ordered) {
                sides.forEach(other -> noteLiteral(name.name(), other));
            }
        }
    }

    private void noteLiteral(String column, Expr other) {
        Map<Double, String> known = literals.computeIfAbsent(column, name -> new LinkedHashMap<>());
        if (other instanceof Expr.Text text) {
            known.put(Codes.of(text.text()), text.text());
        } else if (other instanceof Expr.Literal number) {
            known.put(number.value().doubleValue(), number.value().toPlainString());
        }
    }

    private void note(String column, Program.Use use) {
        Program.Use known = of(column);
        if (known == Program.Use.KEY || known == Program.Use.ANY) {
            uses.put(column, use);
        } else if (use != Program.Use.ANY && use != known) {
            throw file.slipAt(
                    column,
                    "The laws take " + TextPrinter.name(column)
                            + " both for numbers and for categories. Compare it with text in double quotes everywhere, or nowhere.");
        }
    }

    /** Returns the column that an expression hands on as it is, from its own row or an earlier one. */
    private static Optional<String> bare(Expr expression) {
        if (expression instanceof Expr.Call call && call.function().scope() == TermFunction.Scope.EARLIER_ROWS) {
            return bare(call.parts().get(0));
        }
        return expression instanceof Expr.Name name ? Optional.of(name.name()) : Optional.empty();
    }
}
