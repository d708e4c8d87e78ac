package org.vanishingideal.laws.internal.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.laws.internal.kernel.Kernel;
import org.vanishingideal.laws.internal.kernel.Program;
import org.vanishingideal.laws.internal.kernel.Row;
import org.vanishingideal.laws.internal.kernel.Rule;
import org.vanishingideal.laws.internal.kernel.Term;

/**
 * Gathers what the rows around each failure say of it, so that one wrong cell makes one finding. For a row that later
 * rows look back at, that is the next row of its group. For a group with a sum, it is a {@link Trouble}.
 */
final class Survey {
    /** The most next rows that are kept. Beyond them, a wrong cell may be reported in its next row too. */
    static final int MOST_KEPT = 50_000;

    private final Kernel kernel;
    private final Program program;
    private final Walk walk;
    private final List<Term> sums;
    private final int[] carried;

    /** The rules that have a cell which later rows look back at. */
    private final List<Rule> feeding;

    /** The rules with sums, and those of their sums that they can put in doubt. */
    private final Map<Rule, List<Term>> doubted = new LinkedHashMap<>();

    /** The keys by which a law looks at earlier rows. */
    private final int[] ordered;

    private final Map<Long, @Nullable Row[]> nextRows = new HashMap<>();
    private boolean spread;

    private Survey(Kernel kernel, Walk walk) {
        this.kernel = kernel;
        this.walk = walk;
        program = kernel.program();
        sums = program.terms().stream().filter(Term::isSum).toList();
        carried = program.feeding(false);
        feeding = program.rules().stream()
                .filter(rule -> Arrays.stream(carried).anyMatch(rule::uses))
                .toList();
        program.rules().forEach(rule -> doubted.put(rule, doubtedBy(rule)));
        doubted.values().removeIf(List::isEmpty);
        ordered = program.terms().stream()
                .filter(term -> !term.isSum())
                .mapToInt(Term::key)
                .distinct()
                .toArray();
    }

    static Survey of(Kernel kernel, Walk walk) {
        Survey survey = new Survey(kernel, walk);
        walk.forEach(survey::gather);
        if (survey.spread) {
            walk.forEach(survey::seekCulprit);
        }
        return survey;
    }

    private void gather(Row row) {
        Row written = ordered.length == 0 ? row : row.copy();
        boolean needsNext = false;
        for (Rule rule : feeding) {
            needsNext |= rule.at(row) == Rule.Verdict.FAILS;
        }
        doubted.forEach((rule, its) -> {
            Rule.Verdict verdict = rule.at(row);
            if (verdict == Rule.Verdict.HOLDS || verdict == Rule.Verdict.FAILS) {
                its.forEach(sum -> hear(rule, sum, verdict == Rule.Verdict.HOLDS, row));
            }
        });
        needsNext |= row.hasGap(carried);
        for (int key : ordered) {
            Group group = walk.group(key);
            if (group != null) {
                if (group.waiting >= 0) {
                    nextRows.computeIfAbsent(
                                    group.waiting,
                                    index -> new Row[program.keys().size()])[key] = written;
                }
                group.waiting = needsNext && nextRows.size() < MOST_KEPT ? walk.index() : -1;
            }
        }
    }

    /** Returns the sums that a rule can put in doubt. The count of rows is one only where there is no other. */
    private List<Term> doubtedBy(Rule rule) {
        List<Term> all = sums.stream().filter(sum -> rule.compares(sum.slot())).toList();
        List<Term> ofCells = all.stream().filter(sum -> sum.inputs().length > 0).toList();
        return ofCells.isEmpty() ? all : ofCells;
    }

    private void hear(Rule rule, Term sum, boolean holds, Row row) {
        Group group = walk.group(sum.key());
        if (group != null && holds) {
            int record = walk.implied(sum);
            group.store(record, group.interval(record).and(Trouble.kept(rule, sum, row)));
        } else if (group != null) {
            Trouble trouble = group.trouble == null ? walk.troubled(group, rule.law()) : group.trouble;
            trouble.hear(rule, sum, row, walk.index());
            spread |= trouble.isSpread();
        }
    }

    private void seekCulprit(Row row) {
        for (int key = 0; key < program.keys().size(); key++) {
            Group group = walk.group(key);
            if (group == null || group.trouble == null || !group.trouble.isSpread()) {
                continue;
            }
            if (!walk.isGuessed(group, key)) {
                group.trouble.question(kernel, sumsBy(key), held(group), row.copy(), walk.index());
            } else if (sumsBy(key).stream().anyMatch(sum -> row.hasGap(sum.inputs()))) {
                group.trouble.reportAt(walk.index());
            }
        }
    }

    /** Returns the visited row with all that the others say of it. */
    Row complete(Row row) {
        for (int key = 0; key < program.keys().size(); key++) {
            Group group = walk.group(key);
            if (group != null && group.trouble != null) {
                group.trouble.settle(held(group), row, walk.index());
            }
        }
        Row[] next = nextRows.isEmpty() ? null : nextRows.get(walk.index());
        if (next == null) {
            return row;
        }
        Row wide = row.widened(program.next(next.length));
        for (int key = 0; key < next.length; key++) {
            for (int slot = 0; next[key] != null && slot < program.width(); slot++) {
                wide.set(program.next(key) + slot, next[key], slot);
            }
        }
        return wide;
    }

    Circumstances circumstances() {
        Circumstances found = new Circumstances(walk.unchecked(), -1, 0, false, false, walk.hasUngrouped());
        for (int key = 0; key < program.keys().size(); key++) {
            Group group = walk.group(key);
            if (group != null && group.trouble != null) {
                found = group.trouble.add(found.inTrouble(walk.isGuessed(group, key)), held(group), walk.index());
            }
        }
        return found;
    }

    private List<Term> sumsBy(int key) {
        return sums.stream().filter(sum -> sum.key() == key).toList();
    }

    private Function<Term, Interval> held(Group group) {
        return sum -> group.interval(walk.implied(sum));
    }
}
