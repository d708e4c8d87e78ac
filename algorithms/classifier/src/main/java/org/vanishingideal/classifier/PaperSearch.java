package org.vanishingideal.classifier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.vanishingideal.EpsilonPath;
import org.vanishingideal.Pipeline;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Stop;

/** {@link Protocol#PAPER}: chooses epsilon and {@code C} together, by the errors of 3-fold cross-validation. */
final class PaperSearch {
    /** The paper gives no range. Its feature counts arise in this one; far above it, the bases are nearly linear. */
    private static final List<Double> EPSILONS = List.of(0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001);

    private static final List<Double> COSTS = List.of(1.0, 10.0, 100.0, 1e3, 1e4, 1e5, 1e6);
    private static final int FOLDS = 3;

    /** The search ends at an epsilon that would give a degree more candidates than this. */
    private static final int MOST_CANDIDATES = 2000;

    private final Setup setup;
    private final LabelledPoints data;
    private final Pipeline pipeline;

    PaperSearch(Setup setup, LabelledPoints data) {
        this.setup = setup;
        this.data = data;
        pipeline = setup.pipelineUpTo(setup.epsilon() == null ? MOST_CANDIDATES : Integer.MAX_VALUE);
    }

    Choice run() {
        Trial best = trials().stream()
                .min(Comparator.comparingLong(trial -> trial.validation().errors()))
                .orElseThrow();
        Pipeline wider = setup.pipelineUpTo(setup.epsilon() == null ? 3 * MOST_CANDIDATES : Integer.MAX_VALUE);
        FeatureMap map = new ClassPaths(data, wider).at(best.epsilon());
        TrainingFeatures features = new TrainingFeatures(map, map.values(data.points()));
        return new Choice(features, best.epsilon(), setup.costsOr(COSTS), best.validation());
    }

    private record Trial(double epsilon, Validation validation) {}

    /** Lists the trials from the plainest on, so that a tie goes to fewer polynomials and a stronger penalty. */
    private List<Trial> trials() {
        List<Holdout> folds = Holdout.deal(data, FOLDS, setup.seed());
        List<ClassPaths> paths = folds.stream()
                .map(fold -> new ClassPaths(fold.kept(), pipeline))
                .toList();
        List<Double> epsilons = setup.epsilon() == null ? EPSILONS : List.of(setup.epsilon());
        List<Trial> trials = new ArrayList<>();
        for (double epsilon : epsilons) {
            List<FeatureMap> maps = paths.stream().map(path -> path.at(epsilon)).toList();
            if (!trials.isEmpty() && maps.stream().anyMatch(PaperSearch::isCutShort)) {
                break;
            }
            List<Validation.Round> rounds = Tasks.map(folds.size(), i -> round(maps.get(i), folds.get(i)));
            setup.costsOr(COSTS).forEach(cost -> trials.add(new Trial(epsilon, Validation.of(rounds, cost))));
            setup.progress().accept(0.9 * (epsilons.indexOf(epsilon) + 1) / epsilons.size());
        }
        return trials;
    }

    private static boolean isCutShort(FeatureMap map) {
        return map.bases().values().stream().anyMatch(basis -> basis.stopped() == Stop.RULE);
    }

    private Validation.Round round(FeatureMap map, Holdout fold) {
        Regression regression =
                new Regression(map.values(fold.kept().points()), fold.keptTargets(), false, setup.backend());
        return new Validation.Round(regression, map.values(fold.held().points()), fold.heldTargets());
    }

    /** The fits of every class along epsilon, which share their lower degrees. */
    private static final class ClassPaths {
        private final LabelledPoints data;
        private final Units units;
        private final List<Points> classes;
        private final List<EpsilonPath> paths;

        ClassPaths(LabelledPoints data, Pipeline pipeline) {
            this.data = data;
            units = Units.ofPaper(data.points(), pipeline.backend());
            classes = data.classes().stream().map(data::points).toList();
            paths = classes.stream().map(units::scale).map(pipeline::path).toList();
        }

        FeatureMap at(double epsilon) {
            List<Basis> bases =
                    Tasks.map(paths.size(), i -> units.restore(paths.get(i).at(epsilon), classes.get(i)));
            return FeatureMap.of(data, bases, false);
        }
    }
}
