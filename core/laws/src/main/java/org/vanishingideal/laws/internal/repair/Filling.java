package org.vanishingideal.laws.internal.repair;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vanishingideal.api.Frame;
import org.vanishingideal.laws.internal.kernel.Kernel;
import org.vanishingideal.laws.internal.kernel.Profile;
import org.vanishingideal.laws.internal.kernel.Row;
import org.vanishingideal.laws.internal.kernel.Rule;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Fills the gaps of one row that its laws determine. It takes the cell that one law gives most closely, again and again,
 * and solves several laws together where none has a single gap. Each filled cell hands its error on to the next.
 */
public final class Filling {
    private static final double BESIDE_ZERO = 1e-60;

    private final Kernel kernel;
    private final Row row;
    private final List<Rule> rules;
    private final List<Filled> filled = new ArrayList<>();
    private final BitSet ambiguous = new BitSet();
    private final Map<Integer, Conflict> conflicts = new TreeMap<>();

    /** A value for a gap, and the rule that gives it. */
    public record Filled(Cell cell, Rule rule) {}

    /** A gap for which one rule gives a value that another rule forbids. */
    public record Conflict(Filled given, Rule other) {}

    private Filling(Kernel kernel, Row row) {
        this.kernel = kernel;
        this.row = row;
        BitSet doubted = doubted(kernel, row);
        rules = kernel.program().rulesFor(row).stream()
                .filter(rule -> rule.role() != Rule.Role.OTHER_ROWS)
                .filter(rule -> doubted.isEmpty() || Arrays.stream(rule.slots()).noneMatch(doubted::get))
                .toList();
    }

    /**
     * Fills a row in place. No value comes from a cell that a broken law puts in doubt.
     *
     * @param together whether to go on where only several laws together give a cell, which takes much longer
     */
    public static Filling of(Kernel kernel, Row row, boolean together) {
        Filling filling = new Filling(kernel, row);
        for (List<Filled> next = filling.next(together); !next.isEmpty(); next = filling.next(together)) {
            next.forEach(each -> each.cell.put(row));
            filling.filled.addAll(next);
        }
        return filling;
    }

    private static BitSet doubted(Kernel kernel, Row row) {
        BitSet doubted = new BitSet();
        for (Rule rule : kernel.program().rules()) {
            if (rule.at(row) == Rule.Verdict.FAILS) {
                Arrays.stream(rule.slots()).forEach(doubted::set);
            }
        }
        Blame blame = doubted.isEmpty() ? Blame.NONE : Suspects.of(kernel, row);
        if (!blame.changes().isEmpty() && blame.changes().get(0).left() == 0) {
            doubted.clear();
            blame.changes().stream()
                    .limit(blame.likely())
                    .forEach(change -> doubted.set(change.cell().slot()));
        }
        return doubted;
    }

    /** Returns the cells that were filled. */
    public List<Filled> filled() {
        return filled;
    }

    /** Tells whether a gap is left because several values would fit. */
    public boolean isAmbiguous(int slot) {
        return row.isGap(slot) && ambiguous.get(slot);
    }

    /** Returns the gaps that are left because no value would fit. */
    public List<Conflict> conflicts() {
        return List.copyOf(conflicts.values());
    }

    private List<Filled> next(boolean together) {
        int[] gaps = Vectors.where(kernel.cells(), slot -> row.isGap(slot) && !conflicts.containsKey(slot));
        List<Filled> singles = new ArrayList<>();
        Arrays.stream(gaps).forEach(slot -> single(slot).ifPresent(singles::add));
        return singles.stream()
                .min(Comparator.comparingDouble(each -> each.cell.error() / spread(each.cell)))
                .map(List::of)
                .orElseGet(() -> together && gaps.length > 1 && conflicts.isEmpty() ? together() : List.of());
    }

    private List<Filled> together() {
        List<Filled> values = new ArrayList<>();
        for (Solutions solutions : Solutions.of(kernel, rules, row)) {
            for (int slot : solutions.slots()) {
                agreed(solutions.values(slot)).ifPresent(values::add);
            }
        }
        return values;
    }

    /** Returns the value of a gap that all the laws with no other gap agree on. */
    private Optional<Filled> single(int slot) {
        List<Rule> having = rules.stream().filter(rule -> rule.uses(slot)).toList();
        List<Filled> fitting = new ArrayList<>();
        Conflict conflict = null;
        for (Rule rule : having) {
            for (Cell cell : candidates(rule, slot)) {
                Row tried = row.copy();
                cell.put(tried);
                Optional<Rule> against = having.stream()
                        .filter(other -> other.at(tried) == Rule.Verdict.FAILS)
                        .findFirst();
                if (against.isEmpty()) {
                    fitting.add(new Filled(cell, rule));
                } else if (conflict == null && !against.get().equals(rule) && isOnlyRoot(rule, slot)) {
                    conflict = new Conflict(new Filled(cell, rule), against.get());
                }
            }
        }
        if (fitting.isEmpty() && conflict != null) {
            conflicts.put(slot, conflict);
        }
        return agreed(fitting);
    }

