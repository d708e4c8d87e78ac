package org.vanishingideal.discovery.internal.propose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.profile.Column;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * A few rows on which short laws are sought, with each column divided by its typical size. A gap holds a stand-in, so
 * that a row is lost only to the guesses that use its column. Immutable.
 */
final class Batch {
    private final Sample sample;
    private final int[] rows;
    private final int[] columns;
    private final double[][] cells;

    private Batch(Sample sample, int[] rows, int[] wanted) {
        this.sample = sample;
        this.rows = rows;
        columns = Arrays.stream(wanted)
                .filter(j -> 2 * gaps(sample, rows, j) < rows.length)
                .toArray();
        cells = new double[sample.width()][];
        for (int j : columns) {
            Column column = sample.column(j);
            double[] raw = Vectors.pick(sample.cells()[j], rows);
            cells[j] =
                    Vectors.of(raw.length, i -> (Double.isNaN(raw[i]) ? column.typical() : raw[i]) / column.typical());
        }
    }

    /** Returns the batch of given rows. */
    static Batch of(Sample sample, int[] rows, int[] columns) {
        return new Batch(sample, rows, columns);
    }

    /**
     * Returns batches that together have all the columns. Each has the rows with the fewest gaps, and in every
     * other draw with the fewest unusual cells, since wrong ones pull hardest there.
     *
     * @param draw tells different choices of rows apart
     */
    static List<Batch> covering(Sample sample, int[] columns, int size, int draw) {
        int count = sample.size();
        int[] gaps = new int[count];
        for (int j : columns) {
            for (int i = 0; i < count; i++) {
                double cell = sample.cells()[j][i];
                gaps[i] +=
                        Double.isNaN(cell) || (draw % 2 == 0 && sample.column(j).isUnusual(cell)) ? 1 : 0;
            }
        }
        int[] order = IntStream.range(0, count)
                .mapToObj(i -> (i + draw * size) % count)
                .sorted(Comparator.comparingInt(i -> gaps[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        List<Batch> batches = new ArrayList<>();
        int[] open = Arrays.stream(columns)
                .boxed()
                .sorted(Comparator.comparingInt(j -> -sample.column(j).present()))
                .mapToInt(Integer::intValue)
                .toArray();
        while (open.length > 0 && batches.size() < Budget.ROUNDS) {
            double[] anchor = sample.cells()[open[0]];
            int[] rows = Arrays.stream(order)
                    .filter(i -> !Double.isNaN(anchor[i]))
                    .limit(size)
                    .toArray();
            Batch batch = new Batch(sample, rows, columns);
            batches.add(batch);
            open = Arrays.stream(open).skip(1).filter(j -> !batch.has(j)).toArray();
        }
        return batches;
    }

    /**
     * Returns the batch in which a column is sought: this one, unless the column has its usual value in most of its rows. Then
     * half of the rows are those where it has another, since a constant would suit the rest.
     */
    Batch showing(int column) {
        double[] all = sample.cells()[column];
        double usual = sample.column(column).usual();
        int[] plain = Arrays.stream(rows).filter(i -> all[i] == usual).toArray();
        if (2 * plain.length <= rows.length) {
            return this;
        }
        int[] others = Arrays.stream(sample.wholeRows(new int[] {column}, sample.size()))
                .filter(i -> all[i] != usual)
                .limit(rows.length / 2)
                .toArray();
        return new Batch(
                sample,
                IntStream.concat(Arrays.stream(others), Arrays.stream(plain).limit(others.length))
                        .toArray(),
                columns);
    }

    private static int gaps(Sample sample, int[] rows, int column) {
        return Vectors.where(rows.length, i -> Double.isNaN(sample.cells()[column][rows[i]])).length;
    }

    int size() {
        return rows.length;
    }

    int[] columns() {
        return columns;
    }

    boolean has(int column) {
        return cells[column] != null;
    }

    Column profile(int column) {
        return sample.column(column);
    }

    double[] cells(int column) {
        return cells[column];
    }

    /** Returns 1 for each row that has no gap in some columns, and 0 for the others. */
    double[] whole(int[] some) {
        double[] whole = Vectors.filled(rows.length, 1);
        for (int j : some) {
            for (int i = 0; i < rows.length && sample.column(j).present() < sample.size(); i++) {
                whole[i] = Double.isNaN(sample.cells()[j][rows[i]]) ? 0 : whole[i];
            }
        }
        return whole;
    }

    /** Tells whether a monomial can be computed, and is not one that lower powers of a flag or a code make up. */
    boolean admits(Monomial monomial) {
        for (int factor = 0; factor < monomial.size(); factor++) {
            Column column = sample.column(monomial.column(factor));
            int power = monomial.power(factor);
            if (Math.abs(power) >= column.levels() || (power < 0 && (column.hasZero() || !column.varies()))) {
                return false;
            }
        }
        return true;
    }

    double[] values(Monomial monomial) {
        double[] product = Vectors.filled(rows.length, 1);
        for (int factor = 0; factor < monomial.size(); factor++) {
            double[] column = cells[monomial.column(factor)];
            for (int power = monomial.power(factor); power > 0; power--) {
                Vectors.multiply(product, column);
            }
            for (int power = monomial.power(factor); power < 0; power++) {
                divide(product, column);
            }
        }
        return product;
    }

    private static void divide(double[] target, double[] divisors) {
        for (int i = 0; i < target.length; i++) {
            target[i] /= divisors[i];
        }
    }

    /** Returns a guess as a polynomial in the table's units. */
    Sparse polynomial(List<Monomial> terms, double[] coefficients) {
        Monomial common = Monomial.common(terms);
        Map<Monomial, Double> unscaled = new HashMap<>();
        for (int t = 0; t < coefficients.length; t++) {
            Monomial term = terms.get(t).over(common);
            unscaled.put(term, coefficients[t] / unit(term));
        }
        return Sparse.of(unscaled);
    }

    /** Returns the factor by which a monomial is smaller here than in the table. */
    double unit(Monomial term) {
        double unit = 1;
        for (int factor = 0; factor < term.size(); factor++) {
            unit *= Math.pow(sample.column(term.column(factor)).typical(), term.power(factor));
        }
        return unit;
    }
}
