package org.vanishingideal.laws.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vanishingideal.api.Frame;
import org.vanishingideal.io.Frames;
import org.vanishingideal.io.Tables;
import org.vanishingideal.laws.internal.kernel.Kernel;
import org.vanishingideal.laws.internal.kernel.Program;
import org.vanishingideal.laws.internal.syntax.LawFile;
import org.vanishingideal.laws.internal.syntax.Vocabulary;

/** The kernel can be shipped, and the counts of a table's parts add up to those of the whole. */
class RunTest {
    private static final Program PROGRAM =
            Program.of(LawFile.parse("y = sqrt(x) if x > 0\nx < 90", "", Vocabulary.of(List.of())));

    /** The squares of some whole numbers and their roots, of which each third is 1 too large. */
    private static Frame squares(int from, int to) {
        return Columns.first(
                PROGRAM,
                Frame.of(Map.of(
                        "x", IntStream.range(from, to).mapToObj(k -> k * k).toList(),
                        "y",
                                IntStream.range(from, to)
                                        .mapToObj(k -> k + (k % 3 == 0 ? 1 : 0))
                                        .toList())),
                List.of());
    }

    private static Tally check(Kernel kernel, Frame frame) {
        return Run.of(kernel, frame, Collections.emptyIterator(), Job.CHECK, new Sink() {});
    }

    @Test
    @SuppressWarnings("BanSerializableRead") // it reads what it has just written
    void aKernelThatWasSentElsewhereChecksAPartOfTheTable() throws IOException, ClassNotFoundException {
        Kernel kernel = Run.kernel(PROGRAM, squares(0, 12));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(kernel);
        }
        Kernel sent = (Kernel) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

        Tally tally = check(kernel, squares(0, 5)).merge(check(sent, squares(5, 12)));

        assertThat(List.of(
                        tally.of(Tally.OfLaw.TESTED, 0),
                        tally.of(Tally.OfLaw.FAILED, 0),
                        tally.of(Tally.OfLaw.FAILED, 1)))
                .containsExactly(11L, 3L, 2L);
        assertThat(tally.of(Tally.Count.BROKEN)).isEqualTo(5);
    }

    @Test
    void theBlocksOfAFileCanGoToDisk(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "x;y;day\n1,50 €;2;31.01.2026\n");
        try (Frames frames = Tables.reader().variables(List.of("x", "day")).frames(file);
                Spool spool = new Spool(1)) {
            spool.add(squares(0, 1));
            spool.add(frames.next());
            List<Frame> blocks = new ArrayList<>();
            spool.forEach(blocks::add);
            assertThat(blocks.get(1).columns())
                    .extracting(column -> column.write(column.decimal(0).add(BigDecimal.ONE)))
                    .containsExactly("2,50 €", "01.02.2026");
        }
    }

    @Test
    void blocksBeyondTheMemoryComeBackFromTheFileInOrderAndAgain() {
        try (Spool spool = new Spool(1)) {
            IntStream.range(0, 4).forEach(k -> spool.add(squares(k, k + 1)));
            for (int pass = 0; pass < 2; pass++) {
                List<Double> seen = new ArrayList<>();
                spool.forEach(block -> seen.add(block.columns().get(1).number(0)));
                assertThat(seen).containsExactly(0.0, 1.0, 4.0, 9.0);
            }
        }
    }
}
