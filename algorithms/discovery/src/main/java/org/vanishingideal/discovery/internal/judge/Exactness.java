package org.vanishingideal.discovery.internal.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.profile.Column;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Reading;
import org.vanishingideal.laws.internal.kernel.Precision;
import org.vanishingideal.linalg.internal.Vectors;

/** Tells whether a law's misses are only the rounding of its cells, and of which. */
final class Exactness {
    private final Reading reading;
    private final List<Column> columns;

    private Exactness(Reading reading, Sample sample) {
        this.reading = reading;
        columns = Arrays.stream(reading.relation().columns())
                .mapToObj(sample::column)
                .toList();
    }

    /**
     * Returns the tightest rounding to which a law holds, if there is one: none, that to the nearest digit, or that of
     * digits cut off.
     */
    static Optional<Tolerance> of(Reading reading, Sample sample) {
        return new Exactness(reading, sample).tightest();
    }

    private Optional<Tolerance> tightest() {
        Misses loosest = rounded(2, k -> columns.get(k).mayBeRounded()).of(reading);
        if (!Noise.mostlyHolds(loosest.shares())) {
            return Optional.empty();
        }
        int[] rows = loosest.holding();
        double observed = Math.pow(Vectors.rms(Vectors.pick(loosest.shares(), rows)), 2);
        double[] variances = Vectors.of(columns.size(), k -> variance(loosest, rows, k));
        for (int halves = 1; halves <= 2; halves++) {
            int[] shown = shown(variances, observed / (halves * halves));
            Tolerance tolerance = rounded(halves, k -> Vectors.indexOf(shown, k) >= 0);
            double[] shares = tolerance.of(reading).shares();
            if (Noise.mostlyHolds(shares) && !Noise.hasTail(shares)) {
                Tolerance strict = rounded(0, k -> false);
                return Vectors.countUpTo(shares, 1) == strict.of(reading).holding().length
                        ? Optional.of(strict)
                        : Optional.of(tolerance)
                                .filter(found -> explain(Vectors.pick(variances, shown), observed, rows.length));
            }
        }
        return Optional.empty();
    }

    /** Returns the variance that a column's rounding would give the misses, in shares of their limits. */
    private double variance(Misses misses, int[] rows, int place) {
        Precision precision = columns.get(place).precision();
        double[] halves = Vectors.of(
                rows.length, i -> misses.slopes(place)[rows[i]] * precision.half(reading.cells()[place][rows[i]]));
        return Math.pow(Vectors.rms(Vectors.quotients(halves, Vectors.pick(misses.limits(), rows))), 2) / 3;
    }

    /**
     * Returns the places of the columns that may have been rounded. Whole numbers may as well be counts, so they are
     * taken, the finest first, only while their rounding would give the misses at most twice the variance that they have.
     */
    private int[] shown(double[] variances, double observed) {
        List<Integer> shown = new ArrayList<>();
        double room = 2 * observed;
        for (int k : IntStream.range(0, variances.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> variances[k]))
                .toList()) {
            if (!isWhole(k) || (columns.get(k).mayBeRounded() && variances[k] <= room)) {
                shown.add(k);
                room -= isWhole(k) ? variances[k] : 0;
            }
        }
        return shown.stream().mapToInt(Integer::intValue).toArray();
    }

    /**
     * Tells whether roundings with some variances explain that of the misses. Noise can stay within the sum of their bounds,
     * but fills it more. Digits may be cut off in one column, which doubles its errors; and floats gather errors of their own.
     */
    private boolean explain(double[] variances, double observed, int rows) {
        double most = Vectors.absoluteSum(variances)
                + 3 * Arrays.stream(variances).max().orElse(0);
        return observed <= most * (1 + Thresholds.ERRORS / Math.sqrt(rows))
                || Vectors.median(Vectors.quotients(reading.values(), reading.magnitudes())) < Thresholds.FLOAT;
    }

    private boolean isWhole(int place) {
        return columns.get(place).precision().isWhole();
    }

    private Tolerance rounded(int halves, IntPredicate some) {
        return new Tolerance(IntStream.range(0, columns.size())
                .mapToObj(k -> new CellError(columns.get(k).precision(), some.test(k) ? halves : 0, 0, 0))
                .toList());
    }
}
