package org.vanishingideal.laws.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanishingideal.api.Frame;
import org.vanishingideal.laws.internal.kernel.Distribution;
import org.vanishingideal.laws.internal.kernel.Kernel;
import org.vanishingideal.laws.internal.kernel.Precision;
import org.vanishingideal.laws.internal.kernel.Profile;
import org.vanishingideal.laws.internal.kernel.Row;
import org.vanishingideal.laws.internal.kernel.Rule;
import org.vanishingideal.laws.internal.kernel.Term;
import org.vanishingideal.laws.internal.kernel.Test;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Weighs, for each cell of a row that breaks laws, the odds that it is the wrong one. By Bayes' rule they are the
 * chance of the value that would fit, times the chance that somebody writes the cell for that, over the chance of the
 * cell as it stands. A law that stays broken needs a second wrong cell, which outweighs any odds.
 */
public final class Suspects {
    /** The logarithm of the odds against a value with more digits than its column has. */
    private static final double OFF_THE_GRID = Math.log(1000);

    private final Kernel kernel;
    private final Row row;
    private final List<String> texts;
    private final List<Rule> rules;
    private final Rule.Verdict[] before;
    private final List<Blame.Change> tried = new ArrayList<>();

    private Suspects(Kernel kernel, Row row, List<String> texts) {
        this.kernel = kernel;
        this.texts = texts;
        this.row = row;
        rules = kernel.program().rulesFor(row);
        before = rules.stream().map(rule -> rule.at(row)).toArray(Rule.Verdict[]::new);
    }

    /** Blames the cells of a row. */
    public static Blame of(Kernel kernel, Row row) {
        return of(kernel, row, List.of(), new BitSet());
    }

    /**
     * The same with more to go by.
     *
     * @param texts its cells as they are written, which may show a misspelt category
     * @param unchecked the terms of earlier rows that are suspects too, since no law vouched for their cells there
     */
    public static Blame of(Kernel kernel, Row row, List<String> texts, BitSet unchecked) {
        Suspects suspects = new Suspects(kernel, row, texts);
        suspects.broken()
                .filter(rule -> rule.role() != Rule.Role.NEXT_ROW)
                .flatMapToInt(rule -> Arrays.stream(rule.slots()))
                .distinct()
                .sorted()
                .filter(slot -> !row.isGap(slot) && (slot < kernel.cells() || unchecked.get(slot)))
                .forEach(suspects::weigh);
        return Blame.of(suspects.tried);
    }

    private Stream<Rule> broken() {
        return IntStream.range(0, rules.size())
                .filter(k -> before[k] == Rule.Verdict.FAILS)
                .mapToObj(rules::get);
    }

    private void weigh(int slot) {
        int column = kernel.program().term(slot).map(Term::column).orElse(slot);
        Profile profile = kernel.profile(column, row);
        broken().filter(rule -> rule.isEquation() && rule.compares(slot)).forEach(rule -> {
            for (Root root : Roots.of(rule.equation(), row, slot, profile)) {
                if (Double.isFinite(root.window())) {
                    Cell cell = Cell.of(slot, profile, root, true);
                    weigh(cell, Optional.empty(), anyValue(cell, root.window()));
                }
            }
        });
        Stream.concat(kernel.program().literals().get(column).keySet().stream(), fewValues(profile))
                .distinct()
                .map(value -> Cell.of(slot, profile, value))
                .forEach(cell -> {
                    boolean misspelt = isMisspelt(cell);
                    weigh(
                            cell,
                            misspelt ? Optional.of(Slip.SPELLING) : Optional.empty(),
                            misspelt ? OFF_THE_GRID : anyValue(cell, 0));
                });
        for (Slip slip : profile.kind() == Frame.Kind.NUMBERS ? Slip.values() : new Slip[0]) {
            double[] meant = slip.meant(row.value(slot));
            for (double value : meant) {
                Cell cell = Cell.of(slot, profile, value);
                weigh(
                        cell,
                        Optional.of(slip),
                        Math.log(slip.share() / meant.length) + density(cell, value) - density(cell, row.value(slot)));
            }
        }
    }

    private static Stream<Double> fewValues(Profile profile) {
        Set<Double> frequent = profile.distribution().repeated().keySet();
        return !profile.distribution().few() || frequent.size() > Distribution.FEW
                ? Stream.empty()
                : frequent.stream().sorted();
    }

