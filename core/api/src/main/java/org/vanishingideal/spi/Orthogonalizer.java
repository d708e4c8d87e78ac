package org.vanishingideal.spi;

import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/** Makes the products orthogonal, on the points, to all lower nonvanishing polynomials. */
@FunctionalInterface
public interface Orthogonalizer {
    /**
     * Solves {@code min ||products - lower * projection||}. The two matrices are the values at the points, or a stand-in
     * with the same inner products and fewer rows. Both may be overwritten.
     *
     * @param lower {@code F(X)}, with independent columns that are orthogonal up to rounding
     * @param products {@code C^pre(X)}
     */
    Result orthogonalize(Matrix lower, Matrix products, Workspace work);

    /**
     * The outcome.
     *
     * @param projection a row for each lower polynomial, and a column for each product
     * @param residual {@code C(X) = products - lower * projection}, or any matrix whose columns have the same inner
     *     products
     */
    record Result(Matrix projection, Matrix residual) {}
}
