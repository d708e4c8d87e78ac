package org.vanishingideal.linalg;

/** {@code A = V L V'} for a symmetric {@code A}. See {@link Workspace#eigen}. */
public final class Eigen {
    private final double[] values;
    private final Matrix vectors;

    Eigen(double[] values, Matrix vectors) {
        this.values = values;
        this.vectors = vectors;
    }

    /** Returns the eigenvalues, ascending. */
    public double[] values() {
        return values.clone();
    }

    /** Returns {@code V}: the orthonormal eigenvectors as columns, in the order of the values. */
    public Matrix vectors() {
        return vectors;
    }
}
