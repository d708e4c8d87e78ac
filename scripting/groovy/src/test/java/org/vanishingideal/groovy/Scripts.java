package org.vanishingideal.groovy;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.StringWriter;
import java.util.stream.IntStream;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.BasisPolynomial;
import org.vanishingideal.api.Points;

/** Runs scripts that are given the variable {@code circle}: twelve points on {@code x^2 + y^2 = 1}. */
final class Scripts {
    static final Points CIRCLE = Points.of(IntStream.range(0, 12)
                    .mapToObj(i -> new double[] {Math.cos(i), Math.sin(i)})
                    .toArray(double[][]::new))
            .named("x", "y");

    private Scripts() {}

    static ScriptRunner runner() {
        return ScriptRunner.create().variable("circle", CIRCLE);
    }

    static <T> T evaluate(Class<T> type, String script, String... arguments) {
        return type.cast(runner().evaluate(script, arguments));
    }

    static Basis basis(String script, String... arguments) {
        return evaluate(Basis.class, script, arguments);
    }

    static String printed(String script) {
        StringWriter out = new StringWriter();
        runner().output(out).evaluate(script);
        return out.toString().replace(System.lineSeparator(), "\n");
    }

    static ScriptException failure(String script) {
        return catchThrowableOfType(ScriptException.class, () -> runner().evaluate(script));
    }

    static double[] extents(Basis basis) {
        return basis.nonvanishing().stream()
                .mapToDouble(BasisPolynomial::extent)
                .toArray();
    }
}
