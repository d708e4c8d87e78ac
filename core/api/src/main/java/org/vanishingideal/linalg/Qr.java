package org.vanishingideal.linalg;

import java.util.Arrays;

/** {@code A = Q R} for an {@code m x n} matrix, with {@code k = min(m, n)}. See {@link Workspace#qr}. */
public final class Qr {
    private final Matrix packed;
    private final double[] factors;
    private final Workspace work;

    Qr(Matrix packed, double[] factors, Workspace work) {
        this.packed = packed;
        this.factors = factors;
        this.work = work;
    }

    /** Returns {@code R}: {@code k x n}, and zero below its diagonal. */
    public Matrix r() {
        return Entries.clearBelowDiagonal(work.copy(packed.rows(0, factors.length)));
    }

    /** Returns the whole {@code m x m} matrix {@code Q}, as {@code k} reflections. */
    public Reflectors q() {
        Matrix vectors = work.blank(packed.rows(), factors.length);
        double[] column = new double[packed.rows()];
        for (int j = 0; j < factors.length; j++) {
            packed.column(j, column);
            Arrays.fill(column, 0, j, 0);
            column[j] = factors[j] == 0 ? 0 : 1; // LAPACK marks a skipped reflection by a factor of 0
            vectors.setColumn(j, column);
        }
        Matrix coupling = Entries.clearBelowDiagonal(work.gram(vectors));
        for (int j = 0; j < factors.length; j++) {
            coupling.set(j, j, factors[j] == 0 ? 1 : 1 / factors[j]);
        }
        return new Reflectors(vectors, coupling);
    }
}
