package org.vanishingideal.discovery.internal.profile;

import java.util.stream.IntStream;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * How some cells of a column are spread, as a histogram whose bins hold equally many. With the root of their number in
 * each, it is the m-spacing estimate of a density. A value that fills a bin has a mass of its own. Immutable.
 */
public final class Marginal {
    private final double[] edges;
    private final double[] shares;

    private Marginal(double[] edges, double[] shares) {
        this.edges = edges;
        this.shares = shares;
    }

    /**
     * Estimates it from ascending cells, of which there is at least one.
     *
     * @param step the last digit of the cells, by half of which the least and the greatest may have been further out
     */
    public static Marginal of(double[] sorted, double step) {
        int last = sorted.length - 1;
        int bins = (int) Math.max(1, Math.sqrt(last));
        int[] ranks = IntStream.rangeClosed(0, bins).map(k -> k * last / bins).toArray();
        double[] edges = Vectors.pick(sorted, ranks);
        double[] shares = Vectors.of(bins + 1, k -> k == bins ? 1 : (double) ranks[k] / Math.max(1, last));
        edges[0] -= step / 2;
        edges[bins] += step / 2;
        return new Marginal(edges, shares);
    }

    /** Returns the share of the cells in a window of some width about a value. */
    public double share(double middle, double width) {
        int first = bin(middle - width / 2);
        int last = bin(middle + width / 2);
        if (first == last) { // a difference would lose the digits of a narrow window
            return first < 0 || first == edges.length - 1 ? 0 : width * density(first);
        }
        return below(middle + width / 2, last) - below(middle - width / 2, first);
    }

    /** Returns the least value that has any share. */
    public double from() {
        return edges[0];
    }

    /** Returns the greatest. */
    public double to() {
        return edges[edges.length - 1];
    }

    private double below(double value, int bin) {
        return bin < 0 ? 0 : bin == edges.length - 1 ? 1 : shares[bin] + (value - edges[bin]) * density(bin);
    }

    private double density(int bin) {
        return (shares[bin + 1] - shares[bin]) / (edges[bin + 1] - edges[bin]);
    }

    /** Returns the place of the last edge that is not above a value, or -1. */
    private int bin(double value) {
        int low = -1;
        for (int high = edges.length; high - low > 1; ) {
            int middle = (low + high) / 2;
            if (edges[middle] <= value) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
