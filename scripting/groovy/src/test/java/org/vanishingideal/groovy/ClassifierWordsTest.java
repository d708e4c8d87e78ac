package org.vanishingideal.groovy;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vanishingideal.classifier.Assessment;
import org.vanishingideal.classifier.Protocol;
import org.vanishingideal.classifier.Training;

class ClassifierWordsTest {
    private static final String SIDES = """
            sides = labelled([[-3], [-2.5], [-2], [-1.5], [1.5], [2], [2.5], [3]], ['left'] * 4 + ['right'] * 4)
            """;

    @Test
    void theBlockSetsEachWordOnTheGivenPipeline() {
        Training training = Scripts.evaluate(Training.class, SIDES + """
                trainer(pipeline { algorithm 'vca' }) { protocol 'paper'; seed 3; epsilon '0.5'; cost 2 }
                        .train(sides).training()
                """);

        assertThat(training)
                .extracting(Training::protocol, Training::seed, Training::epsilon, Training::cost)
                .containsExactly(Protocol.PAPER, 3L, 0.5, 2.0);
        assertThat(training.plugins()).containsEntry("algorithm", "vca");
    }

    @Test
    void aLoadedClassifierTakesOnePointOrSeveral(@TempDir Path folder) {
        Object predicted = Scripts.evaluate(
                Object.class, SIDES + """
                trainer().train(sides).save(args[0])
                def again = loadClassifier(args[0])
                [again.predict([-2]), again.predict([[2], [-2]]), again.probabilities([2])[1] > 0.5]
                """, folder.resolve("sides.vanish").toString());

        assertThat(predicted).isEqualTo(List.of("left", List.of("right", "left"), true));
    }

    @Test
    void aTableWithALabelStandsForLabelledPoints() {
        Assessment assessment = Scripts.evaluate(
                Assessment.class,
                "trainer { epsilon 0.4 }.assess(table(args[0], label: 'class'), args[1])",
                "../../examples/data/iris.csv",
                "2");

        assertThat(assessment.confusion().total()).isEqualTo(2 * 60);
    }

    @Test
    void aMisspeltWordGetsTheNearest() {
        assertThat(Scripts.failure("trainer { protocl 'paper' }")).hasMessageContaining("Did you mean 'protocol'?");
    }
}
