package org.vanishingideal.discovery.internal.simplify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.numeric.Estimate;
import org.vanishingideal.discovery.internal.numeric.Vectors;

/**
 * Rounds an equation's coefficients as far as their errors allow, by minimum description length: a choice costs its
 * digits plus half its chi-squared. After each choice the other coefficients adjust to it, since errors are correlated.
 */
final class Rounding {
    /** The cost of a digit. A little above {@code ln 10}, because the laws of real tables tend to be simple. */
    private static final double DIGIT = 3;

    /** The cost of a term, whatever its coefficient. */
    private static final double TERM = 5;

    /** The cost of a coefficient that is no integer, and of each of up to two powers of ten between it and 1. */
    private static final double UNTIDY = 1;

    /** The cost of a pivot other than the first term, which settles ties. */
    private static final double REORDERED = 0.3;

    /** A pivot must be this many errors from 0, or the quotients by it are far from linear. */
    private static final double FIRM = 10;

    /** The cost of a pivot other than 1, as in {@code 4x^2 + 9y^2 - 36}, beyond that of its digit. */
    private static final double MULTIPLIED = 2;

    /**
     * Up to this many terms, each is tried as the pivot, and several choices are followed side by side. Up to a quarter
     * as many, the pivot may be other than 1.
     */
    private static final int FEW_TERMS = 24;

    private static final int BEAM = 4;
    private static final int[] PIVOTS = {1, 2, 3, 4, 5, 6, 7, 8, 9};

    /** Halves, quarters and eighths of a power of ten are round numbers too. */
    private static final int[] GRIDS = {1, 5, 25, 125};

    /** Of the many terms that are truly 0, the largest strays further than a single coefficient does. */
    private static final double ERRORS_TO_ZERO = Significance.ERRORS + 0.7;

    private static final double PRECISION = 1e-15;

    private final Estimate estimate;
    private final Decimal[] chosen;
    private final double cost;

    private Rounding(Estimate estimate, Decimal[] chosen, double cost) {
        this.estimate = estimate;
        this.chosen = chosen;
        this.cost = cost;
    }

    /** Returns the cheapest rounding of any multiple of the coefficients. */
    static Rounding of(Estimate estimate) {
        int size = estimate.size();
        boolean few = size <= FEW_TERMS;
        int[] firm = Vectors.where(size, j -> Math.abs(estimate.value(j)) > FIRM * estimate.error(j));
        List<Rounding> finished = new ArrayList<>();
        for (int term : few ? firm : Arrays.copyOf(firm, 1)) {
            for (int pivot : Arrays.copyOf(PIVOTS, size <= FEW_TERMS / 4 ? PIVOTS.length : 1)) {
                Decimal[] chosen = new Decimal[size];
                chosen[term] = new Decimal(pivot, 0);
                double cost = chosen[term].cost() + (pivot > 1 ? MULTIPLIED : 0) + (term > 0 ? REORDERED : 0);
                finished.add(new Rounding(estimate.normalized(term, pivot), chosen, cost).finish(few ? BEAM : 1));
            }
        }
        return finished.stream().min(Comparator.comparingDouble(Rounding::cost)).orElseThrow();
    }

    double cost() {
        return cost;
    }

    List<BigDecimal> coefficients() {
        return Arrays.stream(chosen)
                .map(decimal -> BigDecimal.valueOf(decimal.mantissa, -decimal.exponent))
                .toList();
    }

    private Rounding finish(int width) {
        List<Rounding> beam = List.of(this);
        for (int step = 1; step < chosen.length; step++) {
            beam = beam.stream()
                    .flatMap(partial -> partial.choices().stream())
                    .sorted(Comparator.comparingDouble(Choice::cost))
                    .limit(width)
                    .map(Choice::apply)
                    .toList();
        }
        return beam.get(0);
    }

    /** Returns the ways to round the open coefficient that is known best. */
    private List<Choice> choices() {
        int term = Vectors.largest(Vectors.of(
                chosen.length, j -> chosen[j] != null ? -1 : Vectors.ratio(Math.abs(estimate.value(j)), error(j))));
        double value = estimate.value(term);
        double error = error(term);
        List<Choice> choices = new ArrayList<>();
        for (Decimal decimal : near(value, error)) {
            double errors = Vectors.ratio(Math.abs(decimal.value() - value), error);
            if (errors <= (decimal.mantissa == 0 ? ERRORS_TO_ZERO : Significance.ERRORS)) {
                choices.add(new Choice(this, term, decimal, cost + decimal.cost() + errors * errors / 2));
            }
        }
        return choices;
    }

    private double error(int term) {
        return Math.max(estimate.error(term), PRECISION * Math.abs(estimate.value(term)));
    }

    /** Returns the nearest number on each grid, from so coarse that it is 0 to finer than the error. */
    private static List<Decimal> near(double value, double error) {
        if (value == 0) {
            return List.of(Decimal.ZERO);
        }
        int coarsest = (int) Math.floor(Math.log10(Math.abs(value)));
        int finest = Math.min(coarsest, (int) Math.floor(Math.log10(error))) - 1;
        return IntStream.rangeClosed(finest, coarsest)
                .boxed()
                .flatMap(exponent -> Arrays.stream(GRIDS)
                        .mapToObj(grid ->
                                Decimal.of(grid * Math.round(value / Math.pow(10, exponent) / grid), exponent)))
                .distinct()
                .toList();
    }

    private record Choice(Rounding from, int term, Decimal decimal, double cost) {
        Rounding apply() {
            Decimal[] chosen = from.chosen.clone();
            chosen[term] = decimal;
            return new Rounding(from.estimate.fixing(term, decimal.value()), chosen, cost);
        }
    }

    /** The number {@code mantissa * 10^exponent}. */
    private record Decimal(long mantissa, int exponent) {
        static final Decimal ZERO = new Decimal(0, 0);

        static Decimal of(long mantissa, int exponent) {
            if (mantissa == 0) {
                return ZERO;
            }
            return mantissa % 10 == 0 ? of(mantissa / 10, exponent + 1) : new Decimal(mantissa, exponent);
        }

        double value() {
            return (double) mantissa * Math.pow(10, exponent);
        }

        /** A factor 5 costs as much as a 2, so that 0.25 is as simple as 4. */
        double cost() {
            if (mantissa == 0) {
                return 0;
            }
            long plain = Math.abs(mantissa);
            while (plain % 5 == 0) {
                plain = plain / 5 * 2;
            }
            double powers = Math.min(2, Math.floor(Math.abs(Math.log10(Math.abs(value())))));
            return TERM + DIGIT * Math.log10((double) plain) + UNTIDY * (powers + (exponent < 0 ? 1 : 0));
        }
    }
}
