package org.vanishingideal.spi;

import java.util.Arrays;
import org.vanishingideal.api.Layer;
import org.vanishingideal.api.Layers;

/**
 * One degree of a fit, worked out as far as that is possible without epsilon. A step is immutable: the epsilon path
 * splits one step at many thresholds, and goes on from each.
 */
public interface Step {
    /** Returns the degrees below this one. */
    Layers lower();

    /**
     * Returns this degree's polynomials: vanishing where the extent is at most epsilon, and nonvanishing otherwise. The
     * result must be the same for every epsilon from its largest vanishing extent to just below
     * {@link #nextThreshold}.
     */
    Layer split(double epsilon);

    /**
     * Returns the smallest epsilon at which a split gives way to the next one. That is its smallest nonvanishing extent,
     * unless the algorithm spends what epsilon leaves over on something else, as sparse OAVI does.
     *
     * @param layer a result of {@link #split}
     */
    default double nextThreshold(Layer layer) {
        return Arrays.stream(layer.nonvanishing().extents()).min().orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * Works out the next degree.
     *
     * @param layer a result of {@link #split} with at least one nonvanishing polynomial
     */
    Step next(Layer layer);
}
