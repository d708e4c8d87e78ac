package org.vanishingideal.classifier;

import java.util.List;
import java.util.Locale;

/** How classifiers did on rows that they had not seen: one run, or one for each random split. Immutable. */
public final class Assessment {
    private final List<Run> runs;
    private final List<String> warnings;

    /**
     * One classifier on one set of test rows.
     *
     * @param training how it was made, with the settings that were chosen
     * @param features the length of its feature vector
     * @param confusion its predictions against the true labels
     */
    public record Run(Training training, int features, ConfusionMatrix confusion) {
        /** Returns the share of the test rows that were given a wrong label. */
        public double error() {
            return confusion.error();
        }
    }

    Assessment(List<Run> runs, List<String> warnings) {
        this.runs = runs;
        this.warnings = warnings;
    }

    static Assessment ofAll(List<Assessment> parts) {
        return new Assessment(
                parts.stream().flatMap(part -> part.runs.stream()).toList(),
                parts.stream()
                        .flatMap(part -> part.warnings.stream())
                        .distinct()
                        .toList());
    }

    /** Returns the runs. There is at least one. */
    public List<Run> runs() {
        return runs;
    }

    /** Returns the share of wrong labels, as the mean over the runs. */
    public double error() {
        return runs.stream().mapToDouble(Run::error).average().orElseThrow();
    }

    /** Returns the sample standard deviation of the runs' errors, or 0 if there is one run. */
    public double errorDeviation() {
        double mean = error();
        double squares = runs.stream()
                .mapToDouble(run -> Math.pow(run.error() - mean, 2))
                .sum();
        return Math.sqrt(squares / Math.max(1, runs.size() - 1));
    }

    /** Returns the length of the feature vector, as the mean over the runs. */
    public double features() {
        return runs.stream().mapToInt(Run::features).average().orElseThrow();
    }

    /** Returns the confusion matrix, summed over the runs. */
    public ConfusionMatrix confusion() {
        return runs.stream().map(Run::confusion).reduce(ConfusionMatrix::plus).orElseThrow();
    }

    /** Returns what the user should know about the training or the test rows. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the error and the number of features, and under them the confusion matrix. */
    @Override
    public String toString() {
        String over = runs.size() == 1
                ? "on " + confusion().total() + " test rows"
                : String.format(Locale.ROOT, "(deviation %.3f) over %d splits", errorDeviation(), runs.size());
        return String.format(
                Locale.ROOT, "Error %.3f %s, with %.0f features.\n\n%s", error(), over, features(), confusion());
    }
}
