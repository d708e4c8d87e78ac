package org.vanishingideal.discovery.internal.judge;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Formula;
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
        kept = all.relation().at(Vectors.pickRows(cells, distinct(cells)));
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

    /** Returns the first of each set of rows that are equal. */
    static int[] distinct(double[][] cells) {
        long[] hashes = new long[cells[0].length];
        for (int k = 0; k < cells.length; k++) {
            for (int i = 0; i < hashes.length; i++) {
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
     * Returns the bits that the distinct rows save, wrong ones included, for each that keeps the law.
     *
     * @param leftOut the bits a row that the fit has gained by seeing it
     * @param repeats whether the law is so plain that it gains from rows that recur, by the logarithm of their number
     */
    double evidence(Tolerance noise, double leftOut, boolean repeats) {
        Reading distinct = all.relation().at(Vectors.pickRows(all.cells(), distinct(all.cells())));
        double bits = Savings.evidence(noise.of(distinct.first(Budget.SCREENING_ROWS)), sample) - leftOut;
        return bits * distinct.rows() / kept.rows() + (repeats ? Vectors.log2((double) holding / kept.rows()) : 0);
    }

    /**
     * Returns how many different tests the rows make of a formula. A cone passes through any few rays from 0, so the rows on
     * a ray are one test, unless the formula cannot bend. And it takes one test to fix each fitted number: rows whose
     * terms stand in the same proportions, as those of one group do, make only one for that.
     */
    int tests(Formula formula) {
        if (formula.isLineOrPower() && (formula.measured() == 0 || kept.terms().length <= 2)) {
            return kept.rows();
        }
        return !formula.isLineOrPower() && proportions(kept.terms(), Thresholds.NEARLY_EXACT) <= formula.measured()
                ? 0
                : proportions(kept.cells(), Thresholds.UNROUNDED);
    }

    /** Counts the different proportions in which some values stand in a row, to within a share of their sum. */
    private int proportions(double[][] values, double share) {
        double[] sums = new double[kept.rows()];
        Arrays.stream(values).forEach(column -> Vectors.add(sums, share, Vectors.sizes(column)));
        return distinct(Arrays.stream(values)
                        .map(column -> Vectors.of(sums.length, i -> Math.rint(Vectors.ratio(column[i], sums[i]))))
                        .toArray(double[][]::new))
                .length;
    }
}
