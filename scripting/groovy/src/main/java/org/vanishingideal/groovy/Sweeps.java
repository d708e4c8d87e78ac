package org.vanishingideal.groovy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vanishingideal.Pipeline;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Rows;

/** Fits several pipelines to the same rows, and sets the results side by side. */
final class Sweeps {
    private Sweeps() {}

    /** Fits every combination of the values. The last setting changes fastest. */
    static Results sweep(Pipeline base, Rows rows, Map<?, ?> settings) {
        List<Trial> trials = List.of(new Trial(Map.of(), base));
        for (Map.Entry<String, Object> setting : Values.named(settings).entrySet()) {
            List<?> values = Values.items(setting.getValue());
            if (values.isEmpty()) {
                throw new InputException("The sweep has no value for '" + setting.getKey() + "'. Give at least one.");
            }
            trials = trials.stream()
                    .flatMap(trial -> values.stream().map(value -> trial.with(setting.getKey(), value)))
                    .toList();
        }
        return run(trials, rows);
    }

    static Results compare(Map<?, ?> pipelines, Rows rows) {
        List<Trial> trials = new ArrayList<>();
        Values.named(pipelines).forEach((name, value) -> {
            if (!(value instanceof Pipeline pipeline)) {
                throw Values.refusal("'" + name + "'", "a pipeline", value);
            }
            trials.add(new Trial(Map.of("pipeline", name), pipeline));
        });
        return run(trials, rows);
    }

    private static Results run(List<Trial> trials, Rows rows) {
        return Results.of(trials.stream().map(trial -> trial.fit(rows)).toList());
    }

    private record Trial(Map<String, Object> labels, Pipeline pipeline) {
        Trial with(String setting, Object value) {
            Map<String, Object> more = new LinkedHashMap<>(labels);
            more.put(setting, value);
            return new Trial(more, PipelineBlock.set(pipeline, setting, value));
        }

        Map<String, Object> fit(Rows rows) {
            long start = System.nanoTime();
            Basis basis = pipeline.fit(rows);
            double seconds = (System.nanoTime() - start) / 1e9;

            Map<String, Object> row = new LinkedHashMap<>(labels);
            row.put("vanishing", basis.layers().vanishingCount());
            row.put(
                    "perDegree",
                    basis.degrees().stream()
                            .map(degree -> degree.vanishingExtents().length)
                            .toList());
            row.put("nonvanishing", basis.layers().size());
            row.put("stopped", basis.stopped().toString());
            row.put("seconds", seconds);
            row.put("basis", basis);
            return row;
        }
    }
}
