package org.vanishingideal.laws.internal.repair;

/**
 * A value of one slot at which the sides of a law are equal.
 *
 * @param high the nearest double, and {@code low} what that lacks
 * @param window how far the slot can move from it while the law holds, to first order; infinite if it has no effect to one side
 */
public record Root(double high, double low, double window) {}
