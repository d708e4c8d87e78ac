package org.vanishingideal.laws.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.laws.internal.kernel.Kernel;
import org.vanishingideal.laws.internal.kernel.Row;
import org.vanishingideal.laws.internal.kernel.Rule;
import org.vanishingideal.laws.internal.kernel.Term;
import org.vanishingideal.laws.internal.kernel.Test;
import org.vanishingideal.laws.internal.kernel.Value;
import org.vanishingideal.laws.internal.repair.Blame;
import org.vanishingideal.laws.internal.repair.Roots;
import org.vanishingideal.laws.internal.repair.Suspects;

/**
 * A group in which a law with a sum fails. Each row implies an interval for the sum. If several rows fail and agree on
 * another sum, the fault is in that sum, and one row is reported for it: the one whose cell explains it best. The others
 * are then judged by the mended sum. Its memory is bounded.
 */
final class Trouble {
    /** The failing rows whose intervals are kept. They stand for all. */
    private static final int WITNESSES = 8;

    private final int law;
    private final Map<Term, List<Witness>> witnesses = new LinkedHashMap<>();
    private long failing;
    private long first = -1;
    private long latest = -1;
    private @Nullable Culprit culprit;

    /** The best change in another row than the culprit's. */
    private Blame.@Nullable Change runnerUp;

    /** Whether a row has a fault of its own that bears on the sum, so that the group is reported anyway. */
    private boolean reported;

    private record Witness(long row, Interval interval) {}

    /** A row, its change, and for each sum a slot with what that adds to it. */
    private record Culprit(long row, Blame.Change change, List<Term> sums, Row shifts) {}

    Trouble(int law) {
        this.law = law;
    }

    /** Returns the changes of a sum under which a rule that holds still does. */
    static Interval kept(Rule rule, Term sum, Row row) {
        return rule.comparison()
                .map(test -> {
                    Value miss = test.miss().at(row, sum.slot());
                    return Interval.of(test.relation(), 0, miss.high(), miss.slope(), test.limit(row));
                })
                .orElse(Interval.ANY)
                .with(1);
    }

    /** Notes a row that breaks a rule. */
    void hear(Rule rule, Term sum, Row row, long index) {
        failing += index == latest ? 0 : 1;
        first = first < 0 ? index : first;
        latest = index;
        List<Witness> heard = witnesses.computeIfAbsent(sum, term -> new ArrayList<>());
        if (heard.size() < WITNESSES && rule.claim() instanceof Test.Comparison test) {
            Roots.of(test, row, sum.slot(), null).stream().findFirst().ifPresent(root -> {
                Row mended = row.copy();
                mended.set(sum.slot(), root.high(), root.low(), row.error(sum.slot()), row.rounding(sum.slot()));
                double change = (root.high() - row.value(sum.slot())) + (root.low() - row.rest(sum.slot()));
                double slope = test.miss().at(mended, sum.slot()).slope();
                heard.add(new Witness(index, Interval.of(test.relation(), change, 0, slope, test.limit(mended))));
            });
        }
    }

    /** Has the group reported at a row that does not fail itself: the one whose gap spoilt the sum. */
    void reportAt(long index) {
        failing += latest == -1 ? 0 : 1;
        latest = -1;
        first = index;
    }

    /** Tells whether several rows fail, so that they may have one cause. */
    boolean isSpread() {
        return failing > 1;
    }

    /** Returns the changes of a sum that most rows but one agree on. At a tie it is the sum as it stands. */
    private Interval consensus(Term sum, Interval held, long except) {
        List<Witness> all = Objects.requireNonNull(witnesses.get(sum));
        double weight = all.size() < WITNESSES ? 1 : (double) failing / WITNESSES;
        List<Interval> others = all.stream()
                .filter(witness -> witness.row != except)
                .map(witness -> witness.interval.with(weight))
                .toList();
        Interval best = held;
        for (Interval start : others) {
            Interval agreed = start.with(0);
            for (Interval other : others) {
                agreed = agreed.meets(other) ? agreed.and(other) : agreed;
            }
            agreed = agreed.meets(held) ? agreed.and(held) : agreed;
            best = agreed.rows() > best.rows() ? agreed : best;
        }
        return best;
    }

