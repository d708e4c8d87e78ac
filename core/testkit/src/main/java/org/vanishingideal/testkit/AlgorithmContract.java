package org.vanishingideal.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vanishingideal.testkit.Matrices.assertClose;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vanishingideal.EpsilonPath;
import org.vanishingideal.Pipeline;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.BasisPolynomial;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Polynomial;
import org.vanishingideal.api.Stop;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.spi.Algorithm;

/**
 * What every {@link Algorithm} must do: report true extents, split them at epsilon, and at epsilon 0 find the vanishing
 * ideal itself.
 */
public abstract class AlgorithmContract {
    private static final double EPSILON = 0.2;
    private static final double TOLERANCE = 1e-7;
    private static final Points NOISY = Samples.circle(30, 0.01);

    /** Creates the suite. */
    protected AlgorithmContract() {}

    /** Returns a pipeline with the algorithm to check and its parameters. The suite sets epsilon and the degree limit. */
    protected abstract Pipeline pipeline();

    @Test
    final void reportedExtentsAreTheNormsOfTheValues() {
        Basis basis = fit(NOISY, EPSILON);
        assertThat(Matrix.ofRows(basis.values(NOISY)).columnNorms())
                .isNotEmpty()
                .containsExactly(extents(basis.vanishing()), within(TOLERANCE));
    }

    @Test
    final void vanishingExtentsAreAtMostEpsilon() {
        assertThat(fit(NOISY, EPSILON).vanishing())
                .isNotEmpty()
                .allSatisfy(g -> assertThat(g.extent()).isLessThanOrEqualTo(EPSILON));
    }

    @Test
    final void nonvanishingExtentsAreAboveEpsilon() {
        assertThat(fit(NOISY, EPSILON).nonvanishing())
                .hasSizeGreaterThan(1)
                .allSatisfy(f -> assertThat(f.extent()).isGreaterThan(EPSILON));
    }

    @Test
    final void nonvanishingPolynomialsAreIndependentOnThePoints() {
        Basis basis = fit(NOISY, EPSILON);
        Matrix values = Matrix.ofRows(basis.nonvanishingValues(NOISY));
        try (Workspace work = Workspace.open(basis.backend())) {
            assertThat(work.cholesky(Matrices.gram(values), 1e-12).rank()).isEqualTo(values.columns());
        }
    }

    @Test
    final void expandedPolynomialsHaveTheSameValuesAtNewPoints() {
        Basis basis = fit(NOISY, EPSILON);
        Points elsewhere = Samples.cloud(10, 2, 7);
        double[][] expanded = basis.vanishing().stream()
                .map(g -> g.expand().values(elsewhere))
                .toArray(double[][]::new);
        Matrix values = Matrix.ofRows(basis.values(elsewhere));
        assertClose("the values", values, Matrix.ofRows(expanded).transpose(), TOLERANCE);
    }

    @Test
    final void findsTheEquationOfACircle() {
        Basis basis = pipeline().epsilon(0).maxDegree(2).fit(Samples.circle(12, 0));
        assertThat(basis.vanishing()).hasSize(1);
        Polynomial g = basis.vanishing().get(0).expand();
        assertThat(g.value(3, 4) / g.coefficient(2, 0)).isCloseTo(3 * 3 + 4 * 4 - 1, within(TOLERANCE));
    }

    @Test
    final void exactCountsOnAGridAreItsHilbertFunction() {
        assertThat(nonvanishingCounts(fit(Samples.grid(1), 0))).containsExactly(2, 3, 2, 1, 0);
    }

    @Test
    final void exactCountsInGeneralPositionAreTheHilbertFunction() {
        assertThat(nonvanishingCounts(fit(Samples.cloud(13, 3, 1), 0))).containsExactly(3, 6, 3, 0);
    }

    @Test
    final void exactPolynomialsHaveNoOtherCommonZero() {
        Basis basis = fit(Samples.grid(1), 0);
        Points others = Points.of(new double[][] {{0.5, 0}, {0, 0.5}, {2, 1}, {-1, -2}, {0.5, 0.5}});
        for (double norm : Matrix.ofRows(basis.values(others)).transpose().columnNorms()) {
            assertThat(norm).as("norm of the values at a point off the grid").isGreaterThan(1e-3);
        }
    }

