package org.vanishingideal.laws.internal.algebra;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * A polynomial at some rows: its terms, values and slopes. Every array has an entry for each row, is shared, and must
 * not be changed. A jet serves one thread.
 */
public final class Jet implements Reading {
    private final Sparse polynomial;
    private final double[][] cells;
    private final int rows;

    /** For each column, its powers from 0 up. */
    private final double[][][] powers;

    private final double[][] terms;
    private final double[] values;
    private final double[] magnitudes;
    private double @Nullable [][] slopes;

    Jet(Sparse polynomial, double[][] cells) {
        this.polynomial = polynomial;
        this.cells = cells;
        rows = cells[0].length;
        powers = new double[cells.length][][];
        for (int k = 0; k < cells.length; k++) {
            powers[k] = powers(k);
        }
        terms = new double[polynomial.size()][];
        values = new double[rows];
        magnitudes = new double[rows];
        for (int t = 0; t < terms.length; t++) {
            terms[t] = product(polynomial.terms().get(t), -1);
            addTerm(polynomial.coefficient(t), terms[t]);
        }
    }

    /** Returns the polynomial. */
    public Sparse polynomial() {
        return polynomial;
    }

    @Override
    public Relation relation() {
        return polynomial;
    }

    @Override
    public double[][] cells() {
        return cells;
    }

    @Override
    public double[][] terms() {
        return terms;
    }

    /** Returns the values of a term's monomial. */
    public double[] term(int term) {
        return terms[term];
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public double[] magnitudes() {
        return magnitudes;
    }

    @Override
    public double[][] slopes() {
        if (slopes == null) {
            double[][] sums = new double[cells.length][rows];
            for (int t = 0; t < terms.length; t++) {
                Monomial monomial = polynomial.terms().get(t);
                for (int factor = 0; factor < monomial.size(); factor++) {
                    double weight = polynomial.coefficient(t) * monomial.power(factor);
                    Vectors.add(sums[polynomial.place(monomial.column(factor))], weight, product(monomial, factor));
                }
            }
            slopes = sums;
        }
        return slopes;
    }

    @Override
    public double[][] roots(int place, double from, double to) {
        int column = polynomial.columns()[place];
        double[][] factors = new double[polynomial.degreeIn(column) + 1][rows];
        for (int t = 0; t < terms.length; t++) {
            Monomial term = polynomial.terms().get(t);
            double[] rest = term.powerOf(column) == 0 ? terms[t] : product(term.without(column), -1);
            Vectors.add(factors[term.powerOf(column)], polynomial.coefficient(t), rest);
        }
        double origin = polynomial.origin(column);
        double[][] roots = new double[rows][];
        Arrays.setAll(roots, i -> {
            double[] found = RealRoots.of(Vectors.of(factors.length, k -> factors[k][i]), from - origin, to - origin);
            return origin == 0 ? found : Vectors.of(found.length, r -> found[r] + origin);
        });
        return roots;
    }

    private void addTerm(double coefficient, double[] term) {
        for (int i = 0; i < rows; i++) {
            double part = coefficient * term[i];
            values[i] += part;
            magnitudes[i] += Math.abs(part);
        }
    }

    private double[][] powers(int place) {
        int column = polynomial.columns()[place];
        int highest = 1;
        for (Monomial monomial : polynomial.terms()) {
            highest = Math.max(highest, monomial.powerOf(column));
        }
        double origin = polynomial.origin(column);
        double[][] all = new double[highest + 1][];
        all[1] = origin == 0 ? cells[place] : Vectors.of(rows, i -> cells[place][i] - origin);
        for (int power = 2; power <= highest; power++) {
            all[power] = Vectors.multiply(all[power - 1].clone(), all[1]);
        }
        return all;
    }

    /** Returns a monomial's values, with the power of one factor lowered by 1, or of none if that is negative. */
    private double[] product(Monomial monomial, int lowered) {
        double[] product = null;
        boolean shared = true;
        for (int factor = 0; factor < monomial.size(); factor++) {
            int power = monomial.power(factor) - (factor == lowered ? 1 : 0);
            if (power > 0) {
                double[] next = powers[polynomial.place(monomial.column(factor))][power];
                boolean first = product == null;
                product = product == null
                        ? next
                        : Vectors.multiply(shared ? Arrays.copyOf(product, rows) : product, next);
                shared = first;
            }
        }
        return product == null ? Vectors.filled(rows, 1) : product;
    }
}
