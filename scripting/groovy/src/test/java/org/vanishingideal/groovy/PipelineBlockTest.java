package org.vanishingideal.groovy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vanishingideal.groovy.Scripts.basis;
import static org.vanishingideal.groovy.Scripts.evaluate;
import static org.vanishingideal.groovy.Scripts.printed;

import org.junit.jupiter.api.Test;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.Stop;

class PipelineBlockTest {
    @Test
    void composesPluginsByNameWithParameters() {
        Basis basis = basis("""
                pipeline {
                    algorithm 'vca'
                    normalization 'truncated', theta: 0.5
                    backend 'openblas'
                    epsilon 0.2
                    maxDegree 3
                }.fit(circle)""");
        assertThat(basis.settings())
                .containsEntry("algorithm", "vca")
                .containsEntry("normalization", "truncated")
                .containsEntry("truncated.theta", "0.5")
                .containsEntry("backend", "openblas");
    }

    @Test
    void takesGStringsAndArgumentsForNamesAndNumbers() {
        Basis basis = basis(
                "pipeline { algorithm \"v${'ca'}\"; epsilon args[0]; maxDegree \"${1 + 1}\" }.fit(circle)", "0.25");
        assertThat(basis.epsilon()).isEqualTo(0.25);
        assertThat(basis.degrees()).hasSize(2);
    }

    @Test
    void aDerivedPipelineLeavesItsBaseAsItWas() {
        assertThat(printed("""
                def base = pipeline { epsilon 1; maxDegree 2 }
                def derived = [base.derive { epsilon 1/4 }, pipeline(base) { epsilon 2 }, base.epsilon(0.5)]
                print((derived + base)*.fit(circle)*.epsilon())""")).isEqualTo("[0.25, 2.0, 0.5, 1.0]");
    }

    @Test
    void aChainedWordTakesNamedArguments() {
        assertThat(basis("pipeline().normalization('truncated', theta: 0.25).epsilon(0.1).fit(circle)")
                        .settings())
                .containsEntry("truncated.theta", "0.25");
    }

    @Test
    void aChainedWordTakesAnArgumentsText() {
        Basis basis = basis("pipeline().epsilon(args[0]).maxDegree(args[1]).fit(circle)", "0.25", "2");
        assertThat(basis.epsilon()).isEqualTo(0.25);
        assertThat(basis.degrees()).hasSize(2);
    }

    @Test
    void aWordMayBeAssigned() {
        assertThat(basis("pipeline { epsilon = 0.3 }.fit(circle)").epsilon()).isEqualTo(0.3);
    }

    @Test
    void aWordWinsOverAVariableOfItsName() {
        assertThat(printed("[0.3].each { epsilon -> print pipeline { epsilon epsilon }.fit(circle).epsilon() }"))
                .isEqualTo("0.3");
    }

    @Test
    void aBlockReadsTheScriptsVariables() {
        assertThat(basis("running = 0.3; pipeline { epsilon running }.fit(circle)")
                        .epsilon())
                .isEqualTo(0.3);
    }

    @Test
    void aWatcherPrintsEachDegreeToTheScriptsOutput() {
        assertThat(printed("pipeline { epsilon 0; maxDegree 3; onDegree { println it.number() } }.fit(circle)"))
                .isEqualTo("1\n2\n3\n");
    }

    @Test
    void aWatcherAssignsToTheScriptsVariables() {
        assertThat(evaluate(
                        Integer.class,
                        "pipeline { epsilon 0; maxDegree 3; onDegree { last = it.number() } }.fit(circle); last"))
                .isEqualTo(3);
    }

    @Test
    void aStoppingRuleTakesGroovyTruth() {
        Basis basis = basis("pipeline { epsilon 1e-6; stopWhen { it.vanishing() } }.fit(circle)");
        assertThat(basis.stopped()).isEqualTo(Stop.RULE);
        assertThat(basis.degrees()).hasSize(2);
    }

    @Test
    void aFilterDropsCandidates() {
        Basis basis = basis("pipeline { epsilon 0; maxDegree 2; filter { it.left() == it.right() } }.fit(circle)");
        assertThat(basis.degree(2).candidates()).isEqualTo(2);
    }

    @Test
    void aScriptCanBeCompiledStatically() {
        assertThat(evaluate(Double.class, """
                @groovy.transform.CompileStatic
                double first(Points data) {
                    pipeline {
                        normalization { weight { exponents, degree -> exponents.length + degree } }
                        epsilon 0.001
                        filter { it.leftExtent() > 0 }
                        stopWhen { it.degrees().size() == 2 }
                    }.fit(data).vanishing()[0].extent()
                }
                first(circle)""")).isCloseTo(0, within(1e-9));
    }
}
