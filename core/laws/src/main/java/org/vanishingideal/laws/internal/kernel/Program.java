package org.vanishingideal.laws.internal.kernel;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanishingideal.laws.internal.syntax.Law;
import org.vanishingideal.laws.internal.syntax.LawFile;

/**
 * Some laws, compiled to rules over the slots of a {@link Row}. It knows nothing of any table. Immutable.
 *
 * @param columns the names of the cells' slots
 * @param uses what the laws need each of those to hold
 * @param literals for each of those, the constants that a law compares it with, and their texts
 * @param keys the lists of columns that name groups; an empty one stands for the whole table
 * @param terms inner ones first
 * @param rules the rows' own
 * @param evidence those of other rows
 * @param rounded for each own rule, its claim as it would be within rounding, if it is tighter than that
 * @param width the slots of one row
 */
public record Program(
        LawFile file,
        List<Law> laws,
        List<String> columns,
        List<Use> uses,
        List<Map<Double, String>> literals,
        List<List<String>> keys,
        List<Term> terms,
        List<Rule> rules,
        List<Rule> evidence,
        Map<Integer, Test> rounded,
        int width)
        implements Serializable {

    /** What the laws do with a column. */
    public enum Use {
        /** It only names groups. */
        KEY,
        /** It is only said to equal something, which numbers and categories both can. */
        ANY,
        NUMBER,
        CATEGORY
    }

    /**
     * Compiles the laws of a file.
     *
     * @throws InputException if they take one column both for numbers and for categories
     */
    public static Program of(LawFile file) {
        return new Compilation(file).program();
    }

    /** Returns the first slot of the next row in a group of a key. */
    public int next(int key) {
        return width * (1 + key);
    }

    /** Returns the columns that are read as text, whatever they look like. */
    public List<String> textual() {
        return IntStream.range(0, columns.size())
                .filter(j -> uses.get(j) == Use.KEY || uses.get(j) == Use.CATEGORY)
                .mapToObj(columns::get)
                .toList();
    }

    /** Returns the cells' slots that go into a sum, or else those that go into a term of earlier rows. */
    public int[] feeding(boolean sums) {
        return terms.stream()
                .filter(term -> term.isSum() == sums)
                .flatMapToInt(term -> Arrays.stream(term.inputs()))
                .filter(slot -> slot < columns.size())
                .distinct()
                .toArray();
    }

    /** Returns the term in a slot. */
    public Optional<Term> term(int slot) {
        return terms.stream().filter(term -> term.slot() == slot).findFirst();
    }

    /** Returns the rules that can judge a row: its own, and those of the other rows for which it has slots. */
    public List<Rule> rulesFor(Row row) {
        return evidence.isEmpty()
                ? rules
                : Stream.concat(
                                rules.stream(),
                                evidence.stream()
                                        .filter(rule -> row.size() > width || rule.role() != Rule.Role.NEXT_ROW))
                        .toList();
    }
}
