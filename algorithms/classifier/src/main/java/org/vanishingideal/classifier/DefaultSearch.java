package org.vanishingideal.classifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Scaling;

/** {@link Protocol#DEFAULT}: chooses epsilon, and then {@code C}, on features of rows that were held out. */
final class DefaultSearch {
    /** Root mean squares of a vanishing polynomial, in units of a typical column's spread. */
    private static final List<Double> TOLERANCES = List.of(1.0, 0.4, 0.15, 0.06, 0.025, 0.01, 0.003);

    private static final List<Double> COSTS = List.of(0.01, 0.04, 0.16, 0.64, 2.5, 10.0, 40.0);
    private static final int FOLDS = 3;

    /** The share of the rows that a stronger penalty may cost, at most. */
    private static final double MOST_ERROR_GIVEN_UP = 0.005;

    /** Beyond this many rows, the search sees a sample. The chosen settings are then fitted to all of them. */
    private static final int MOST_ROWS = 3000;

    private static final int FEWEST_ROWS_OF_A_CLASS = 20;

    /** Bounds {@code classes * candidates^2 * (rows + 1000)}, which is about what a degree costs. */
    private static final double WORK = 1e10;

    private static final int NARROWEST = 300;
    private static final int WIDEST = 1000;

    private final Setup setup;
    private final LabelledPoints data;
    private final LabelledPoints sample;
    private final int mostCandidates;

    DefaultSearch(Setup setup, LabelledPoints data) {
        this.setup = setup;
        this.data = data;
        double share = (double) MOST_ROWS / data.size();
        sample = data.where(data.draw(rows -> (int) Math.max(FEWEST_ROWS_OF_A_CLASS, share * rows), setup.seed()));
        double affordable = Math.sqrt(WORK / data.classes().size() / (sample.size() + 1000));
        mostCandidates = (int) Math.max(NARROWEST, Math.min(WIDEST, affordable));
    }

    Choice run() {
        Candidate best = bestTolerance();
        HeldOutFeatures heldOut = sample.size() == data.size()
                ? best.features()
                : heldOut(data, List.of(best.tolerance()), 0.85, 0.95).get(0);
        TrainingFeatures features = features(best.tolerance(), heldOut);

        // Distances from the classes miss a border along a few of many columns. The columns themselves see it.
        Scaling standard = Scaling.learn("standard", data.points(), setup.backend());
        List<Validation> withColumns = validate(BasisFeatures.join(
                List.of(best.features().values(), BasisFeatures.columns(standard, sample.points())), sample.size()));
        boolean columnsHelp = mostAccurate(withColumns).squaredError() < best.squaredError();
        return new Choice(
                columnsHelp ? features.withColumns(standard, data.points()) : features,
                Objects.requireNonNullElse(setup.epsilon(), best.tolerance() * rootOfClassSize()),
                setup.costsOr(COSTS),
                plainest(columnsHelp ? withColumns : best.results()));
    }

    private record Candidate(double tolerance, HeldOutFeatures features, List<Validation> results) {
        double squaredError() {
            return mostAccurate(results).squaredError();
        }
    }

    private Candidate bestTolerance() {
        List<Double> tolerances = tolerances();
        List<Candidate> candidates = new ArrayList<>();
        for (HeldOutFeatures features : heldOut(sample, tolerances, 0, 0.6)) {
            candidates.add(new Candidate(tolerances.get(candidates.size()), features, validate(features.values())));
            setup.progress().accept(0.6 + 0.25 * candidates.size() / tolerances.size());
        }
        return Collections.min(candidates, Comparator.comparingDouble(Candidate::squaredError));
    }

    private List<Double> tolerances() {
        Double epsilon = setup.epsilon();
        if (epsilon != null) {
            return List.of(epsilon / rootOfClassSize());
        }
        double spread = 1 / Math.sqrt(Units.varyingColumns(data.points()).size());
        return TOLERANCES.stream().map(tolerance -> tolerance * spread).toList();
    }

    private double rootOfClassSize() {
        return Math.sqrt((double) data.size() / data.classes().size());
    }

    private List<HeldOutFeatures> heldOut(LabelledPoints rows, List<Double> tolerances, double from, double to) {
        return HeldOutFeatures.of(
                rows,
                tolerances,
                setup.pipelineUpTo(mostCandidates),
                setup.seed(),
                share -> setup.progress().accept(from + share * (to - from)));
    }

    /** Raises {@code C} until the probabilities get worse. */
    private List<Validation> validate(double[][] values) {
        List<Validation.Round> rounds = Holdout.deal(sample, FOLDS, setup.seed() + 1).stream()
                .map(fold -> round(values, fold))
                .toList();
        List<Validation> results = new ArrayList<>();
        for (double cost : setup.costsOr(COSTS)) {
            Validation result = Validation.of(rounds, cost);
            if (!results.isEmpty()
                    && result.squaredError() > mostAccurate(results).squaredError()) {
                break;
            }
            results.add(result);
        }
        return results;
    }

    private Validation.Round round(double[][] values, Holdout fold) {
        Regression regression =
                new Regression(pick(values, fold.keptRows()), fold.keptTargets(), true, setup.backend());
        return new Validation.Round(regression, pick(values, fold.heldRows()), fold.heldTargets());
    }

    private static double[][] pick(double[][] values, int[] rows) {
        return Arrays.stream(rows).mapToObj(row -> values[row]).toArray(double[][]::new);
    }

    private static Validation mostAccurate(List<Validation> results) {
        return results.stream()
                .min(Comparator.comparingDouble(Validation::squaredError))
                .orElseThrow();
    }

    /**
     * Returns the strongest penalty whose errors are within one standard error of the best. It holds up best on data
     * that differs from the training rows.
     */
    private Validation plainest(List<Validation> results) {
        long errors = mostAccurate(results).errors();
        double allowed = errors + Math.min(Math.sqrt((double) errors), MOST_ERROR_GIVEN_UP * sample.size());
        return results.stream()
                .filter(result -> result.errors() <= allowed)
                .findFirst()
                .orElseThrow();
    }

    /** Fits all rows to the degrees that the folds reached, so that new points get features like the held-out ones. */
    private TrainingFeatures features(double tolerance, HeldOutFeatures heldOut) {
        Units units = Units.byRelevance(data, setup.backend());
        int[] degrees = heldOut.degrees();
        List<Basis> fitted = Tasks.map(degrees.length, target -> {
            Points points = data.points(data.classes().get(target));
            Basis basis = setup.pipelineUpTo(2 * mostCandidates)
                    .maxDegree(degrees[target])
                    .epsilon(tolerance * Math.sqrt(points.size()))
                    .fit(units.scale(points));
            return units.restore(basis, points);
        });
        int[] reached =
                fitted.stream().mapToInt(basis -> basis.layers().degree()).toArray();
        return new TrainingFeatures(FeatureMap.of(data, fitted, true), heldOut.values(reached));
    }
}
