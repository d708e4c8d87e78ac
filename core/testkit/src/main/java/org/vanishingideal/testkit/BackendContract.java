package org.vanishingideal.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vanishingideal.testkit.Matrices.assertClose;
import static org.vanishingideal.testkit.Matrices.gram;
import static org.vanishingideal.testkit.Matrices.identity;
import static org.vanishingideal.testkit.Matrices.random;
import static org.vanishingideal.testkit.Matrices.scaled;
import static org.vanishingideal.testkit.Matrices.times;

import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.vanishingideal.linalg.Cholesky;
import org.vanishingideal.linalg.Eigen;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Qr;
import org.vanishingideal.linalg.Svd;
import org.vanishingideal.linalg.Workspace;

/**
 * What every {@link EigenBackend} must do, in its required and its optional routines. Each routine meets empty, zero,
 * wide, tall, tiny and huge matrices, laid out plainly, transposed, and as a window into a larger matrix.
 */
public abstract class BackendContract {
    private static final double TOLERANCE = 1e-11;

    /** Creates the suite. */
    protected BackendContract() {}

    /** Returns the backend to check. */
    protected abstract EigenBackend backend();

    @TestFactory
    final Stream<DynamicTest> multiplyScalesAndAccumulates() {
        return forEachOperand((operand, work) -> {
            Matrix a = operand.values();
            Matrix b = random(a.columns(), 4, 2);
            Matrix c = scaled(operand.magnitude(), random(a.rows(), 4, 3));
            Matrix result = work.multiply(2, operand.lay(a, work), operand.lay(b, work), -3, operand.lay(c, work));
            assertClose("2 A B - 3 C", result, scaled(2, times(a, b)).add(-3, c), TOLERANCE);
        });
    }

    @TestFactory
    final Stream<DynamicTest> multiplyDoesNotReadTheTargetWhenBetaIsZero() {
        return forEachOperand((operand, work) -> {
            Matrix a = operand.values();
            Matrix b = random(a.columns(), 4, 2);
            Matrix target = work.blank(a.rows(), 4).fill(Double.NaN);
            assertClose("A B", work.multiply(1, operand.lay(a, work), b, 0, target), times(a, b), TOLERANCE);
        });
    }

    @TestFactory
    final Stream<DynamicTest> multiplyLeavesItsFactorsAsTheyAre() {
        return forEachOperand((operand, work) -> {
            Matrix a = operand.lay(operand.values(), work);
            work.times(a, a.transpose());
            assertClose("A", a, operand.values(), 0);
        });
    }

    @Test
    final void multiplyWritesNothingOutsideItsTarget() {
        try (Workspace work = Workspace.open(backend())) {
            Matrix whole = work.copy(random(7, 6, 1));
            Matrix expected = whole.copy();
            expected.rows(2, 5).columns(1, 3).assign(times(random(3, 4, 2), random(4, 2, 3)));
            work.multiply(
                    1, random(3, 4, 2), random(4, 2, 3), 0, whole.rows(2, 5).columns(1, 3));
            assertClose("the matrix around the target", whole, expected, TOLERANCE);
        }
    }

    @TestFactory
    final Stream<DynamicTest> gramGivesTheInnerProductsOfTheColumns() {
        return forEachOperand((operand, work) -> {
            Matrix a = operand.values();
            assertClose("A'A", work.gram(operand.lay(a, work)), gram(a), TOLERANCE);
        });
    }

    @TestFactory
    final Stream<DynamicTest> solveInvertsAnUpperTriangle() {
        return forEachOperand((operand, work) -> {
            Matrix x = operand.values();
            Matrix b = operand.lay(times(triangle(x.rows(), 0), x), work);
            assertClose("X", work.solve(triangle(x.rows(), Double.NaN), b), x, TOLERANCE);
        });
    }

    @TestFactory
    final Stream<DynamicTest> solveInvertsATransposedTriangle() {
        return forEachOperand((operand, work) -> {
            Matrix x = operand.values();
            Matrix b = operand.lay(times(triangle(x.rows(), 0).transpose(), x), work);
            assertClose("X", work.solve(triangle(x.rows(), Double.NaN).transpose(), b), x, TOLERANCE);
        });
    }

    @TestFactory
    final Stream<DynamicTest> eigenFactorsMultiplyToTheMatrix() {
        return forEachOperand((operand, work) -> {
            Matrix a = indefinite(operand);
            Eigen eigen = work.eigen(operand.lay(a, work));
            Matrix stretched = eigen.vectors().copy().scaleColumns(eigen.values());
            assertClose("V L V'", times(stretched, eigen.vectors().transpose()), a, TOLERANCE);
        });
    }

