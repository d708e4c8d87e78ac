package org.vanishingideal.truncated.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The paper's choice of the monomials to keep at one degree.
 *
 * @param kept their positions, weightiest first
 * @param gamma the root of the share of the mass that they hold
 */
record Truncation(List<Integer> kept, double gamma) {
    /**
     * Keeps the longest run of the weightiest monomials whose share of the mass is at most {@code theta^2}.
     *
     * @param masses each monomial's sum of squared coefficients over {@code F_t}
     * @param fewest {@code |F_t|}: with fewer monomials, its polynomials could not stay independent
     */
    static Truncation of(double[] masses, double theta, int fewest) {
        List<Integer> order = IntStream.range(0, masses.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -masses[i]))
                .toList();
        double total = Arrays.stream(masses).sum();
        if (theta == 1 || total == 0) {
            return new Truncation(order, 1);
        }
        int count = 0;
        double held = 0;
        while (count < masses.length && (count < fewest || held + masses[order.get(count)] <= theta * theta * total)) {
            held += masses[order.get(count++)];
        }
        return new Truncation(order.subList(0, count), count == masses.length ? 1 : Math.sqrt(held / total));
    }
}
