package org.vanishingideal.laws.internal.algebra;

import java.util.Arrays;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * An equation {@code g = 0} among some columns of a table. It is all that scoring and selecting need to know of a law,
 * so they serve polynomials and functions alike. Errors belong to cells, so slopes are by cell and not by term.
 */
public interface Relation {
    /** Returns the columns that it reads, ascending. The array is shared, and must not be changed. */
    int[] columns();

    /** Evaluates it at some rows, given as an array for each of {@link #columns()}. */
    Reading at(double[][] cells);

    /** Tells whether its slopes are the same in every row. */
    boolean isLinear();

    /** Returns the place of a column in {@link #columns()}, or -1. */
    default int place(int column) {
        return Vectors.indexOf(columns(), column);
    }

    /** Returns the arrays of its columns, from those of a whole table. */
    default double[][] own(double[][] table) {
        double[][] own = new double[columns().length][];
        Arrays.setAll(own, k -> table[columns()[k]]);
        return own;
    }
}