    @TestFactory
    final Stream<DynamicTest> eigenvectorsAreOrthonormal() {
        return forEachOperand((operand, work) -> {
            Matrix vectors = work.eigen(operand.lay(indefinite(operand), work)).vectors();
            assertClose("V'V", gram(vectors), identity(operand.columns()), TOLERANCE);
        });
    }

    @TestFactory
    final Stream<DynamicTest> eigenvaluesAscend() {
        return forEachOperand((operand, work) -> {
            double[] values = work.eigen(operand.lay(indefinite(operand), work)).values();
            for (int k = 1; k < values.length; k++) {
                assertThat(values[k] - values[k - 1])
                        .as("step to eigenvalue %d", k)
                        .isNotNegative();
            }
        });
    }

    @TestFactory
    final Stream<DynamicTest> qrFactorsMultiplyToTheMatrix() {
        return forEachOperand((operand, work) -> {
            Matrix a = operand.values();
            Qr qr = work.qr(operand.lay(a, work));
            Matrix r = qr.r();
            Matrix padded = work.stack(r, work.zeros(a.rows() - r.rows(), a.columns()));
            assertClose("Q R", qr.q().apply(padded, work), a, TOLERANCE);
        });
    }

    @TestFactory
    final Stream<DynamicTest> qIsOrthogonal() {
        return forEachOperand((operand, work) -> {
            Qr qr = work.qr(operand.lay(operand.values(), work));
            Matrix q = qr.q().apply(work.identity(operand.rows()), work);
            assertClose("Q'Q", gram(q), identity(operand.rows()), TOLERANCE);
        });
    }

    @TestFactory
    final Stream<DynamicTest> choleskyFactorsMultiplyToTheMatrix() {
        return forEachOperand((operand, work) -> {
            Matrix a = gram(operand.values());
            Cholesky cholesky = work.cholesky(operand.lay(a, work), TOLERANCE);
            assertClose("P R'R P'", gram(cholesky.root(work)), a, TOLERANCE);
        });
    }

    @TestFactory
    final Stream<DynamicTest> choleskyFindsTheRank() {
        return forEachOperand((operand, work) -> {
            Cholesky cholesky = work.cholesky(operand.lay(gram(operand.values()), work), TOLERANCE);
            assertThat(cholesky.rank()).isEqualTo(operand.rank());
        });
    }

    @TestFactory
    final Stream<DynamicTest> singularValuesAndVectorsGiveTheInnerProducts() {
        return forEachOperand((operand, work) -> {
            Svd svd = work.svd(operand.lay(operand.values(), work));
            Matrix stretched = svd.vectors().copy().scaleColumns(svd.values());
            assertClose("V S S V'", gram(stretched.transpose()), gram(operand.values()), TOLERANCE);
        });
    }

    @Test
    final void smallSingularValuesKeepTheirDigits() {
        double[] values = {1, 1e-3, 1e-6, 1e-9, 1e-12};
        Matrix a = times(Matrices.reflection(9).columns(0, 5).scaleColumns(values), Matrices.reflection(5));
        try (Workspace work = Workspace.open(backend())) {
            assertThat(work.svd(a).values()).containsExactly(values, within(1e-14));
        }
    }

    @Test
    final void singleThreadedRunsItsTaskOnce() {
        int[] runs = {0};
        backend().singleThreaded(() -> runs[0]++);
        assertThat(runs[0]).isOne();
    }

    @Test
    final void threadsDoNotDisturbEachOther() {
        EigenBackend shared = backend();
        Threads.runAtOnce(thread -> {
            Matrix a = random(30, 20, thread);
            Matrix expected = gram(a);
            for (int round = 0; round < 100; round++) {
                try (Workspace work = Workspace.open(shared)) {
                    Matrix r = work.qr(a).r();
                    assertClose("R'R", work.times(r.transpose(), r), expected, TOLERANCE);
                }
            }
        });
    }

    private Stream<DynamicTest> forEachOperand(BiConsumer<Operand, Workspace> check) {
        EigenBackend backend = backend();
        return DynamicTest.stream(Operand.all().stream(), Operand::toString, operand -> {
            try (Workspace work = Workspace.open(backend)) {
                check.accept(operand, work);
            }
        });
    }

    /** Returns a well-conditioned upper triangle, with the given value in the half that is not to be read. */
    private static Matrix triangle(int size, double below) {
        Matrix entries = random(size, size, 4);
        return Matrices.of(size, size, (i, j) -> i > j ? below : entries.get(i, j) + (i == j ? size + 4 : 0));
    }

    /** Returns {@code A'DA} with alternating signs in {@code D}. For a wide {@code A}, 0 is a repeated eigenvalue. */
    private static Matrix indefinite(Operand operand) {
        Matrix signs = Matrices.of(operand.rows(), operand.rows(), (i, j) -> i != j ? 0 : 1 - 2 * (i % 2));
        return Matrices.congruent(signs, operand.values());
    }
}
