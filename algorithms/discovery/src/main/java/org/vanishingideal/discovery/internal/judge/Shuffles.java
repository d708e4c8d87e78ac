package org.vanishingideal.discovery.internal.judge;

import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.judge.Tolerance.Misses;
import org.vanishingideal.laws.internal.algebra.Jet;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * What becomes of a law when the cells of one column change rows. Each column keeps its values, so whatever holds only
 * because a column is a flag, is mostly 0 or has a heavy tail, still holds.
 *
 * @param kept the share of the shuffled rows that keep the law
 * @param bits the binary logarithm of the odds that one does not
 * @param loss the bits a row by which the misses grow
 * @param contrast how many times further a typical one is from the law than the true rows are
 */
record Shuffles(double kept, double bits, double contrast, double loss) {
    /** Few rows are shuffled several times, to make about this many. */
    private static final int ROWS = 400;

    /** Where hardly a shuffled row is close, the chance is told from how close the nearest fifth of them are. */
    private static final double NEAREST = 0.2;

    /** Shuffles a column of distinct rows that keep the law, and are in random order. */
    static Shuffles of(Sparse g, Tolerance tolerance, double[][] cells, int place) {
        int rows = cells[0].length;
        int count = Math.min(ROWS, rows * (rows - 1));
        double[][] shuffled = new double[cells.length][count];
        for (int k = 0; k < cells.length; k++) {
            for (int i = 0; i < count; i++) {
                shuffled[k][i] = cells[k][(k == place ? i + 1 + i / rows : i) % rows];
            }
        }
        Jet jet = g.at(shuffled);
        Misses misses = tolerance.of(jet);
        CellError error = tolerance.errors().get(place);
        // Two deviations take in as many of the true rows as the rounding of an exact law does, near enough.
        double[] windows = tolerance.isExact() ? misses.limits() : Vectors.times(2, misses.deviations());
        double kept = (double) Vectors.countUpTo(Vectors.quotients(jet.values(), windows), 1) / count;
        double[] digits = Vectors.of(
                count,
                i -> Math.max(
                        windows[i], misses.slopes(place)[i] * error.precision().half(shuffled[place][i])));
        double[] sizes = Vectors.quotients(jet.values(), digits);
        double chance = Math.max(kept, NEAREST / Math.max(1, Vectors.quantile(sizes, NEAREST)));
        // The median size of Gaussian noise is a third of two deviations.
        double contrast = 3 * Vectors.median(Vectors.quotients(jet.values(), windows));
        double before = size(tolerance.of(g.at(cells).first(count)));
        return new Shuffles(kept, -Vectors.log2(chance), contrast, Vectors.log2(size(misses) / before));
    }

    /** Returns the RMS miss, in deviations. No row counts as more than an outlier. */
    private static double size(Misses misses) {
        double[] sizes = Vectors.quotients(misses.jet().values(), misses.deviations());
        return Vectors.rms(Vectors.of(sizes.length, i -> Math.min(sizes[i], Thresholds.OUTLIER)));
    }
}
