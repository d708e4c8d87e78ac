package org.vanishingideal.discovery;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.vanishingideal.api.Fold;
import org.vanishingideal.api.Rows;
import org.vanishingideal.discovery.internal.numeric.Sparse;
import org.vanishingideal.discovery.internal.numeric.Vectors;
import org.vanishingideal.discovery.internal.search.Sample;
import org.vanishingideal.discovery.internal.simplify.Formula;
import org.vanishingideal.discovery.internal.simplify.Origins;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/** How well one formula, exactly as it is printed, holds on all the rows. See {@link Equation} for the figures. */
final class Accuracy implements Serializable {
    private static final long serialVersionUID = 1;

    /** Six standard deviations of Gaussian noise, in units of its trimmed RMS. */
    private static final double OUTLIER = 7.6;

    /** No slope is taken to be below this share of the median, where first-order distances mean nothing. */
    private static final double LEAST_SLOPE = 0.2;

    /** A distance below this many spreads is rounding, and makes no outlier. */
    private static final double ROUNDING = 1e-9;

    private double squaredValues;
    private double squaredDistances;
    private double squaredScaledDistances;
    private long inliers;
    private long outliers;

    private Accuracy() {}

    /** Measures the formulas, in one pass. The sample tells what is typical. */
    static List<Accuracy> of(List<Formula> formulas, Rows rows, Sample sample, EigenBackend backend) {
        if (formulas.isEmpty()) {
            return List.of();
        }
        Gauge[] gauges =
                formulas.stream().map(formula -> new Gauge(formula, sample)).toArray(Gauge[]::new);
        return List.of(rows.fold(new Measuring(List.of(gauges)), backend));
    }

    double extent() {
        return Math.min(Math.sqrt(squaredValues), Double.MAX_VALUE);
    }

    double distance() {
        return Math.sqrt(Vectors.ratio(squaredDistances, (double) inliers));
    }

    double scaledDistance() {
        return Math.sqrt(Vectors.ratio(squaredScaledDistances, (double) inliers));
    }

    long outliers() {
        return outliers;
    }

    private void add(Accuracy other) {
        squaredValues += other.squaredValues;
        squaredDistances += other.squaredDistances;
        squaredScaledDistances += other.squaredScaledDistances;
        inliers += other.inliers;
        outliers += other.outliers;
    }

    /** One formula, written about the data so that its terms do not cancel. */
    private static final class Gauge implements Serializable {
        private static final long serialVersionUID = 1;

        private final Sparse polynomial;
        private final double[] origins;
        private final double[] scales;
        private final double leastSlope;
        private final double leastScaledSlope;
        private final double limit;

        Gauge(Formula formula, Sample sample) {
            List<BigDecimal> near = Origins.near(sample);
            polynomial = formula.about(near).toSparse();
            origins = near.stream().mapToDouble(BigDecimal::doubleValue).toArray();
            scales = Vectors.of(sample.width(), j -> sample.scale(j) > 0 ? sample.spread(j) : 1);
            Readings typical = read(sample.rows());
            leastSlope = LEAST_SLOPE * Vectors.median(typical.slopes);
            leastScaledSlope = LEAST_SLOPE * Vectors.median(typical.scaledSlopes);
            double noise = Vectors.trimmedRms(Vectors.of(sample.size(), i -> scaledDistance(typical, i)));
            limit = Math.max(OUTLIER * noise, ROUNDING);
        }

        Accuracy measure(double[][] rows) {
            Readings readings = read(rows);
            Accuracy sums = new Accuracy();
            for (int i = 0; i < rows.length; i++) {
                double value = readings.values[i];
                double scaled = scaledDistance(readings, i);
                sums.squaredValues += value * value;
                if (scaled <= limit) {
                    double distance = Vectors.ratio(value, Math.max(readings.slopes[i], leastSlope));
                    sums.squaredDistances += distance * distance;
                    sums.squaredScaledDistances += scaled * scaled;
                    sums.inliers++;
                } else {
                    sums.outliers++;
                }
            }
            return sums;
        }

        private double scaledDistance(Readings readings, int row) {
            return Vectors.ratio(
                    Math.abs(readings.values[row]), Math.max(readings.scaledSlopes[row], leastScaledSlope));
        }

        private Readings read(double[][] rows) {
            Readings readings = new Readings(rows.length);
            double[] point = new double[origins.length];
            double[] gradient = new double[origins.length];
            for (int i = 0; i < rows.length; i++) {
                System.arraycopy(rows[i], 0, point, 0, point.length);
                Vectors.add(point, -1, origins);
                readings.values[i] = polynomial.evaluate(point, gradient);
                readings.slopes[i] = Vectors.norm(gradient);
                Arrays.setAll(gradient, k -> gradient[k] * scales[k]);
                readings.scaledSlopes[i] = Vectors.norm(gradient);
            }
            return readings;
        }
    }

    /** For each row, the value, and the length of the gradient in the user's units and in spreads. */
    private static final class Readings {
        private final double[] values;
        private final double[] slopes;
        private final double[] scaledSlopes;

        Readings(int rows) {
            values = new double[rows];
            slopes = new double[rows];
            scaledSlopes = new double[rows];
        }
    }

    private record Measuring(List<Gauge> gauges) implements Fold<Accuracy[]> {
        @Override
        public Accuracy[] summarize(Matrix block, Workspace work) {
            double[][] rows = block.toRows();
            return gauges.stream().map(gauge -> gauge.measure(rows)).toArray(Accuracy[]::new);
        }

        @Override
        public Accuracy[] merge(Accuracy[] first, Accuracy[] second, Workspace work) {
            for (int j = 0; j < first.length; j++) {
                first[j].add(second[j]);
            }
            return first;
        }
    }
}
