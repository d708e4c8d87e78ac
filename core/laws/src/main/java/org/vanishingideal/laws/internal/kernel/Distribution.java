package org.vanishingideal.laws.internal.kernel;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.laws.internal.syntax.ColumnNote;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * What the cells of a column are like, as far as blame and the choice of a root need it. Immutable.
 *
 * @param least the least cell, and {@code greatest} the greatest
 * @param quantiles ascending, at the {@link #SHARES}; none if nothing is known
 * @param repeated the share of each value that occurs more than once
 * @param few whether the column has hardly any other values
 * @param unseen the chance of a value that is not among those, by the Good-Turing estimate
 */
public record Distribution(
        double least, double greatest, List<Double> quantiles, Map<Double, Double> repeated, boolean few, double unseen)
        implements Serializable {
    /** The shares of the cells that lie below the quantiles. Wrong cells hardly move those. */
    public static final List<Double> SHARES = List.of(0.04, 0.1, 0.3, 0.5, 0.7, 0.9, 0.96);

    /** The most values of a column that has only a few, and how often each must occur on average. */
    public static final int FEW = 8;

    public static final int REPEATS = 5;

    /** The width of a standard Gaussian between the outer quantiles. */
    private static final double GAUSSIAN_BULK = 3.5;

    /** The odds against a cell with the sign that no other has. */
    private static final double OTHER_SIGN = 100;

    /** So many cells of the table at hand tell more than a note. */
    private static final int TELLING = 50;

    /** A value with such a share, as 0 has among debits, would distort the quantiles. It counts apart from them. */
    private static final double ATOM = 0.2;

    /** Where nothing is known of a column, only a cell beyond this size is unusual. */
    private static final double ABSURD = 1e20;

    /** The chance of a new value where a note lists all that were seen. */
    private static final double UNLISTED = 0.01;

    /**
     * Describes a column.
     *
     * @param cells the first of the table at hand, without gaps
     * @param categories whether they stand for words
     */
    static Distribution of(double[] cells, boolean categories, @Nullable ColumnNote note) {
        Optional<ColumnNote.Range> noted = Optional.ofNullable(note).flatMap(ColumnNote::range);
        double least = noted.map(range -> range.from().doubleValue())
                .orElse(Arrays.stream(cells).min().orElse(Double.NEGATIVE_INFINITY));
        double greatest = noted.map(range -> range.to().doubleValue())
                .orElse(Arrays.stream(cells).max().orElse(Double.POSITIVE_INFINITY));
        if (note != null && noted.isPresent() && cells.length < TELLING) {
            Map<Double, Double> listed = new HashMap<>();
            note.values()
                    .forEach(value ->
                            listed.put(value.doubleValue(), 1.0 / note.values().size()));
            ColumnNote.Range bulk = Objects.requireNonNullElse(note.mostly(), noted.get());
            return new Distribution(
                    least,
                    greatest,
                    between(bulk.from().doubleValue(), bulk.to().doubleValue()),
                    listed,
                    !listed.isEmpty(),
                    UNLISTED);
        }
        Map<Double, Double> shares = new HashMap<>();
        Arrays.stream(cells).forEach(cell -> shares.merge(cell + 0.0, 1.0 / cells.length, Double::sum));
        int once = shares.size();
        shares.values().removeIf(share -> share * cells.length < 1.5);
        once -= shares.size();
        boolean few = categories || (shares.size() <= FEW && REPEATS * (shares.size() + 2 * once) <= cells.length);
        double[] spread = few
                ? cells
                : Arrays.stream(cells)
                        .filter(cell -> shares.getOrDefault(cell + 0.0, 0.0) < ATOM)
                        .toArray();
        List<Double> quantiles = spread.length < REPEATS
                ? List.of()
                : SHARES.stream()
                        .map(share -> tamed(Vectors.quantile(spread, share)))
                        .toList();
        if (!quantiles.isEmpty() && spread.length < TELLING) { // so few cells cannot show where the others are dense
            quantiles = between(quantiles.get(0), quantiles.get(quantiles.size() - 1));
        }
        return new Distribution(
                least, greatest, quantiles, shares, few && !shares.isEmpty(), (once + 0.5) / (cells.length + 1));
    }

    /** Cells that span a factor of ten or more are taken to be even in their logarithm. */
    private static List<Double> between(double low, double high) {
        return SHARES.stream()
                .map(share -> (share - SHARES.get(0)) / (1 - 2 * SHARES.get(0)))
                .map(way -> low > 0 && high > 10 * low
                        ? Math.pow(low, 1 - way) * Math.pow(high, way)
                        : low + way * (high - low))
                .toList();
    }

    /** Tells whether anything is known. */
    public boolean isKnown() {
        return !quantiles.isEmpty();
    }

    /** Returns about the standard deviation; where nothing is known, the size of a given value. It is positive. */
    public double spread(double typical) {
        double bulk = isKnown() ? (highest() - lowest()) / GAUSSIAN_BULK : 0;
        return bulk > 0
                ? bulk
                : isKnown() && greatest > least
                        ? (tamed(greatest) - tamed(least)) / 2
                        : typical == 0 ? 1 : Math.abs(typical);
    }

    /** Returns the value that a share of the bulk lies below. */
    public double at(double share) {
        if (!isKnown()) {
            return share;
        }
        double place = share * (quantiles.size() - 1);
        int below = Math.min((int) place, quantiles.size() - 2);
        return quantiles.get(below) + (place - below) * (quantiles.get(below + 1) - quantiles.get(below));
    }

    /** Tells whether a value lies in the column's range, or within a margin of it. */
    public boolean spans(double value, double margin) {
        return !isKnown() || (value >= least - margin && value <= greatest + margin);
    }

    /** Tells whether a value has a sign that the bulk of the column has too. */
    public boolean hasSignOf(double value) {
        return value == 0
                || !isKnown()
                || (value < 0 ? lowest() < 0 || (least < 0 && highest() <= 0) : highest() > 0 || lowest() >= 0);
    }

    /** Returns the share of a value if it is one of only a few, or is very common, and else 0. */
    public double share(double value) {
        return few || repeats(value) >= ATOM ? repeats(value) : 0;
    }

    /** Returns the share of a value if it occurs more than once, and else 0. */
    public double repeats(double value) {
        return repeated.getOrDefault(value + 0.0, 0.0);
    }

    /**
     * Returns the logarithm of the density of cells at a value: even between quantiles, and with tails that fall as a
     * cube. Each of only a few values has its share within one last place.
     */
    public double logDensity(double value, double step) {
        if (!isKnown()) {
            return -3 * Math.log1p(Math.abs(value) / ABSURD);
        }
        if (share(value) > 0) {
            return Math.log(share(value) / Math.max(step, Double.MIN_NORMAL));
        }
        double floor = Math.max(step, spread(value) / 1000);
        int above = 1;
        while (above < quantiles.size() - 1 && quantiles.get(above) < value) {
            above++;
        }
        double width = !few ? Math.max(floor, quantiles.get(above) - quantiles.get(above - 1)) : spread(value);
        double beyond = Math.max(0, Math.max(lowest() - tamed(value), tamed(value) - highest()));
        return Math.log((SHARES.get(above) - SHARES.get(above - 1)) / width)
                - 3 * (Math.log(2 * width + beyond) - Math.log(2 * width))
                - (hasSignOf(value) ? 0 : Math.log(OTHER_SIGN))
                + (!few ? 0 : Math.log(unseen));
    }

    /** A wrong cell may be the largest double, whose distance from any other overflows. */
    private static double tamed(double value) {
        return Math.max(-1e301, Math.min(1e301, value));
    }

    private double lowest() {
        return quantiles.get(0);
    }

    private double highest() {
        return quantiles.get(quantiles.size() - 1);
    }
}
