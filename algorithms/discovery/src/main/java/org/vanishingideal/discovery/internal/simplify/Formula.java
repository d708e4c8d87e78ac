package org.vanishingideal.discovery.internal.simplify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.numeric.Sparse;
import org.vanishingideal.discovery.internal.numeric.Vectors;
import org.vanishingideal.discovery.internal.search.Sample;

/**
 * A polynomial exactly as it is printed: decimal coefficients of monomials in {@code x_k - origins[k]}.
 *
 * @param origins one for each column; 0 unless the column is far from 0
 * @param terms the coefficient of each list of exponents; none is 0, and they are in {@link #READING_ORDER}
 */
public record Formula(List<BigDecimal> origins, Map<List<Integer>, BigDecimal> terms) {
    /** Highest degree first, and within a degree lexicographic. */
    public static final Comparator<List<Integer>> READING_ORDER = (a, b) -> {
        int order = Integer.compare(degree(b), degree(a));
        for (int k = 0; order == 0 && k < a.size(); k++) {
            order = b.get(k).compareTo(a.get(k));
        }
        return order;
    };

    /** Orders the terms, drops zeros, and makes the first coefficient positive. */
    public Formula {
        origins = List.copyOf(origins);
        SortedMap<List<Integer>, BigDecimal> sorted = new TreeMap<>(READING_ORDER);
        sorted.putAll(terms);
        sorted.values().removeIf(coefficient -> coefficient.signum() == 0);
        boolean negative = sorted.values().iterator().next().signum() < 0;
        sorted.replaceAll((exponents, value) -> (negative ? value.negate() : value).stripTrailingZeros());
        terms = Collections.unmodifiableMap(sorted);
    }

    /** Returns {@code x_column - value}. */
    static Formula constant(int width, int column, BigDecimal value) {
        List<Integer> none = Collections.nCopies(width, 0);
        return new Formula(
                Collections.nCopies(width, BigDecimal.ZERO),
                Map.of(with(none, column, 1), BigDecimal.ONE, none, value.negate()));
    }

    /** Returns the sum of the exponents. */
    public static int degree(List<Integer> exponents) {
        return exponents.stream().mapToInt(Integer::intValue).sum();
    }

    /** Returns the highest degree of a term. */
    public int degree() {
        return degree(leading());
    }

    /** Returns the exponents of the first term. */
    public List<Integer> leading() {
        return terms.keySet().iterator().next();
    }

    /** Tells whether a column occurs. */
    public boolean involves(int column) {
        return terms.keySet().stream().anyMatch(exponents -> exponents.get(column) > 0);
    }

    /** Returns the columns that occur. */
    public int[] columns() {
        return IntStream.range(0, origins.size()).filter(this::involves).toArray();
    }

    /** Returns the same polynomial about other origins, without any rounding. */
    public Formula about(List<BigDecimal> others) {
        Map<List<Integer>, BigDecimal> moved = terms;
        for (int k = 0; k < origins.size(); k++) {
            BigDecimal shift = others.get(k).subtract(origins.get(k));
            moved = shift.signum() == 0 ? moved : substitute(moved, k, shift);
        }
        return new Formula(others, moved);
    }

    /** Returns it in floating point, for points from which the origins have been subtracted. */
    public Sparse toSparse() {
        return Sparse.of(
                terms.keySet().stream()
                        .map(exponents ->
                                exponents.stream().mapToInt(Integer::intValue).toArray())
                        .toArray(int[][]::new),
                terms.values().stream().mapToDouble(BigDecimal::doubleValue).toArray());
    }

    /** Returns the value at each row of a sample, and fills in the gradients by its standardized columns. */
    public double[] evaluate(Sample sample, double[][] gradients) {
        Sparse g = toSparse();
        double[] shifts = origins.stream().mapToDouble(BigDecimal::doubleValue).toArray();
        return Vectors.of(sample.size(), i -> {
            double[] row = sample.rows()[i];
            double value = g.evaluate(Vectors.of(row.length, k -> row[k] - shifts[k]), gradients[i]);
            Arrays.setAll(gradients[i], k -> gradients[i][k] * sample.scale(k));
            return value;
        });
    }

    /** Replaces one variable {@code y} by {@code y + shift}, by the binomial theorem. */
    private static Map<List<Integer>, BigDecimal> substitute(
            Map<List<Integer>, BigDecimal> terms, int column, BigDecimal shift) {
        Map<List<Integer>, BigDecimal> sums = new HashMap<>();
        terms.forEach((exponents, coefficient) -> {
            int power = exponents.get(column);
            long binomial = 1;
            for (int lost = 0; lost <= power; lost++) {
                BigDecimal part = coefficient.multiply(shift.pow(lost)).multiply(BigDecimal.valueOf(binomial));
                sums.merge(with(exponents, column, power - lost), part, BigDecimal::add);
                binomial = binomial * (power - lost) / (lost + 1);
            }
        });
        return sums;
    }

    /** Returns the exponents with one of them replaced. */
    public static List<Integer> with(List<Integer> exponents, int column, int power) {
        List<Integer> changed = new ArrayList<>(exponents);
        changed.set(column, power);
        return List.copyOf(changed);
    }
}
