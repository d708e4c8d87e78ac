package org.vanishingideal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.vanishingideal.api.Notation;
import org.vanishingideal.classifier.Assessment;
import org.vanishingideal.classifier.ConfusionMatrix;
import org.vanishingideal.classifier.Training;

/** What {@code vanish classify} prints. The seconds are those of one run, search and test included. */
final class AssessmentOutput {
    private AssessmentOutput() {}

    static void text(Assessment assessment, double seconds, PrintWriter out) {
        Training first = assessment.runs().get(0).training();
        assessment.toString().lines().forEach(out::println);
        out.println();
        out.println("Trained on " + first.rows() + " rows in " + Notation.number(seconds, 2)
                + (assessment.runs().size() > 1 ? " s a split" : " s") + ", with epsilon "
                + range(assessment, Training::epsilon) + " and C " + range(assessment, Training::cost) + ".");
        out.println(first.plugins().entrySet().stream()
                .map(setting -> ", " + setting.getKey() + " " + setting.getValue())
                .collect(Collectors.joining("", "Protocol " + first.protocol(), ".")));
    }

    private static String range(Assessment assessment, ToDoubleFunction<Training> setting) {
        DoubleSummaryStatistics values = assessment.runs().stream()
                .map(Assessment.Run::training)
                .mapToDouble(setting)
                .summaryStatistics();
        String least = Notation.number(values.getMin());
        return values.getMin() == values.getMax() ? least : least + " to " + Notation.number(values.getMax());
    }

    static void json(Assessment assessment, double seconds, PrintWriter out) {
        Training first = assessment.runs().get(0).training();
        Json.print(out, json -> {
            json.writeNumberField("error", assessment.error());
            json.writeNumberField("errorDeviation", assessment.errorDeviation());
            json.writeNumberField("features", assessment.features());
            json.writeNumberField("seconds", seconds);
            json.writeStringField("protocol", first.protocol().toString());
            json.writeNumberField("seed", first.seed());
            json.writeObjectFieldStart("settings");
            for (Map.Entry<String, String> setting : first.plugins().entrySet()) {
                json.writeStringField(setting.getKey(), setting.getValue());
            }
            json.writeEndObject();
            confusion(assessment.confusion(), json);
            runs(assessment, json);
            Json.texts(json, "warnings", assessment.warnings());
        });
    }

    private static void confusion(ConfusionMatrix confusion, JsonGenerator json) throws IOException {
        Json.texts(json, "labels", confusion.labels());
        json.writeArrayFieldStart("confusion");
        for (String actual : confusion.labels()) {
            long[] counts = confusion.labels().stream()
                    .mapToLong(predicted -> confusion.count(actual, predicted))
                    .toArray();
            json.writeArray(counts, 0, counts.length);
        }
        json.writeEndArray();
    }

    private static void runs(Assessment assessment, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("runs");
        for (Assessment.Run run : assessment.runs()) {
            json.writeStartObject();
            json.writeNumberField("error", run.error());
            json.writeNumberField("features", run.features());
            json.writeNumberField("epsilon", run.training().epsilon());
            json.writeNumberField("cost", run.training().cost());
            json.writeNumberField("trainingRows", run.training().rows());
            json.writeNumberField("testRows", run.confusion().total());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
