package org.vanishingideal.discovery.internal.judge;

import java.io.Serializable;
import org.vanishingideal.laws.internal.kernel.Precision;

/**
 * How far a cell of one column may be from its true value.
 *
 * @param halves how many halves of its last digit rounding may have moved it: 0 for a count, 2 if digits were cut off
 * @param absolute the standard deviation of its noise
 * @param relative a further one, as a share of the cell
 */
public record CellError(Precision precision, double halves, double absolute, double relative) implements Serializable {
    /** Tells whether there is noise beside the rounding. */
    public boolean isNoisy() {
        return absolute > 0 || relative > 0;
    }

    /** Returns the same rounding with another noise. */
    public CellError withNoise(double newAbsolute, double newRelative) {
        return new CellError(precision, halves, newAbsolute, newRelative);
    }

    /** Returns the standard deviation of a cell's noise. */
    public double noise(double cell) {
        return absolute + relative * Math.abs(cell);
    }

    /** Returns the most by which rounding has moved a cell. */
    public double rounding(double cell) {
        return halves == 0 ? 0 : halves * precision.half(cell);
    }

    double[] noises(double[] cells) {
        double[] noises = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            noises[i] = noise(cells[i]);
        }
        return noises;
    }

    double[] roundings(double[] cells) {
        double[] roundings = new double[cells.length];
        for (int i = 0; i < cells.length && halves > 0; i++) {
            roundings[i] = halves * precision.half(cells[i]);
        }
        return roundings;
    }
}
