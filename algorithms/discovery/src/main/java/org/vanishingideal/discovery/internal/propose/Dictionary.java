package org.vanishingideal.discovery.internal.propose;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.linalg.internal.Vectors;

/** The values of some monomials at the rows of a {@link Batch}. Immutable. */
final class Dictionary {
    private final List<Monomial> terms;
    private final Map<Monomial, Integer> places = new HashMap<>();

    /** A row for each row of the batch, so that a pass over all the monomials is a sum of rows, which Java vectorizes. */
    private final double[][] values;

    private Dictionary(List<Monomial> terms, double[][] values) {
        this.terms = terms;
        this.values = values;
        for (int t = 0; t < terms.size(); t++) {
            places.put(terms.get(t), t);
        }
    }

    static Dictionary of(List<Monomial> terms, Batch batch) {
        double[][] values = new double[batch.size()][terms.size()];
        for (int t = 0; t < terms.size(); t++) {
            double[] column = batch.values(terms.get(t));
            for (int i = 0; i < column.length; i++) {
                values[i][t] = column[i];
            }
        }
        return new Dictionary(terms, values);
    }

    /** Returns the dictionary with given values, a row for each row. */
    static Dictionary of(List<Monomial> terms, double[][] values) {
        return new Dictionary(terms, values);
    }

    int size() {
        return terms.size();
    }

    Monomial term(int place) {
        return terms.get(place);
    }

    /** Returns the places of those of some monomials that are here. */
    int[] places(List<Monomial> some) {
        int[] found = new int[some.size()];
        for (int k = 0; k < found.length; k++) {
            found[k] = places.getOrDefault(some.get(k), -1);
        }
        return Vectors.pick(found, Vectors.where(found.length, k -> found[k] >= 0));
    }

    /** Returns a monomial's values times a weight for each row. */
    double[] column(int place, double[] weights) {
        double[] column = new double[values.length];
        for (int i = 0; i < column.length; i++) {
            column[i] = weights[i] * values[i][place];
        }
        return column;
    }

    /** Returns the inner product of each monomial's values with a vector. */
    double[] products(double[] vector) {
        double[] sums = new double[size()];
        int i = 0;
        for (; i < values.length - 3; i += 4) {
            addFour(sums, vector, i);
        }
        for (; i < values.length; i++) {
            Vectors.add(sums, vector[i], values[i]);
        }
        return sums;
    }

    /** Returns the sum of each monomial's squared weighted values. */
    double[] squares(double[] weights) {
        double[] sums = new double[size()];
        for (int i = 0; i < values.length; i++) {
            addSquares(sums, weights[i] * weights[i], values[i]);
        }
        return sums;
    }

    private void addFour(double[] sums, double[] vector, int row) {
        double[] a = values[row];
        double[] b = values[row + 1];
        double[] c = values[row + 2];
        double[] d = values[row + 3];
        double first = vector[row];
        double second = vector[row + 1];
        double third = vector[row + 2];
        double fourth = vector[row + 3];
        for (int t = 0; t < sums.length; t++) {
            sums[t] += first * a[t] + second * b[t] + third * c[t] + fourth * d[t];
        }
    }

    private static void addSquares(double[] sums, double factor, double[] row) {
        for (int t = 0; t < sums.length; t++) {
            sums[t] += factor * row[t] * row[t];
        }
    }
}
