package org.vanishingideal.coefficient.internal;

import org.vanishingideal.api.Coefficients;
import org.vanishingideal.api.Layers;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.spi.Candidates;
import org.vanishingideal.spi.Metric;

/** The coefficients of the nonvanishing polynomials so far, in some coordinates, and the way from them to {@code N}. */
sealed interface Carried permits AllVariables, Subspace {
    Metric metric(Candidates candidates, Workspace work);

    /** Carries coefficients on through the layers that they have not seen yet. */
    static Coefficients through(Layers layers, Coefficients known, Workspace work) {
        Coefficients coefficients = known;
        while (coefficients.degree() < layers.degree()) {
            coefficients = coefficients.with(layers.get(coefficients.degree() + 1), work);
        }
        return coefficients;
    }
}
