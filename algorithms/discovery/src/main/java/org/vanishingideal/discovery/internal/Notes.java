package org.vanishingideal.discovery.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vanishingideal.api.Notation;
import org.vanishingideal.discovery.internal.profile.Column;
import org.vanishingideal.discovery.internal.profile.Logarithms;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.discovery.internal.propose.ShortSearch;
import org.vanishingideal.laws.internal.print.Words;
import org.vanishingideal.linalg.internal.Vectors;

/** What the user should know beside the equations: what limited the search, and what was seen but is no equation. */
public final class Notes {
    /** The most columns that a note names. */
    private static final int NAMED = 4;

    private Notes() {}

    /** Returns the notes. */
    public static List<String> of(Findings findings) {
        Sample sample = findings.sample();
        List<String> notes = new ArrayList<>();
        List<Logarithms> pairs = findings.judge().logarithms();
        if (!pairs.isEmpty()) {
            List<String> named = pairs.stream()
                    .limit(NAMED)
                    .map(pair -> name(sample, pair.logarithm()) + " follows log(" + name(sample, pair.argument())
                            + (pair.plusOne() ? " + 1)" : ")"))
                    .toList();
            notes.add("A logarithm is no polynomial, so no equation says that " + String.join(", ", named)
                    + (pairs.size() > NAMED ? ", and " + (pairs.size() - NAMED) + " more." : "."));
        }
        int[] steady = Vectors.where(
                sample.width(),
                j -> sample.totals(j).count() < sample.allRows()
                        && sample.column(j).role() == Column.Role.CONSTANT);
        if (steady.length > 0) {
            List<String> named = Arrays.stream(steady)
                    .limit(NAMED)
                    .mapToObj(j -> name(sample, j))
                    .toList();
            notes.add("Apart from gaps, there is at most one value in the " + Words.some("column", named, steady.length)
                    + ".");
        }
        int columns = sample.changing().length;
        if (ShortSearch.reach(columns) == 1) {
            notes.add("In " + columns + " columns, only sums and the simplest products and quotients were sought."
                    + " Fewer columns reach further.");
        }
        boolean wanted = findings.laws().isEmpty() || !findings.budget().equals(Budget.DEFAULT);
        int next = findings.searchedDegree() + 1;
        if (sample.size() < Findings.FEWEST_ROWS) {
            notes.add("With " + Words.count(sample.size(), "distinct row")
                    + ", any equation could hold by chance. It takes at least " + Findings.FEWEST_ROWS + ".");
        } else if (wanted
                && findings.limit() == Findings.Limit.ROWS
                && (next <= 3 || sample.size() < Budget.PURSUIT_ROWS / 2)) {
            notes.add("With " + Words.count(sample.size(), "distinct row") + ", a long equation of degree " + next
                    + " or more could hold by chance, so only short ones were sought. More rows, or fewer columns,"
                    + " reach further.");
        } else if (findings.limit() == Findings.Limit.COST && !findings.budget().equals(Budget.DEFAULT)) {
            notes.add("Degree " + next + " has too many monomials to try together, so only short equations were sought"
                    + " there. To reach it, leave out columns.");
        }
        return notes;
    }

    private static String name(Sample sample, int column) {
        return Notation.name(sample.names().get(column));
    }
}
