package org.vanishingideal.discovery.internal.profile;

import java.util.Arrays;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.laws.internal.algebra.Decimals;
import org.vanishingideal.laws.internal.kernel.Precision;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * What the sample shows of one column.
 *
 * @param present the cells that are no gaps
 * @param levels the different values
 * @param centre the mean, with both tails clipped
 * @param scale the standard deviation, with both tails clipped, so that wrong cells do not move it; 0 for a constant
 * @param spread the standard deviation without remote cells, which is what users are told
 * @param typical the median size of the cells that are not 0
 * @param lowest the least cell, and {@code highest} the greatest, once both tails are clipped
 * @param usual its most frequent value, if over a fifth of the cells have it, as 0 is among fees; NaN if there is none
 * @param marginal how its different values are spread
 */
public record Column(
        Role role,
        Precision precision,
        int present,
        int levels,
        double centre,
        double scale,
        double spread,
        double typical,
        double lowest,
        double highest,
        double usual,
        boolean hasZero,
        Marginal marginal) {
    /** Makes up for the clipped tails, so that the scale of a Gaussian column is its standard deviation. */
    private static final double UNCLIP = 1.15;

    /** What a column is for. */
    public enum Role {
        /** It has one value, or none. */
        CONSTANT,
        /** It has two values. It may switch a term of an exact law on and off, and has no other part. */
        FLAG,
        /** It has a few whole values. No approximate law is about it. */
        CODE,
        /** It has whole values in even steps, each once. Any sorted column rises with it, so it makes no trend. */
        COUNTER,
        /** Anything else. */
        MEASUREMENT
    }

    /** Profiles the cells of a sample, among which a gap is NaN. */
    public static Column of(double[] cells) {
        double[] present = Vectors.pick(cells, Vectors.where(cells.length, i -> !Double.isNaN(cells[i])));
        Precision precision = Precision.of(present);
        int count = present.length;
        if (count == 0) {
            return new Column(
                    Role.CONSTANT, precision, 0, 0, 0, 0, 0, 1, 0, 0, Double.NaN, false, Marginal.of(new double[1], 1));
        }
        double[] sorted = present.clone();
        Arrays.sort(sorted);
        double[] values = Vectors.pick(sorted, Vectors.where(count, i -> i == 0 || sorted[i] != sorted[i - 1]));
        int levels = values.length;
        int tail = (int) ((1 - Thresholds.TRUSTED) / 2 * count);
        boolean clipped = sorted[tail] < sorted[count - 1 - tail];
        double low = sorted[clipped ? tail : 0];
        double high = sorted[count - 1 - (clipped ? tail : 0)];
        double[] excess = Vectors.of(count, i -> Math.max(low, Math.min(high, sorted[i])) - low);
        double centre = low + Vectors.mean(excess);
        double scale = UNCLIP * deviation(excess);
        double[] near =
                Vectors.pick(sorted, Vectors.where(count, i -> Math.abs(sorted[i] - centre) <= Thresholds.FAR * scale));
        double spread = near.length == 0 ? 0 : deviation(near);
        double[] sizes = Vectors.sizes(Vectors.pick(sorted, Vectors.where(count, i -> sorted[i] != 0)));
        return new Column(
                role(sorted, levels, precision),
                precision,
                count,
                levels,
                centre,
                scale,
                spread > 0 ? spread : scale,
                sizes.length == 0 ? 1 : Vectors.median(sizes),
                low,
                high,
                usual(sorted),
                sizes.length < count,
                Marginal.of(values, precision.step()));
    }

    /** Tells whether a law may be solved for this column. */
    public boolean varies() {
        return role != Role.CONSTANT && role != Role.FLAG;
    }

    /** Tells whether its cells may have been rounded. A whole flag or a counter was not. */
    public boolean mayBeRounded() {
        return !precision.isWhole() || role == Role.CODE || role == Role.MEASUREMENT;
    }

    /** Tells whether it has as few values as a code, whole or not. */
    public boolean hasFewValues() {
        return areFew(levels, present);
    }

    /** Tells whether the bulk of the cells lies on one side of 0. */
    public boolean keepsSign() {
        return lowest >= 0 || highest <= 0;
    }

    /** Returns 0, or for a column that is far from 0, the roundest number near its centre. */
    public double origin() {
        return scale > 0 && Math.abs(centre) > Thresholds.FAR * scale
                ? Decimals.roundest(centre, 1.5 * scale).doubleValue()
                : 0;
    }

    /** Tells whether a cell has no values close to it: it is that of a flag or a code, or the usual one. */
    public boolean isStuck(double cell) {
        return role == Role.FLAG || role == Role.CODE || cell == usual;
    }

    /** Tells whether a cell of a measurement lies outside the bulk, by more than half of the bulk's width. */
    public boolean isUnusual(double cell) {
        return role == Role.MEASUREMENT && Math.abs(2 * cell - lowest - highest) > 2 * (highest - lowest);
    }

    private static Role role(double[] sorted, int levels, Precision precision) {
        if (levels <= 2) {
            return levels == 2 ? Role.FLAG : Role.CONSTANT;
        }
        if (precision.isWhole() && levels == sorted.length) {
            double[] steps = Vectors.of(levels - 1, i -> sorted[i + 1] - sorted[i]);
            boolean even = Vectors.quantile(steps, 0) == Vectors.quantile(steps, Thresholds.TRUSTED);
            return even ? Role.COUNTER : Role.MEASUREMENT;
        }
        return precision.isWhole() && areFew(levels, sorted.length) ? Role.CODE : Role.MEASUREMENT;
    }

    private static double usual(double[] sorted) {
        double mode = Double.NaN;
        int longest = (int) Math.ceil((1 - Thresholds.TRUSTED) * sorted.length);
        for (int i = longest; i < sorted.length; i++) {
            if (sorted[i] == sorted[i - longest]) {
                mode = sorted[i];
                longest++;
            }
        }
        return mode;
    }

    private static boolean areFew(int levels, int cells) {
        return levels <= Thresholds.MOST_CODES && 2 * levels < cells;
    }

    private static double deviation(double[] values) {
        double mean = Vectors.mean(values);
        double[] offsets = Vectors.of(values.length, i -> values[i] - mean);
        double largest = Vectors.quantile(Vectors.sizes(offsets), 1);
        return largest * Vectors.rms(Vectors.times(Vectors.ratio(1, largest), offsets));
    }
}
