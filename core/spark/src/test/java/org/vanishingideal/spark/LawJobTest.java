package org.vanishingideal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanishingideal.discovery.Check;
import org.vanishingideal.discovery.Laws;
import org.vanishingideal.io.Tables;
import org.vanishingideal.spark.internal.Submit;

class LawJobTest {
    private static final SparkSession SPARK = Fixtures.spark();
    private static final String PARTITION_BYTES = "spark.sql.files.maxPartitionBytes";
    private static final String ALL = Ledger.ROW_LAWS + Ledger.BALANCE + Ledger.SUM;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @AfterEach
    void restorePartitions() {
        SPARK.conf().unset(PARTITION_BYTES);
    }

    @Test
    void aCheckOfTextInSeveralPartitionsWritesTheBrokenRows() throws IOException {
        SPARK.conf().set(PARTITION_BYTES, 100_000);
        Path data = write(
                "ledger.csv",
                new Ledger().set(3, "vat", 9999.0).set(1250, "total", 5L).csv());
        Check local = Laws.parse(ALL).check(data);

        assertThat(run(data, ALL, output())).isEqualTo(3);

        assertThat(out.toString()).isEqualToNormalizingNewlines(local.verdict() + "\n\n" + local.summary() + "\n");
        List<String> lines = written();
        assertThat(lines).hasSize(3);
        assertThat(lines.get(0)).endsWith("total,vanish_failure,vanish_advice,vanish_laws");
        assertThat(lines.get(1)).startsWith("3,").contains(",9999.0,");
        assertThat(lines.get(2))
                .startsWith("1250,")
                .contains(local.violations().get(1).advice())
                .endsWith(",9");
    }

    @Test
    void aFillOfTextInSeveralPartitionsWritesWhatOneMachineDoes() throws IOException {
        SPARK.conf().set(PARTITION_BYTES, 100_000);
        Ledger ledger =
                new Ledger().set(30, "balance", null).set(700, "last", "NA").set(1290, "shipped", null);

        assertThat(run(write("ledger.csv", ledger.csv()), ALL, "--fill", output()))
                .isZero();

        assertThat(written())
                .isEqualTo(new Ledger().csv().lines().toList())
                .isEqualTo(filledLocally(folder.resolve("ledger.csv"), ALL));
    }

    @Test
    void theLayoutAndTheMannerOfATextStay() throws IOException {
        String laws = "gross = 1.19*net\ndue = day + 14\nvat = gross - net";
        Path data = write("may.csv", """
                Export of May

                note;day;due;net;gross
                =1+1;31.01.2026;14.02.2026;100,00;119,00
                Köln;20.02.2026;;200,00;
                b;21.02.2026;07.03.2026;300,00;357,00
                Total;;;600,00;476,00
                """);

        assertThat(run(data, laws, "--fill", output())).isZero();

        assertThat(written())
                .isEqualTo(filledLocally(data, laws))
                .hasSize(4)
                .contains("Köln;20.02.2026;06.03.2026;200,00;238,00;38");
        assertThat(err.toString()).contains("Added the column");
    }

    /** As doubles, the cells would seem rounded to whole numbers, and 120 would pass for 119.60. */
    @ParameterizedTest
    @CsvSource({"120.00, 3", "119.60, 0"})
    void theDigitsAsWrittenDecide(String gross, int status) throws IOException {
        Path data = write("vat.csv", "net,gross\n100.00,119.00\n200.00,238.00\n100.50," + gross + "\n");

        assertThat(run(data, "gross = 1.19*net")).isEqualTo(status);
    }

    @Test
    void theFilesOfAFolderComeInTheOrderOfTheirNames() throws IOException {
        Path data = Files.createDirectory(folder.resolve("days.csv"));
        write("days.csv/1.csv", "credit,balance\n5,5\n2,7\n");
        write("days.csv/2.csv", "credit,balance\n10,17\n3,20\n4,24\n6,30\n");

        assertThat(run(data, "balance = prev(balance) + credit")).isZero();
        assertThat(out.toString()).startsWith("None of 5 rows");
    }

