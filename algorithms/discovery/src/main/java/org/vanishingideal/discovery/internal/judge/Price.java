package org.vanishingideal.discovery.internal.judge;

import java.util.Arrays;
import org.vanishingideal.api.Monomials;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Formula;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/** The bits to write a law down. They form a prefix code, so no more than one in {@code 2^b} laws gains b bits by chance. */
public final class Price {
    private Price() {}

    /** Returns the bits for a polynomial's columns, its terms, and having so many. */
    static double of(Sparse g, Sample sample) {
        int used = g.columns().length;
        double byFactors = 0;
        for (Monomial term : g.terms()) {
            byFactors += 1 + Vectors.log2Choose(used, term.size()) + term.size();
            for (int factor = 0; factor < term.size(); factor++) {
                byFactors += 2 * Vectors.log2(term.power(factor)); // Elias's gamma code
            }
        }
        double byDegree = g.degree() + Vectors.log2Choose(Monomials.count(used, g.degree()), g.size());
        double origins = Vectors.where(used, k -> g.origin(g.columns()[k]) != 0).length;
        return used * Vectors.log2(sample.changing().length)
                + Math.min(byFactors, byDegree)
                + Thresholds.TERM * g.size()
                + origins;
    }

    /**
     * Returns the bits that a law pays in every row for its length. A longer formula comes closer to any smooth cloud, on
     * however many rows. So one that is twice as long as another must also be more than twice as close.
     */
    public static double byTheRow(double price) {
        return Thresholds.LENGTH_BITS * Vectors.log2(Math.max(1, price / Thresholds.PLAIN_PRICE));
    }

    /**
     * Tells whether a law of some kind may have this form at all. A trend is a line or a power, and enough powers of a
     * code pass through any table of its values.
     */
    static boolean admits(Formula formula, Kind kind, Sample sample) {
        Sparse g = formula.polynomial();
        if (kind == Kind.ROUNDING) {
            return !formula.isLong()
                    || Arrays.stream(g.columns())
                            .noneMatch(
                                    j -> g.degreeIn(j) > 1 && sample.column(j).hasFewValues());
        }
        boolean definition = kind == Kind.SCATTER && formula.chosen() <= 1 && g.degree() <= 2;
        return kind == Kind.NOISE || (!formula.isLong() && (formula.isLineOrPower() || definition));
    }

    /** Returns the same with its numbers. */
    static double of(Formula formula, Sample sample) {
        Sparse g = formula.polynomial();
        // A line between two columns is expected to have a constant, so that costs only its digits.
        return of(g, sample) + formula.bits() - (formula.isLine() ? Thresholds.TERM * (g.size() - 2) : 0);
    }
}
