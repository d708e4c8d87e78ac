package org.vanishingideal.discovery.internal.simplify;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.vanishingideal.api.ColumnSummary;
import org.vanishingideal.discovery.internal.numeric.Vectors;

/** The equations {@code x - c = 0}, which a search in standardized columns cannot see. */
public final class ConstantColumns {
    /** Fewer rows may agree by chance. */
    private static final int FEWEST_ROWS = 5;

    /** A spread within this factor of the noise in the other columns is taken to be that noise. */
    private static final double ALIKE = 1.3;

    private ConstantColumns() {}

    /** Returns the columns in which all rows have the same value. */
    public static int[] exact(ColumnSummary data) {
        double[] minima = data.minima();
        double[] maxima = data.maxima();
        return Vectors.where(minima.length, j -> data.count() >= FEWEST_ROWS && minima[j] == maxima[j]);
    }

    /**
     * Returns an equation for each constant column, and for each that occurs in no other equation and varies by just the
     * noise that those have, such as the height of a level circle.
     *
     * @param noise the typical distance from the other equations, in the user's units; 0 if there are none
     */
    public static List<Formula> formulas(ColumnSummary data, List<Formula> others, double noise) {
        double[] spreads = data.deviations();
        int[] exact = exact(data);
        int[] columns = Vectors.where(
                spreads.length,
                j -> Arrays.binarySearch(exact, j) >= 0
                        || (spreads[j] < ALIKE * noise
                                && ALIKE * spreads[j] > noise
                                && others.stream().noneMatch(formula -> formula.involves(j))));
        return Arrays.stream(columns)
                .mapToObj(j -> Formula.constant(spreads.length, j, value(data, j)))
                .toList();
    }

    private static BigDecimal value(ColumnSummary data, int column) {
        double error = data.deviations()[column] / Math.sqrt((double) data.count());
        return Origins.roundest(data.means()[column], Significance.ERRORS * error);
    }
}
