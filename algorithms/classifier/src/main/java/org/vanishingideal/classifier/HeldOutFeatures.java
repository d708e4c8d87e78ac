package org.vanishingideal.classifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.vanishingideal.EpsilonPath;
import org.vanishingideal.Pipeline;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Stop;

/**
 * Pooled features of the training rows, each from a scaling and bases that were learned without that row.
 *
 * <p>A basis vanishes on its own rows far better than on new ones of its class. A regression that learned from those
 * values would trust it too much.
 */
final class HeldOutFeatures {
    private static final int FOLDS = 5;

    private final int rows;
    private final List<List<Part>> partsOfClass;

    private HeldOutFeatures(int rows, List<List<Part>> partsOfClass) {
        this.rows = rows;
        this.partsOfClass = partsOfClass;
    }

    /**
     * Returns the features for each of some tolerances. A class of {@code m} rows is fitted with the epsilon
     * {@code tolerance * sqrt(m)}, so a tolerance is a root mean square, and means the same for every {@code m}.
     */
    static List<HeldOutFeatures> of(
            LabelledPoints data, List<Double> tolerances, Pipeline pipeline, long seed, DoubleConsumer progress) {
        List<FoldFits> folds = Holdout.deal(data, FOLDS, seed).stream()
                .map(fold -> new FoldFits(data, fold, pipeline))
                .toList();
        List<String> classes = data.classes();
        int count = classes.size() * folds.size();
        AtomicInteger done = new AtomicInteger();
        List<List<Part>> fits = Tasks.map(count, i -> {
            List<Part> parts = folds.get(i % folds.size()).parts(classes.get(i / folds.size()), tolerances);
            progress.accept((double) done.incrementAndGet() / count);
            return parts;
        });
        return IntStream.range(0, tolerances.size())
                .mapToObj(t -> fits.stream().map(parts -> parts.get(t)).toList())
                .map(parts -> new HeldOutFeatures(data.size(), inRunsOf(folds.size(), parts)))
                .toList();
    }

    private static List<List<Part>> inRunsOf(int length, List<Part> parts) {
        return IntStream.range(0, parts.size() / length)
                .mapToObj(run -> parts.subList(run * length, (run + 1) * length))
                .toList();
    }

    /** Returns, for each class, the highest degree that a fold reached and that none had to give up. */
    int[] degrees() {
        return partsOfClass.stream().mapToInt(HeldOutFeatures::commonDegree).toArray();
    }

    private static int commonDegree(List<Part> parts) {
        int reached = parts.stream().mapToInt(Part::degree).max().orElseThrow();
        return parts.stream()
                .filter(part -> part.stopped != Stop.COMPLETE)
                .mapToInt(Part::degree)
                .min()
                .orElse(reached);
    }

    double[][] values() {
        return values(degrees());
    }

    /** Returns the features up to the given degree of each class. A complete basis repeats its last sum. */
    double[][] values(int[] degrees) {
        List<double[][]> tables = new ArrayList<>();
        for (int target = 0; target < degrees.length; target++) {
            double[][] table = new double[rows][degrees[target]];
            partsOfClass.get(target).forEach(part -> part.copyTo(table));
            tables.add(table);
        }
        return BasisFeatures.join(tables, rows);
    }

    /** The fits of one fold. A row that is alone in its class cannot be held out, and is evaluated with the others. */
    private static final class FoldFits {
        private final Pipeline pipeline;
        private final LabelledPoints kept;
        private final Units units;
        private final int[] rows;
        private final Points held;

        FoldFits(LabelledPoints data, Holdout fold, Pipeline pipeline) {
            this.pipeline = pipeline;
            kept = fold.kept();
            units = Units.byRelevance(kept, pipeline.backend());
            rows = IntStream.concat(Arrays.stream(fold.heldRows()), Arrays.stream(data.loneRows()))
                    .toArray();
            held = units.scale(data.points().pick(rows));
        }

        List<Part> parts(String label, List<Double> tolerances) {
            Points points = units.scale(kept.points(label));
            EpsilonPath path = pipeline.path(points);
            return tolerances.stream()
                    .map(tolerance -> new Part(path.at(tolerance * Math.sqrt(points.size())), rows, held))
                    .toList();
        }
    }

    /** What the basis of one class gave for the rows of one fold. */
    private static final class Part {
        private final int[] rows;
        private final double[][] features;
        private final Stop stopped;

        Part(Basis basis, int[] rows, Points points) {
            this.rows = rows;
            features = BasisFeatures.pooled(basis, points);
            stopped = basis.stopped();
        }

        int degree() {
            return features[0].length;
        }

        void copyTo(double[][] table) {
            for (int i = 0; i < rows.length; i++) {
                double[] sums = features[i];
                Arrays.setAll(table[rows[i]], j -> sums[Math.min(j, sums.length - 1)]);
            }
        }
    }
}
