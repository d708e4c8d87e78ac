package org.vanishingideal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.BasisPolynomial;
import org.vanishingideal.api.Degree;
import org.vanishingideal.classifier.Assessment;
import org.vanishingideal.classifier.ConfusionMatrix;
import org.vanishingideal.classifier.Training;
import org.vanishingideal.discovery.Discovery;
import org.vanishingideal.discovery.Equation;
import org.vanishingideal.discovery.Extents;
import org.vanishingideal.discovery.FittedNumber;
import org.vanishingideal.discovery.Format;
import org.vanishingideal.report.internal.output.JsonFields;

/**
 * Writes results as JSON, as the command line does: one object, on one line.
 *
 * @since 0.2
 */
public final class JsonOutput {
    private JsonOutput() {}

    /** Returns a fit, with its equations. */
    public static String of(Basis basis) {
        StringWriter text = new StringWriter();
        write(basis, true, Double.NaN, text);
        return text.toString();
    }

    /** Returns a discovery. */
    public static String of(Discovery discovery) {
        StringWriter text = new StringWriter();
        write(discovery, Format.TEXT, Double.NaN, text);
        return text.toString();
    }

    /** Returns the assessment of a classifier. */
    public static String of(Assessment assessment) {
        StringWriter text = new StringWriter();
        write(assessment, Double.NaN, text);
        return text.toString();
    }

    /**
     * Writes a fit.
     *
     * @param expand whether to write its equations
     * @param seconds the time that it took, or NaN to leave that out
     */
    public static void write(Basis basis, boolean expand, double seconds, Writer out) {
        JsonFields.object(out, json -> {
            heading(basis, basis.epsilon(), json);
            json.writeArrayFieldStart("degrees");
            for (Degree degree : basis.degrees()) {
                degree(
                        degree.number(),
                        Arrays.stream(degree.vanishingExtents()),
                        Arrays.stream(degree.nonvanishingExtents()),
                        json);
            }
            json.writeEndArray();
            if (expand) {
                json.writeArrayFieldStart("equations");
                for (BasisPolynomial polynomial : basis.vanishing()) {
                    startEquation(polynomial.degree(), polynomial.extent(), json);
                    JsonFields.polynomial(polynomial.text(), polynomial.expand(), json);
                    json.writeEndObject();
                }
                json.writeEndArray();
            }
            seconds("fitSeconds", seconds, json);
        });
    }

    /**
     * Writes a discovery.
     *
     * @param export a format in which the equations are added as one text, unless it is plain text
     * @param seconds the time that it took, or NaN to leave that out
     */
    public static void write(Discovery found, Format export, double seconds, Writer out) {
        JsonFields.object(out, json -> {
            heading(found.basis(), found.epsilon(), json);
            json.writeArrayFieldStart("degrees");
            for (Extents degree : found.degrees()) {
                degree(degree.degree(), unboxed(degree.vanishing()), unboxed(degree.nonvanishing()), json);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("equations");
            for (Equation equation : found.equations()) {
                write(equation, json);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("laws");
            for (Equation equation : found.equations()) {
                writeLaw(equation, json);
            }
            json.writeEndArray();
            json.writeNumberField("noise", found.noise());
            json.writeStringField("evidence", found.evidence().toString());
            json.writeNumberField("contrast", Math.min(found.contrast(), Double.MAX_VALUE)); // JSON has no infinity
            json.writeNumberField("searchedDegree", found.searchedDegree());
            if (export != Format.TEXT) {
                json.writeStringField("export", found.export(export));
            }
            seconds("fitSeconds", seconds, json);
        });
    }

    /**
     * Writes the assessment of a classifier.
     *
     * @param seconds the time of one run, or NaN to leave that out
     */
    public static void write(Assessment assessment, double seconds, Writer out) {
        Training first = assessment.runs().get(0).training();
        JsonFields.object(out, json -> {
            json.writeNumberField("error", assessment.error());
            json.writeNumberField("errorDeviation", assessment.errorDeviation());
            json.writeNumberField("features", assessment.features());
            seconds("seconds", seconds, json);
            json.writeStringField("protocol", first.protocol().toString());
            json.writeNumberField("seed", first.seed());
            json.writeObjectFieldStart("settings");
            for (Map.Entry<String, String> setting : first.plugins().entrySet()) {
                json.writeStringField(setting.getKey(), setting.getValue());
            }
            json.writeEndObject();
            confusion(assessment.confusion(), json);
            runs(assessment, json);
            JsonFields.texts(json, "warnings", assessment.warnings());
        });
    }

    private static void confusion(ConfusionMatrix confusion, JsonGenerator json) throws IOException {
        JsonFields.texts(json, "labels", confusion.labels());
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

    private static void writeLaw(Equation equation, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("text", equation.line());
        json.writeStringField("kind", equation.isExact() ? "exact" : "approximate");
        json.writeBooleanField("checked", equation.isChecked());
        json.writeNumberField("rows", equation.rows());
        json.writeArrayFieldStart("parameters");
        for (FittedNumber number : equation.parameters()) {
            json.writeStartObject();
            json.writeNumberField("value", number.value());
            json.writeNumberField("error", number.error());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(Equation equation, JsonGenerator json) throws IOException {
        startEquation(equation.degree(), equation.extent(), json);
        JsonFields.polynomial(equation.text(), equation.polynomial(), json);
        json.writeStringField("law", equation.law());
        json.writeStringField("kind", equation.isExact() ? "exact" : "approximate");
        json.writeNumberField("rows", equation.rows());
        json.writeNumberField("distance", equation.distance());
        json.writeNumberField("outliers", equation.outliers());
        long[] lines =
                equation.outlierLines().stream().mapToLong(Long::longValue).toArray();
        json.writeFieldName("outlierLines");
        json.writeArray(lines, 0, lines.length);
        json.writeEndObject();
    }

    private static void heading(Basis basis, double epsilon, JsonGenerator json) throws IOException {
        JsonFields.texts(json, "variables", basis.variables());
        json.writeNumberField("rows", basis.rows());
        json.writeNumberField("epsilon", epsilon);
        json.writeStringField("backend", basis.backend().name());
        json.writeStringField("stopped", basis.stopped().toString());
        json.writeObjectFieldStart("settings");
        for (Map.Entry<String, String> setting : JsonFields.settings(basis).entrySet()) {
            json.writeStringField(setting.getKey(), setting.getValue());
        }
        json.writeEndObject();
        JsonFields.texts(json, "warnings", basis.warnings());
    }

    private static void degree(int degree, DoubleStream vanishing, DoubleStream nonvanishing, JsonGenerator json)
            throws IOException {
        json.writeStartObject();
        json.writeNumberField("degree", degree);
        ascending("vanishing", vanishing, json);
        ascending("nonvanishing", nonvanishing, json);
        json.writeEndObject();
    }

    private static void ascending(String name, DoubleStream extents, JsonGenerator json) throws IOException {
        double[] sorted = extents.sorted().toArray();
        json.writeFieldName(name);
        json.writeArray(sorted, 0, sorted.length);
    }

    private static void startEquation(int degree, double extent, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("degree", degree);
        json.writeNumberField("extent", extent);
    }

    private static void seconds(String name, double seconds, JsonGenerator json) throws IOException {
        if (!Double.isNaN(seconds)) {
            json.writeNumberField(name, seconds);
        }
    }

    private static DoubleStream unboxed(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue);
    }
}
