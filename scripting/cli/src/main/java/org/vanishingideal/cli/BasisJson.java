package org.vanishingideal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Map;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.BasisPolynomial;
import org.vanishingideal.api.Degree;
import org.vanishingideal.api.Polynomial;
import org.vanishingideal.api.Term;

/** A fit as JSON. */
final class BasisJson {
    private BasisJson() {}

    static void print(Basis basis, boolean expand, double seconds, PrintWriter out) {
        Json.print(out, json -> {
            fields(basis, json);
            if (expand) {
                json.writeArrayFieldStart("equations");
                for (BasisPolynomial polynomial : basis.vanishing()) {
                    json.writeStartObject();
                    equation(polynomial.degree(), polynomial.extent(), polynomial.text(), polynomial.expand(), json);
                    json.writeEndObject();
                }
                json.writeEndArray();
            }
            json.writeNumberField("fitSeconds", seconds);
        });
    }

    /** Writes the fields that describe a basis, apart from its equations. */
    static void fields(Basis basis, JsonGenerator json) throws IOException {
        heading(basis, basis.epsilon(), json);
        json.writeArrayFieldStart("degrees");
        for (Degree degree : basis.degrees()) {
            degree(degree.number(), degree.vanishingExtents(), degree.nonvanishingExtents(), json);
        }
        json.writeEndArray();
    }

    /** Writes the extents of one degree, as an object. */
    static void degree(int degree, double[] vanishing, double[] nonvanishing, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("degree", degree);
        Json.numbers(json, "vanishing", ascending(vanishing));
        Json.numbers(json, "nonvanishing", ascending(nonvanishing));
        json.writeEndObject();
    }

    /** Writes the fields that say what was fitted, and how. */
    static void heading(Basis basis, double epsilon, JsonGenerator json) throws IOException {
        Json.texts(json, "variables", basis.variables());
        json.writeNumberField("rows", basis.rows());
        json.writeNumberField("epsilon", epsilon);
        json.writeStringField("backend", basis.backend().name());
        json.writeStringField("stopped", basis.stopped().toString());
        json.writeObjectFieldStart("settings");
        for (Map.Entry<String, String> setting : basis.settings().entrySet()) {
            json.writeStringField(setting.getKey(), setting.getValue());
        }
        json.writeEndObject();
        Json.texts(json, "warnings", basis.warnings());
    }

    /** Writes the fields of one equation, into an object that the caller has opened. */
    static void equation(int degree, double extent, String text, Polynomial polynomial, JsonGenerator json)
            throws IOException {
        json.writeNumberField("degree", degree);
        json.writeNumberField("extent", extent);
        json.writeStringField("text", text);
        json.writeArrayFieldStart("terms");
        for (Term term : polynomial.terms()) {
            int[] exponents =
                    term.exponents().stream().mapToInt(Integer::intValue).toArray();
            json.writeStartObject();
            json.writeFieldName("exponents");
            json.writeArray(exponents, 0, exponents.length);
            json.writeNumberField("coefficient", term.coefficient());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static double[] ascending(double[] extents) {
        return Arrays.stream(extents).sorted().toArray();
    }
}
