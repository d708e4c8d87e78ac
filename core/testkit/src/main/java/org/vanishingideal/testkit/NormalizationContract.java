package org.vanishingideal.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vanishingideal.testkit.Matrices.assertClose;
import static org.vanishingideal.testkit.Matrices.congruent;
import static org.vanishingideal.testkit.Matrices.largest;
import static org.vanishingideal.testkit.Matrices.scaled;
import static org.vanishingideal.testkit.Matrices.times;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vanishingideal.api.Combinations;
import org.vanishingideal.api.Layer;
import org.vanishingideal.api.Layers;
import org.vanishingideal.api.Products;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Svd;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.spi.Candidates;
import org.vanishingideal.spi.Metric;
import org.vanishingideal.spi.Normalization;

/**
 * What every {@link Normalization} must do: give {@code N_ij = <n(c_i), n(c_j)>} for a linear map {@code n} of the
 * polynomials, whichever way a polynomial was put together. The checks run at degrees 1 to 4, on points that span their
 * space and on points that do not.
 */
public abstract class NormalizationContract {
    private static final int DEGREES = 4;
    private static final double TOLERANCE = 1e-8;

    /** Creates the suite. */
    protected NormalizationContract() {}

    /** Returns the normalization to check, as it is before degree 1. */
    protected abstract Normalization normalization();

    /**
     * Returns the highest degree at which equal products must get equal images; by default there is no limit. A
     * normalization that approximates on purpose, as truncation does, lowers it.
     */
    protected int highestExactDegree() {
        return Integer.MAX_VALUE;
    }

    @Test
    final void isSymmetric() {
        for (Stage stage : stages()) {
            Matrix gram = stage.gram();
            assertClose("N' at " + stage, gram.transpose(), gram, TOLERANCE);
        }
    }

    @Test
    final void isPositiveSemidefinite() {
        for (Stage stage : stages()) {
            Matrix gram = stage.gram();
            try (Workspace work = stage.open()) {
                assertThat(work.eigen(gram).values()[0])
                        .as("smallest eigenvalue of N at %s", stage)
                        .isGreaterThanOrEqualTo(-TOLERANCE * largest(gram));
            }
        }
    }

    @Test
    final void isNotZero() {
        assertThat(stages())
                .allSatisfy(stage -> assertThat(largest(stage.gram())).isPositive());
    }

    /** Of three candidates that differ only in their lower terms, the third is the mean of the other two. */
    @Test
    final void isLinearInTheLowerTerms() {
        for (Stage stage : stages()) {
            if (stage.degree() == 1) {
                continue; // there the candidates are always the variables
            }
            Matrix combinations = Matrix.ofRows(new double[] {1, 0, 0.5}, new double[] {0, 1, 0.5});
            Matrix projection = times(Matrices.random(stage.candidates().lower().size(), 2, 1), combinations);
            Matrix gram =
                    stage.with(Products.of(new int[3], new int[3]), projection).gram();
            Matrix expected = congruent(gram.rows(0, 2).columns(0, 2), combinations);
            assertClose("N at " + stage, gram, expected, TOLERANCE);
        }
    }

    /** If {@code F_(t-1)} is mixed and stretched, the candidates change by a known {@code T}, and N to {@code T'NT}. */
    @Test
    final void isLinearInEachFactor() {
        for (List<Stage> fit : fits()) {
            for (int k = 1; k < fit.size(); k++) {
                assertLinear(fit.get(k - 1), fit.get(k));
            }
        }
    }

    /** Since {@code pq = qp} and {@code p(qr) = q(pr)}, some combinations of candidates are 0, and must get norm 0. */
    @Test
    final void isConsistentOnProducts() {
        for (Stage stage : stages()) {
            if (stage.degree() <= highestExactDegree()) {
                Matrix gram = stage.gram();
                assertClose("N at " + stage, congruent(gram, withoutZeroPolynomials(stage)), gram, TOLERANCE);
            }
        }
    }

    @Test
    final void imagesHaveTheStatedInnerProducts() {
        for (Stage stage : stages()) {
            try (Workspace work = stage.open()) {
                Metric metric = stage.normalization().metric(stage.candidates(), work);
                if (metric.hasImages()) {
                    assertClose("B'B at " + stage, Matrices.gram(metric.images()), stage.gram(), TOLERANCE);
                }
            }
        }
    }

    @Test
    final void isNotChangedByUse() {
        Normalization shared = normalization();
        List<Stage> first = Stage.ofFit(shared, Samples.cloud(60, 3, 1), DEGREES);
        List<Matrix> before = first.stream().map(Stage::gram).toList();
        Stage.ofFit(shared, Samples.cloud(40, 3, 2), DEGREES);
        for (int k = 0; k < first.size(); k++) {
            assertClose("N at " + first.get(k), first.get(k).gram(), before.get(k), TOLERANCE);
        }
    }

    private List<List<Stage>> fits() {
        return Stream.of(Samples.cloud(60, 3, 1), Samples.plane(40))
                .map(points -> Stage.ofFit(normalization(), points, DEGREES))
                .toList();
    }

    private List<Stage> stages() {
        return fits().stream().flatMap(List::stream).toList();
    }

    private static void assertLinear(Stage previous, Stage stage) {
        Candidates candidates = stage.candidates();
        Layers lower = candidates.lower();
        Products products = candidates.products();
        Matrix reflection = Matrices.reflection(lower.count(lower.degree()));
        Matrix right = scaled(3, reflection);
        Matrix left = stage.degree() == 2 ? right : Matrices.identity(lower.count(1));
        Matrix change = Matrices.of(
                products.size(),
                products.size(),
                (i, j) ->
                        left.get(products.left(i), products.left(j)) * right.get(products.right(i), products.right(j)));

        Matrix projection = times(candidates.projection(), change);
        Matrix newest = projection.rows(lower.offset(lower.degree()), lower.size());
        newest.assign(times(scaled(1.0 / 3, reflection), newest)); // a reflection is its own inverse

        Stage mixed = previous.next(mixNewest(lower, right), products, projection);
        assertClose("N at " + stage, mixed.gram(), congruent(stage.gram(), change), TOLERANCE);
    }

    private static Layers mixNewest(Layers layers, Matrix mixing) {
        Layer layer = layers.get(layers.degree());
        Combinations old = layer.nonvanishing();
        Matrix extents = mixing.transpose().copy().scaleColumns(old.extents());
        Combinations mixed = Combinations.of(
                times(old.weights(), mixing), extents.transpose().columnNorms());
        return layers.upTo(layers.degree() - 1).with(Layer.of(layer.products(), mixed, layer.explicitVanishing()));
    }

    /** Returns the projector that removes the zero polynomials, which are known by their values at random points. */
    private static Matrix withoutZeroPolynomials(Stage stage) {
        Candidates candidates = stage.candidates();
        Matrix points = Matrices.random(100, candidates.lower().variables(), 5);
        try (Workspace work = stage.open()) {
            Svd svd = work.svd(
                    times(candidates.lower().values(points, candidates.products(), work), candidates.weights(work)));
            double[] values = svd.values();
            int rank = (int) Arrays.stream(values)
                    .filter(value -> value > TOLERANCE * values[0])
                    .count();
            return Matrices.gram(svd.vectors().columns(0, rank).transpose());
        }
    }
}
