package org.vanishingideal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real process, since the heap's size is what sends the rows to a file. */
class BeyondMemoryTest {
    /** At 16 bytes each, they are more than the whole heap. */
    private static final int ROWS = 2_400_000;

    private static final String HEAP = "-Xmx32m";

    @Test
    void fitsMoreRowsThanTheHeapHoldsAndLeavesNoFile(@TempDir Path scratch, @TempDir Path logs) throws Exception {
        Path log = logs.resolve("log.txt");
        Process fit = Outcome.process(
                        List.of(HEAP, "-Djava.io.tmpdir=" + scratch), "fit", "-", "--epsilon=0.001", "--max-degree=2")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try (Writer in = new BufferedWriter(new OutputStreamWriter(fit.getOutputStream(), UTF_8))) {
            in.write("x,y\n");
            for (int i = 0; i < ROWS / 6; i++) {
                in.write("5,0\n3,4\n-4,3\n-5,0\n0,-5\n4,-3\n"); // on x^2 + y^2 = 25
            }
        }

        assertThat(fit.waitFor()).as(Files.readString(log)).isZero();
        assertThat(Files.readString(log))
                .contains("temporary file", "1 vanishing polynomial", "0.03994*x^2"); // 1 / sqrt(1 + 1 + 25^2)
        assertThat(scratch).isDirectoryNotContaining("glob:**.rows");
    }
}
