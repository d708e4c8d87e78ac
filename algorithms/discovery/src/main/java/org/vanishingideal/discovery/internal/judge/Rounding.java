package org.vanishingideal.discovery.internal.judge;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Coefficient;
import org.vanishingideal.discovery.internal.algebra.Estimate;
import org.vanishingideal.discovery.internal.algebra.Formula;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.laws.internal.kernel.Precision;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Rounds a polynomial's coefficients as far as their errors allow, by minimum description length: a choice costs its
 * bits plus those of its misfit. After each choice the other coefficients adjust to it, since errors are correlated.
 */
final class Rounding {
    private final Estimate estimate;
    private final Coefficient[] chosen;
    private final double cost;

    private final double odds;

    private Rounding(Estimate estimate, Coefficient[] chosen, double cost, double odds) {
        this.estimate = estimate;
        this.chosen = chosen;
        this.cost = cost;
        this.odds = odds;
    }

    /**
     * Returns the cheapest rounding of any multiple of the coefficients, unless it leaves less than two columns.
     *
     * @param subject the column for which the law will be solved
     */
    static Optional<Formula> of(Sparse terms, Estimate estimate, int subject) {
        Optional<Formula> first = cheapest(terms, estimate, subject, 1);
        boolean suspect = first.filter(formula -> formula.chosen() > 1)
                .filter(formula -> !formula.coefficients().stream().allMatch(Coefficient::isDecimal))
                .isPresent();
        return (suspect ? cheapest(terms, estimate, subject, Thresholds.ODDS_AMONG_MANY) : first)
                .filter(formula -> formula.polynomial().columns().length > 1);
    }

    private static Optional<Formula> cheapest(Sparse terms, Estimate estimate, int subject, double odds) {
        int size = estimate.size();
        Formula best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int term = 0; term < size && (best == null || size <= Budget.TERMS); term++) {
            // Dividing by a coefficient that is within ten errors of 0 is far from linear.
            if (Math.abs(estimate.value(term)) > 10 * estimate.error(term)) {
                Coefficient[] chosen = new Coefficient[size];
                chosen[term] = Coefficient.ONE;
                Rounding start = new Rounding(
                        estimate.normalized(term, 1), chosen, term > 0 ? Thresholds.LATER_UNIT * size : 0, odds);
                Rounding rounding = start.finish(size <= Budget.TERMS ? Budget.BEAM : 1);
                Formula formula = Formula.of(terms, Arrays.asList(rounding.chosen));
                boolean odd = terms.terms().get(term).powerOf(subject) == 0
                        && Subject.power(formula.polynomial(), subject) > 0;
                double cost = rounding.cost + (odd ? Thresholds.ODD_UNIT * formula.chosen() : 0);
                if (cost < least) {
                    best = formula;
                    least = cost;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The same with round numbers that are so many times further off, as long as they are no accident even so. */
    static Optional<Formula> roughly(Sparse terms, Estimate estimate, double times, int subject) {
        if (times <= 1) {
            return of(terms, estimate, subject);
        }
        Estimate rough = estimate.withNoise(times);
        return of(terms, rough, subject)
                .filter(formula -> formula.polynomial().size() < terms.size() || isNoAccident(formula, rough))
                .flatMap(formula -> sharpened(formula, terms, estimate, subject));
    }

    /** Returns a formula with its round numbers as they are, and the others rounded from a closer estimate. */
    private static Optional<Formula> sharpened(Formula rough, Sparse terms, Estimate estimate, int subject) {
        int[] places = terms.terms().stream()
                .mapToInt(rough.polynomial().terms()::indexOf)
                .toArray();
        int unit = Vectors.indexOf(places, rough.coefficients().indexOf(Coefficient.ONE));
        if (rough.measured() == 0 || unit < 0) {
            return Optional.of(rough);
        }
        Estimate rest = estimate.normalized(unit, 1);
        for (int t = 0; t < places.length; t++) {
            Coefficient number =
                    places[t] < 0 ? Coefficient.ZERO : rough.coefficients().get(places[t]);
            rest = number.isRound() ? rest.fixing(t, number.value()) : rest;
        }
        return of(terms, rest, subject);
    }

    /** Tells whether errors are too small for the coefficients to have come out as short as they did by accident. */
    private static boolean isNoAccident(Formula formula, Estimate estimate) {
        return formula.coefficients().size() == estimate.size()
                && IntStream.range(0, estimate.size()).allMatch(t -> {
                    Coefficient number = formula.coefficients().get(t);
                    double share = Thresholds.ERRORS * estimate.error(t) / Math.abs(estimate.value(t));
                    return number.isPlain()
                            || !number.isRound()
                            || number.isNoAccident(share * Math.abs(number.value()));
                });
    }

    private Rounding finish(int width) {
        List<Rounding> beam = List.of(this);
        for (int step = 1; step < chosen.length; step++) {
            List<Choice> choices = new ArrayList<>();
            beam.forEach(partial -> partial.addChoices(choices));
            choices.sort(Comparator.comparingDouble(Choice::cost));
            beam = new ArrayList<>();
            for (Choice choice : choices.subList(0, Math.min(width, choices.size()))) {
                beam.add(choice.apply());
            }
        }
        return beam.get(0);
    }

    /** Adds the ways to round the open coefficient that is known best. */
    private void addChoices(List<Choice> choices) {
        int term = Vectors.largest(Vectors.of(
                chosen.length,
                t -> chosen[t] != null ? -1 : error(t) > 0 ? Math.abs(estimate.value(t)) / error(t) : 0));
        double value = estimate.value(term);
        double error = error(term);
        Set<Coefficient> earlier = new LinkedHashSet<>();
        for (Coefficient other : chosen) {
            if (other != null && Math.abs(Math.abs(other.value()) - Math.abs(value)) <= Thresholds.ERRORS * error) {
                earlier.add(other.value() * value < 0 ? other.negated() : other);
            }
        }
        Set<Coefficient> numbers = new LinkedHashSet<>(earlier);
        // Of the many terms that are truly 0, the largest strays further than a single coefficient does.
        if (Math.abs(value) <= (Thresholds.ERRORS + 1) * error) {
            numbers.add(Coefficient.ZERO);
        }
        numbers.addAll(Coefficient.near(value, Thresholds.ERRORS * error, odds));
        if (numbers.isEmpty()) { // the estimate has overflowed, or is closer than a decimal can be written
            numbers.add(Double.isFinite(value) ? Coefficient.of(BigDecimal.valueOf(value)) : Coefficient.ZERO);
        }
        for (Coefficient number : numbers) {
            double errors = Vectors.ratio(number.value() - value, error);
            double bits = earlier.contains(number) ? Math.min(Thresholds.REPEAT, number.bits()) : number.bits();
            double stated = number.equals(Coefficient.ZERO) ? 0 : Thresholds.TERM + bits;
            choices.add(new Choice(this, term, number, cost + stated + errors * errors / 2 / Math.log(2)));
        }
    }

    private double error(int term) {
        return Math.max(estimate.error(term), Precision.ARITHMETIC * Math.abs(estimate.value(term)));
    }

    private record Choice(Rounding from, int term, Coefficient number, double cost) {
        Rounding apply() {
            Coefficient[] chosen = from.chosen.clone();
            chosen[term] = number;
            return new Rounding(from.estimate.fixing(term, number.value()), chosen, cost, from.odds);
        }
    }
}