    /** Gives a row what the others imply of each sum. */
    private void imply(Function<Term, Interval> held, Row row, long index) {
        for (Term sum : witnesses.keySet()) {
            Interval agreed = consensus(sum, held.apply(sum), index);
            if (agreed.rows() > 0 && Double.isFinite(agreed.to() - agreed.from())) {
                sum.write(row, row, sum.implied());
                row.add(sum.implied(), row.value(sum.slot()), row.rest(sum.slot()), 0, 0);
                row.add(sum.implied(), agreed.middle(), 0, agreed.radius(), 0);
            }
        }
    }

    /** Returns the first sum that several rows agree to be wrong, with its change. */
    private Optional<Map.Entry<Term, Interval>> shift(Function<Term, Interval> held) {
        return witnesses.keySet().stream()
                .map(sum -> Map.entry(sum, consensus(sum, held.apply(sum), -1)))
                .filter(entry -> entry.getValue().rows() > 1
                        && (entry.getValue().from() > 0 || entry.getValue().to() < 0))
                .findFirst();
    }

    private static void apply(Map.Entry<Term, Interval> shift, Row row) {
        row.add(
                shift.getKey().slot(),
                shift.getValue().middle(),
                0,
                shift.getValue().radius(),
                0);
    }

    /** Tries a row of the group as its culprit. */
    void question(Kernel kernel, List<Term> sums, Function<Term, Interval> held, Row row, long index) {
        shift(held).ifPresent(shift -> {
            Row shifted = row.copy();
            apply(shift, shifted);
            Term sum = shift.getKey();
            reported |= kernel.program().rules().stream()
                    .filter(rule ->
                            rule.uses(sum.slot()) || Arrays.stream(sum.inputs()).anyMatch(rule::uses))
                    .anyMatch(rule -> rule.at(shifted) == Rule.Verdict.FAILS);
        });
        imply(held, row, index);
        Suspects.of(kernel, row).changes().stream()
                .filter(change -> change.left() == 0 && change.mended().contains(Rule.Role.OTHER_ROWS))
                .findFirst()
                .ifPresent(change -> {
                    if (culprit == null || Blame.Change.BEST_FIRST.compare(change, culprit.change) < 0) {
                        runnerUp = culprit == null ? null : culprit.change;
                        culprit = new Culprit(index, change, sums, shifts(sums, row, change));
                    } else if (runnerUp == null || Blame.Change.BEST_FIRST.compare(change, runnerUp) < 0) {
                        runnerUp = change;
                    }
                });
    }

    private static Row shifts(List<Term> sums, Row row, Blame.Change change) {
        Row mended = row.copy();
        change.cell().put(mended);
        Row shifts = new Row(sums.size() + 1);
        int old = sums.size();
        for (int k = 0; k < sums.size(); k++) {
            sums.get(k).write(mended, shifts, k);
            sums.get(k).write(row, shifts, old);
            shifts.add(k, -shifts.value(old), -shifts.rest(old), -shifts.error(old), -shifts.rounding(old));
        }
        return shifts;
    }

    /** Readies a row to be judged: with the mended sums, or else with what the other rows imply. */
    void settle(Function<Term, Interval> held, Row row, long index) {
        if (culprit != null && culprit.row != index) {
            Row shifts = culprit.shifts;
            for (int k = 0; k < culprit.sums.size(); k++) {
                row.add(culprit.sums.get(k).slot(), shifts.value(k), shifts.rest(k), shifts.error(k), 0);
            }
            return;
        }
        Optional<Map.Entry<Term, Interval>> shift = culprit == null ? shift(held) : Optional.empty();
        if (shift.isEmpty()) {
            imply(held, row, index);
        } else if (reported || index != first) {
            apply(shift.get(), row);
        }
    }

    /**
     * Adds what this means for a row's finding. Any row can take up a wrong sum, so the culprit is beyond doubt only if
     * no other row mends as much, or if a common slip sets it apart.
     */
    Circumstances add(Circumstances known, Function<Term, Interval> held, long index) {
        if (culprit != null) {
            Blame.Change best = culprit.change;
            boolean alone = runnerUp == null
                    || runnerUp.gain() < best.gain()
                    || (best.slip().isPresent() && !runnerUp.rivals(best));
            return culprit.row != index
                    ? known
                    : known.standingFor(law, failing - 1).inDoubt(!alone);
        }
        if (shift(held).isEmpty()) {
            return known;
        }
        return (!reported && index == first ? known.standingFor(law, failing - 1) : known).inDoubt(true);
    }
}
