package org.vanishingideal.discovery.internal.judge;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.profile.Column;
import org.vanishingideal.discovery.internal.profile.Marginal;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Reading;
import org.vanishingideal.laws.internal.kernel.Precision;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * The bits that a law saves in writing down one of its columns, given the others.
 *
 * <p>Without the law, a cell is coded by the {@link Marginal} of its column. With it, that distribution is cut down to a
 * Gaussian window about each root, and made to sum to 1 again. So a cell saves the logarithm of the chance that one from
 * another row would have fitted as well. A law with more roots, such as a multiple, pays for them; and one that holds
 * because a column is mostly 0, or has a heavy tail, saves nothing. A share of wrong rows keeps the old code.
 */
final class Savings {
    /** The width of a box with the height and the area of a Gaussian, in standard deviations. */
    private static final double BOX = Math.sqrt(2 * Math.PI);

    private Savings() {}

    /**
     * Returns the mean bits a row for each column; 0 for a flag. A value that recurs in a column gets no shorter code for
     * that, so the closer of two laws always saves more.
     */
    static double[] closeness(Reading reading, Tolerance noise, Sample sample) {
        int[] columns = reading.relation().columns();
        Misses few = noise.of(reading.first(Budget.PURSUIT_ROWS));
        double[] savings = Vectors.of(columns.length, k -> closeness(few, k, sample.column(columns[k])));
        int best = Vectors.largest(savings);
        // A few rows tell how the columns differ. The best is measured on all.
        double more = closeness(noise.of(reading), best, sample.column(columns[best])) - savings[best];
        return Vectors.of(savings.length, k -> savings[k] + more);
    }

    private static double closeness(Misses misses, int place, Column column) {
        return column.varies() ? bits(misses, place, column.marginal(), cell -> 0, column) : 0;
    }

    /**
     * Returns the most bits a row for any column, against the best code that these same rows suggest. There a value that
     * other rows have too is cheap, so a law earns little from columns with few values.
     */
    static double evidence(Misses misses, Sample sample) {
        int[] columns = misses.reading().relation().columns();
        double most = 0;
        for (int k :
                Vectors.where(columns.length, k -> sample.column(columns[k]).varies())) {
            Column column = sample.column(columns[k]);
            double[] sorted = misses.reading().cells()[k].clone();
            Arrays.sort(sorted);
            Map<Double, Integer> counts = new HashMap<>();
            Arrays.stream(sorted).forEach(cell -> counts.merge(cell + 0.0, 1, Integer::sum));
            Marginal marginal = Marginal.of(sorted, column.precision().step());
            DoubleUnaryOperator ties = cell -> (counts.getOrDefault(cell + 0.0, 1) - 1.0) / sorted.length;
            most = Math.max(most, bits(misses, k, marginal, ties, column));
        }
        return most;
    }

    private static double bits(Misses misses, int place, Marginal marginal, DoubleUnaryOperator ties, Column column) {
        Reading reading = misses.reading();
        double[] cells = reading.cells()[place];
        double from = marginal.from() - column.scale();
        double to = marginal.to() + column.scale();
        double[][] roots = reading.relation().isLinear() ? null : reading.roots(place, from, to);
        double[] odds = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            double cell = cells[i];
            double slope = misses.slopes(place)[i];
            double step = column.precision().last(cell);
            double width = Math.max(BOX * misses.deviations()[i] / slope, step);
            double miss = reading.values()[i] / Math.copySign(slope, reading.slopes()[place][i]);
            if (!(width < Double.POSITIVE_INFINITY) || (roots != null && roots[i].length == 0)) {
                odds[i] = 1; // the law says nothing of this cell
                continue;
            }
            double chance = Math.max(marginal.share(cell - miss, width), marginal.share(cell, width));
            chance = Math.max(chance, ties.applyAsDouble(cell));
            if (roots != null) {
                double nearest = nearest(roots[i], cell);
                // Beside a second root, a step of Newton's method goes only half of the way.
                miss = Math.max(Math.abs(miss), Math.abs(cell - nearest) - Reading.RESOLUTION * (to - from));
                for (double root : roots[i]) {
                    chance += root == nearest ? 0 : marginal.share(root, width);
                }
            }
            boolean rounded = width == step && Math.abs(miss) <= (0.5 + Reading.RESOLUTION) * step;
            double fit = rounded ? 1 : Math.exp(-Math.pow(BOX * miss / width, 2) / 2);
            odds[i] = fit > 0 ? fit / Math.min(1, chance + Precision.ARITHMETIC) : 0;
        }
        return mixed(odds);
    }

    private static double nearest(double[] roots, double cell) {
        double nearest = roots[0];
        for (double root : roots) {
            nearest = Math.abs(root - cell) < Math.abs(nearest - cell) ? root : nearest;
        }
        return nearest;
    }

    /**
     * Returns the mean bits, given how many times likelier the law makes each cell. The share of wrong rows is fitted by
     * expectation-maximization from the most that is allowed, with half a row added as Krichevsky and Trofimov do.
     */
    private static double mixed(double[] odds) {
        double wrong = Thresholds.WRONG_ROWS;
        for (double before = 1; Math.abs(before - wrong) * odds.length > 0.5; ) {
            double expected = 0.5;
            for (double ratio : odds) {
                expected += wrong / (wrong + (1 - wrong) * ratio);
            }
            before = wrong;
            wrong = expected / (odds.length + 1);
        }
        double share = wrong;
        return Vectors.meanLog2(Vectors.of(odds.length, i -> share + (1 - share) * odds[i]));
    }
}
