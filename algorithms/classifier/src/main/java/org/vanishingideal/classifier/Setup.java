package org.vanishingideal.classifier;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.Pipeline;
import org.vanishingideal.api.Basis;
import org.vanishingideal.linalg.EigenBackend;

/**
 * The settings of a {@link Trainer}.
 *
 * @param epsilon null to search for it
 * @param cost LIBLINEAR's {@code C}; null to search for it
 * @param progress takes the share of the work that is done
 */
record Setup(
        Pipeline pipeline,
        Protocol protocol,
        long seed,
        @Nullable Double epsilon,
        @Nullable Double cost,
        DoubleConsumer progress) {

    EigenBackend backend() {
        return pipeline.backend();
    }

    /** Returns the pipeline's settings, without the scaling that the protocol replaces. */
    Map<String, String> plugins() {
        Map<String, String> settings = new LinkedHashMap<>(pipeline.settings());
        settings.remove("scale");
        return settings;
    }

    /** Returns the values of {@code C} to try: the one that was set, or else the given ones. */
    List<Double> costsOr(List<Double> ladder) {
        return cost == null ? ladder : List.of(cost);
    }

    /** Returns the pipeline for points that are already scaled, ending before a degree with too many candidates. */
    Pipeline pipelineUpTo(int mostCandidates) {
        return pipeline.scale("none").stopWhen(basis -> nextCandidates(basis) > mostCandidates);
    }

    private static long nextCandidates(Basis basis) {
        int degree = basis.layers().degree();
        long linear = basis.layers().count(1);
        return degree == 1 ? linear * (linear + 1) / 2 : linear * basis.layers().count(degree);
    }
}
