package org.vanishingideal.laws.internal.algebra;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vanishingideal.api.Polynomial;
import org.vanishingideal.api.Term;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * A polynomial in a few of a table's columns, as a list of terms in reading order. Each column is measured from an
 * origin, which is 0 unless the terms would cancel. Immutable.
 */
public final class Sparse implements Relation, Serializable {
    private static final long serialVersionUID = 1;

    private final List<Monomial> terms;
    private final double[] coefficients;
    private final int[] columns;
    private final double[] origins;

    private Sparse(List<Monomial> terms, double[] coefficients, int[] columns, double[] origins) {
        this.terms = terms;
        this.coefficients = coefficients;
        this.columns = columns;
        this.origins = origins;
    }

    /** Returns the polynomial with the given terms, about 0. */
    public static Sparse of(Map<Monomial, Double> terms) {
        return of(terms, column -> 0);
    }

    /** Returns the polynomial with the given terms in {@code x - origin}. Terms of 0 are dropped. */
    public static Sparse of(Map<Monomial, Double> terms, IntToDoubleFunction origin) {
        SortedMap<Monomial, Double> sorted = new TreeMap<>(terms);
        sorted.values().removeIf(coefficient -> coefficient == 0);
        List<Monomial> monomials = List.copyOf(sorted.keySet());
        double[] coefficients = new double[monomials.size()];
        int next = 0;
        for (double coefficient : sorted.values()) {
            coefficients[next++] = coefficient;
        }
        int[] columns = Monomial.columns(monomials);
        return new Sparse(
                monomials, coefficients, columns, Vectors.of(columns.length, k -> origin.applyAsDouble(columns[k])));
    }

    /** Returns the terms of a product, given those of its factors. */
    public static Map<Monomial, Double> product(Map<Monomial, Double> left, Map<Monomial, Double> right) {
        Map<Monomial, Double> product = new HashMap<>();
        left.forEach((a, x) -> right.forEach((b, y) -> product.merge(a.times(b), x * y, Double::sum)));
        product.values().removeIf(coefficient -> coefficient == 0);
        return product;
    }

    /** Returns the monomials. */
    public List<Monomial> terms() {
        return terms;
    }

    /** Returns the number of terms. */
    public int size() {
        return coefficients.length;
    }

    /** Returns the coefficient of a term. */
    public double coefficient(int term) {
        return coefficients[term];
    }

    /** Returns all coefficients. */
    public double[] coefficients() {
        return coefficients.clone();
    }

    @Override
    public int[] columns() {
        return columns;
    }

    @Override
    public boolean isLinear() {
        return degree() == 1;
    }

    /** Returns the origin of a column; 0 if it does not occur. */
    public double origin(int column) {
        return place(column) < 0 ? 0 : origins[place(column)];
    }

    /** Tells whether any origin is other than 0. */
    public boolean isShifted() {
        return Vectors.norm(origins) > 0;
    }

    /** Returns the highest degree of a term. */
    public int degree() {
        return terms.isEmpty() ? 0 : terms.get(0).degree();
    }

    /** Tells whether a column occurs in one term alone, and there to the first power. */
    public boolean isSolvableFor(int column) {
        return terms.stream().mapToInt(term -> term.powerOf(column)).sum() == 1;
    }

    /** Returns the highest power of a column. */
    public int degreeIn(int column) {
        return terms.stream().mapToInt(term -> term.powerOf(column)).max().orElse(0);
    }

    /** Returns the columns that occur in any of some polynomials, ascending. */
    public static int[] columnsOf(List<Sparse> polynomials) {
        return polynomials.stream()
                .flatMapToInt(g -> Arrays.stream(g.columns))
                .distinct()
                .sorted()
                .toArray();
    }

    /** Returns the places of some polynomials, in the groups that share columns of some kind, at first or later hand. */
    public static List<int[]> linked(List<Sparse> polynomials, IntPredicate links) {
        return linkedBy(polynomials.stream().map(Sparse::columns).toList(), links);
    }

