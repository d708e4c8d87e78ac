package org.vanishingideal.classifier;

import java.util.List;

/**
 * What a search settled on.
 *
 * @param features made from all the training rows
 * @param costs ascending values of {@code C} that lead up to the chosen one, which is the last
 * @param validation how these settings did on rows that were held out
 */
record Choice(TrainingFeatures features, double epsilon, List<Double> costs, Validation validation) {
    Choice {
        costs = costs.stream().filter(cost -> cost <= validation.cost()).toList();
    }
}
