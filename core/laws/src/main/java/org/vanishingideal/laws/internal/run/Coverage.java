package org.vanishingideal.laws.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vanishingideal.api.Frame;
import org.vanishingideal.laws.internal.kernel.Kernel;
import org.vanishingideal.laws.internal.kernel.Program;
import org.vanishingideal.laws.internal.kernel.Row;
import org.vanishingideal.laws.internal.kernel.Rule;
import org.vanishingideal.laws.internal.print.TextPrinter;
import org.vanishingideal.laws.internal.print.Words;
import org.vanishingideal.laws.internal.syntax.Claim;
import org.vanishingideal.laws.internal.syntax.Expr;
import org.vanishingideal.linalg.internal.Vectors;

/** Finds what lets a row slip past its laws: a gap in their columns, or a category for which none is stated. */
final class Coverage {
    private final Kernel kernel;
    private final Program program;

    /** For each column that only laws for certain categories give, the indices of their rules. */
    private final Map<String, int[]> cases = new LinkedHashMap<>();

    /** A reason to fail a row in a strict check, and the laws that it concerns. */
    record Flaw(String sentence, List<Integer> laws) {}

    Coverage(Kernel kernel) {
        this.kernel = kernel;
        program = kernel.program();
        List<Rule> rules = program.rules();
        program.laws().stream()
                .filter(law ->
                        law.condition() != null && law.condition().leaves().anyMatch(Coverage::names))
                .flatMap(law -> law.subject().stream())
                .forEach(subject -> cases.put(
                        subject,
                        Vectors.where(
                                rules.size(),
                                k -> kernel.law(rules.get(k)).subject().equals(Optional.of(subject)))));
    }

    private static boolean names(Claim leaf) {
        return (!(leaf instanceof Claim.Chain chain) || chain.isEquation())
                && leaf.expressions().anyMatch(Expr.Name.class::isInstance);
    }

    /** Returns a flaw for each such column whose laws are all idle in a row. */
    List<Flaw> uncovered(Frame block, int index, Rule.Verdict[] verdicts) {
        List<Flaw> flaws = new ArrayList<>(0);
        cases.forEach((subject, places) -> {
            for (int place : places) {
                if (verdicts[place] != Rule.Verdict.IDLE) {
                    return;
                }
            }
            List<Rule> rules =
                    Arrays.stream(places).mapToObj(program.rules()::get).toList();
            List<String> cells = rules.stream()
                    .flatMap(rule ->
                            Objects.requireNonNull(kernel.law(rule).condition()).expressions())
                    .flatMap(Expr::columns)
                    .distinct()
                    .map(column ->
                            Phrases.cell(kernel, block, index, program.columns().indexOf(column)))
                    .toList();
            flaws.add(new Flaw(
                    "No law gives " + TextPrinter.name(subject) + " where " + Words.list(cells, "and") + ".",
                    rules.stream().map(Rule::law).distinct().toList()));
        });
        return flaws;
    }

    /** Returns a flaw for each gap or stray word in a column of a law that is not idle. */
    List<Flaw> gaps(Frame block, int index, Row row, Rule.Verdict[] verdicts) {
        List<Flaw> flaws = new ArrayList<>(0);
        for (int slot : Vectors.where(kernel.cells(), row::isGap)) {
            Frame.Column column = block.columns().get(slot);
            List<Integer> laws = IntStream.range(0, verdicts.length)
                    .filter(k -> verdicts[k] != Rule.Verdict.IDLE)
                    .mapToObj(program.rules()::get)
                    .filter(rule -> kernel.law(rule)
                            .columns()
                            .contains(program.columns().get(slot)))
                    .filter(rule -> !column.isGap(index) || !cannotBeKnown(rule, slot, row))
                    .map(Rule::law)
                    .distinct()
                    .toList();
            if (!laws.isEmpty()) {
                String name = TextPrinter.name(program.columns().get(slot));
                String kind = kernel.profiles().get(slot).kind() == Frame.Kind.DATES ? "date" : "number";
                flaws.add(new Flaw(
                        column.text(index).isEmpty()
                                ? name + " is empty."
                                : name + " is " + Phrases.quoted(column.text(index))
                                        + (column.isGap(index)
                                                ? ", which counts as a gap."
                                                : ", which is no " + kind + "."),
                        laws));
            }
        }
        return flaws;
    }

    /** A change from the row before is rightly empty in a group's first row. A running balance is not. */
    private boolean cannotBeKnown(Rule rule, int slot, Row row) {
        return kernel.law(rule).subject().equals(Optional.of(program.columns().get(slot)))
                && program.terms().stream()
                        .anyMatch(term -> !term.isSum()
                                && rule.compares(term.slot())
                                && row.isGap(term.slot())
                                && Vectors.indexOf(term.inputs(), slot) < 0);
    }
}
