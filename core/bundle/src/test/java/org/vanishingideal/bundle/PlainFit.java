package org.vanishingideal.bundle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.vanishingideal.api.Monomials;
import org.vanishingideal.api.Points;

/**
 * SBC as published, with no shortcut and none of the engine's linear algebra. Each polynomial is one long vector: its
 * values, then its gradients, then its coefficients.
 */
final class PlainFit {
    private final int rows;
    private final int variables;
    private final Monomials monomials;

    private PlainFit(Points points, int maxDegree) {
        rows = points.size();
        variables = points.columns().size();
        monomials = Monomials.of(variables, maxDegree);
    }

    /** Returns the extents of each degree, ascending. */
    static List<double[]> extents(Points points, String normalization, double epsilon, int maxDegree) {
        PlainFit fit = new PlainFit(points, maxDegree);
        List<double[]> lower = new ArrayList<>(List.of(fit.constant()));
        List<double[]> linear = List.of();
        List<double[]> last = List.of();
        List<double[]> result = new ArrayList<>();
        for (int degree = 1; degree <= maxDegree && (degree == 1 || !last.isEmpty()); degree++) {
            List<double[]> candidates = degree == 1 ? fit.variables(points) : fit.products(linear, last, degree);
            candidates.forEach(candidate -> fit.orthogonalize(candidate, lower));
            RealMatrix whitened = fit.whiten(matrix(candidates), normalization);
            RealMatrix values = MatrixUtils.createRealMatrix(
                    Math.max(fit.rows, whitened.getColumnDimension()), whitened.getColumnDimension());
            values.setSubMatrix(fit.part(whitened, 0, fit.rows).getData(), 0, 0);
            SingularValueDecomposition svd = new SingularValueDecomposition(values);
            double[] extents = svd.getSingularValues();
            RealMatrix solved = whitened.multiply(svd.getV());
            last = IntStream.range(0, extents.length)
                    .filter(j -> extents[j] > epsilon)
                    .mapToObj(solved::getColumn)
                    .toList();
            linear = degree == 1 ? last : linear;
            lower.addAll(last);
            result.add(Arrays.stream(extents).sorted().toArray());
        }
        return result;
    }

    private int firstCoefficient() {
        return rows * (1 + variables);
    }

    private double[] constant() {
        double[] one = new double[firstCoefficient() + monomials.size()];
        Arrays.fill(one, 0, rows, 1);
        one[firstCoefficient()] = 1;
        return one;
    }

    private List<double[]> variables(Points points) {
        return IntStream.range(0, variables)
                .mapToObj(k -> {
                    double[] x = Arrays.copyOf(points.matrix().column(k), firstCoefficient() + monomials.size());
                    Arrays.fill(x, rows * (1 + k), rows * (2 + k), 1);
                    x[firstCoefficient() + 1 + k] = 1;
                    return x;
                })
                .toList();
    }

    private List<double[]> products(List<double[]> linear, List<double[]> last, int degree) {
        List<double[]> products = new ArrayList<>();
        for (int l = 0; l < linear.size(); l++) {
            for (int r = degree == 2 ? l : 0; r < last.size(); r++) {
                products.add(product(linear.get(l), last.get(r), degree));
            }
        }
        return products;
    }

    private double[] product(double[] f, double[] g, int degree) {
        double[] product = new double[f.length];
        int first = firstCoefficient();
        for (int i = 0; i < first; i++) {
            product[i] = i < rows ? f[i] * g[i] : f[i] * g[i % rows] + f[i % rows] * g[i];
        }
        double[] coefficients = monomials.multiply(
                Arrays.copyOfRange(f, first, first + 1 + variables),
                Arrays.copyOfRange(g, first, first + monomials.offset(degree)));
        System.arraycopy(coefficients, 0, product, first, coefficients.length);
        return product;
    }

    private void orthogonalize(double[] candidate, List<double[]> lower) {
        for (int pass = 0; pass < 2; pass++) {
            for (double[] f : lower) {
                double share = dot(candidate, f) / dot(f, f);
                Arrays.setAll(candidate, i -> candidate[i] - share * f[i]);
            }
        }
    }

    private double dot(double[] a, double[] b) {
        return IntStream.range(0, rows).mapToDouble(i -> a[i] * b[i]).sum();
    }

    private RealMatrix whiten(RealMatrix candidates, String normalization) {
        if (normalization.equals("none")) {
            return candidates;
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(
                normalization.equals("gradient")
                        ? part(candidates, rows, firstCoefficient()).scalarMultiply(1 / Math.sqrt(rows))
                        : part(candidates, firstCoefficient(), candidates.getRowDimension()));
        double[] strengths = svd.getSingularValues();
        return candidates.multiply(matrix(IntStream.range(0, strengths.length)
                .filter(j -> strengths[j] > 1e-9 * strengths[0])
                .mapToObj(j ->
                        svd.getV().getColumnVector(j).mapDivide(strengths[j]).toArray())
                .toList()));
    }

    private RealMatrix part(RealMatrix all, int from, int to) {
        return all.getSubMatrix(from, to - 1, 0, all.getColumnDimension() - 1);
    }

    private static RealMatrix matrix(List<double[]> columns) {
        return MatrixUtils.createRealMatrix(columns.toArray(double[][]::new)).transpose();
    }
}
