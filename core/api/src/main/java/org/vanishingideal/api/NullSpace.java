package org.vanishingideal.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Reflectors;
import org.vanishingideal.linalg.Workspace;

/**
 * The polynomials of one degree that vanish exactly, in factored form: all but the first {@code k} columns of
 * {@code (products[:, columns] - lower * projection) R^-1 Q}.
 *
 * <p>Where there are more candidates than rows, these are nearly all of {@code G_t}. The factors are then far smaller,
 * and faster to find and to apply, than the weights would be. Immutable.
 */
public final class NullSpace implements Serializable {
    private static final long serialVersionUID = 1;

    private final int[] columns;
    private final Matrix projection;
    private final @Nullable Matrix triangle;
    private final Reflectors reflectors;

    private NullSpace(int[] columns, Matrix projection, @Nullable Matrix triangle, Reflectors reflectors) {
        this.columns = columns;
        this.projection = projection;
        this.triangle = triangle;
        this.reflectors = reflectors;
    }

    /**
     * Returns the null space with the given factors.
     *
     * @param columns the {@code r} products that are used
     * @param projection a row for each lower polynomial, and {@code r} columns
     * @param triangle {@code R}, upper triangular and {@code r x r}; null for the identity
     * @param reflectors {@code Q}, {@code r x r}, made of {@code k} reflections
     */
    public static NullSpace of(int[] columns, Matrix projection, @Nullable Matrix triangle, Reflectors reflectors) {
        int rank = columns.length;
        if (projection.columns() != rank
                || reflectors.vectors().rows() != rank
                || reflectors.vectors().columns() > rank
                || (triangle != null && (triangle.rows() != rank || triangle.columns() != rank))) {
            throw new InputException("The factors of a null space do not fit together.");
        }
        return new NullSpace(
                columns.clone(), projection.frozen(), triangle == null ? null : triangle.frozen(), reflectors.frozen());
    }

    /** Returns the number of polynomials, {@code r - k}. */
    public int size() {
        return columns.length - reflectors.vectors().columns();
    }

    /** Returns the positions of the products that are used. */
    public int[] columns() {
        return columns.clone();
    }

    /** Returns the projection on the lower polynomials, read-only. */
    public Matrix projection() {
        return projection;
    }

    /** Returns {@code R}, read-only, unless it is the identity. */
    public Optional<Matrix> triangle() {
        return Optional.ofNullable(triangle);
    }

    /** Returns {@code Q}, read-only. */
    public Reflectors reflectors() {
        return reflectors;
    }

    boolean fits(int lower, int products) {
        return projection.rows() == lower && Arrays.stream(columns).allMatch(j -> j >= 0 && j < products);
    }

    /** As {@link Combinations#apply}. */
    void apply(Matrix lower, Matrix products, Matrix into, Workspace work) {
        try (Workspace scope = work.scope()) {
            Matrix candidates = scope.multiply(-1, lower, projection, 1, scope.select(products, columns));
            if (triangle != null) {
                scope.solve(triangle.transpose(), candidates.transpose());
            }
            reflectors.applyTranspose(candidates.transpose(), scope);
            into.assign(candidates.columns(columns.length - size(), columns.length));
        }
    }

    /** Writes out the weights of the polynomials from {@code from} on, one for each column of {@code into}. */
    void weights(int from, Matrix into, Workspace work) {
        try (Workspace scope = work.scope()) {
            Matrix mix = scope.zeros(columns.length, into.columns());
            for (int j = 0; j < into.columns(); j++) {
                mix.set(columns.length - size() + from + j, j, 1);
            }
            reflectors.apply(mix, scope);
            if (triangle != null) {
                scope.solve(triangle, mix);
            }
            scope.multiply(-1, projection, mix, 0, into.fill(0).rows(0, projection.rows()));
            for (int i = 0; i < columns.length; i++) {
                into.transpose().setColumn(projection.rows() + columns[i], mix.row(i));
            }
        }
    }
}
