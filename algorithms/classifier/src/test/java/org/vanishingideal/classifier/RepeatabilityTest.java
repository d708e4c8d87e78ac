package org.vanishingideal.classifier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.vanishingideal.Vanish;

class RepeatabilityTest {
    @Test
    void aProcessWithOneCoreGivesTheSameBitsAndPrintsNothingElse() throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:ActiveProcessorCount=1",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Probabilities.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEqualTo(Probabilities.text());
    }

    static final class Probabilities {
        private Probabilities() {}

        public static void main(String[] args) {
            System.out.print(text());
        }

        static String text() {
            Classifier classifier =
                    Trainer.of(Vanish.pipeline().maxDegree(3)).seed(5).train(Samples.blobs(3, 2, 0, 20, 20, 20));
            return Arrays.deepToString(
                    classifier.probabilities(Samples.blobs(3, 2, 1, 2, 2, 2).points()));
        }
    }
}
