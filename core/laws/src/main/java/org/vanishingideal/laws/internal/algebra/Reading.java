package org.vanishingideal.laws.internal.algebra;

import org.vanishingideal.linalg.internal.Vectors;

/** A {@link Relation} at some rows. Every array has an entry for each row, is shared, and must not be changed. */
public interface Reading {
    /** The share of a range to which {@link #roots} are found. That tells where they lie among a column's cells. */
    double RESOLUTION = 0x1p-20;

    /** Returns what was evaluated. */
    Relation relation();

    /** Returns the cells of each of its columns. */
    double[][] cells();

    /** Returns the values of each of its terms, without their coefficients. */
    double[][] terms();

    /** Returns its values. */
    double[] values();

    /** Returns the sums of its terms' sizes, to which the rounding error of a value is proportional. */
    double[] magnitudes();

    /** Returns its derivatives by each of its columns. */
    double[][] slopes();

    /** Solves it for a column: returns, for each row, the cells within a range at which its value changes sign. */
    double[][] roots(int place, double from, double to);

    /** Returns the number of rows. */
    default int rows() {
        return values().length;
    }

    /** Returns it at no more than so many of the rows. */
    default Reading first(int most) {
        return rows() <= most ? this : relation().at(Vectors.pickRows(cells(), Vectors.where(most, i -> true)));
    }

    /** Returns the lengths of the gradients, with each column measured in the given unit. */
    default double[] steepness(double[] units) {
        double[] lengths = new double[rows()];
        for (int k = 0; k < units.length; k++) {
            double[] slope = slopes()[k];
            double square = units[k] * units[k];
            for (int i = 0; i < lengths.length; i++) {
                lengths[i] += square * slope[i] * slope[i];
            }
        }
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = Math.sqrt(lengths[i]);
        }
        return lengths;
    }
}
