package org.vanishingideal.discovery.internal.profile;

import java.util.ArrayList;
import java.util.List;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * A column that is the logarithm of another, up to a factor and a shift. Tables have many, and polynomials come as close
 * to a logarithm as one likes without being a law.
 *
 * @param plusOne whether it is the logarithm of the other plus 1
 */
public record Logarithms(int logarithm, int argument, boolean plusOne) {
    /** Returns all such pairs. A logarithm misses by a small share of its scale, and a line ten times as far. */
    public static List<Logarithms> of(Sample sample) {
        int[] columns = Vectors.where(sample.width(), j -> sample.column(j).levels() > 5);
        List<Logarithms> found = new ArrayList<>();
        for (int a = 0; a < columns.length && columns.length <= Budget.WIDE; a++) {
            for (int b = 0; b < columns.length && sample.column(columns[a]).lowest() >= 0; b++) {
                double[][] cells = sample.whole(new int[] {columns[a], columns[b]}, Budget.PURSUIT_ROWS / 2);
                if (a != b && cells[0].length > 7) {
                    double limit = Math.min(
                            Thresholds.TIGHT * sample.column(columns[b]).scale(), miss(cells[0], cells[1]) / 10);
                    for (int shift = 0; shift <= 1; shift++) {
                        int added = shift;
                        double[] logs =
                                Vectors.of(cells[0].length, i -> Math.log(Math.abs(cells[0][i] + added) + 1e-300));
                        if (miss(logs, cells[1]) < limit) {
                            found.add(new Logarithms(columns[b], columns[a], shift == 1));
                            break;
                        }
                    }
                }
            }
        }
        return found;
    }

    /** Returns the upper quartile of the misses of the line whose slope is the median of those between rows. */
    private static double miss(double[] x, double[] y) {
        int[] steps = Vectors.where(x.length - 1, i -> x[i] != x[i + 1]);
        if (steps.length < x.length / 2) {
            return Double.NaN;
        }
        double slope = Vectors.median(Vectors.of(
                steps.length, k -> (y[steps[k] + 1] - y[steps[k]]) / (x[steps[k] + 1] - x[steps[k]])));
        double[] rests = Vectors.of(x.length, i -> y[i] - slope * x[i]);
        double centre = Vectors.median(rests);
        return Vectors.quantile(Vectors.of(x.length, i -> Math.abs(rests[i] - centre)), 0.75);
    }
}
