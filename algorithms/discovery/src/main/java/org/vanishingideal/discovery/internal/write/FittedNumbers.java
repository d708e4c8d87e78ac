package org.vanishingideal.discovery.internal.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Coefficient;
import org.vanishingideal.discovery.internal.algebra.Estimate;
import org.vanishingideal.discovery.internal.algebra.Formula;
import org.vanishingideal.discovery.internal.judge.Law;
import org.vanishingideal.discovery.internal.judge.Misses;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Decimals;
import org.vanishingideal.laws.internal.algebra.Jet;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.laws.internal.kernel.Precision;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * The numbers of a law that were taken from the rows. The search rounds every number as far as it can, which tells a law
 * from chance but may cut a constant too short to use. Here each that is not surely a round one gets the digits that
 * its error supports, and a bound on how far off it may still be.
 *
 * @param fitted those numbers
 * @param centre what the fitted terms miss by, at most, at their {@link Fitted#middle}
 */
public record FittedNumbers(Formula formula, List<Fitted> fitted, double centre) {
    /** The standard errors that a bound allows for. Chance passes 4 once in 16,000 laws. */
    private static final double BOUND = 4;

    /**
     * One number, in the scale of the formula's polynomial.
     *
     * @param value unrounded, and {@code error} its standard error
     * @param bound how far the written number may be from the true one
     * @param middle a usual value of its monomial, about which the bound counts
     */
    public record Fitted(int term, double value, double error, double bound, double middle) {}

    /**
     * Works them out.
     *
     * @param solved whether the law is written with its subject alone on the left
     */
    static FittedNumbers of(Law law, Sample sample, boolean solved) {
        Formula formula = law.formula();
        Sparse g = formula.polynomial();
        int[] places = g.terms().stream()
                .mapToInt(law.fit().polynomial().terms()::indexOf)
                .toArray();
        int unit = solved ? SolvedForm.unit(g, law.subject()) : unit(formula);
        if (law.tolerance().isStrict() || Arrays.stream(places).anyMatch(place -> place < 0)) {
            return new FittedNumbers(formula, List.of(), 0);
        }
        Estimate estimate = law.fit().estimate();
        for (int absent : Vectors.where(estimate.size(), t -> Vectors.indexOf(places, t) < 0)) {
            estimate = estimate.fixing(absent, 0);
        }
        estimate = estimate.pick(places).normalized(unit, 1);
        List<Integer> open = new ArrayList<>();
        Set<Double> sure = new HashSet<>(Set.of(Math.abs(g.coefficient(unit))));
        for (int t : bestFirst(estimate, unit)) {
            double size = Math.abs(g.coefficient(t));
            // Whoever computed a column may have typed pi with a few digits.
            boolean typed = formula.coefficients().get(t).piPower()
                            != formula.coefficients().get(unit).piPower()
                    && law.isExact()
                    && solved
                    && feasible(law, sample, t, unit).isPresent();
            if (sure.contains(size) || (accident(law, t, unit, estimate) <= Thresholds.ACCIDENT && !typed)) {
                sure.add(size);
                estimate = estimate.fixing(t, g.coefficient(t) / g.coefficient(unit));
            } else {
                open.add(t);
            }
        }
        if (open.isEmpty() || !Arrays.stream(estimate.values()).allMatch(Double::isFinite)) {
            return new FittedNumbers(formula, List.of(), 0);
        }
        Optional<double[]> range = law.isExact() && solved && open.size() == 1
                ? feasible(law, sample, open.get(0), unit)
                : Optional.empty();
        Formula written = solved || law.isExact() ? rounded(law, unit, open, estimate, range) : formula;
        return bounded(written, unit, open, estimate, range, sample);
    }

    private static int unit(Formula formula) {
        return Math.max(0, formula.coefficients().indexOf(Coefficient.ONE));
    }

    private static List<Integer> bestFirst(Estimate estimate, int unit) {
        return IntStream.range(0, estimate.size())
                .filter(t -> t != unit)
                .boxed()
                .sorted(Comparator.comparingDouble(t -> estimate.error(t) / Math.abs(estimate.value(t))))
                .toList();
    }

    /** Returns about the chance that a coefficient came out so short by accident; infinite if it is not short. */
    private static double accident(Law law, int term, int unit, Estimate estimate) {
        Coefficient number = law.formula().coefficients().get(term);
        Coefficient one = law.formula().coefficients().get(unit);
        double share = Thresholds.ERRORS * estimate.error(term) / Math.abs(estimate.value(term));
        return number.isRound() && one.isRound()
                ? Math.pow(2, number.bits() + one.bits()) * share
                : Double.POSITIVE_INFINITY;
    }

    /** Returns the values of a law's one fitted number under which each row was computed and then rounded, if any. */
    private static Optional<double[]> feasible(Law law, Sample sample, int term, int unit) {
        Sparse g = law.polynomial();
        Misses misses = law.rule().whole(sample);
        Jet jet = g.at(misses.reading().cells());
        int place = g.place(law.subject());
        Precision precision = sample.column(law.subject()).precision();
        double[] shares = misses.shares();
        double from = Double.NEGATIVE_INFINITY;
        double to = Double.POSITIVE_INFINITY;
        for (int i : Vectors.where(shares.length, row -> shares[row] <= Thresholds.NEAR && jet.term(term)[row] != 0)) {
            double limit = Math.abs(jet.slopes()[place][i]) * precision.half(jet.cells()[place][i])
                    + Precision.ARITHMETIC * jet.magnitudes()[i];
            double root = (g.coefficient(term) - jet.values()[i] / jet.term(term)[i]) / g.coefficient(unit);
            double radius = Math.abs(limit / jet.term(term)[i] / g.coefficient(unit));
            from = Math.max(from, root - radius);
            to = Math.min(to, root + radius);
        }
        return from <= to && Double.isFinite(to - from) ? Optional.of(new double[] {from, to}) : Optional.empty();
    }

    /** Rounds each open number to half of its error, or into its feasible range. One that may be round stays. */
    private static Formula rounded(Law law, int unit, List<Integer> open, Estimate start, Optional<double[]> range) {
        List<Coefficient> old = law.formula().coefficients();
        Sparse g = law.polynomial();
        boolean named = open.stream().anyMatch(t -> !old.get(t).isDecimal())
                || !old.get(unit).isDecimal();
        if (named
                && law.isExact()
                && range.map(ends -> isWithin(g, open.get(0), unit, ends)).orElse(true)) {
            return law.formula();
        }
        Coefficient[] numbers = new Coefficient[g.size()];
        Arrays.setAll(numbers, t -> SolvedForm.quotient(old.get(t), old.get(unit), law.isExact()));
        Estimate estimate = start;
        for (int t : open) {
            if (range.map(ends -> isWithin(g, t, unit, ends)).orElseGet(() -> isLikely(law, t, unit, start))) {
                estimate = estimate.fixing(t, numbers[t].value());
                continue;
            }
            double value = estimate.value(t);
            double room = Math.min(estimate.error(t), Math.abs(value)) / 2;
            BigDecimal number = range.map(
                            ends -> Decimals.roundest(ends[0] / 2 + ends[1] / 2, ends[1] / 2 - ends[0] / 2))
                    .filter(inside -> inside.signum() != 0)
                    .orElseGet(() -> Decimals.roundest(value, room));
            numbers[t] = Coefficient.of(number);
            estimate = estimate.fixing(t, number.doubleValue());
        }
        Formula formula = Formula.of(g, List.of(numbers));
        return formula.polynomial().terms().equals(g.terms()) ? formula : law.formula();
    }

    /** Tells whether a written number may be round, is shared by another term, or is within one error anyway. Pi claims more, and no mere trend has it. */
    private static boolean isLikely(Law law, int term, int unit, Estimate estimate) {
        Sparse g = law.polynomial();
        double size = Math.abs(g.coefficient(term));
        List<Coefficient> numbers = law.formula().coefficients();
        if (numbers.get(term).piPower() != numbers.get(unit).piPower()) {
            return law.pure() && accident(law, term, unit, estimate) <= 1;
        }
        return accident(law, term, unit, estimate) <= 1
                || Arrays.stream(g.coefficients())
                                .filter(other -> Math.abs(other) == size)
                                .count()
                        > 1
                || Math.abs(g.coefficient(term) / g.coefficient(unit) - estimate.value(term)) <= estimate.error(term);
    }

    private static boolean isWithin(Sparse g, int term, int unit, double[] ends) {
        double written = g.coefficient(term) / g.coefficient(unit);
        return written >= ends[0] && written <= ends[1];
    }

    /** Where a constant term is fitted too, the errors of the others count from the middle of the rows. */
    private static FittedNumbers bounded(
            Formula formula, int unit, List<Integer> open, Estimate estimate, Optional<double[]> range, Sample sample) {
        Sparse g = formula.polynomial();
        double scale = g.coefficient(unit);
        Jet jet = g.at(sample.whole(g.columns(), sample.size()));
        boolean centred = open.stream().anyMatch(t -> g.terms().get(t).degree() == 0);
        double[] root = new double[estimate.root()[0].length];
        double offset = 0;
        List<Fitted> fitted = new ArrayList<>();
        for (int t : open.stream().sorted().toList()) {
            double written = g.coefficient(t) / scale;
            double bound = range.map(ends -> Math.max(written - ends[0], ends[1] - written))
                    .orElse(BOUND * estimate.error(t) + Math.abs(written - estimate.value(t)));
            double median = Vectors.median(jet.term(t));
            double spread = Vectors.quantile(jet.term(t), Thresholds.TRUSTED) - median;
            double middle = centred ? Decimals.roundest(median, spread / 2).doubleValue() : 0;
            Vectors.add(root, middle, estimate.root()[t]);
            offset += middle * (written - estimate.value(t));
            fitted.add(new Fitted(
                    t,
                    scale * estimate.value(t),
                    Math.abs(scale) * estimate.error(t),
                    Math.abs(scale) * bound,
                    middle));
        }
        double centre = range.isPresent() && centred
                ? fitted.get(0).bound
                : Math.abs(scale) * (BOUND * Vectors.norm(root) + Math.abs(offset));
        return new FittedNumbers(formula, List.copyOf(fitted), centre);
    }
}
