package org.vanishingideal.spi;

import org.vanishingideal.api.Layers;
import org.vanishingideal.api.Products;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/**
 * The orthogonalized candidates of one degree, the paper's {@code C_t = C_t^pre - F * projection}.
 *
 * @param problem the fit, with its rows
 * @param lower the degrees below
 * @param products {@code C_t^pre}
 * @param projection a row for each lower nonvanishing polynomial, and a column for each product
 */
public record Candidates(Problem problem, Layers lower, Products products, Matrix projection) {
    /** Returns the degree, {@code t}. */
    public int degree() {
        return lower.degree() + 1;
    }

    /** Returns the number of candidates. */
    public int size() {
        return products.size();
    }

    /** Returns the candidates as combinations of the lower polynomials and the products: {@code [-projection; I]}. */
    public Matrix weights(Workspace work) {
        Matrix weights = work.zeros(lower.size() + size(), size());
        weights.rows(0, lower.size()).add(-1, projection);
        for (int j = 0; j < size(); j++) {
            weights.set(lower.size() + j, j, 1);
        }
        return weights;
    }
}
