package org.vanishingideal.groovy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vanishingideal.groovy.Scripts.evaluate;
import static org.vanishingideal.groovy.Scripts.printed;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
    @Test
    void aSweepFitsEveryCombination() {
        Results results = evaluate(Results.class, "pipeline().sweep(circle, epsilon: [1e-6, 100], maxDegree: 1..2)");
        assertThat(results.getAt("maxDegree")).containsExactly(1, 2, 1, 2);
        assertThat(results.getAt("perDegree")).containsExactly(List.of(0), List.of(0, 1), List.of(2), List.of(2));
    }

    @Test
    void aSweepTakesAPluginsParameterAndASteppedRange() {
        assertThat(printed("""
                def truncated = pipeline { normalization 'truncated'; epsilon 0.1 }
                print truncated.sweep(circle, theta: (0.25..0.75).by(0.25)).collect { it.basis.settings()['truncated.theta'] }
                """)).isEqualTo("[0.25, 0.5, 0.75]");
    }

    @Test
    void aComparisonHasARowForEachPipelineAndTakesMoreColumns() {
        Results results = evaluate(Results.class, """
                def sbc = pipeline { epsilon 1e-6; maxDegree 2 }
                compare(circle, sbc: sbc, vca: sbc.algorithm('vca')).column('used') { it.basis.settings().algorithm }""");
        assertThat(results.getAt("pipeline")).containsExactly("sbc", "vca").isEqualTo(results.getAt("used"));
    }

    @Test
    void aTableAlignsNumbersRightAndTextLeft() {
        assertThat(printed("println tabulate([[name: 'a', value: 1 / 3], [name: 'longer', value: 12]])"))
                .isEqualTo("""
                        name     value
                        a       0.3333
                        longer      12
                        """);
    }

    @Test
    void aSavedTableKeepsFormulasAsText(@TempDir Path folder) {
        Path file = folder.resolve("results.csv");
        Scripts.runner().evaluate("tabulate([[name: '=1+1', value: 0.123456789]]).save(args[0])", file.toString());
        assertThat(file).content().contains("0.123456789").contains("'=1+1");
    }
}
