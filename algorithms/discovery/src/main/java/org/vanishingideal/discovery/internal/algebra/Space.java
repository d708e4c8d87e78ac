package org.vanishingideal.discovery.internal.algebra;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/** All polynomials up to a degree in some standardized columns, as vectors of coefficients. Immutable. */
public final class Space {
    private final int[] columns;
    private final int degree;
    private final IntToDoubleFunction centre;
    private final IntToDoubleFunction scale;
    private final List<Monomial> monomials;
    private final Map<Monomial, Integer> places = new HashMap<>();

    /** Makes the space in {@code (x - centre) / scale}. */
    public Space(int[] columns, int degree, IntToDoubleFunction centre, IntToDoubleFunction scale) {
        this.columns = columns;
        this.degree = degree;
        this.centre = centre;
        this.scale = scale;
        monomials = Monomial.upTo(columns, degree);
        for (int t = 0; t < monomials.size(); t++) {
            places.put(monomials.get(t), t);
        }
    }

    /** Returns the columns. */
    public int[] columns() {
        return columns;
    }

    /** Returns the highest degree. */
    public int degree() {
        return degree;
    }

    /** Returns the monomials, lowest degree first. */
    public List<Monomial> monomials() {
        return monomials;
    }

    /** Returns the dimension. */
    public int size() {
        return monomials.size();
    }

    /** Returns the place of one of the monomials. */
    public int place(Monomial monomial) {
        return Objects.requireNonNull(places.get(monomial));
    }

    /** Tells whether a polynomial lies in this space. */
    public boolean contains(Sparse g) {
        return g.degree() <= degree && Arrays.stream(g.columns()).allMatch(j -> Vectors.indexOf(columns, j) >= 0);
    }

    /** Returns a polynomial in the standardized columns, with coefficients of norm 1. */
    public Sparse standardized(Sparse g) {
        Sparse centred = g.about(centre);
        double[] scaled = Vectors.of(
                centred.size(),
                t -> centred.coefficient(t) * unit(centred.terms().get(t)));
        return centred.with(Vectors.times(1 / Vectors.norm(scaled), scaled));
    }

    /** Returns the coefficients of a polynomial times a monomial. To be its vector, it must be {@link #standardized}. */
    public double[] vector(Sparse standardized, Monomial factor) {
        double[] vector = new double[size()];
        for (int t = 0; t < standardized.size(); t++) {
            vector[place(standardized.terms().get(t).times(factor))] = standardized.coefficient(t);
        }
        return vector;
    }

    /** Returns the polynomial of a vector, in the table's units. */
    public Sparse polynomial(double[] vector) {
        Map<Monomial, Double> terms = new HashMap<>();
        for (int t = 0; t < vector.length; t++) {
            terms.put(monomials.get(t), vector[t] / unit(monomials.get(t)));
        }
        return Sparse.of(terms, centre);
    }

    /** Returns the values of each monomial, given the cells of each column in the table's units. */
    public double[][] values(double[][] cells) {
        double[][] values = new double[size()][];
        values[0] = Vectors.filled(cells[0].length, 1);
        for (int k = 0; k < columns.length; k++) {
            double[] column = cells[k];
            double middle = centre.applyAsDouble(columns[k]);
            double unit = scale.applyAsDouble(columns[k]);
            values[k + 1] = Vectors.of(column.length, i -> (column[i] - middle) / unit);
        }
        for (int t = columns.length + 1; t < values.length; t++) {
            Monomial first = Monomial.of(monomials.get(t).column(0), 1);
            values[t] = Vectors.multiply(values[place(monomials.get(t).over(first))].clone(), values[place(first)]);
        }
        return values;
    }

    private double unit(Monomial monomial) {
        double unit = 1;
        for (int factor = 0; factor < monomial.size(); factor++) {
            unit *= Math.pow(scale.applyAsDouble(monomial.column(factor)), monomial.power(factor));
        }
        return unit;
    }
}
