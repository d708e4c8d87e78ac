package org.vanishingideal.testkit;

import java.util.ArrayList;
import java.util.List;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Layers;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Products;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.spi.Candidates;
import org.vanishingideal.spi.Metric;
import org.vanishingideal.spi.Normalization;

/** One degree of a real fit, caught so that the normalization can be asked again, about these or other candidates. */
record Stage(Normalization normalization, Candidates candidates) {
    /** Fits with every ordered pair as a candidate, and returns the stages from degree 1 up. */
    static List<Stage> ofFit(Normalization normalization, Points points, int maxDegree) {
        List<Stage> stages = new ArrayList<>();
        Vanish.pipeline()
                .normalization(new Recorder(normalization, stages))
                .candidates(lower -> Products.all(lower.count(1), lower.count(lower.degree())))
                .epsilon(1e-6)
                .maxDegree(maxDegree)
                .fit(points);
        return stages;
    }

    int degree() {
        return candidates.degree();
    }

    Workspace open() {
        return Workspace.open(candidates.problem().backend());
    }

    /** Returns {@code N}. */
    Matrix gram() {
        try (Workspace work = open()) {
            Metric metric = normalization.metric(candidates, work);
            return metric.gram().map(Matrix::copy).orElseGet(() -> Matrices.identity(candidates.size()));
        }
    }

    /** Returns the stage of other candidates over the same lower degrees. */
    Stage with(Products products, Matrix projection) {
        return new Stage(normalization, new Candidates(candidates.problem(), candidates.lower(), products, projection));
    }

    /** Returns the stage that would follow this one, had its degree ended in the given layers. */
    Stage next(Layers layers, Products products, Matrix projection) {
        try (Workspace work = open()) {
            return new Stage(
                    normalization.after(layers, work),
                    new Candidates(candidates.problem(), layers, products, projection));
        }
    }

    @Override
    public String toString() {
        return "degree " + degree() + " in " + candidates.lower().variables() + " variables";
    }

    private record Recorder(Normalization recorded, List<Stage> stages) implements Normalization {
        @Override
        public Metric metric(Candidates candidates, Workspace work) {
            stages.add(new Stage(recorded, candidates)
                    .with(candidates.products(), candidates.projection().frozen()));
            return recorded.metric(candidates, work);
        }

        @Override
        public Normalization after(Layers layers, Workspace work) {
            return new Recorder(recorded.after(layers, work), stages);
        }
    }
}
