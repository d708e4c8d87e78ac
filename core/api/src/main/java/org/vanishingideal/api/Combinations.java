package org.vanishingideal.api;

import java.io.Serializable;
import java.util.Arrays;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/**
 * Polynomials of one degree, each a weighted sum of the lower nonvanishing polynomials and of that degree's products.
 * Immutable.
 */
public final class Combinations implements Serializable {
    private static final long serialVersionUID = 1;

    private final Matrix weights;
    private final double[] extents;

    private Combinations(Matrix weights, double[] extents) {
        this.weights = weights;
        this.extents = extents;
    }

    /**
     * Returns the given combinations.
     *
     * @param weights one column a polynomial; a row for each of {@code F_0 .. F_(t-1)}, then one for each product
     * @param extents each polynomial's extent of vanishing, {@code ||g(X)||}
     */
    public static Combinations of(Matrix weights, double[] extents) {
        if (weights.columns() != extents.length
                || !Arrays.stream(extents).allMatch(extent -> extent >= 0 && Double.isFinite(extent))) {
            throw new InputException("Each polynomial needs one extent, which is finite and not negative.");
        }
        return new Combinations(weights.frozen(), extents.clone());
    }

    /** Returns the number of polynomials. */
    public int size() {
        return extents.length;
    }

    /** Returns the weights, read-only. */
    public Matrix weights() {
        return weights;
    }

    /** Returns the extents. */
    public double[] extents() {
        return extents.clone();
    }

    /** Returns the polynomials from {@code from} to just before {@code to}. */
    public Combinations slice(int from, int to) {
        return new Combinations(weights.columns(from, to), Arrays.copyOfRange(extents, from, to));
    }

    /**
     * Carries a linear map, such as evaluation at points, through the combinations.
     *
     * @param lower the images of the lower polynomials, one a column
     * @param products the images of the products
     * @param into receives the images of these polynomials
     */
    public void apply(Matrix lower, Matrix products, Matrix into, Workspace work) {
        work.multiply(1, products, weights.rows(lower.columns(), weights.rows()), 0, into);
        work.multiply(1, lower, weights.rows(0, lower.columns()), 1, into);
    }
}
