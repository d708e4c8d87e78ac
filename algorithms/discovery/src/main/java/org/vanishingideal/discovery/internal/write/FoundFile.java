package org.vanishingideal.discovery.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.vanishingideal.discovery.internal.judge.CellError;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.discovery.internal.profile.Totals;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.laws.internal.kernel.Distribution;
import org.vanishingideal.laws.internal.model.Observed;
import org.vanishingideal.laws.internal.syntax.ColumnNote;
import org.vanishingideal.laws.internal.syntax.LawFile;
import org.vanishingideal.laws.internal.syntax.Line;
import org.vanishingideal.linalg.internal.Vectors;

/** Lays out the file of the laws that a search found. It has no date or path, so the same rows give the same file. */
public final class FoundFile {
    private FoundFile() {}

    /** Returns the file. */
    public static LawFile of(List<Written> equations, Sample sample) {
        List<Line> lines = new ArrayList<>();
        lines.add(
                Line.comment("Laws for 'vanish check' and 'vanish apply', one to a line. Add, change or remove any."));
        lines.add(Line.comment(""));
        equations.forEach(equation -> lines.add(equation.line()));
        List<Written> stated = equations.stream()
                .filter(equation ->
                        equation.line().law() != null || equation.line().trend() != null)
                .toList();
        if (stated.isEmpty()) {
            lines.add(Line.comment("No law was found."));
            return new LawFile(lines);
        }
        lines.add(Line.comment(""));
        lines.add(
                Line.comment(
                        "What the columns were like. This helps to tell the wrong cell and to fill gaps. A range raises no alarm."));
        for (int j : Sparse.columnsOf(
                stated.stream().map(equation -> equation.rule().polynomial()).toList())) {
            lines.add(Line.of(note(j, stated, sample)));
        }
        return new LawFile(lines);
    }

    private static ColumnNote note(int column, List<Written> equations, Sample sample) {
        double[] cells = sample.whole(new int[] {column}, sample.size())[0];
        Totals totals = sample.totals(column);
        Observed observed = new Observed(
                sample.column(column).precision(),
                totals.least(),
                totals.greatest(),
                Distribution.SHARES.stream()
                        .map(share -> Vectors.quantile(cells, share))
                        .toList(),
                fewValues(cells));
        CellError noisiest = equations.stream()
                .map(Written::rule)
                .filter(rule -> rule.polynomial().place(column) >= 0)
                .map(rule -> rule.tolerance().errors().get(rule.polynomial().place(column)))
                .max(Comparator.comparingDouble(
                        error -> error.noise(sample.column(column).typical())))
                .orElseThrow();
        boolean squared = equations.stream()
                .anyMatch(equation -> Observed.isSquared(column, equation.rule().polynomial()));
        return observed.note(sample.names().get(column), noisiest.absolute(), noisiest.relative(), squared);
    }

    /** A value that occurs once suggests that there are more. */
    private static List<Double> fewValues(double[] cells) {
        Map<Double, Long> counts = Arrays.stream(cells)
                .mapToObj(cell -> cell + 0.0)
                .collect(Collectors.groupingBy(cell -> cell, TreeMap::new, Collectors.counting()));
        boolean few = counts.size() <= Distribution.FEW
                && Distribution.REPEATS * counts.size() <= cells.length
                && !counts.containsValue(1L);
        return few ? List.copyOf(counts.keySet()) : List.of();
    }
}
