package org.vanishingideal.discovery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Points;

/** The exports, read by the programs that they are for where those are installed. */
class ExportTest {
    private static final List<String> NAMES =
            List.of("lambda", "E", "débit (m³/s)", "it's \"x\"\nquit;\\", "size", "debit m3 s", "E2", "Symbol");

    /** Exact rows with two laws, which hold at {@link #POINT}. The other columns are idle. */
    private static final Discovery AWKWARD = Tables.discover(Tables.of("a b c d e f g h", 200, random -> {
                double[] x = random.doubles(NAMES.size()).toArray();
                x[3] = 0.25 * x[4] + 1.2345678e-9 * x[5] * 1e9;
                x[5] *= 1e9;
                x[2] = x[0] * x[1] + x[6] * x[6];
                x[6] += 12345.5e3;
                return x;
            })
            .named(NAMES.toArray(String[]::new)));

    private static final String POINT = "2, 3, 10, 12345688, 40, 10000000000000000, 12345502, 0";

    @Test
    void sympyReadsTheEquationsAndKeepsTheNames() throws Exception {
        assumeTrue(run("import sympy; print('ready')", "python3", "-").equals("ready"), "SymPy is not installed");
        String check = "point = dict(zip(variables, [" + POINT + "]))\n"
                + "print([g.subs(point) for g in equations], [len(g.free_symbols) for g in equations])\n"
                + "print(*[v.name.encode().hex() for v in variables])\n";
        List<String> encoded = NAMES.stream()
                .map(name -> HexFormat.of().formatHex(name.getBytes(UTF_8)))
                .toList();
        assertThat(run(AWKWARD.export(Format.SYMPY) + check, "python3", "-").lines())
                .containsExactly("[0, 0] [3, 4]", String.join(" ", encoded));
    }

    @Test
    void singularReadsTheEquations() throws Exception {
        String check = "map at = columns, " + POINT + "; size(at(equations)); dim(std(equations)); quit;\n";
        assertThat(run(AWKWARD.export(Format.SINGULAR) + check, "Singular", "-q")
                        .lines())
                .containsExactly("0", "6");
    }

    @Test
    void singularReadsAnEmptyResult() throws Exception {
        String script = Tables.discover(Shape.UNIFORM.draw(50, 0, 1)).export(Format.SINGULAR);
        assertThat(run(script + "dim(std(equations)); quit;\n", "Singular", "-q"))
                .isEqualTo("2");
    }

    @Test
    void latexEscapesNames() {
        Points circle = Shape.CIRCLE.draw(50, 0, 1);
        assertThat(Tables.discover(circle.named("lambda", "a_b & 5% \\input")).export("LaTeX"))
                .isEqualTo("""
                        \\begin{align*}
                          \\lambda^{2} + \\text{a\\_b \\& 5\\% \\textbackslash{}input}^{2} - 1 &= 0
                        \\end{align*}
                        """);
    }

    @Test
    void textQuotesNamesThatAreNoWords() {
        assertThat(Tables.discover(Shape.CIRCLE.draw(50, 0, 1).named("x - 1", "é"))
                        .export(Format.TEXT))
                .isEqualTo("`x - 1`^2 + é^2 - 1 = 0\n");
    }

    @Test
    void anUnknownFormatNamesTheKnownOnes() {
        assertThatThrownBy(() -> Format.of("maple"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("singular");
    }

    private static String run(String input, String... command) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            return abort(command[0] + " is not installed");
        }
        try (OutputStream stream = process.getOutputStream()) {
            stream.write(input.getBytes(UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return output.strip();
    }
}
