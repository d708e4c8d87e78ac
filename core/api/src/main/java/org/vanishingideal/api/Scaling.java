package org.vanishingideal.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/** The change of units {@code z_k = (x_k - centre_k) / scale_k} that is applied to the points before a fit. Immutable. */
public final class Scaling implements Serializable {
    /** The names that {@link #learn} takes. */
    public static final List<String> METHODS = List.of("none", "unit", "standard");

    private static final long serialVersionUID = 1;

    private final double[] centres;
    private final double[] scales;

    private Scaling(double[] centres, double[] scales) {
        this.centres = centres;
        this.scales = scales;
    }

    /** Returns the scaling that changes nothing. */
    public static Scaling none(int variables) {
        return new Scaling(new double[variables], filled(variables, 1));
    }

    /** Returns the scaling with the given finite centres and positive scales. */
    public static Scaling of(double[] centres, double[] scales) {
        if (centres.length != scales.length
                || !Arrays.stream(centres).allMatch(Double::isFinite)
                || !Arrays.stream(scales).allMatch(scale -> scale > 0 && Double.isFinite(scale))) {
            throw new InputException("A scaling needs a finite centre and a positive, finite scale for each column.");
        }
        return new Scaling(centres.clone(), scales.clone());
    }

    /**
     * Learns a scaling from rows. A constant column is only centred.
     *
     * @param method {@code none}; {@code unit}, the paper's centring with one common scale that makes the mean norm of
     *     the points 1; or {@code standard}, which gives each column mean 0 and standard deviation 1
     */
    public static Scaling learn(String method, Rows rows, EigenBackend backend) {
        if (!METHODS.contains(method)) {
            throw InputException.unknown("scaling", method, METHODS);
        }
        int variables = rows.columns().size();
        if (method.equals("none")) {
            return none(variables);
        }
        ColumnSummary summary = ColumnSummary.of(rows, backend);
        DoubleUnaryOperator usable = scale -> scale > 0 ? scale : 1;
        if (method.equals("standard")) {
            return of(
                    summary.means(),
                    Arrays.stream(summary.deviations()).map(usable).toArray());
        }
        Rows centred = of(summary.means(), filled(variables, 1)).apply(rows);
        double meanNorm = centred.fold(new NormSum(), backend) / rows.count();
        return of(summary.means(), filled(variables, usable.applyAsDouble(meanNorm)));
    }

    private static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    /** Returns what is subtracted from each column. */
    public double[] centres() {
        return centres.clone();
    }

    /** Returns what each column is then divided by. */
    public double[] scales() {
        return scales.clone();
    }

    /** Tells whether this scaling changes nothing. */
    public boolean isNone() {
        return Arrays.stream(centres).allMatch(c -> c == 0)
                && Arrays.stream(scales).allMatch(s -> s == 1);
    }

    /** Overwrites a block, one point a row, with its scaled values, and returns it. */
    public Matrix apply(Matrix block) {
        double[] column = new double[block.rows()];
        for (int j = 0; j < centres.length; j++) {
            block.column(j, column);
            for (int i = 0; i < column.length; i++) {
                column[i] = (column[i] - centres[j]) / scales[j];
            }
            block.setColumn(j, column);
        }
        return block;
    }

    /** Returns the scaled points. */
    public Points apply(Points points) {
        return Points.of(points.columns(), apply(points.matrix().copy()));
    }

    /** Returns a view of the rows that scales each block as it is read. */
    public Rows apply(Rows rows) {
        return isNone() ? rows : new ScaledRows(rows, this);
    }

    @Override
    public String toString() {
        return isNone() ? "no scaling" : "(x - " + Arrays.toString(centres) + ") / " + Arrays.toString(scales);
    }

    private record NormSum() implements Fold<Double> {
        @Override
        public Double summarize(Matrix block, Workspace work) {
            return Arrays.stream(block.transpose().columnNorms()).sum();
        }

        @Override
        public Double merge(Double first, Double second, Workspace work) {
            return first + second;
        }
    }

    private record ScaledRows(Rows rows, Scaling scaling) implements Rows {
        @Override
        public List<String> columns() {
            return rows.columns();
        }

        @Override
        public long count() {
            return rows.count();
        }

        @Override
        public <S extends Serializable> S fold(Fold<S> fold, EigenBackend backend) {
            return rows.fold(new ScaledFold<>(fold, scaling), backend);
        }
    }

    private record ScaledFold<S extends Serializable>(Fold<S> fold, Scaling scaling) implements Fold<S> {
        @Override
        public S summarize(Matrix block, Workspace work) {
            return fold.summarize(scaling.apply(block), work);
        }

        @Override
        public S merge(S first, S second, Workspace work) {
            return fold.merge(first, second, work);
        }

        @Override
        public int blockRows() {
            return fold.blockRows();
        }
    }
}
