package org.vanishingideal.border.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.vanishingideal.api.Layers;
import org.vanishingideal.api.Products;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.spi.Problem;

/** Orders the variables by {@code sum_j |r_ij|}, with Pearson's {@code r}, so that the order of the columns is moot. */
final class Correlations {
    /** Sums are compared to this many parts of 1. Two columns always tie, and rounding must not decide. */
    private static final double RESOLUTION = 1e8;

    private Correlations() {}

    /** Returns the variables, the most correlated first and constant ones last. Names break ties. */
    static int[] descending(Problem problem) {
        List<String> names = problem.rows().columns();
        double[] sums = sums(problem);
        return IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(k -> -Math.round(RESOLUTION * sums[k]))
                        .thenComparing(names::get))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static double[] sums(Problem problem) {
        int variables = problem.rows().columns().size();
        Layers constant = Layers.of(variables, 1);
        Products linear = Products.variables(variables);
        try (Workspace work = Workspace.open(problem.backend())) {
            Matrix standIn = problem.standIn(constant, linear, work);
            double[] rounding = problem.rounding(constant, linear, standIn, work);
            Matrix r = work.qr(standIn).r();
            Matrix centred = r.rows(1, r.rows()).columns(1, r.columns()); // the first row holds the means
            double[] factors = centred.columnNorms();
            Arrays.setAll(factors, k -> factors[k] > Regression.ZERO_MARGIN * rounding[1 + k] ? 1 / factors[k] : 0);
            return Arrays.stream(work.gram(centred.scaleColumns(factors)).toRows())
                    .mapToDouble(row -> Arrays.stream(row).map(Math::abs).sum())
                    .toArray();
        }
    }
}
