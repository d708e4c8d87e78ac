package org.vanishingideal.discovery.internal.judge;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.judge.Tolerance.Misses;
import org.vanishingideal.discovery.internal.profile.Column;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Jet;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/** Guesses which column of a law was computed from the others, or measured last. Only the wording hangs on it. */
final class Subject {
    private Subject() {}

    /** Returns that column. The signs stand in the order of their weight. */
    static int of(Jet jet, Tolerance tolerance, Sample sample) {
        Sparse g = jet.polynomial();
        Misses misses = tolerance.of(jet);
        boolean counts = Arrays.stream(g.columns())
                .allMatch(j -> sample.column(j).precision().isWhole());
        double[] reaches = Vectors.of(g.columns().length, k -> reach(misses, sample.column(g.columns()[k]), k));
        return g.columns()[
                Vectors.largest(Vectors.of(g.columns().length, k -> {
                    Column column = sample.column(g.columns()[k]);
                    int power = power(g, g.columns()[k]);
                    boolean alone = (g.size() > 2 || counts) && g.terms().contains(Monomial.of(g.columns()[k], power));
                    boolean carries = tolerance.isStrict()
                            ? reaches[k] <= 2 * Vectors.quantile(reaches, 0)
                            : tolerance.isExact() && carriesRounding(misses, column, k);
                    return (column.varies() ? 128 : 0)
                            + (power > 0 ? 64 : 0)
                            + (carries ? 32 : 0)
                            + 32.0 / Math.max(1, power)
                            + (tolerance.onlyNoisy() == k ? 4.5 : 0)
                            + (alone ? 5 : 0)
                            + (alone && standsAlone(g, k) ? Math.min(6, g.size() + 1) : 0)
                            + (column.precision().isWhole() ? 0 : 2)
                            + (double) k / g.columns().length;
                }))];
    }

    /** Returns the one power to which a column occurs; 0 if there are several. */
    static int power(Sparse g, int column) {
        int[] powers = g.terms().stream()
                .mapToInt(term -> term.powerOf(column))
                .filter(power -> power > 0)
                .distinct()
                .toArray();
        return powers.length == 1 ? powers[0] : 0;
    }

    /** Tells whether a column makes a term by itself, and no other term but a constant has its sign: it is a total. */
    private static boolean standsAlone(Sparse g, int place) {
        int term = g.terms().indexOf(Monomial.of(g.columns()[place], power(g, g.columns()[place])));
        return term >= 0
                && IntStream.range(0, g.size())
                        .noneMatch(t -> t != term
                                && g.terms().get(t).degree() > 0
                                && g.coefficient(t) * g.coefficient(term) > 0);
    }

    /**
     * Returns how far half of a column's last digit typically moves the law. Where a law holds with no rounding, the
     * computed column has all the digits that the others give it, so none moves the law by less.
     */
    private static double reach(Misses misses, Column column, int place) {
        double[] cells = misses.jet().cells()[place];
        return column.precision().isFull()
                ? 0
                : Vectors.mean(Vectors.of(
                        cells.length,
                        i -> misses.slopes(place)[i] * column.precision().half(cells[i])));
    }

    /** A column that was computed and then rounded misses by up to half of its last digit, evenly: the median is a quarter. */
    private static boolean carriesRounding(Misses misses, Column column, int place) {
        Jet jet = misses.jet();
        double[] halves = Vectors.of(
                jet.rows(), i -> misses.slopes(place)[i] * column.precision().half(jet.cells()[place][i]));
        double[] shares = Vectors.pick(Vectors.quotients(jet.values(), halves), misses.holding());
        return Vectors.quantile(shares, 0.97) < 1.02 && Vectors.quantile(shares, 0.9) > 0.7;
    }
}
