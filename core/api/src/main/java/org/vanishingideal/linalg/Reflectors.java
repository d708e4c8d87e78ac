package org.vanishingideal.linalg;

import java.io.Serializable;

/**
 * The orthogonal matrix {@code Q = I - Y S^-1 Y'}: a product of {@code k} Householder reflections, in a form that is
 * applied by matrix products.
 *
 * @param vectors {@code Y}, {@code m x k}: one reflection a column
 * @param coupling {@code S}, {@code k x k} and upper triangular, with {@code S + S' = Y'Y}
 */
public record Reflectors(Matrix vectors, Matrix coupling) implements Serializable {
    /** Checks the shapes. */
    public Reflectors {
        coupling.requireShape(vectors.columns(), vectors.columns());
    }

    /** Overwrites {@code A} with {@code Q A}, and returns it. */
    public Matrix apply(Matrix a, Workspace work) {
        return reflect(coupling, a, work);
    }

    /** Overwrites {@code A} with {@code Q'A}, and returns it. For {@code A Q}, pass {@code A} transposed. */
    public Matrix applyTranspose(Matrix a, Workspace work) {
        return reflect(coupling.transpose(), a, work);
    }

    /** Returns a read-only copy on the Java heap. */
    public Reflectors frozen() {
        return new Reflectors(vectors.frozen(), coupling.frozen());
    }

    private Matrix reflect(Matrix triangle, Matrix a, Workspace work) {
        try (Workspace scope = work.scope()) {
            return scope.multiply(-1, vectors, scope.solve(triangle, scope.times(vectors.transpose(), a)), 1, a);
        }
    }
}
