package org.vanishingideal.discovery.internal.judge;

import java.util.Arrays;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Estimate;
import org.vanishingideal.discovery.internal.algebra.Formula;
import org.vanishingideal.laws.internal.algebra.Sparse;

/**
 * A proposal that is worth more than it costs.
 *
 * @param fit the fit from which the formula was rounded
 * @param subject the column that it most likely gives
 * @param isTrend whether it may describe only this table, so that other rows must not be held to it
 * @param noise the rows' typical distance from it, with each column in units of its scale
 * @param broken the share of the sample that breaks it
 * @param savings for each of its columns, the bits a row that it saves there
 * @param score its worth if no other law is chosen
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Law(
        Formula formula,
        Tolerance tolerance,
        Fit fit,
        int subject,
        Kind kind,
        boolean isTrend,
        double noise,
        double broken,
        double[] savings,
        Score score) {
    /** Returns the polynomial, with its coefficients as they are printed. */
    public Sparse polynomial() {
        return formula.polynomial();
    }

    /** Returns what it takes to test a row. */
    public Rule rule() {
        return new Rule(polynomial(), tolerance);
    }

    /** Tells whether it holds to the rounding of the cells. */
    public boolean isExact() {
        return kind == Kind.ROUNDING;
    }

    /** Tells whether its misses are nothing but rounding or noise. */
    public boolean pure() {
        return kind.isPure();
    }

    /**
     * Tells whether it is worth stating if it saves so many bits a row.
     *
     * @param alone whether those are its own. What other laws leave of them need be no more than a trend saves
     */
    public boolean isWorth(double bits, boolean alone) {
        double least =
                alone ? kind.leastBits() : Math.min(kind.leastBits(), Thresholds.TREND_BITS) - Thresholds.OVERLAP_BITS;
        // Every law has two terms. The plainest, a line between two columns, does not pay for having them.
        boolean line = formula.isLine() && kind != Kind.MISFIT;
        return score.saving(bits).beats(new Score(0, 0, line ? 2 * Thresholds.TERM : 0))
                && bits > (isSelfEvident() ? 0 : least);
    }

    /**
     * Tells whether it may save however little. No columns go together so as to need no rounding, or only that of floats. And where rows lie close
     * on crossing axes, the columns' own codes already know that half of their cells are 0.
     */
    boolean isSelfEvident() {
        return tolerance.isStrict()
                || (isExact() && fit.noise() < Thresholds.FLOAT)
                || (polynomial().size() == 1 && noise < Thresholds.LOOSEST / 2);
    }

    /**
     * Tells whether it is better than a cheaper law, given the score of each. Exact ones share the rounding of the cells,
     * so a longer one that breaks as many rows has only fitted that, unless it is twice as close and there was rounding to fit. Pure noise leaves as
     * little to gain, so for more terms of a higher degree only a few rows count, unless
     * it has a new column and either law has a number.
     */
    public boolean displaces(Score own, Law cheaper, Score other) {
        if (isExact() && cheaper.isExact() && broken >= cheaper.broken) {
            return !cheaper.isSelfEvident() && own.beats(other) && own.bits() > other.bits() + 1;
        }
        boolean nothingLeft = cheaper.kind == Kind.NOISE
                && (formula.bits() + cheaper.formula.bits() == 0
                        || Arrays.equals(
                                polynomial().columns(), cheaper.polynomial().columns()))
                && polynomial().degree() > cheaper.polynomial().degree()
                && polynomial().size() > cheaper.polynomial().size();
        return (nothingLeft ? own.countingFew() : own).beats(other);
    }

    /** Returns this law with other coefficients, and the estimate that they were rounded from. */
    public Law with(Formula refitted, Estimate estimate) {
        return new Law(refitted, tolerance, fit.with(estimate), subject, kind, isTrend, noise, broken, savings, score);
    }
}
