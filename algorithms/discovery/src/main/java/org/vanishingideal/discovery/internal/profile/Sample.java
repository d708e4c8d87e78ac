package org.vanishingideal.discovery.internal.profile;

import java.util.Arrays;
import java.util.List;
import org.vanishingideal.api.ColumnSummary;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Notation;
import org.vanishingideal.api.Records;
import org.vanishingideal.api.Rows;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.algebra.Space;
import org.vanishingideal.laws.internal.algebra.Reading;
import org.vanishingideal.laws.internal.algebra.Relation;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * A bounded random sample of the distinct rows, in random order, and the profile of each column. It depends on neither
 * the order of the rows nor their source. A gap is NaN. Immutable; its arrays are shared, and must not be changed.
 */
public final class Sample {
    /** Beyond this scale, or below its inverse, the coefficients of a high degree leave the range of a double. */
    private static final double LARGEST_SCALE = 1e30;

    private final List<String> names;
    private final long allRows;
    private final Totals[] totals;
    private final double[][] cells;
    private final Column[] columns;
    private final double[] written;

    private Sample(Rows rows, Totals[] totals, double[][] drawn) {
        names = rows.columns();
        allRows = rows.count();
        this.totals = totals;
        cells = new double[names.size()][];
        Arrays.setAll(cells, j -> Vectors.of(drawn.length, i -> drawn[i][j]));
        written = Vectors.of(
                names.size(),
                j -> rows instanceof Records records && records.decimals(j).isPresent()
                        ? Math.pow(10, -records.decimals(j).getAsInt())
                        : Double.POSITIVE_INFINITY);
        columns = new Column[names.size()];
        Arrays.setAll(columns, j -> Column.of(cells[j]));
    }

    /**
     * Draws the sample, in two passes.
     *
     * @throws InputException if too many columns vary, or one by too much or too little
     */
    public static Sample of(Rows rows, EigenBackend backend) {
        Totals[] totals = Totals.of(Gapped.of(rows), backend);
        int varying = Vectors.where(totals.length, j -> totals[j].deviation() > 0).length;
        if (varying > Budget.COLUMNS) {
            throw new InputException("The table has " + varying + " columns that vary, and laws are sought in at most "
                    + Budget.COLUMNS + ". Choose the columns that may be related. If each column is one observation,"
                    + " transpose the table.");
        }
        Sample sample = new Sample(rows, totals, Reservoir.draw(Gapped.of(rows), Budget.SAMPLE_ROWS, backend));
        for (int j = 0; j < sample.width(); j++) {
            double scale = sample.columns[j].scale();
            if (scale != 0 && !(scale < LARGEST_SCALE && scale > 1 / LARGEST_SCALE)) {
                throw new InputException("Column '" + rows.columns().get(j) + "' varies by about "
                        + Notation.number(scale, 1) + ", too far from 1 for its powers to be computed."
                        + " Give it in another unit, so that it varies by between 1e-30 and 1e30.");
            }
        }
        return sample;
    }

    /** Returns the names of the columns. */
    public List<String> names() {
        return names;
    }

    /** Returns the number of sampled rows. */
    public int size() {
        return cells[0].length;
    }

    /** Returns the number of rows in the table. */
    public long allRows() {
        return allRows;
    }

    /** Returns the number of columns. */
    public int width() {
        return columns.length;
    }

    /** Returns the profile of a column. */
    public Column column(int column) {
        return columns[column];
    }

    /** Returns the last place that a cell is written with, which is finer than its value shows if it ends in zeros. */
    public double lastWritten(int column, double cell) {
        return Math.min(written[column], columns[column].precision().last(cell));
    }

    /** Returns what all the rows show of a column. */
    public Totals totals(int column) {
        return totals[column];
    }

    /** Returns what all the rows show of some columns. */
    public ColumnSummary summary(int[] some) {
        return Totals.summary(totals, some, allRows);
    }

    /** Returns the cells of each column. */
    public double[][] cells() {
        return cells;
    }

    /** Returns the cells of some columns, in the first rows that have no gap there. */
    public double[][] whole(int[] some, int most) {
        return cells(some, wholeRows(some, most));
    }

    /** Returns the cells of some columns in some rows. */
    public double[][] cells(int[] some, int[] rows) {
        double[][] picked = new double[some.length][];
        Arrays.setAll(picked, k -> Vectors.pick(cells[some[k]], rows));
        return picked;
    }

    /** Returns the first rows that have no gap in some columns. */
    public int[] wholeRows(int[] some, int most) {
        int[] rows = new int[Math.min(most, size())];
        int count = 0;
        for (int i = 0; i < size() && count < rows.length; i++) {
            if (isWhole(some, i)) {
                rows[count++] = i;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    /** Tells whether a row has no gap in some columns. */
    public boolean isWhole(int[] some, int row) {
        for (int column : some) {
            if (!Double.isFinite(cells[column][row])) {
                return false;
            }
        }
        return true;
    }

    /** Returns a polynomial's gradient at each row, in scales and of length 1; 0 where it has none. */
    public double[][] directions(Relation g, int[] rows) {
        Reading jet = g.at(cells(g.columns(), rows));
        double[][] slopes = jet.slopes();
        double[][] directions = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            double[] gradient = new double[width()];
            for (int k = 0; k < slopes.length; k++) {
                gradient[g.columns()[k]] = slopes[k][i] * column(g.columns()[k]).scale();
            }
            double length = Vectors.norm(gradient);
            boolean usable = length > 0 && length < Double.POSITIVE_INFINITY && !Double.isNaN(jet.values()[i]);
            directions[i] = usable ? Vectors.times(1 / length, gradient) : new double[gradient.length];
        }
        return directions;
    }

    /** Estimates the norm of a polynomial's values over all rows. */
    public double extent(Sparse g) {
        double[] values = g.at(whole(g.columns(), Budget.SCREENING_ROWS)).values();
        return values.length == 0 ? 0 : Math.min(Vectors.rms(values) * Math.sqrt((double) allRows()), Double.MAX_VALUE);
    }

    /** Returns the scales of some columns. */
    public double[] scales(int[] some) {
        return Vectors.of(some.length, k -> columns[some[k]].scale());
    }

    /** Returns the spreads of some columns. */
    public double[] spreads(int[] some) {
        return Vectors.of(some.length, k -> columns[some[k]].spread());
    }

    /** Returns the polynomials up to a degree in some columns, standardized. */
    public Space space(int[] some, int degree) {
        return new Space(some, degree, j -> columns[j].centre(), j -> columns[j].scale());
    }

    /** Returns the columns that are not constant. */
    public int[] changing() {
        return Vectors.where(width(), j -> columns[j].role() != Column.Role.CONSTANT);
    }
}
