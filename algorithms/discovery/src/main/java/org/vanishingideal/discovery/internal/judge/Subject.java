package org.vanishingideal.discovery.internal.judge;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.profile.Column;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Reading;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/** Guesses which column of a law was computed from the others, or measured last. Only the wording hangs on it. */
final class Subject {
    private Subject() {}

    /** Returns that column. The signs stand in the order of their weight. */
    static int of(Sparse g, Misses misses, Tolerance tolerance, Sample sample) {
        boolean counts = Arrays.stream(g.columns())
                .allMatch(j -> sample.column(j).precision().isWhole());
        double[] reaches = Vectors.of(g.columns().length, k -> reach(misses, sample, k));
        return g.columns()[
                Vectors.largest(Vectors.of(g.columns().length, k -> {
                    Column column = sample.column(g.columns()[k]);
                    int power = power(g, g.columns()[k]);
                    boolean alone = (g.size() > 2 || counts)
                            && g.terms().contains(Monomial.of(g.columns()[k], power))
                            && hasOneSign(g, g.columns()[k]);
                    boolean carries = tolerance.isStrict()
                            ? reaches[k] <= 2 * Vectors.quantile(reaches, 0)
                            : tolerance.isExact() && carriesRounding(misses, column, k);
                    return (column.varies() ? 128 : 0)
                            + (power > 0 ? 64 : 0)
                            + (carries ? 32 : 0)
                            + (carries && !tolerance.isStrict() && Vectors.quantile(halves(misses, column, k), 1) < 1.02
                                    ? 16
                                    : 0)
                            + 32.0 / Math.max(1, power)
                            + (tolerance.onlyNoisy() == k ? 4.5 : 0)
                            + (alone ? 5 : 0)
                            + (alone && standsAlone(g, k) ? Math.min(6, g.size() + 1) : 0)
                            + (column.precision().isWhole() ? 0 : 2)
                            + (double) k / g.columns().length;
                }))];
    }

    /** Tells whether some column was computed from the others as they are, and then rounded. */
    static boolean wasRounded(Misses misses, Sample sample) {
        int[] columns = misses.reading().relation().columns();
        return IntStream.range(0, columns.length).anyMatch(k -> carriesRounding(misses, sample.column(columns[k]), k));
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

    /** Tells whether a column's terms all have one sign, so that solving for it divides by no difference. */
    private static boolean hasOneSign(Sparse g, int column) {
        return IntStream.range(0, g.size())
                        .filter(t -> g.terms().get(t).powerOf(column) > 0)
                        .mapToDouble(t -> Math.signum(g.coefficient(t)))
                        .distinct()
                        .count()
                == 1;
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
     * Returns how far a column's last digit typically moves the law. Where a law holds with no rounding, the
     * computed column has all the digits that the others give it, so none moves the law by less.
     */
    private static double reach(Misses misses, Sample sample, int place) {
        int column = misses.reading().relation().columns()[place];
        double[] cells = misses.reading().cells()[place];
        return sample.column(column).precision().isFull()
                ? 0
                : Vectors.mean(
                        Vectors.of(cells.length, i -> misses.slopes(place)[i] * sample.lastWritten(column, cells[i])));
    }

    /** A column that was computed and then rounded misses by up to half of its last digit, evenly: the median is a quarter. */
    private static boolean carriesRounding(Misses misses, Column column, int place) {
        double[] halves = halves(misses, column, place);
        return Vectors.quantile(halves, 0.97) < 1.02 && Vectors.quantile(halves, 0.9) > 0.7;
    }

    /** Returns the misses of the rows that keep the law, in halves of a column's last digit. */
    private static double[] halves(Misses misses, Column column, int place) {
        Reading reading = misses.reading();
        double[] units = Vectors.of(
                reading.rows(),
                i -> misses.slopes(place)[i] * column.precision().half(reading.cells()[place][i]));
        return Vectors.pick(Vectors.quotients(reading.values(), units), misses.holding());
    }
}
