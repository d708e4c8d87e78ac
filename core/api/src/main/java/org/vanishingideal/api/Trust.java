package org.vanishingideal.api;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How much each vanishing polynomial counts in a distance.
 *
 * <p>A polynomial places a point only to within its <em>blur</em>: its RMS value on the training rows, over its slope at
 * the point. The higher degrees of a basis have many that vanish by being flat, and whose zeros lie anywhere. They count
 * only where they are about as sharp as the first nonlinear equations.
 */
final class Trust {
    /** A blur of this share of the columns' spread is sharp in any case. */
    private static final double SHARP = 0.005;

    /** So is one of this many times the blur of the first nonlinear equations. */
    private static final double ALIKE = 2;

    private final double[] noises;
    private final double sharp;
    private final int firstNonlinear;
    private final int firstHigher;

    Trust(Layers layers, Provenance provenance) {
        double root = Math.sqrt((double) provenance.data().count());
        noises = IntStream.rangeClosed(1, layers.degree())
                .mapToObj(degree -> layers.get(degree).vanishingExtents())
                .flatMapToDouble(Arrays::stream)
                .map(extent -> (extent > 0 ? extent : provenance.epsilon()) / root) // an exact one may only interpolate
                .toArray();
        sharp = SHARP * Arrays.stream(provenance.data().deviations()).average().orElse(0);
        firstNonlinear = layers.get(1).vanishingCount();
        int lowest = IntStream.rangeClosed(2, layers.degree())
                .map(degree -> layers.get(degree).vanishingCount())
                .filter(count -> count > 0)
                .findFirst()
                .orElse(0);
        // Fewer equations than variables may all be needed.
        firstHigher = noises.length >= layers.variables() ? firstNonlinear + lowest : noises.length;
    }

    /** Returns the factor for each polynomial, given the length of its gradient at a point: at most {@code 1 / slope}. */
    double[] factors(double[] slopes) {
        double[] blurs = new double[slopes.length];
        Arrays.setAll(blurs, j -> slopes[j] > 0 ? noises[j] / slopes[j] : Double.POSITIVE_INFINITY);
        double limit = Math.max(
                sharp,
                ALIKE * Arrays.stream(blurs, firstNonlinear, firstHigher).min().orElse(0));
        double[] factors = new double[slopes.length];
        Arrays.setAll(factors, j -> slopes[j] > 0 ? 1 / slopes[j] : 0);
        if (limit > 0 && limit < Double.POSITIVE_INFINITY) {
            for (int j = firstHigher; j < factors.length; j++) {
                factors[j] /= 1 + Math.pow(blurs[j] / limit, 4);
            }
        }
        return factors;
    }
}