    @Test
    final void repeatedRowsCountOnceAtEpsilonZero() {
        assertThat(fit(Samples.grid(3), 0).nonvanishing()).hasSize(9);
    }

    @Test
    final void oneRowGivesALinearEquationForEachColumn() {
        Basis basis = fit(Points.of(new double[] {1, -2, 3}), 0);
        assertThat(basis.vanishing()).extracting(BasisPolynomial::degree).containsExactly(1, 1, 1);
    }

    @Test
    final void aConstantColumnGivesALinearEquation() {
        Basis basis = fit(Points.of(new double[][] {{0, 2}, {1, 2}, {-1, 2}}), 0);
        assertThat(basis.vanishing()).extracting(BasisPolynomial::degree).containsExactly(1, 3);
    }

    @Test
    final void moreColumnsThanRowsEndAtDegreeTwo() {
        assertThat(nonvanishingCounts(fit(Samples.cloud(3, 5, 1), 0))).containsExactly(2, 0);
    }

    @Test
    final void saysThatAFitIsComplete() {
        assertThat(fit(Samples.grid(1), 0).stopped()).isEqualTo(Stop.COMPLETE);
    }

    @Test
    final void aDegreeLimitKeepsTheLowerDegrees() {
        Basis limited = pipeline().epsilon(EPSILON).maxDegree(2).fit(NOISY);
        assertSameFit(limited, fit(NOISY, EPSILON).upTo(2));
    }

    @Test
    final void rowOrderChangesNothing() {
        int last = NOISY.size() - 1;
        Points reversed =
                NOISY.pick(IntStream.rangeClosed(0, last).map(i -> last - i).toArray());
        assertSameFit(fit(reversed, EPSILON), fit(NOISY, EPSILON));
    }

    @Test
    final void aFitIsTheSameThroughoutItsRangeOfEpsilon() {
        EpsilonPath.Fit range = pipeline()
                .maxDegree(6)
                .path(NOISY)
                .fits(EPSILON, EPSILON)
                .findFirst()
                .orElseThrow();
        double margin = (range.to() - range.from()) / 100;
        assertSameFit(fit(NOISY, range.from() + margin), fit(NOISY, range.to() - margin));
    }

    @Test
    final void aStepCanBeSplitMoreThanOnce() {
        EpsilonPath path = pipeline().maxDegree(6).path(NOISY);
        for (double epsilon : new double[] {EPSILON, 1e-3, 1, EPSILON}) {
            assertSameFit(path.at(epsilon), fit(NOISY, epsilon));
        }
    }

    @Test
    final void threadsDoNotDisturbEachOther() {
        Pipeline shared = pipeline().epsilon(EPSILON).maxDegree(4);
        List<Points> samples = List.of(NOISY, Samples.cloud(12, 3, 1));
        List<Basis> alone = samples.stream().map(shared::fit).toList();
        Threads.runAtOnce(thread -> assertSameFit(shared.fit(samples.get(thread % 2)), alone.get(thread % 2)));
    }

    private Basis fit(Points points, double epsilon) {
        return pipeline().epsilon(epsilon).maxDegree(6).fit(points);
    }

    private static void assertSameFit(Basis actual, Basis expected) {
        assertThat(nonvanishingCounts(actual)).as("counts of F").isEqualTo(nonvanishingCounts(expected));
        assertThat(allExtents(actual)).as("extents").containsExactly(allExtents(expected), within(TOLERANCE));
    }

    private static List<Integer> nonvanishingCounts(Basis basis) {
        return basis.degrees().stream()
                .map(degree -> degree.nonvanishing().size())
                .toList();
    }

    private static double[] allExtents(Basis basis) {
        return extents(Stream.concat(basis.vanishing().stream(), basis.nonvanishing().stream())
                .toList());
    }

    private static double[] extents(List<BasisPolynomial> polynomials) {
        return polynomials.stream().mapToDouble(BasisPolynomial::extent).toArray();
    }
}
