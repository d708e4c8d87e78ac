package org.vanishingideal.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.vanishingideal.linalg.Matrix;

/** Matrix arithmetic in plain loops, so that no expected value comes from a backend. */
final class Matrices {
    private Matrices() {}

    /** Gives the entry at a row and a column. */
    interface Formula {
        double entry(int row, int column);
    }

    static Matrix of(int rows, int columns, Formula formula) {
        Matrix matrix = Matrix.zeros(rows, columns);
        for (int j = 0; j < columns; j++) {
            for (int i = 0; i < rows; i++) {
                matrix.set(i, j, formula.entry(i, j));
            }
        }
        return matrix;
    }

    /** Returns normally distributed entries, the same for the same seed. */
    static Matrix random(int rows, int columns, long seed) {
        Random random = new Random(seed);
        return of(rows, columns, (i, j) -> random.nextGaussian());
    }

    static Matrix identity(int size) {
        return of(size, size, (i, j) -> i == j ? 1 : 0);
    }

    /** Returns a dense, symmetric, orthogonal matrix: a Householder reflection. */
    static Matrix reflection(int size) {
        Matrix normal = random(size, 1, size);
        double squaredLength = gram(normal).get(0, 0);
        return identity(size).add(-2 / squaredLength, times(normal, normal.transpose()));
    }

    static Matrix scaled(double factor, Matrix a) {
        return of(a.rows(), a.columns(), (i, j) -> factor * a.get(i, j));
    }

    static Matrix times(Matrix a, Matrix b) {
        double[][] rows = a.toRows();
        double[][] columns = b.transpose().toRows();
        return of(a.rows(), b.columns(), (i, j) -> dot(rows[i], columns[j]));
    }

    static Matrix gram(Matrix a) {
        return times(a.transpose(), a);
    }

    /** Returns {@code T'AT}. */
    static Matrix congruent(Matrix a, Matrix t) {
        return times(t.transpose(), times(a, t));
    }

    static double largest(Matrix a) {
        return Arrays.stream(a.toArray()).map(Math::abs).max().orElse(0);
    }

    /** Asserts equal shapes, and entries that differ by at most a share of the largest expected one. */
    static void assertClose(String what, Matrix actual, Matrix expected, double share) {
        assertThat(new int[] {actual.rows(), actual.columns()})
                .as("shape of %s", what)
                .containsExactly(expected.rows(), expected.columns());
        assertThat(largest(actual.copy().add(-1, expected)))
                .as("largest error in %s", what)
                .isLessThanOrEqualTo(share * largest(expected));
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
