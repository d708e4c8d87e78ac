package org.vanishingideal.discovery.internal.judge;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.laws.internal.algebra.Jet;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * How far the cells of a law's columns may be from their true values. It is the one rule for outliers: a row breaks a
 * law if the law's value there is more than those errors, carried through its slopes, can explain.
 *
 * @param errors one for each of the law's columns
 */
public record Tolerance(List<CellError> errors) implements Serializable {
    /** Copies the list. */
    public Tolerance {
        errors = List.copyOf(errors);
    }

    /** Tells whether some noise grows with its cells. */
    public boolean grows() {
        return errors.stream().anyMatch(error -> error.relative() > 0);
    }

    /** Tells whether rounding is the only error. */
    public boolean isExact() {
        return errors.stream().noneMatch(CellError::isNoisy);
    }

    /** Tells whether not even rounding is allowed for. */
    public boolean isStrict() {
        return isExact() && errors.stream().allMatch(error -> error.halves() == 0);
    }

    /** Returns the place of the one noisy column; -1 if there are several, or none. */
    public int onlyNoisy() {
        int[] noisy = Vectors.where(errors.size(), k -> errors.get(k).isNoisy());
        return noisy.length == 1 ? noisy[0] : -1;
    }

    /** Returns this tolerance with every noise multiplied by a factor. */
    public Tolerance times(double factor) {
        List<CellError> scaled = new ArrayList<>();
        for (CellError error : errors) {
            scaled.add(error.withNoise(factor * error.absolute(), factor * error.relative()));
        }
        return new Tolerance(scaled);
    }

    /** Measures a law at some rows. */
    public Misses of(Jet jet) {
        double[][] cells = jet.cells();
        double[][] noises = new double[cells.length][];
        double[][] roundings = new double[cells.length][];
        double[][] moved = new double[cells.length][];
        for (int k = 0; k < cells.length; k++) {
            noises[k] = errors.get(k).noises(cells[k]);
            roundings[k] = errors.get(k).roundings(cells[k]);
            moved[k] = cells[k].clone();
            Vectors.add(moved[k], 1, noises[k]);
            Vectors.add(moved[k], 1, roundings[k]);
        }
        boolean straight = jet.polynomial().degree() == 1 || isStrict();
        double[][] beside = straight ? jet.slopes() : jet.polynomial().at(moved).slopes();
        return new Misses(jet, beside, noises, roundings);
    }

    /** A law's values at some rows, beside what the errors of the cells explain. Its arrays must not be changed. */
    public static final class Misses {
        private final Jet jet;
        private final double[][] noises;
        private final double[][] slopes;
        private final double[] variances;
        private final double[] deviations;
        private final double[] limits;

        private Misses(Jet jet, double[][] beside, double[][] noises, double[][] roundings) {
            this.jet = jet;
            this.noises = noises;
            int rows = jet.rows();
            slopes = new double[noises.length][rows];
            variances = new double[rows];
            limits = Vectors.times(Thresholds.ARITHMETIC, jet.magnitudes());
            for (int k = 0; k < noises.length; k++) {
                add(jet.slopes()[k], beside[k], noises[k], roundings[k], slopes[k]);
            }
            deviations = new double[rows];
            for (int i = 0; i < rows; i++) {
                // A sum of rounding errors has a deviation of about a third of its bound.
                deviations[i] = Math.sqrt(variances[i] + limits[i] * limits[i] / 9);
                limits[i] += Thresholds.OUTLIER * Math.sqrt(variances[i]);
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
        public Jet jet() {
            return jet;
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
            double[] squares = new double[jet.rows()];
            for (int k = 0; k < slopes.length; k++) {
                Vectors.add(squares, units[k] * units[k], Vectors.multiply(slopes[k].clone(), slopes[k]));
            }
            return Vectors.of(squares.length, i -> Math.sqrt(squares[i]));
        }

        /** Returns the median deviation across the law, with each column in the given unit. */
        public double distance(double[] units) {
            return Vectors.median(Vectors.quotients(deviations, steepness(units)));
        }

        /** Returns the bits that tell each row's miss across the law, with each column in the given unit. */
        double[] costs(double[] units) {
            double[] widths = Vectors.quotients(deviations, steepness(units));
            double[] sizes = Vectors.quotients(jet.values(), deviations);
            return Vectors.of(
                    sizes.length, i -> Vectors.log2(widths[i] + Double.MIN_NORMAL) + Noise.surprise(sizes[i]));
        }

        /** Tells whether a row keeps the law. A row with a gap does not. */
        public boolean holds(int row) {
            return Math.abs(jet.values()[row]) <= limits[row] && limits[row] < Double.POSITIVE_INFINITY;
        }

        /** Tells whether a row has no gap in the law's columns. */
        public boolean isWhole(int row) {
            for (double[] column : jet.cells()) {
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
            return Vectors.quotients(jet.values(), limits);
        }

        /** Returns the likeliest true cells, moved on across the law by so many standard deviations. */
        public double[][] feet(double beyond) {
            double[] steps = Vectors.of(
                    limits.length,
                    i -> Vectors.ratio(beyond * deviations[i] - jet.values()[i], deviations[i] * deviations[i]));
            double[][] feet = new double[noises.length][];
            for (int k = 0; k < feet.length; k++) {
                feet[k] = jet.cells()[k].clone();
                double[] slope = jet.slopes()[k];
                for (int i = 0; i < steps.length; i++) {
                    feet[k][i] += steps[i] * slope[i] * noises[k][i] * noises[k][i];
                }
            }
            return feet;
        }
    }
}
