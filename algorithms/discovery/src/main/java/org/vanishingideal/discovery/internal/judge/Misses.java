package org.vanishingideal.discovery.internal.judge;

import org.vanishingideal.laws.internal.algebra.Reading;
import org.vanishingideal.laws.internal.kernel.Precision;
import org.vanishingideal.linalg.internal.Vectors;

/** A law's values at some rows, beside what the errors of the cells explain. Its arrays must not be changed. */
public final class Misses {
    private final Reading reading;
    private final double[][] noises;
    private final double[][] slopes;
    private final double[] variances;
    private final double[] deviations;
    private final double[] limits;

    Misses(Reading reading, double[][] beside, double[][] noises, double[][] roundings) {
        this.reading = reading;
        this.noises = noises;
        int rows = reading.rows();
        slopes = new double[noises.length][rows];
        variances = new double[rows];
        limits = Vectors.times(Precision.ARITHMETIC, reading.magnitudes());
        for (int k = 0; k < noises.length; k++) {
            add(reading.slopes()[k], beside[k], noises[k], roundings[k], slopes[k]);
        }
        deviations = new double[rows];
        for (int i = 0; i < rows; i++) {
            // A sum of rounding errors has a deviation of about a third of its bound.
            deviations[i] = Math.sqrt(variances[i] + limits[i] * limits[i] / 9);
            limits[i] += Precision.DEVIATIONS * Math.sqrt(variances[i]);
        }
    }

    /** Where a slope is 0, as at a cusp, an error still shows through the slope's change across that error. */
    private void add(double[] slope, double[] beside, double[] noise, double[] rounding, double[] padded) {
        for (int i = 0; i < padded.length; i++) {
            double change = beside[i] - slope[i];
            double square = slope[i] * slope[i] + change * change / 2;
            padded[i] = Math.sqrt(square);
            variances[i] += square * noise[i] * noise[i];
            limits[i] += (Math.abs(slope[i]) + Math.abs(change) / 2) * rounding[i];
        }
    }

    /** Returns the law at the rows. */
    public Reading reading() {
        return reading;
    }

    /** Returns the standard deviation of each value. */
    public double[] deviations() {
        return deviations;
    }

    /** Returns the size that each value may have. */
    public double[] limits() {
        return limits;
    }

    /** Returns the size of each slope by a column, which is not 0 at a singular point. */
    public double[] slopes(int place) {
        return slopes[place];
    }

    /** Returns the lengths of the gradients of {@link #slopes}, with each column in the given unit. */
    public double[] steepness(double[] units) {
        double[] squares = new double[reading.rows()];
        for (int k = 0; k < slopes.length; k++) {
            Vectors.add(squares, units[k] * units[k], Vectors.multiply(slopes[k].clone(), slopes[k]));
        }
        return Vectors.of(squares.length, i -> Math.sqrt(squares[i]));
    }

    /** Returns the median deviation across the law, with each column in the given unit. */
    public double distance(double[] units) {
        return Vectors.median(Vectors.quotients(deviations, steepness(units)));
    }

    /** Tells whether a row keeps the law. A row with a gap does not. */
    public boolean holds(int row) {
        return Math.abs(reading.values()[row]) <= limits[row] && limits[row] < Double.POSITIVE_INFINITY;
    }

    /** Tells whether a row has no gap in the law's columns. */
    public boolean isWhole(int row) {
        for (double[] column : reading.cells()) {
            if (Double.isNaN(column[row])) {
                return false;
            }
        }
        return true;
    }

    /** Returns the rows that keep the law. */
    public int[] holding() {
        return Vectors.where(limits.length, this::holds);
    }

    /** Returns the size of each value, as a share of its limit. */
    public double[] shares() {
        return Vectors.quotients(reading.values(), limits);
    }

    /** Returns the likeliest true cells: each row moved onto the law to first order, by Sampson's correction. */
    public double[][] projections() {
        double[][] moved = new double[noises.length][];
        for (int k = 0; k < moved.length; k++) {
            moved[k] = reading.cells()[k].clone();
            double[] slope = reading.slopes()[k];
            for (int i = 0; i < limits.length; i++) {
                double step = Vectors.ratio(reading.values()[i], deviations[i] * deviations[i]);
                moved[k][i] -= step * slope[i] * noises[k][i] * noises[k][i];
            }
        }
        return moved;
    }
}
