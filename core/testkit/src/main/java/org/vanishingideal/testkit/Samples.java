package org.vanishingideal.testkit;

import org.vanishingideal.api.Points;
import org.vanishingideal.linalg.Matrix;

/** Small, seeded point sets whose equations are known. */
final class Samples {
    private Samples() {}

    /** Returns points that satisfy no equation of low degree. */
    static Points cloud(int rows, int columns, long seed) {
        return of(Matrices.random(rows, columns, seed));
    }

    /** Returns points on {@code x^2 + y^2 = 1}, with noise of the given deviation. */
    static Points circle(int rows, double noise) {
        Matrix exact = Matrices.of(rows, 2, (i, j) -> j == 0 ? Math.cos(i) : Math.sin(i));
        return of(exact.add(noise, Matrices.random(rows, 2, 1)));
    }

    /** Returns points in four variables that span only a plane, which misses the origin. */
    static Points plane(int rows) {
        Matrix through = Matrices.times(Matrices.random(rows, 2, 1), Matrices.random(2, 4, 2));
        return of(Matrices.of(rows, 4, (i, j) -> through.get(i, j) + 0.25 * j));
    }

    /** Returns the nine points with both coordinates among -1, 0 and 1, each the given number of times. */
    static Points grid(int times) {
        return of(Matrices.of(9 * times, 2, (i, j) -> (j == 0 ? i : i / 3) % 3 - 1));
    }

    private static Points of(Matrix values) {
        return Points.of(values.toRows());
    }
}
