package org.vanishingideal.api;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.vanishingideal.linalg.Matrix;

/** Rows in memory: the paper's point set {@code X}, with a name for each column. Immutable. */
public final class Points implements StoredRows {
    private final List<String> columns;
    private final Matrix values;

    private Points(List<String> columns, Matrix values) {
        this.columns = columns;
        this.values = values;
    }

    /** Returns the given points, with the columns named {@code x1}, {@code x2} and so on. */
    public static Points of(double[]... rows) {
        return of(defaultNames(rows.length == 0 ? 0 : rows[0].length), rows);
    }

    /** Returns the given points. The arrays are copied. */
    public static Points of(List<String> columns, double[]... rows) {
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != columns.size()) {
                throw new InputException("Row " + (i + 1) + " has " + rows[i].length + " values, but there are "
                        + columns.size() + " columns. Give every row one value for each column.");
            }
        }
        return of(columns, Matrix.ofRows(rows));
    }

    /**
     * Returns the points that a matrix holds, one a row. The matrix is copied.
     *
     * @throws InputException if there is no row or no column, a name is doubled, or a value is NaN or infinite
     */
    public static Points of(List<String> columns, Matrix values) {
        if (values.rows() == 0 || values.columns() == 0) {
            throw new InputException("There are no points. Give at least one row with at least one number.");
        }
        if (values.columns() != columns.size()) {
            throw new InputException("There are " + columns.size() + " names for " + values.columns()
                    + " columns. Give one name for each column.");
        }
        Set<String> seen = new HashSet<>();
        for (int j = 0; j < columns.size(); j++) {
            if (!seen.add(columns.get(j))) {
                throw new InputException("Two columns are named '" + columns.get(j) + "'. Rename one of them.");
            }
            requireFinite(values, j, columns.get(j));
        }
        return new Points(List.copyOf(columns), values.frozen());
    }

    /** Returns the names that columns get where none are given: {@code x1} to {@code xn}. */
    public static List<String> defaultNames(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(j -> "x" + j).toList();
    }

    private static void requireFinite(Matrix values, int column, String name) {
        for (int i = 0; i < values.rows(); i++) {
            if (!Double.isFinite(values.get(i, column))) {
                throw new InputException("Row " + (i + 1) + ", column '" + name + "' is " + values.get(i, column)
                        + ". Every value must be a finite number: correct that row, or leave it out.");
            }
        }
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public long count() {
        return values.rows();
    }

    /** Returns the number of rows, as an {@code int}. */
    public int size() {
        return values.rows();
    }

    @Override
    public void read(long first, Matrix block) {
        block.assign(values.rows((int) first, (int) first + block.rows()));
    }

    /** Returns the values, one point a row, as a read-only matrix. */
    public Matrix matrix() {
        return values;
    }

    /** Returns a copy of one point. */
    public double[] row(int index) {
        return values.row(index);
    }

    /** Returns a copy of one column. */
    public double[] column(String name) {
        return values.column(indexOf(name));
    }

    /** Returns a copy of the values, one point a row. */
    public double[][] toArray() {
        return values.toRows();
    }

    /** Returns the rows from {@code from} to just before {@code to}. */
    public Points slice(int from, int to) {
        return of(columns, values.rows(from, to));
    }

    /** Returns the rows with the given indices, in that order. */
    public Points pick(int... rows) {
        return of(columns, Arrays.stream(rows).mapToObj(this::row).toArray(double[][]::new));
    }

    /** Returns the named columns, in the given order. */
    public Points select(String... names) {
        return of(
                List.of(names),
                Matrix.ofRows(Arrays.stream(names).map(this::column).toArray(double[][]::new))
                        .transpose());
    }

    /** Returns all but the named columns. */
    public Points without(String... names) {
        Set<Integer> dropped =
                new HashSet<>(Arrays.stream(names).map(this::indexOf).toList());
        return select(IntStream.range(0, columns.size())
                .filter(j -> !dropped.contains(j))
                .mapToObj(columns::get)
                .toArray(String[]::new));
    }

    /** Returns the same values under other column names. */
    public Points named(String... names) {
        return of(List.of(names), values);
    }

    /**
     * Returns these points as values of the given variables. Columns are matched by name; where either side has only
     * the {@link #defaultNames default names}, and the counts agree, by position.
     */
    public Points matching(List<String> variables) {
        if (columns.equals(variables)) {
            return this;
        }
        List<String> unnamed = defaultNames(variables.size());
        boolean byPosition = !columns.containsAll(variables)
                && columns.size() == variables.size()
                && (columns.equals(unnamed) || variables.equals(unnamed));
        if (!byPosition && !columns.containsAll(variables)) {
            throw new InputException("The points have the columns " + columns + ", but " + variables
                    + " are needed. Give points with those columns.");
        }
        return byPosition ? of(variables, values) : select(variables.toArray(String[]::new));
    }

    private int indexOf(String name) {
        int index = columns.indexOf(name);
        if (index < 0) {
            throw InputException.unknown("column", name, columns);
        }
        return index;
    }

    @Override
    public String toString() {
        return size() + (size() == 1 ? " point in " : " points in ") + String.join(", ", columns);
    }
}