    @Test
    void aRepairOfParquetByAModelKeepsTheTypes() throws IOException {
        Path data = folder.resolve("ledger.parquet");
        new Ledger().set(700, "qty", 4000).table(SPARK, 1).write().parquet(data.toString());
        Path model = folder.resolve("ledger.vanish");
        Laws.parse(ALL).save(model);

        assertThat(run(data.toString(), "--laws=" + model, "--repair", output()))
                .isZero();

        assertThat(out.toString()).startsWith("Repaired 1 cell.");
        assertThat(SPARK.read().parquet(folder + "/out").sort("id").collectAsList())
                .isEqualTo(new Ledger().rows());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b = 2*a          |                 | 0 |
            b = 2*a          | --strict        | 3 | add --output
            b = 2*a if a > 9 |                 | 2 | my.laws:1: No row could be held to
            b = 2*a if a > 9 | --fill          | 2 | No row could be held to
            b = 3*a          | --fill          | 3 | no gap was filled from a doubtful cell
            b = 2*c          |                 | 2 | my.laws:1:7: The table has no column `c`
            b = 2*           |                 | 2 | my.laws:1:
            '# b = 2*a'      |                 | 2 | holds no law
            b = 2*a          | --fill --repair | 2 | Give only one
            b = 2*a          | --epsilon=1     | 2 | --epsilon
            """)
    void theExitCodeTellsTheResult(String laws, String flags, int status, String message) throws IOException {
        Path data = write("small.csv", "a,b\n1,2\n2,4\n3,\n");

        assertThat(run(data, laws, flags == null ? new String[0] : flags.split(" ")))
                .isEqualTo(status);
        assertThat(err.toString()).contains(message == null ? "" : message);
    }

    @Test
    void aBadLineFarDownIsShownAndLeavesNoFolder() throws IOException {
        Path data = write("long.csv", "a,b\n" + "1,2\n".repeat(1500) + "3,6,9\n" + "1,2\n".repeat(10));

        assertThat(run(data, "b = 2*a", "--fill", output())).isEqualTo(2);

        assertThat(err.toString()).contains("long.csv", "the line '3,6,9'");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void missingFilesAndAnExistingFolderAreBadInput() throws IOException {
        Path kept =
                Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("kept"), "mine");

        assertThat(run(folder.resolve("none.csv"), "a > 0")).isEqualTo(2);
        assertThat(run("unread.csv", "--laws=" + folder + "/none.laws")).isEqualTo(2);
        assertThat(run(write("a.csv", "a\n1\n"), "a > 0", output())).isEqualTo(2);

        assertThat(err.toString()).contains("none.csv", "none.laws: there is no such file", "already exists");
        assertThat(kept).hasContent("mine");
    }

    @Test
    void withoutLawsTheJobFitsAndItsHelpShowsBoth() throws IOException {
        Path data = write("line.csv", "x,y\n0,1\n1,3\n2,5\n");

        assertThat(run(data.toString(), "--epsilon=1e-6", "--max-degree=1")).isZero();
        assertThat(out.toString()).isNotBlank();
        assertThat(run("--help")).isZero();
        assertThat(out.toString()).contains("--epsilon", "--laws");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private String output() {
        return "--output=" + folder.resolve("out");
    }

    private int run(Path data, String laws, String... flags) throws IOException {
        return run(Stream.concat(Stream.of(data.toString(), "--laws=" + write("my.laws", laws)), Stream.of(flags))
                .toArray(String[]::new));
    }

    private int run(String... args) {
        return Submit.run(new PrintWriter(out), new PrintWriter(err), args);
    }

    /** Returns the lines of all files of the output, each of which must start with the same header. */
    private List<String> written() throws IOException {
        List<String> all = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder.resolve("out"))) {
            for (Path part : files.filter(file -> file.getFileName().toString().startsWith("part-"))
                    .sorted()
                    .toList()) {
                List<String> lines = Files.readAllLines(part);
                if (all.isEmpty()) {
                    all.add(lines.get(0));
                }
                assertThat(lines.get(0)).isEqualTo(all.get(0));
                all.addAll(lines.subList(1, lines.size()));
            }
        }
        return all;
    }

    private static List<String> filledLocally(Path data, String laws) {
        StringWriter text = new StringWriter();
        Laws.parse(laws).fill(Tables.reader(), data, text);
        return text.toString().lines().toList();
    }
}
