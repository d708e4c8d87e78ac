package org.vanishingideal.classifier;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.ColumnSummary;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Provenance;
import org.vanishingideal.api.Scaling;
import org.vanishingideal.linalg.EigenBackend;

/**
 * The variables in which all classes are fitted: some of the user's columns, under one scaling.
 *
 * @param method the name of the scaling, for the record
 */
record Units(List<String> columns, Scaling scaling, String method) {
    /** Keeps a column whose class means agree: it may still matter through its spread, or in products. */
    private static final double LEAST_BETWEEN = 0.02;

    /** Keeps a column that is nearly constant within each class from drowning the others. */
    private static final double LEAST_WITHIN = 0.1;

    /** Returns the paper's units: centred, with a mean norm of 1. */
    static Units ofPaper(Points points, EigenBackend backend) {
        return new Units(points.columns(), Scaling.learn("unit", points, backend), "unit");
    }

    /**
     * Returns units in which a column's variance is proportional to {@code (b + 0.02) / (1 - b + 0.1)}, where {@code b}
     * is the share of its variance that lies between the classes. The variances sum to 1. Constant columns are left out.
     */
    static Units byRelevance(LabelledPoints data, EigenBackend backend) {
        List<String> varying = varyingColumns(data.points());
        Points points = varying.isEmpty() ? data.points() : data.points().select(varying.toArray(String[]::new));
        Scaling standard = Scaling.learn("standard", points, backend);
        Points standardized = standard.apply(points);
        double[] variances = points.columns().stream()
                .mapToDouble(column -> shareBetweenClasses(standardized.column(column), data))
                .map(between -> (between + LEAST_BETWEEN) / (1 - between + LEAST_WITHIN))
                .toArray();
        double total = Arrays.stream(variances).sum();
        double[] scales = standard.scales();
        Arrays.setAll(scales, j -> scales[j] * Math.sqrt(total / variances[j]));
        return new Units(points.columns(), Scaling.of(standard.centres(), scales), "relevance");
    }

    static List<String> varyingColumns(Points points) {
        return points.columns().stream()
                .filter(name -> {
                    double[] values = points.column(name);
                    return Arrays.stream(values).anyMatch(value -> value != values[0]);
                })
                .toList();
    }

    private static double shareBetweenClasses(double[] standardized, LabelledPoints data) {
        int[] targets = data.targets();
        int[] sizes = data.classSizes();
        double[] sums = new double[sizes.length];
        for (int row = 0; row < targets.length; row++) {
            sums[targets[row]] += standardized[row];
        }
        return IntStream.range(0, sums.length)
                        .mapToDouble(target -> sums[target] * sums[target] / sizes[target])
                        .sum()
                / targets.length;
    }

    Points scale(Points points) {
        return scaling.apply(points.matching(columns));
    }

    /**
     * Returns a basis that was fitted to {@code scale(points)} as one that takes the user's units. Its warnings are
     * dropped: they advise on a scaling and an epsilon that were not the user's choice.
     */
    Basis restore(Basis fitted, Points points) {
        ColumnSummary summary = ColumnSummary.of(points.matching(columns), fitted.backend());
        Map<String, String> settings = new LinkedHashMap<>(fitted.settings());
        settings.put("scale", method);
        Provenance provenance = new Provenance(summary, fitted.epsilon(), fitted.stopped(), settings, List.of());
        return Basis.of(columns, scaling, fitted.layers(), provenance, fitted.backend());
    }
}
