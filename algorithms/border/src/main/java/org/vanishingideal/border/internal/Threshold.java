package org.vanishingideal.border.internal;

/** Epsilon during one split. It notes the smallest extent that it refuses, below which every answer stays the same. */
final class Threshold {
    private final double epsilon;
    private double smallestRefused = Double.POSITIVE_INFINITY;

    Threshold(double epsilon) {
        this.epsilon = epsilon;
    }

    boolean accepts(Relation relation) {
        if (relation.extent() <= epsilon) {
            return true;
        }
        smallestRefused = Math.min(smallestRefused, relation.extent());
        return false;
    }

    double smallestRefused() {
        return smallestRefused;
    }
}
