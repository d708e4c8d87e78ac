package org.vanishingideal.border.internal;

/** A polynomial that one border term leads, and its extent of vanishing. */
final class Relation {
    private final double[] coefficients;
    private final double extent;

    /** Takes over the coefficient of each term up to the leading one. */
    Relation(double[] coefficients, double extent) {
        this.coefficients = coefficients;
        this.extent = extent;
    }

    double[] coefficients() {
        return coefficients.clone();
    }

    double extent() {
        return extent;
    }
}