    private static boolean isOnlyRoot(Rule rule, int slot) {
        return rule.isEquation() && rule.equation().miss().degree(slot) == 1;
    }

    private List<Cell> candidates(Rule rule, int slot) {
        Profile profile = kernel.profile(slot, row);
        boolean alone = Arrays.stream(rule.compared()).allMatch(other -> other == slot || !row.isGap(other));
        if (!alone || !rule.compares(slot) || !rule.applies(row)) {
            return List.of();
        }
        Stream<Cell> cells = rule.isEquation()
                ? roots(rule, slot).stream().map(root -> written(rule, slot, root))
                : rule.choices().stream()
                        .map(choice -> choice.at(row).high())
                        .filter(Double::isFinite)
                        .map(value -> Cell.of(slot, profile, value));
        return cells.filter(cell -> cell.hasText(kernel)).toList();
    }

    /** A quotient over 0 can only be 0/0. So where a zero leaves a law without roots, those just beside it count. */
    private List<Root> roots(Rule rule, int slot) {
        Profile profile = kernel.profile(slot, row);
        List<Root> roots = Roots.of(rule.equation(), row, slot, profile);
        for (int other : rule.compared()) {
            if (roots.isEmpty()
                    && row.value(other) == 0
                    && rule.equation().miss().degree(slot) == 1) {
                Row beside = row.copy();
                beside.set(other, BESIDE_ZERO, 0, 0, row.rounding(other));
                roots = Roots.of(rule.equation(), beside, slot, profile).stream()
                        .filter(root -> root.window() < Math.sqrt(BESIDE_ZERO))
                        .map(root -> new Root(root.high(), root.low(), Math.sqrt(BESIDE_ZERO)))
                        .toList();
            }
        }
        return roots;
    }

    /** Where a column has no cell to show its digits, a sum of the others is not cut to those that a note states. */
    private Cell written(Rule rule, int slot, Root root) {
        Profile profile = kernel.profile(slot, row);
        boolean exact = kernel.law(rule).isExact();
        if (exact && profile.kind() == Frame.Kind.NUMBERS && profile.digits().cells() == 0) {
            BigDecimal value = Cell.exactly(root).stripTrailingZeros();
            double last = value.ulp().doubleValue();
            if (Arrays.stream(rule.compared()).anyMatch(j -> row.rounding(j) > 0 && row.rounding(j) < last)
                    && !profile.grid().allow(root.high())) {
                return new Cell(slot, profile, value, root.window(), true);
            }
        }
        return Cell.of(slot, profile, root, exact);
    }

    /** Of several values it prefers those in the column's range, and then those of its sign. */
    private Optional<Filled> agreed(List<Filled> values) {
        List<Filled> left = values;
        if (values.stream().anyMatch(each -> each.rule.isEquation() && isClose(each.cell))) {
            left = values.stream()
                    .filter(each -> each.rule.isEquation() && isClose(each.cell))
                    .toList();
            left = preferred(left, Filling::isInRange);
            left = preferred(
                    left,
                    cell -> isInRange(cell) || cell.profile().distribution().hasSignOf(cell.value()));
        }
        Optional<Filled> best = left.stream()
                .filter(each -> isClose(each.cell))
                .min(Comparator.comparingDouble(each -> each.cell.error()));
        if (best.isPresent() && !left.stream().allMatch(each -> each.cell.agrees(best.get().cell))) {
            ambiguous.set(best.get().cell.slot());
            return Optional.empty();
        }
        return best;
    }

    private static boolean isInRange(Cell cell) {
        return cell.profile().distribution().spans(cell.value(), cell.error());
    }

    private static List<Filled> preferred(List<Filled> values, Predicate<Cell> test) {
        List<Filled> passing =
                values.stream().filter(each -> test.test(each.cell)).toList();
        return passing.isEmpty() ? values : passing;
    }

    /** A value is determined if the laws leave it less room than its column has anyway, or than its own size. */
    private static boolean isClose(Cell cell) {
        boolean sized = cell.profile().kind() == Frame.Kind.NUMBERS;
        return cell.error() < Math.max(2 * spread(cell), sized ? Math.abs(cell.value()) : 0);
    }

    private static double spread(Cell cell) {
        return cell.profile().distribution().spread(cell.value());
    }
}
