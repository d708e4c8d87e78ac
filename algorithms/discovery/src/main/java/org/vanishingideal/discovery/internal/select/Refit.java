package org.vanishingideal.discovery.internal.select;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vanishingideal.api.Fold;
import org.vanishingideal.api.Rows;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Estimate;
import org.vanishingideal.discovery.internal.judge.Fit;
import org.vanishingideal.discovery.internal.judge.Judge;
import org.vanishingideal.discovery.internal.judge.Law;
import org.vanishingideal.discovery.internal.judge.Misses;
import org.vanishingideal.discovery.internal.judge.Tolerance;
import org.vanishingideal.discovery.internal.profile.Gapped;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Sharpens the coefficients that are no round numbers, by one more Gauss-Newton step on all the rows. The step is taken
 * in the coordinates that whiten the sample's estimate, where the normal equations lose no digits.
 */
public final class Refit {
    private Refit() {}

    /** Returns the laws, refitted in one pass. */
    public static List<Law> of(List<Law> laws, Rows rows, Judge judge, EigenBackend backend) {
        List<Law> open = laws.stream()
                .filter(law -> law.formula().measured() > 0 && !law.tolerance().isStrict())
                .toList();
        if (open.isEmpty()) {
            return laws;
        }
        List<Problem> problems = open.stream()
                .map(law -> new Problem(
                        law.fit().polynomial(),
                        law.fit().tolerance(),
                        Matrix.ofRows(law.fit().estimate().root())))
                .toList();
        Sums[] sums = Gapped.of(rows).fold(new Summing(problems), backend);
        List<Law> refitted = new ArrayList<>(laws);
        for (int k = 0; k < sums.length; k++) {
            Law law = open.get(k);
            Estimate better = law.fit().estimate().movedBy(step(sums[k], backend));
            refitted.set(laws.indexOf(law), judge.refitted(law, better, (double) sums[k].rows));
        }
        return refitted;
    }

    /** Least squares on a root of the Gram matrix are those on the rows. */
    private static Estimate step(Sums sums, EigenBackend backend) {
        try (Workspace work = Workspace.open(backend)) {
            double[][] columns = work.cholesky(sums.gram, Thresholds.UNROUNDED)
                    .root(work)
                    .transpose()
                    .toRows();
            int size = columns.length - 1;
            double[] residuals = columns[size];
            Estimate step = Estimate.of(Arrays.copyOf(columns, size), residuals);
            return step.withNoise(Vectors.norm(residuals) / Math.sqrt((double) Math.max(1, sums.rows - size)));
        }
    }

    private record Problem(Sparse g, Tolerance tolerance, Matrix root) implements Serializable {}

    private record Sums(Matrix gram, long rows) implements Serializable {}

    private record Summing(List<Problem> problems) implements Fold<Sums[]> {
        @Override
        public Sums[] summarize(Matrix block, Workspace work) {
            double[][] cells = block.transpose().toRows();
            return problems.stream().map(problem -> sums(problem, cells, work)).toArray(Sums[]::new);
        }

        private static Sums sums(Problem problem, double[][] cells, Workspace work) {
            try (Workspace scope = work.scope()) {
                Misses misses = problem.tolerance.of(problem.g.at(problem.g.own(cells)));
                Matrix design =
                        Matrix.ofRows(Fit.design(problem.g, misses, false)).transpose();
                int size = problem.g.size();
                Matrix whitened = scope.blank(design.rows(), size + 1);
                scope.multiply(1, design.columns(0, size), problem.root, 0, whitened.columns(0, size));
                whitened.setColumn(size, design.column(size));
                return new Sums(scope.gram(whitened).copy(), misses.holding().length);
            }
        }

        @Override
        public Sums[] merge(Sums[] first, Sums[] second, Workspace work) {
            for (int k = 0; k < first.length; k++) {
                first[k] = new Sums(first[k].gram.add(1, second[k].gram), first[k].rows + second[k].rows);
            }
            return first;
        }
    }
}
