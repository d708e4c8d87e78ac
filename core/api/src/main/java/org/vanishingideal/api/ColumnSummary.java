package org.vanishingideal.api;

import java.io.Serializable;
import java.util.Arrays;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/** The range, mean and spread of each column of some rows. Immutable. */
public final class ColumnSummary implements Serializable {
    private static final long serialVersionUID = 1;

    private final long count;
    private final double[] minima;
    private final double[] maxima;
    private final double[] means;
    private final double[] deviations;

    private ColumnSummary(long count, int columns) {
        this.count = count;
        minima = new double[columns];
        maxima = new double[columns];
        means = new double[columns];
        deviations = new double[columns];
    }

    /** Summarizes the rows, in one pass. */
    public static ColumnSummary of(Rows rows, EigenBackend backend) {
        return rows.fold(new Summing(), backend);
    }

    /** Returns a summary that was worked out before. The arrays have one entry a column, and are copied. */
    public static ColumnSummary of(long count, double[] minima, double[] maxima, double[] means, double[] deviations) {
        int columns = minima.length;
        if (count < 1 || maxima.length != columns || means.length != columns || deviations.length != columns) {
            throw new InputException("A column summary needs at least one row, and four equally long lists.");
        }
        ColumnSummary summary = new ColumnSummary(count, columns);
        System.arraycopy(minima, 0, summary.minima, 0, columns);
        System.arraycopy(maxima, 0, summary.maxima, 0, columns);
        System.arraycopy(means, 0, summary.means, 0, columns);
        System.arraycopy(deviations, 0, summary.deviations, 0, columns);
        return summary;
    }

    /** Returns the number of rows. */
    public long count() {
        return count;
    }

    /** Returns each column's smallest value. */
    public double[] minima() {
        return minima.clone();
    }

    /** Returns each column's largest value. */
    public double[] maxima() {
        return maxima.clone();
    }

    /** Returns each column's largest absolute value. */
    public double[] magnitudes() {
        double[] magnitudes = new double[minima.length];
        Arrays.setAll(magnitudes, j -> Math.max(Math.abs(minima[j]), Math.abs(maxima[j])));
        return magnitudes;
    }

    /** Returns each column's mean. That of a constant column is exact. */
    public double[] means() {
        return means.clone();
    }

    /** Returns each column's standard deviation, with division by the number of rows. */
    public double[] deviations() {
        return deviations.clone();
    }

    private void describe(int j, double[] column) {
        double low = column[0];
        double high = column[0];
        double excess = 0; // summed from the first value, so that a column far from the origin keeps its digits
        for (double value : column) {
            low = value < low ? value : low;
            high = value > high ? value : high;
            excess += value - column[0];
        }
        double mean = column[0] + excess / column.length;
        for (int i = 0; i < column.length; i++) {
            column[i] -= mean;
        }
        minima[j] = low;
        maxima[j] = high;
        means[j] = mean;
        deviations[j] = Matrix.wrap(column, column.length, 1).columnNorms()[0] / Math.sqrt(column.length);
    }

    private record Summing() implements Fold<ColumnSummary> {
        @Override
        public ColumnSummary summarize(Matrix block, Workspace work) {
            ColumnSummary summary = new ColumnSummary(block.rows(), block.columns());
            for (int j = 0; j < block.columns(); j++) {
                summary.describe(j, block.column(j));
            }
            return summary;
        }

        @Override
        public ColumnSummary merge(ColumnSummary a, ColumnSummary b, Workspace work) {
            ColumnSummary both = new ColumnSummary(a.count + b.count, a.means.length);
            double rootA = Math.sqrt((double) a.count / both.count);
            double rootB = Math.sqrt((double) b.count / both.count);
            for (int j = 0; j < a.means.length; j++) {
                double gap = b.means[j] - a.means[j];
                both.minima[j] = Math.min(a.minima[j], b.minima[j]);
                both.maxima[j] = Math.max(a.maxima[j], b.maxima[j]);
                both.means[j] = a.means[j] + gap * b.count / both.count;
                both.deviations[j] =
                        Math.hypot(Math.hypot(rootA * a.deviations[j], rootB * b.deviations[j]), rootA * rootB * gap);
            }
            return both;
        }
    }
}
