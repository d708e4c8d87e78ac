package org.vanishingideal.spi;

import java.util.Arrays;
import org.vanishingideal.api.Layers;
import org.vanishingideal.linalg.Workspace;

/**
 * A normalization given by a linear map from polynomials to vectors, the paper's normalization mapping. Say what the map
 * gives for the constant, the variables and a product; linear combinations are taken care of.
 *
 * <p>Images may grow with the degree. A shorter one counts as padded with zeros.
 */
public interface LinearNormalization extends Normalization {
    /** Returns the image of the polynomial 1. */
    double[] constant(int variables);

    /** Returns the image of the variable with the given index. */
    double[] variable(int index, int variables);

    /**
     * Returns the image of a product, and leaves the arguments as they are. It must be linear in each factor.
     *
     * @param linear the image of a polynomial of degree 1
     * @param factor the image of a polynomial of degree {@code degree - 1}
     */
    double[] product(double[] linear, double[] factor, int variables, int degree);

    /**
     * Returns the weights {@code w} of the squared norm {@code sum w_i v_i^2} of an image {@code v} at a degree. None may
     * be negative. By default all are 1.
     *
     * @param length that of the images
     */
    default double[] weights(int length, int variables, int degree) {
        double[] weights = new double[length];
        Arrays.fill(weights, 1);
        return weights;
    }

    @Override
    default Metric metric(Candidates candidates, Workspace work) {
        return CarriedImages.start(this, candidates.lower()).metric(candidates, work);
    }

    @Override
    default Normalization after(Layers layers, Workspace work) {
        return CarriedImages.start(this, layers).after(layers, work);
    }
}
