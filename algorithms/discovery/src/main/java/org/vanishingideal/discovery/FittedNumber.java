package org.vanishingideal.discovery;

/**
 * A number of an {@link Equation} that was taken from the rows.
 *
 * @param value unrounded
 * @param error its standard error
 * @since 0.3
 */
public record FittedNumber(double value, double error) {}
