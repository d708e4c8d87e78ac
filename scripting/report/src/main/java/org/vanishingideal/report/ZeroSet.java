package org.vanishingideal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Polynomial;
import org.vanishingideal.linalg.Eigen;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/**
 * The common zeros of some polynomials, near the points they were fitted to. Noisy equations that follow from each other
 * have no exact common zero, so only the strong directions of their Jacobian count.
 */
final class ZeroSet {
    /** An eigenvalue of {@code J'J}, for unit gradients, below this share of the largest is noise. */
    private static final double WEAK = 0.01;

    private static final int PROBES = 25;
    private static final int MOST_STEPS = 8;
    private static final double CONVERGED = 1e-3;

    private final List<Polynomial> polynomials;
    private final List<List<Polynomial>> derivatives;
    private final EigenBackend backend;
    private final int variables;
    private final int codimension;

    /** Takes polynomials and points in units in which the points have a spread near 1. */
    ZeroSet(List<Polynomial> polynomials, Points points, EigenBackend backend) {
        this.polynomials = polynomials;
        this.backend = backend;
        variables = points.columns().size();
        derivatives = polynomials.stream()
                .map(polynomial -> IntStream.range(0, variables)
                        .mapToObj(polynomial::derivative)
                        .toList())
                .toList();
        codimension = IntStream.range(0, PROBES)
                .map(probe -> rank(points.row(probe * points.size() / PROBES)))
                .sorted()
                .toArray()[PROBES / 2];
    }

    /** Returns 0 for single points, 1 for a curve, 2 for a surface, and so on. */
    int dimension() {
        return variables - codimension;
    }

    /**
     * Moves a point onto the zero set by Gauss-Newton steps, if they converge.
     *
     * @param fixed a unit vector along which the point must not move, or the zero vector
     */
    Optional<double[]> nearest(double[] start, double[] fixed) {
        double[] point = start.clone();
        for (int step = 0; step < MOST_STEPS; step++) {
            double moved = improve(point, fixed);
            if (!(moved <= 1)) {
                break;
            }
            if (moved < CONVERGED) {
                return Optional.of(point);
            }
        }
        return Optional.empty();
    }

    /** Makes one step {@code -J^+ g} in place, and returns its length. */
    private double improve(double[] point, double[] fixed) {
        double[] pull = new double[variables];
        try (Workspace work = Workspace.open(backend)) {
            Eigen eigen = work.eigen(work.gram(work.copy(jacobian(point, fixed, pull))));
            double squares = 0;
            for (int k = variables - codimension; k < variables; k++) {
                double[] direction = eigen.vectors().column(k);
                double move = Space.dot(direction, pull) / eigen.values()[k];
                Arrays.setAll(point, j -> point[j] - move * direction[j]);
                squares += move * move;
            }
            return Math.sqrt(squares);
        }
    }

    private int rank(double[] point) {
        try (Workspace work = Workspace.open(backend)) {
            Matrix jacobian = jacobian(point, new double[variables], new double[variables]);
            double[] strengths = work.eigen(work.gram(work.copy(jacobian))).values();
            return (int) Arrays.stream(strengths)
                    .filter(strength -> strength > WEAK * strengths[variables - 1])
                    .count();
        }
    }

    /** Returns {@code J}, the unit gradients less their parts along {@code fixed}, and adds {@code J'g} to {@code pull}. */
    private Matrix jacobian(double[] point, double[] fixed, double[] pull) {
        double[][] rows = new double[polynomials.size()][variables];
        for (int i = 0; i < rows.length; i++) {
            double[] gradient = derivatives.get(i).stream()
                    .mapToDouble(part -> part.value(point))
                    .toArray();
            double length = Math.sqrt(Space.dot(gradient, gradient));
            double along = Space.dot(gradient, fixed);
            double residual = polynomials.get(i).value(point) / length;
            for (int k = 0; k < variables && length > 0 && Double.isFinite(length); k++) {
                rows[i][k] = (gradient[k] - along * fixed[k]) / length;
                pull[k] += residual * rows[i][k];
            }
        }
        return Matrix.ofRows(rows);
    }
}
