package org.vanishingideal.laws.internal.repair;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.vanishingideal.api.Frame;
import org.vanishingideal.laws.internal.kernel.Distribution;
import org.vanishingideal.laws.internal.kernel.Kernel;
import org.vanishingideal.laws.internal.kernel.Node;
import org.vanishingideal.laws.internal.kernel.Precision;
import org.vanishingideal.laws.internal.kernel.Reach;
import org.vanishingideal.laws.internal.kernel.Row;
import org.vanishingideal.laws.internal.kernel.Rule;
import org.vanishingideal.laws.internal.kernel.Test;
import org.vanishingideal.laws.internal.syntax.ColumnNote;
import org.vanishingideal.laws.internal.syntax.Law;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.linalg.internal.Projection;
import org.vanishingideal.linalg.internal.Vectors;

/** Moves rows to the nearest point where their equations hold, with each column in units of its noise. Immutable. */
public final class Projecting {
    /** In units of the largest noise. */
    private static final double SETTLED = 1e-7;

    /** Where only the noise of a law's value is known, each column is taken to have this share of its spread. */
    private static final double UNKNOWN_NOISE = 0.01;

    private final Kernel kernel;
    private final List<Rule> equations;
    private final double weak;

    /** Prepares to project onto the equations among numbers that look at one row alone. */
    public Projecting(Kernel kernel) {
        this.kernel = kernel;
        IntPredicate moves =
                slot -> slot < kernel.cells() && kernel.profiles().get(slot).kind() == Frame.Kind.NUMBERS;
        equations = kernel.program().rules().stream()
                .filter(rule ->
                        rule.isEquation() && Arrays.stream(rule.compared()).allMatch(moves))
                .toList();
        // The generators of a shape repeat each other, and with measured coefficients they do so only roughly.
        weak = equations.size() >= Systems.slots(equations).length ? 1e-2 : 1e-12;
    }

    /** Returns the number of laws that take no part. */
    public int leftOut() {
        return kernel.program().laws().size()
                - (int) equations.stream().map(Rule::law).distinct().count();
    }

    /** Returns the row, moved onto the equations in which it has no gap; or nothing if the steps do not lead there. */
    public Optional<Row> of(Row row) {
        List<Rule> whole = equations.stream()
                .filter(rule -> !row.hasGap(rule.compared()) && rule.applies(row))
                .toList();
        Optional<Row> moved = Optional.of(row);
        for (List<Rule> group : Systems.linked(whole, slot -> true)) {
            moved = moved.flatMap(current -> onto(group, current));
        }
        return moved;
    }

    private Optional<Row> onto(List<Rule> rules, Row row) {
        if (rules.stream()
                .map(rule -> rule.equation().miss().at(row))
                .allMatch(miss -> !(Math.abs(miss.high()) > miss.error()))) {
            return Optional.of(row);
        }
        int[] all = Systems.slots(rules);
        double[] noises = noises(rules, all, row);
        int[] free = Vectors.pick(all, Vectors.where(all.length, k -> noises[k] > 0));
        double[] units = Arrays.stream(noises).filter(noise -> noise > 0).toArray();
        double settled = SETTLED
                + Precision.DEVIATIONS
                        * Vectors.norm(
                                Vectors.of(free.length, k -> Precision.ARITHMETIC * row.value(free[k]) / units[k]));
        Function<double[], Row> moved = offsets -> {
            Row cells = row.copy();
            for (int k = 0; k < free.length; k++) {
                cells.set(
                        free[k],
                        row.value(free[k]) + offsets[k] * units[k],
                        0,
                        settled * units[k],
                        row.rounding(free[k]));
            }
            return cells;
        };
        try (Workspace work = Systems.workspace()) {
            return Projection.nearest(
                            new double[free.length],
                            offsets -> Systems.at(rules, moved.apply(offsets), free, units),
                            weak,
                            settled,
                            work)
                    .map(moved)
                    .filter(cells ->
                            rules.stream().allMatch(rule -> rule.claim().at(cells) == Test.Truth.TRUE));
        }
    }

    /**
     * Returns the noise of each cell. Under an exact law its last digit gives way, but that of a count only among
     * counts. A cell that an exact law ties to noisy ones is as noisy as they are.
     */
    private double[] noises(List<Rule> rules, int[] slots, Row row) {
        double[] noises = new double[slots.length];
        boolean[] tied = new boolean[slots.length];
        double share = 0;
        for (Rule rule : rules) {
            boolean exact = kernel.law(rule).isExact();
            boolean onlyCounts = Arrays.stream(rule.compared()).allMatch(slot -> last(slot, row) >= 1);
            for (int slot : rule.compared()) {
                int k = Vectors.indexOf(slots, slot);
                double noise = exact ? 0 : noise(rule, slot, row);
                double rounding = last(slot, row) < 1 || (exact && onlyCounts) ? last(slot, row) / Math.sqrt(12) : 0;
                noises[k] = Math.max(noises[k], noise + (exact || noise > 0 ? rounding : 0));
                share = Math.max(share, noise / spread(slot, row));
                tied[k] |= exact;
            }
        }
        for (int k = 0; k < slots.length; k++) {
            noises[k] = Math.max(noises[k], tied[k] ? share * spread(slots[k], row) : 0);
        }
        return noises;
    }

    /** The notes on a law's columns tell their noise best, then its tolerance for each, and then its left side. */
    private double noise(Rule rule, int slot, Row row) {
        Law law = kernel.law(rule);
        if (Arrays.stream(rule.compared()).anyMatch(other -> noted(other, row) > 0)) {
            return noted(slot, row);
        }
        if (rule.equation().allowed() instanceof Node.Chain chain
                && chain.parts()[chain.parts().length - 1] instanceof Node.Chain last
                && last.parts()[0] instanceof Reach.Noise each) {
            int place = Vectors.indexOf(each.slots(), slot);
            return place < 0 ? 0 : Math.abs(each.sizes()[place].at(row).high()) / Precision.DEVIATIONS;
        }
        boolean moves =
                law.subject().map(kernel.profiles().get(slot).name()::equals).orElse(true);
        return moves ? UNKNOWN_NOISE * spread(slot, row) : 0;
    }

    private double noted(int slot, Row row) {
        ColumnNote note = kernel.profiles().get(slot).note();
        return note == null ? 0 : note.noiseAt(Math.abs(row.value(slot)) + UNKNOWN_NOISE * spread(slot, row));
    }

    private double last(int slot, Row row) {
        return kernel.profiles().get(slot).grid().step(row.value(slot));
    }

    /** Where nothing is known of the columns, all count alike. */
    private double spread(int slot, Row row) {
        Distribution cells = kernel.profiles().get(slot).distribution();
        return cells.spread(cells.isKnown() ? row.value(slot) : 1);
    }
}
