package org.vanishingideal.discovery.internal.judge;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vanishingideal.laws.internal.algebra.Reading;
import org.vanishingideal.laws.internal.kernel.Precision;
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
        for (CellError error : errors) {
            if (error.isNoisy()) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether not even rounding is allowed for. */
    public boolean isStrict() {
        return isExact() && errors.stream().allMatch(error -> error.halves() == 0);
    }

    /** Tells whether all columns are rounded to the same decimal place, which leaves equal values equal. */
    boolean roundsAlike() {
        Precision first = errors.get(0).precision();
        return !first.isFull()
                && !first.single()
                && errors.stream().allMatch(error -> error.precision().step() == first.step());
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

    /** Returns the noise alone. */
    Tolerance withoutRounding() {
        return new Tolerance(errors.stream()
                .map(error -> new CellError(error.precision(), 0, error.absolute(), error.relative()))
                .toList());
    }

    /** Returns this noise with the rounding of another tolerance. */
    Tolerance withRounding(Tolerance other) {
        return new Tolerance(IntStream.range(0, errors.size())
                .mapToObj(k -> other.errors
                        .get(k)
                        .withNoise(errors.get(k).absolute(), errors.get(k).relative()))
                .toList());
    }

    /** Measures a law at some rows. */
    public Misses of(Reading reading) {
        double[][] cells = reading.cells();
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
        boolean straight = reading.relation().isLinear() || isStrict();
        double[][] beside =
                straight ? reading.slopes() : reading.relation().at(moved).slopes();
        return new Misses(reading, beside, noises, roundings);
    }
}
