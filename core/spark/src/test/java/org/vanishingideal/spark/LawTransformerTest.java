package org.vanishingideal.spark;

import static org.apache.spark.sql.functions.desc;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Date;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.Metadata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanishingideal.api.Frame;
import org.vanishingideal.api.InputException;
import org.vanishingideal.discovery.Check;
import org.vanishingideal.discovery.Laws;
import org.vanishingideal.discovery.Repairs;
import org.vanishingideal.io.Tables;

class LawTransformerTest {
    private static final SparkSession SPARK = Fixtures.spark();
    private static final Laws ALL = Laws.parse(Ledger.ROW_LAWS + Ledger.BALANCE + Ledger.SUM);

    @TempDir
    Path folder;

    /** The laws over rows share the column {@code account}, or with one for the whole table, none. */
    @ParameterizedTest
    @CsvSource({"row, 5", "groups, 1", "groups, 3", "table, 2"})
    void aCheckFindsThePlantedCellsAsOneMachineDoes(String reach, int partitions) {
        Laws laws = switch (reach) {
            case "row" -> Laws.parse(Ledger.ROW_LAWS);
            case "groups" -> ALL;
            default -> ALL.add("id = prev(id) + 1");
        };
        Ledger ledger = new Ledger();
        int german = ledger.rowOf("DE", 1100);
        ledger.set(3, "vat", 9999.0)
                .set(259, "shipped", LocalDate.of(2031, 1, 1))
                .set(260, "area", 0.5f)
                .set(1024, "last", (Long) ledger.get(1024, "last") + 1)
                .set(german, "zone", "west")
                .set(1299, "closed", ((Instant) ledger.get(1299, "closed")).plusSeconds(60))
                .set(519, "balance", new BigDecimal("1.00"))
                .set(780, "total", 5L)
                .set(900, "price", null);
        Dataset<Row> table = ledger.table(SPARK, partitions);
        Check local = laws.check(ledger.frame());

        Dataset<Row> checked = LawTransformer.of(laws).transform(table);
        List<Row> rows = checked.collectAsList();
        LawSummary summary = LawTransformer.of(laws).summarize(table);

        assertThat(broken(rows))
                .isEqualTo(
                        reach.equals("row")
                                ? List.of(3, 259, 260, 1024, german, 1299)
                                : List.of(3, 259, 260, 519, 780, 1024, german, 1299));
        assertThat(broken(rows).stream().map(i -> finding(rows.get(i))))
                .containsExactlyElementsOf(local.violations().stream()
                        .map(each -> List.of(each.failure(), each.advice(), each.laws()))
                        .toList());
        assertThat(rows).map(row -> first(row, Ledger.SCHEMA.size())).isEqualTo(ledger.rows());
        assertThat(rows.get(0).mkString(",")).endsWith(",null,null,null");
        assertThat(checked.schema()).isEqualTo(LawTransformer.of(laws).transformSchema(table.schema()));
        assertThat(summary).hasToString(local.verdict() + "\n\n" + local.summary());
        assertThat(List.of(summary.rows(), summary.checked(0), summary.broken(4), summary.broken()))
                .containsExactly(1300L, 1299L, 1L, local.broken());
        assertThat(summary.passed()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aFillBringsBackTheCellsOfEveryType(int partitions) throws IOException {
        Ledger whole = new Ledger();
        Ledger ledger = new Ledger();
        List<String> columns =
                List.of("qty", "price", "net", "vat", "shipped", "days", "closed", "area", "last", "balance", "total");
        IntStream.range(0, 2 * columns.size()).forEach(k -> ledger.set(20 + 59 * k, columns.get(k % 11), null));
        ledger.set(whole.rowOf("DE", 1280), "zone", null).set(5, "price", Double.NaN);
        Dataset<Row> table = ledger.table(SPARK, partitions);
        LawTransformer filler = LawTransformer.of(ALL).setMode("fill");

        Dataset<Row> filled = filler.transform(table);
        List<Row> rows = filled.collectAsList();
        Repairs local = ALL.fill(
                Tables.reader(),
                file(ledger),
                Writer.nullWriter(),
                change -> ledger.write((int) change.line() - 2, change.column(), change.to()));

        assertThat(filled.schema()).isEqualTo(Ledger.SCHEMA);
        assertThat(rows).isEqualTo(ledger.rows());
        for (int i = 0; i < Ledger.ROWS; i++) { // a float is known only to its last bits
            assertThat(rows.get(i).<Float>getAs("area")).isCloseTo((Float) whole.get(i, "area"), within(1e-4f));
            whole.set(i, "area", rows.get(i).getAs("area"));
        }
        assertThat(rows).isEqualTo(whole.rows());
        LawSummary summary = filler.summarize(table);
        assertThat(summary).hasToString(local.toString());
        assertThat(summary.changed()).isEqualTo(24);
        assertThat(summary.passed()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aRepairReplacesTheCellsThatOneMachineDoes(int partitions) throws IOException {
        Ledger ledger = new Ledger()
                .set(40, "net", new BigDecimal("77777.00"))
                .set(519, "balance", new BigDecimal("1.00"))
                .set(700, "qty", 4000)
                .set(1200, "total", 5L);
        Dataset<Row> table = ledger.table(SPARK, partitions);
        LawTransformer repairer = LawTransformer.of(ALL).setMode("repair");

        List<Row> rows = repairer.transform(table).collectAsList();
        Repairs local = ALL.repair(
                Tables.reader(),
                file(ledger),
                Writer.nullWriter(),
                change -> ledger.write((int) change.line() - 2, change.column(), change.to()));

        assertThat(rows).isEqualTo(ledger.rows()).isEqualTo(new Ledger().rows());
        LawSummary summary = repairer.summarize(table);
        assertThat(summary).hasToString(local.toString());
        assertThat(List.of(summary.broken(), summary.changed())).containsExactly(4L, 4L);
        assertThat(summary.passed()).isTrue();
    }

    @Test
    void lawsOfOneRowNeedNoShuffle() {
        Dataset<Row> checked = new LawTransformer().setLaws(Ledger.ROW_LAWS).transform(new Ledger().table(SPARK, 7));

        assertThat(checked.rdd().getNumPartitions()).isEqualTo(7);
        assertThat(checked.rdd().toDebugString()).doesNotContain("Shuffle");
    }

    @Test
    void lawsOverRowsFollowASortAndCarryOtherColumnsAlong() {
        Dataset<Row> table = SPARK.range(0, 40, 1, 4)
                .selectExpr("id % 2 AS side", "IF(id = 11, NULL, id) AS n", "struct(id, array(id)) AS more", "id")
                .sort(desc("id"));

        List<Row> rows = filler("n = prev(n) - 2 by side").transform(table).collectAsList();

        assertThat(rows)
                .isEqualTo(table.selectExpr("side", "id AS n", "more", "id").collectAsList());
    }

    @Test
    void aFillAddsAbsentColumnsWithTheTypesOfTheirLaws() {
        Dataset<Row> table = sql("(81, 1.8D, DATE'2026-01-30', TIMESTAMP_NTZ'2026-01-30 06:00:07', 3, NULL)"
                + " AS t(wt, ht, seen, begun, wait, half)");
        LawTransformer filler = filler("""
                bmi = wt/ht^2
                due = seen + wait
                ended = begun + wait
                size = "large" if wt > 80
                half = wt/2
                """);

        Dataset<Row> filled = filler.transform(table);

        assertThat(filled.schema()).isEqualTo(filler.transformSchema(table.schema()));
        assertThat(filled.schema().simpleString())
                .endsWith("half:double,bmi:double,due:date,ended:timestamp_ntz,size:string>");
        assertThat(filled.select("half", "bmi", "due", "ended", "size").first())
                .isEqualTo(RowFactory.create(
                        40.5, 25.0, Date.valueOf("2026-02-02"), LocalDateTime.parse("2026-02-02T06:00:07"), "large"));
    }

    @Test
    void stringsKeepTheirDigitsAndTheirMannerOfDates() {
        Dataset<Row> table = sql("""
                ('100.00', '119.00', '2026-01-31 08:00:00', '2026-02-01 08:00:00'),
                ('200.00', '238.20', '2026-02-01 09:30:00', '2026-02-02 09:30:00'),
                ('300.00', '', '2026-02-28 10:00:00', NULL) AS t(net, gross, sent, due)""");
        String laws = "gross = 1.19*net\ndue = sent + 1";

        assertThat(broken(new LawTransformer().setLaws(laws).transform(table).collectAsList()))
                .containsExactly(1);
        assertThat(filler(laws).transform(table).collectAsList().get(2))
                .isEqualTo(RowFactory.create("300.00", "357.00", "2026-02-28 10:00:00", "2026-03-01 10:00:00"));
    }

    @Test
    void datesComeInTheClassesThatTheSessionUses() {
        String javaTime = "spark.sql.datetime.java8API.enabled";
        SPARK.conf().set(javaTime, true);
        try {
            Dataset<Row> table = sql("(DATE'2026-01-31', TIMESTAMP'2026-01-31 10:00:01Z') AS t(a, s)");

            assertThat(filler("b = a + 1\nt = s + 1")
                            .transform(table)
                            .select("b", "t")
                            .first())
                    .isEqualTo(RowFactory.create(LocalDate.of(2026, 2, 1), Instant.parse("2026-02-01T10:00:01Z")));
        } finally {
            SPARK.conf().unset(javaTime);
        }
    }

    @Test
    void aValueThatItsTypeCannotHoldIsLeftOutAndReported() {
        Dataset<Row> table = sql("(8L, 4), (6L, NULL), (5L, NULL), (10000000000L, NULL) AS t(whole, half)");
        LawTransformer filler = filler("whole = 2*half");

        assertThat(filler.transform(table).collectAsList())
                .map(row -> row.get(1))
                .containsExactly(4, 3, null, null);
        LawSummary summary = filler.summarize(table);
        assertThat(summary.changed()).isEqualTo(1);
        assertThat(summary.notices())
                .containsExactly("Column 'half' holds int, which has no room for 2 new cells, such as 2.5."
                        + " Cast it to a wider type first.");
    }

    @Test
    void aStrictCheckAlsoFailsGapsAndUncoveredCategories() {
        Laws laws = Laws.parse("vat = 0.19*net if country = \"DE\"");
        Dataset<Row> table = sql("('DE', 100, 19), ('DE', 100, NULL), ('IT', 100, 22) AS t(country, net, vat)");

        assertThat(LawTransformer.of(laws).summarize(table).passed()).isTrue();
        assertThat(LawTransformer.of(laws.strict(true)).transform(table).collectAsList())
                .map(row -> row.<String>getAs("vanish_failure"))
                .containsExactly(null, "vat is empty.", "No law gives vat where country is \"IT\".");
    }

    @Test
    void aCheckThatTestsNothingDoesNotPass() {
        LawTransformer checker = new LawTransformer().setLaws("a > 0\na = 2 if b = \"x\"");
        Dataset<Row> table = sql("(1, 'y') AS t(a, b)");

        LawSummary summary = checker.summarize(table);

        assertThat(List.of(summary.checked(0), summary.checked(1), summary.broken()))
                .containsExactly(1L, 0L, 0L);
        assertThat(summary.untested()).singleElement().asString().contains("a = 2 if", "none meets its condition");
        assertThat(summary.passed()).isFalse();
        assertThat(checker.summarize(table.limit(0)).passed()).isFalse();
        assertThat(checker.transform(table.limit(0)).collectAsList()).isEmpty();
    }

    @Test
    void namesMatchAsOnOneMachineAndMetadataStays() {
        Metadata unit = Metadata.fromJson("{\"unit\":\"EUR\"}");
        Dataset<Row> plain = sql("(2, NULL, 0), (3, 6, 0) AS t(a, b, c)");
        Dataset<Row> table =
                plain.select(plain.col("a").as("Net.Amount", unit), plain.col("b"), plain.col("c"), plain.col("c"));

        Dataset<Row> filled = filler("b = 2*net_amount").transform(table);

        assertThat(filled.schema()).isEqualTo(table.schema());
        assertThat(filled.first()).isEqualTo(RowFactory.create(2, 4, 0, 0));
        assertThatThrownBy(() -> filler("b = 2*c").transform(table)).hasMessageContaining("Several columns");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gros = 2*qty", "qty = 2 *", "qty = 2*name", "qty = lg(gross)"})
    void badInputGivesTheErrorOfOneMachine(String laws) {
        List<Integer> numbers = List.of(0, 1, 2, 3, 4, 5);
        Frame frame = Frame.of(Map.of("qty", numbers, "gross", numbers, "name", List.of("a", "a", "a", "a", "a", "a")));
        Dataset<Row> table = SPARK.range(6).selectExpr("id AS qty", "id AS gross", "'a' AS name");

        assertThatThrownBy(() -> new LawTransformer().setLaws(laws).transform(table))
                .isInstanceOf(InputException.class)
                .hasMessage(catchThrowable(() -> Laws.parse(laws).check(frame)).getMessage());
    }

    @ParameterizedTest
    @CsvSource({
        "# nothing, 1 AS a, There is no law",
        "a > 0, array(1) AS a, holds array<int>",
        "Vanish_Advice > 0, 1 AS Vanish_Advice, already a column"
    })
    void aTableThatCannotBeCheckedIsRefusedByItsSchema(String laws, String column, String cause) {
        assertThatThrownBy(() -> new LawTransformer()
                        .setLaws(laws)
                        .transformSchema(SPARK.sql("SELECT " + column).schema()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aPipelineSavesAndLoads() throws IOException {
        Dataset<Row> table = sql("(2, 4), (3, NULL), (NULL, NULL) AS t(a, b)");
        String laws = "# twice\nb = 2*a\n";
        PipelineStage[] stages = {
            filler(laws), new LawTransformer().setLaws(laws).setStrict(true)
        };
        new Pipeline().setStages(stages).fit(table).save(folder + "/saved");

        List<Row> rows = PipelineModel.load(folder + "/saved").transform(table).collectAsList();

        assertThat(rows.get(1).getInt(1)).isEqualTo(6);
        assertThat(broken(rows)).containsExactly(2);
    }

    private static LawTransformer filler(String laws) {
        return new LawTransformer().setLaws(laws).setMode("fill");
    }

    private static Dataset<Row> sql(String values) {
        return SPARK.sql("SELECT * FROM VALUES " + values);
    }

    private Path file(Ledger ledger) throws IOException {
        return Files.writeString(folder.resolve("ledger.csv"), ledger.csv());
    }

    private static List<Integer> broken(List<Row> rows) {
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).getAs("vanish_failure") != null)
                .boxed()
                .toList();
    }

    private static List<Object> finding(Row row) {
        return List.of(
                row.getAs("vanish_failure"), row.getAs("vanish_advice"), row.getList(row.fieldIndex("vanish_laws")));
    }

    private static Row first(Row row, int cells) {
        return RowFactory.create(IntStream.range(0, cells).mapToObj(row::get).toArray());
    }
}