    private boolean isMisspelt(Cell cell) {
        return cell.profile().kind() == Frame.Kind.CATEGORIES
                && cell.slot() < texts.size()
                && Slip.letters(texts.get(cell.slot())).equals(Slip.letters(cell.text(kernel)));
    }

    /**
     * Returns the odds for a cell that is wrong by no common slip. It is taken to lie anywhere within some spreads of
     * the right one; or, where both values occur in other rows too, to be copied from one of those.
     */
    private double anyValue(Cell cell, double window) {
        Distribution cells = cell.profile().distribution();
        double written = row.value(cell.slot());
        double share = cells.share(cell.value());
        if (cell.profile().kind() == Frame.Kind.CATEGORIES) {
            return Math.log(Slip.OTHERS * Math.max(share, cells.unseen()));
        }
        double copied = cells.repeats(written) > 0
                ? Math.log(Slip.OTHERS * cells.repeats(cell.value()))
                : Double.NEGATIVE_INFINITY;
        double step = cell.profile().grid().step(cell.value());
        double width = Math.max(share > 0 ? step : Math.max(2 * window, cell.onGrid() ? step : 0), Double.MIN_NORMAL);
        double spread = cells.spread(cell.value());
        double miss = Math.abs(written - cell.value()) + spread;
        double chance =
                Math.min(0, Math.log(width) + Math.log(spread / 2) - 2 * Math.log(Math.min(miss, Double.MAX_VALUE)));
        return Math.max(copied, Math.log(Slip.OTHERS) + chance + density(cell, cell.value()) - density(cell, written));
    }

    private static double density(Cell cell, double value) {
        return cell.profile()
                .distribution()
                .logDensity(value, cell.profile().grid().step(value));
    }

    /** Notes a change if it mends a rule. To switch a law off mends it only if another law then takes its place. */
    private void weigh(Cell cell, Optional<Slip> slip, double prior) {
        if (!cell.hasText(kernel)) {
            return;
        }
        Row changed = cell.writtenIn(row);
        Rule.Verdict[] after = new Rule.Verdict[rules.size()];
        Arrays.setAll(after, k -> rules.get(k).uses(cell.slot()) ? rules.get(k).at(changed) : before[k]);
        boolean replaced = IntStream.range(0, after.length)
                .anyMatch(k -> before[k] == Rule.Verdict.IDLE && after[k] == Rule.Verdict.HOLDS);
        Set<Rule.Role> mended = new HashSet<>();
        int left = 0;
        int gain = 0;
        double odds = prior - (cell.onGrid() ? 0 : OFF_THE_GRID);
        boolean determined = slip.equals(Optional.of(Slip.SPELLING));
        for (int k = 0; k < after.length; k++) {
            Rule rule = rules.get(k);
            boolean was = before[k] == Rule.Verdict.FAILS;
            boolean holds = after[k] == Rule.Verdict.HOLDS;
            if (was && (holds || (replaced && after[k] == Rule.Verdict.IDLE))) {
                mended.add(rule.role());
                gain++;
                odds += holds && slip.isPresent() ? misfit(rule, changed) : 0;
            } else if (was || after[k] == Rule.Verdict.FAILS) {
                left += was && rule.role() != Rule.Role.OWN ? 0 : 1;
                gain -= was ? 0 : 1;
            }
            determined |= holds && before[k] != Rule.Verdict.HOLDS && rule.isEquation();
        }
        boolean mends = mended.contains(Rule.Role.OWN) || mended.contains(Rule.Role.OTHER_ROWS);
        if (mends && (determined || slip.isPresent()) && !Double.isNaN(odds)) {
            tried.add(new Blame.Change(cell, slip, left, gain, odds, determined, mended));
        }
    }

    /** Within the tolerance of a noisy law, a value is the less likely the further it misses. */
    private double misfit(Rule rule, Row changed) {
        if (!rule.isEquation() || kernel.law(rule).isExact()) {
            return 0;
        }
        Test.Comparison equation = rule.equation();
        double errors =
                Precision.DEVIATIONS * Vectors.ratio(equation.miss().at(changed).high(), equation.limit(changed));
        return -errors * errors / 2;
    }
}
