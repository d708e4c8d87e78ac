package org.vanishingideal.laws.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.vanishingideal.api.Frame;
import org.vanishingideal.laws.internal.kernel.Distribution;
import org.vanishingideal.laws.internal.kernel.Kernel;
import org.vanishingideal.laws.internal.kernel.Row;
import org.vanishingideal.laws.internal.kernel.Rule;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.linalg.internal.Projection;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * The solutions of several laws in several gaps of a row, by Gauss-Newton steps from starts all over the columns'
 * ranges. A gap that the laws determine gets the same value from every start.
 */
final class Solutions {
    private static final int STARTS = 12;

    /** Directions that are this much weaker than the strongest are not determined by the laws. */
    private static final double WEAK = 1e-12;

    /** In spreads. */
    private static final double SETTLED = 1e-9;

    private final Kernel kernel;
    private final Row row;
    private final List<Rule> rules;
    private final int[] slots;
    private final double[] units;
    private final List<List<Root>> found = new ArrayList<>();

    private Solutions(Kernel kernel, Row row, List<Rule> rules, int[] slots) {
        this.kernel = kernel;
        this.row = row;
        this.rules = rules;
        this.slots = slots;
        double typical = Arrays.stream(Systems.slots(rules))
                .filter(slot -> !row.isGap(slot))
                .mapToDouble(slot -> Math.abs(row.value(slot)))
                .max()
                .orElse(1);
        units = Vectors.of(slots.length, k -> cells(k).spread(typical));
    }

    /** Solves each group of gaps that two or more equations link. */
    static List<Solutions> of(Kernel kernel, List<Rule> rules, Row row) {
        IntPredicate solvable =
                slot -> slot < kernel.cells() && kernel.profiles().get(slot).kind() != Frame.Kind.CATEGORIES;
        List<Rule> open = rules.stream()
                .filter(rule -> rule.isEquation() && row.hasGap(rule.compared()) && rule.applies(row))
                .filter(rule ->
                        Arrays.stream(rule.compared()).filter(row::isGap).allMatch(solvable))
                .toList();
        List<Solutions> all = new ArrayList<>();
        for (List<Rule> group : Systems.linked(open, row::isGap)) {
            int[] gaps = Arrays.stream(Systems.slots(group)).filter(row::isGap).toArray();
            if (group.size() > 1 && gaps.length > 1) {
                Solutions solutions = new Solutions(kernel, row, group, gaps);
                try (Workspace work = Systems.workspace()) {
                    solutions.solve(work);
                }
                all.add(solutions);
            }
        }
        return all;
    }

    int[] slots() {
        return slots;
    }

    /** Returns a gap's value in each solution; in those within all the columns' ranges, if there are any. */
    List<Filling.Filled> values(int slot) {
        int place = Vectors.indexOf(slots, slot);
        List<List<Root>> inRange = found.stream()
                .filter(roots -> IntStream.range(0, slots.length)
                        .allMatch(k ->
                                cells(k).spans(roots.get(k).high(), roots.get(k).window())))
                .toList();
        Rule rule =
                rules.stream().filter(each -> each.compares(slot)).findFirst().orElseThrow();
        boolean exact = rules.stream().allMatch(each -> kernel.law(each).isExact());
        return (inRange.isEmpty() ? found : inRange)
                .stream()
                        .map(roots -> roots.get(place))
                        .filter(root -> Double.isFinite(root.window()))
                        .map(root -> new Filling.Filled(
                                Cell.of(slot, kernel.profiles().get(slot), root, exact), rule))
                        .toList();
    }

    private Distribution cells(int place) {
        return kernel.profiles().get(slots[place]).distribution();
    }

    private void solve(Workspace work) {
        SplittableRandom random = new SplittableRandom(1);
        for (int start = 0; start < STARTS; start++) {
            double[] point = Vectors.of(
                    slots.length,
                    k -> cells(k).isKnown() ? cells(k).at(random.nextDouble()) / units[k] : random.nextDouble(-2, 2));
            Projection.nearest(point, this::system, WEAK, settled(point), work)
                    .filter(end ->
                            rules.stream().allMatch(rule -> rule.at(filled(end, settled(end))) == Rule.Verdict.HOLDS))
                    .ifPresent(end -> found.add(roots(end, work)));
        }
    }

    private static double settled(double[] point) {
        return SETTLED * (1 + Vectors.norm(point));
    }

    /** A window is how far a gap moves when each law misses by its limit; infinite if it can move while none does. */
    private List<Root> roots(double[] end, Workspace work) {
        Matrix system = system(end);
        double[] lengths = system.columns(0, slots.length).transpose().columnNorms();
        double[] factors = Vectors.of(rules.size(), i -> Vectors.ratio(1, lengths[i]));
        system.transpose().scaleColumns(factors);
        double[] errors = Vectors.filled(slots.length, settled(end));
        for (int i = 0; i < rules.size(); i++) {
            double[] values = new double[rules.size()];
            values[i] = factors[i] * rules.get(i).equation().limit(filled(end, 0));
            system.setColumn(slots.length, values);
            Vectors.add(errors, 1, Vectors.sizes(Projection.step(system, WEAK, work)));
        }
        List<Root> roots = new ArrayList<>();
        for (int k = 0; k < slots.length; k++) {
            system.setColumn(slots.length, system.column(k));
            boolean undone = Projection.step(system, WEAK, work)[k] < Math.sqrt(WEAK) - 1;
            roots.add(new Root(end[k] * units[k], 0, undone ? errors[k] * units[k] : Double.POSITIVE_INFINITY));
        }
        return roots;
    }

    private Matrix system(double[] point) {
        return Systems.at(rules, filled(point, 0), slots, units);
    }

    private Row filled(double[] point, double error) {
        Row filled = row.copy();
        for (int k = 0; k < slots.length; k++) {
            kernel.profiles().get(slots[k]).set(filled, slots[k], point[k] * units[k], 0, error * units[k]);
        }
        return filled;
    }
}
