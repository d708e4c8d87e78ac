package org.vanishingideal.discovery.internal.judge;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Reading;
import org.vanishingideal.linalg.internal.Vectors;

/** The different rows that keep a law, and how much they prove. */
final class Witnesses {
    private final Reading all;
    private final Reading kept;
    private final int holding;
    private final Sample sample;

    Witnesses(Misses misses, Sample sample) {
        this.sample = sample;
        all = misses.reading();
        double[][] cells = Vectors.pickRows(all.cells(), misses.holding());
        holding = cells[0].length;
        kept = all.relation().at(Vectors.pickRows(cells, distinct(cells, -1)));
    }

    /**
     * Tells whether few rows are wrong. Where a term mostly has one value, only the other rows test it, so few of those
     * may be wrong too.
     */
    static boolean agree(Misses misses) {
        double[] shares = misses.shares();
        return Noise.mostlyHolds(shares)
                && Arrays.stream(misses.reading().terms()).allMatch(term -> {
                    double usual = Vectors.median(term);
                    return Noise.mostlyHolds(Vectors.pick(shares, Vectors.where(term.length, i -> term[i] != usual)));
                });
    }

    /** Returns the first of each set of rows that are equal in all columns but one, or in all if that is -1. */
    static int[] distinct(double[][] cells, int ignored) {
        long[] hashes = new long[cells[0].length];
        for (int k = 0; k < cells.length; k++) {
            for (int i = 0; i < hashes.length && k != ignored; i++) {
                long mixed = (hashes[i] + Double.doubleToLongBits(cells[k][i] + 0.0)) * 0x9E3779B97F4A7C15L;
                hashes[i] = mixed ^ (mixed >>> 29) ^ (mixed >>> 47);
            }
        }
        Set<Long> seen = new HashSet<>();
        return Vectors.where(hashes.length, i -> seen.add(hashes[i]));
    }

    /** Returns the law at these rows. */
    Reading reading() {
        return kept;
    }

    /**
     * Tells whether several rows keep the law whatever their cells are. It then has a factor such as {@code 1 - flag} or
     * {@code count - 11}, which excuses the rows that break the rest.
     */
    boolean areExcused() {
        int[] columns = kept.relation().columns();
        double[] steepness = kept.steepness(Vectors.of(
                columns.length,
                k -> sample.column(columns[k]).varies()
                        ? sample.column(columns[k]).scale()
                        : 0));
        return Vectors.where(kept.rows(), i -> steepness[i] <= Thresholds.ARITHMETIC * kept.magnitudes()[i]).length
                > columns.length;
    }

    /**
     * Tells whether the law, solved for a column, would divide by 0 in many rows that have no 0. It is then a product,
     * of which those rows keep the other factor.
     */
    boolean cancel(int place) {
        double[][] cells = kept.cells();
        int[] open = Vectors.where(
                kept.rows(),
                i -> Math.abs(kept.slopes()[place][i] * cells[place][i]) <= Thresholds.ARITHMETIC * kept.magnitudes()[i]
                        && Arrays.stream(cells).allMatch(column -> column[i] != 0));
        return open.length > Math.max(cells.length, Thresholds.SLIPS * kept.rows());
    }

    /**
     * Tells whether a curved law in whole numbers has one direction in all rows. It then says only that some sum takes a
     * few values, as {@code flag^2 = flag} does of a column.
     */
    boolean lieInLayers() {
        int[] columns = kept.relation().columns();
        int[] places =
                Vectors.where(columns.length, k -> sample.column(columns[k]).varies());
        double[][] slopes = kept.slopes();
        return !kept.relation().isLinear()
                && Arrays.stream(places)
                        .allMatch(k -> sample.column(columns[k]).precision().isWhole()
                                && distinct(
                                                        new double[][] {
                                                            Vectors.of(kept.rows(), i ->
                                                                    (float) (slopes[k][i] / slopes[places[0]][i]))
                                                        },
                                                        -1)
                                                .length
                                        == 1)
                && places.length > 1;
    }

    /**
     * Returns the bits that the distinct rows save, wrong ones included, for each that keeps the law.
     *
     * @param leftOut the bits a row that the fit has gained by seeing it
     * @param repeats whether the law is so plain that it gains from rows that recur, by the logarithm of their number
     */
    double evidence(Tolerance noise, double leftOut, boolean repeats) {
        Reading distinct = all.relation().at(Vectors.pickRows(all.cells(), distinct(all.cells(), -1)));
        double bits = Savings.evidence(noise.of(distinct.first(Budget.SCREENING_ROWS)), sample) - leftOut;
        return bits * distinct.rows() / kept.rows() + (repeats ? Vectors.log2((double) holding / kept.rows()) : 0);
    }

    /**
     * Returns how many different tests the rows make. Two rows that differ in just one column are one test, and so are two
     * whose terms stand in the same proportions, as those on a ray do.
     */
    int tests() {
        int tests = IntStream.range(0, kept.cells().length)
                .map(k -> distinct(kept.cells(), k).length)
                .min()
                .orElseThrow();
        double[][] terms = kept.terms();
        if (terms.length <= 2) {
            return tests;
        }
        double[][] proportions = new double[terms.length][];
        Arrays.setAll(
                proportions,
                t -> Vectors.of(kept.rows(), i -> (float) Vectors.ratio(Math.abs(terms[t][i]), kept.magnitudes()[i])));
        return Math.min(tests, distinct(proportions, -1).length);
    }
}