    /** The same for anything that has columns. */
    public static List<int[]> linkedBy(List<int[]> columns, IntPredicate links) {
        int[] groups = IntStream.range(0, columns.size()).toArray();
        Map<Integer, Integer> firstWith = new HashMap<>();
        for (int k = 0; k < groups.length; k++) {
            for (int column : Arrays.stream(columns.get(k)).filter(links).toArray()) {
                int to = groups[firstWith.merge(column, k, Math::min)];
                int from = groups[k];
                Arrays.setAll(groups, i -> groups[i] == from ? to : groups[i]);
            }
        }
        return Arrays.stream(groups)
                .distinct()
                .mapToObj(group -> Vectors.where(groups.length, i -> groups[i] == group))
                .toList();
    }

    /** Evaluates it at one row of the table. */
    public Jet atRow(double[] row) {
        double[][] cells = new double[columns.length][];
        Arrays.setAll(cells, k -> new double[] {row[columns[k]]});
        return at(cells);
    }

    /** Returns the same terms with other coefficients, which may be 0. */
    public Sparse with(double[] others) {
        return new Sparse(terms, others, columns, origins);
    }

    /** Returns this polynomial without terms of 0, and without a factor that all share. A single term keeps its columns. */
    public Sparse primitive() {
        List<Monomial> kept = new ArrayList<>();
        for (int t = 0; t < size(); t++) {
            if (coefficients[t] != 0) {
                kept.add(terms.get(t));
            }
        }
        Monomial common = Monomial.common(kept);
        for (int factor = 0; kept.size() == 1 && factor < kept.get(0).size(); factor++) {
            common = common.over(Monomial.of(kept.get(0).column(factor), 1));
        }
        if (kept.size() == size() && common.size() == 0) {
            return this;
        }
        Map<Monomial, Double> divided = new HashMap<>();
        for (int t = 0; t < size(); t++) {
            divided.put(terms.get(t).over(common), coefficients[t]);
        }
        return of(divided, this::origin);
    }

    /** Returns the same polynomial about other origins, by the binomial theorem. */
    public Sparse about(IntToDoubleFunction origin) {
        Map<Monomial, Double> moved = new TreeMap<>();
        for (int t = 0; t < size(); t++) {
            moved.put(terms.get(t), coefficients[t]);
        }
        for (int column : columns) {
            double shift = origin.applyAsDouble(column) - origin(column);
            moved = shift == 0 ? moved : shifted(moved, column, shift);
        }
        return of(moved, origin);
    }

    private static Map<Monomial, Double> shifted(Map<Monomial, Double> terms, int column, double shift) {
        Map<Monomial, Double> sums = new HashMap<>();
        terms.forEach((monomial, coefficient) -> {
            int power = monomial.powerOf(column);
            double part = coefficient;
            for (int lost = 0; lost <= power; lost++) {
                sums.merge(monomial.over(Monomial.of(column, lost)), part, Double::sum);
                part *= shift * (power - lost) / (lost + 1);
            }
        });
        return sums;
    }

    /** Returns it multiplied out about 0, in all the columns of a table. */
    public Polynomial expanded(List<String> names) {
        Sparse plain = about(column -> 0);
        return new Polynomial(
                names,
                IntStream.range(0, plain.size())
                        .mapToObj(t -> Term.of(
                                plain.coefficients[t], plain.terms.get(t).exponents(names.size())))
                        .toList());
    }

    @Override
    public Jet at(double[][] cells) {
        return new Jet(this, cells);
    }

    /** Returns a key that is equal for polynomials with the same terms and origins, whatever their coefficients. */
    public Object support() {
        return List.of(terms, Arrays.stream(origins).boxed().toList());
    }

    @Override
    public String toString() {
        return IntStream.range(0, size())
                .mapToObj(t -> (float) coefficients[t] + "*" + terms.get(t))
                .collect(Collectors.joining(" + "));
    }
}
