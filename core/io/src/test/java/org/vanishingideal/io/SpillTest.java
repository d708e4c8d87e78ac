package org.vanishingideal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vanishingideal.Pipeline;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Points;
import org.vanishingideal.linalg.Matrix;

class SpillTest {
    private static final int ROWS = 30_000;
    private static final String TEXT = IntStream.range(0, ROWS)
            .mapToObj(i -> i + "," + Math.sin(i) + "," + Math.cos(i))
            .collect(Collectors.joining("\n", "i,x,y\n", "\n"));
    private static final TableReader SPILLING = Tables.reader().spillAbove(300_000);

    private final String usualFolder = System.getProperty("java.io.tmpdir");

    @TempDir
    Path folder;

    @BeforeEach
    void spillToAnEmptyFolder() {
        System.setProperty("java.io.tmpdir", folder.toString());
    }

    @AfterEach
    void restoreTheFolder() {
        System.setProperty("java.io.tmpdir", usualFolder);
    }

    @Test
    void staysInMemoryBelowTheLimit() {
        assertThat(Texts.read(SPILLING, "1,2\n").isSpilled()).isFalse();
    }

    @Test
    void readsAnyRunOfSpilledRows() {
        try (Table table = Texts.read(SPILLING, TEXT)) {
            Matrix block = Matrix.zeros(2, 3);

            table.read(10_921, block);

            assertThat(table.isSpilled()).isTrue();
            assertThat(block.row(1)).containsExactly(10_922, Math.sin(10_922), Math.cos(10_922));
        }
    }

    @Test
    void loadsSpilledRowsOnRequest() {
        try (Table table = Texts.read(SPILLING, TEXT)) {
            assertThat(table.points().column("i"))
                    .isEqualTo(IntStream.range(0, ROWS).asDoubleStream().toArray());
        }
    }

    @Test
    void fitsSpilledRowsToTheSameBits() {
        Pipeline pipeline = Vanish.pipeline().scale("standard").epsilon(0.1).maxDegree(3);
        Table inMemory = Texts.read(TEXT);
        Points probe = inMemory.points().slice(0, 5);

        try (Table spilled = Texts.read(SPILLING, TEXT)) {
            assertThat(pipeline.fit(spilled).values(probe))
                    .isDeepEqualTo(pipeline.fit(inMemory).values(probe));
        }
    }

    @Test
    void leavesNoFileAfterClosing() {
        Table table = Texts.read(SPILLING, TEXT);

        table.close();

        assertThat(folder).isEmptyDirectory();
        assertThatThrownBy(table::points).hasMessageContaining("closed");
    }

    @Test
    void leavesNoFileAfterAnErrorInALateRow() {
        assertThatThrownBy(() -> Texts.read(SPILLING, TEXT + "1,2,oops\n")).hasMessageContaining("Line 30002");

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void staysReadableAfterAnInterrupt() {
        try (Table table = Texts.read(SPILLING, TEXT)) {
            Thread.currentThread().interrupt();
            table.read(0, Matrix.zeros(1, 3));

            assertThat(Thread.interrupted()).isTrue();
            assertThat(table.points().size()).isEqualTo(ROWS);
        }
    }

    @Test
    void namesTheFolderThatItCannotWriteTo() {
        System.setProperty("java.io.tmpdir", folder.resolve("absent").toString());

        assertThatThrownBy(() -> Texts.read(SPILLING, TEXT))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("temporary file", "absent", "TMPDIR");
    }
}
