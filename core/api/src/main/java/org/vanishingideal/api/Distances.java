package org.vanishingideal.api;

import java.util.Arrays;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/**
 * Estimates the distance from the common zeros of polynomials as the length of a Gauss-Newton step, {@code ||J^+ g||}.
 *
 * <p>Each equation is first divided by the length of its gradient, so that its scale does not matter. A basis has
 * redundant equations, whose gradients are dependent but for noise; weak directions of {@code J} are therefore damped.
 */
final class Distances {
    private static final double DAMPING = 0.02;

    private Distances() {}

    static double[] of(Evaluation evaluation, Points points) {
        if (evaluation.vanishingCount() == 0) {
            throw new InputException("This basis has no vanishing polynomial to measure a distance from."
                    + " Fit again with a larger epsilon or a higher degree limit.");
        }
        int variables = points.columns().size();
        double[] distances = new double[points.size()];
        evaluation.inBlocks(points, variables + 1, (first, block, work) -> {
            Matrix[] parts = new Matrix[variables + 1];
            Arrays.setAll(parts, k -> work.blank(evaluation.vanishingCount(), block.rows()));
            Matrix lower = evaluation.values(block, parts[variables].transpose(), work);
            for (int k = 0; k < variables; k++) {
                try (Workspace scope = work.scope()) {
                    evaluation.slopes(lower, k, parts[k].transpose(), scope);
                }
            }
            for (int i = 0; i < block.rows(); i++) {
                try (Workspace scope = work.scope()) {
                    distances[first + i] = step(parts, i, scope);
                }
            }
        });
        return distances;
    }

    private static double step(Matrix[] parts, int point, Workspace work) {
        int variables = parts.length - 1;
        Matrix system = work.blank(parts[0].rows(), parts.length); // [J g]
        for (int k = 0; k <= variables; k++) {
            system.setColumn(k, parts[k].column(point));
        }
        double[] lengths = system.columns(0, variables).transpose().columnNorms();
        if (!Arrays.stream(lengths).allMatch(Double::isFinite)
                || Arrays.stream(lengths).allMatch(length -> length == 0)) {
            return system.columnNorms()[variables] == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        system.transpose()
                .scaleColumns(Arrays.stream(lengths).map(l -> l > 0 ? 1 / l : 0).toArray());
        Matrix normal = work.gram(system);
        var eigen = work.eigen(normal.rows(0, variables).columns(0, variables));
        double[] strengths = eigen.values();
        double[] pulls = work.times(
                        eigen.vectors().transpose(), normal.rows(0, variables).columns(variables, variables + 1))
                .column(0);
        double squares = 0;
        for (int k = 0; k < variables; k++) {
            double move = pulls[k] / Math.max(strengths[k], DAMPING * strengths[variables - 1]);
            squares += move * move;
        }
        return Math.sqrt(squares);
    }
}
