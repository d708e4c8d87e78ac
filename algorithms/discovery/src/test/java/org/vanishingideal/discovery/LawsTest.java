package org.vanishingideal.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Points;
import org.vanishingideal.io.Table;
import org.vanishingideal.io.TableReader;

/** Laws find wrong cells, fill gaps and remove noise. */
class LawsTest {
    /** The laws {@code total = a + b} and {@code area = a*w}, in whole numbers. */
    private static final Points SHOP = Tables.of("a b total w area", 200, random -> {
        int a = random.nextInt(20, 90);
        int b = random.nextInt(20, 90);
        int w = random.nextInt(11, 40);
        return new double[] {a, b, a + b, w, a * w};
    });

    private static final Laws LAWS = Tables.discover(SHOP).laws();
    private static final Points CIRCLE = Tables.of("x y", 400, random -> Tables.onCircle(random, 0.02));
    private static final Laws ROUND = Tables.discover(CIRCLE).laws();

    @TempDir
    Path folder;

    private static Violation violation(double... row) {
        return LAWS.check(Points.of(SHOP.columns(), new double[][] {row}))
                .violations()
                .get(0);
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), text);
    }

    private static TableReader reader() {
        return org.vanishingideal.io.Tables.reader();
    }

    @Test
    void rowsThatKeepTheLawsRaiseNoAlarm() {
        assertThat(LAWS.check(SHOP)).hasToString("None of 200 rows breaks one of the 2 laws.");
        assertThat(ROUND.check(CIRCLE).broken()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"470, a shifted decimal point", "-47, a wrong sign", "74, two swapped digits", "447, a doubled digit"})
    void aCommonSlipPointsToItsCell(double written, String slip) {
        Violation found = violation(31, written, 78, 20, 620);
        assertThat(found.suspects().get(0)).isEqualTo(new Suspect("b", written, 47, Optional.of(slip)));
    }

    @Test
    void theCellThatTwoBrokenLawsShareIsTheOnlySuspect() {
        Violation found = violation(36, 47, 78, 20, 620);
        assertThat(found.laws()).containsExactly(0, 1);
        assertThat(found.suspects()).containsExactly(new Suspect("a", 36, 31, Optional.empty()));
        assertThat(found.isClear()).isTrue();
    }

    @Test
    void aFewCountsThatAreOffByOneDoNotPassForRounding() {
        int[] row = {0};
        Points invoices = Tables.of("count price net", 60, random -> {
            int count = random.nextInt(1, 20);
            int cents = random.nextInt(100, 9999);
            return new double[] {count + (row[0]++ % 15 == 0 ? 1 : 0), cents / 100.0, count * cents / 100.0};
        });
        assertThat(Tables.discover(invoices).laws().check(invoices).violations())
                .extracting(Violation::line)
                .containsExactly(1L, 16L, 31L, 46L);
    }

    @Test
    void aTableWithDecimalCommasKeepsItsSemicolons() throws IOException {
        StringWriter out = new StringWriter();
        LAWS.fill(reader(), file("a;b;total;w;area\n31,5;47;;20;630\n"), out);
        assertThat(out.toString().lines()).containsExactly("a;b;total;w;area", "31,5;47;78,5;20;630");
    }

    @Test
    void aSmallMissInASumDoesNotTellTheCell() {
        Violation found = violation(51, 47, 100, 20, 1020);
        assertThat(found.isClear()).isFalse();
        assertThat(found.suspects()).extracting(Suspect::column).containsExactlyInAnyOrder("b", "total");
        assertThat(found.toString()).contains("total = a + b fails by 2.", "does not tell which cell");
    }

    @Test
    void aFileIsCheckedByItsLinesAndAGapIsNoAlarm() throws IOException {
        Path table =
                file("name,a,b,total,w,area\nfirst,31,47,78,20,620\n\nsecond,31,,78,20,620\nthird,31,470,78,20,620\n");
        assertThat(LAWS.check(reader(), table, violation -> {}).violations())
                .singleElement()
                .hasToString("5: third: total = a + b fails by 423. b is 470; 47 would fit.");
    }

    @Test
    void aListenerGetsEveryViolationAndTheReportOnlyAFew() {
        Points wrong = Tables.of("a b total w area", 1500, random -> new double[] {31, 47, 99, 20, 620});
        List<Violation> heard = new ArrayList<>();
        Check check = LAWS.check(wrong, heard::add);
        assertThat(heard).hasSize(1500);
        assertThat(check.toString()).hasLineCount(52).contains("and 1450 more rows");
    }

    @Test
    void withoutALawNothingIsChecked() {
        Points cloud = Shape.UNIFORM.draw(100, 0, 1);
        assertThat(Tables.discover(cloud).laws().check(cloud).verdict()).startsWith("Nothing was checked");
    }

    @Test
    void aLooseTrendRaisesNoAlarmUnlessAskedFor() {
        try (Table days = reader().columns("temp", "atemp").read(Path.of("../../examples/data/bike-day.csv"))) {
            Laws laws = Discoverer.create().discover(days).laws();
            assertThat(laws.check(days).broken()).isZero();
            // The planted cell: day 229 was 0.72 warm, and is said to have felt like 0.24.
            assertThat(laws.trends(true).check(days).violations())
                    .extracting(Violation::line)
                    .containsExactly(230L);
        }
    }

    @Test
    void gapsAreFilledThroughAChainOfLaws() {
        assertThat(LAWS.fill(Map.of("b", 47, "total", 78, "w", 20)))
                .containsEntry("a", 31.0)
                .containsEntry("area", 620.0);
    }

    @Test
    void twoGapsAreFilledAtOnceWhereNeitherLawGivesOne() {
        Laws laws = Tables.discover(Tables.of("a b sum gap", 100, random -> {
                    int a = random.nextInt(100);
                    int b = random.nextInt(100);
                    return new double[] {a, b, a + b, a - b};
                }))
                .laws();
        assertThat(laws.fill(Map.of("sum", 70, "gap", 10)))
                .containsEntry("a", 40.0)
                .containsEntry("b", 30.0);
    }

    @Test
    void whatTheLawsDoNotDetermineStaysOpen() {
        assertThat(LAWS.fill(Map.of("total", 78, "w", 20))).containsOnlyKeys("total", "w");
    }

    @Test
    void ofTwoRootsTheOneInRangeIsTakenAndNeitherIfBothAre() throws IOException {
        Laws upper = Tables.discover(Tables.of("x y", 100, random -> {
                    double angle = Math.PI * random.nextDouble();
                    return new double[] {5 * Math.cos(angle), 5 * Math.sin(angle)};
                }))
                .laws();
        StringWriter out = new StringWriter();
        Repairs repairs = upper.fill(reader(), file("x,y\n3,\n,4\n"), out);
        assertThat(out.toString().lines()).containsExactly("x,y", "3,4", ",4");
        assertThat(repairs).hasToString("Filled 1 gap. Left 1 gap where several values fit.");
    }

    @Test
    void anAbsentColumnIsPredictedAndOtherCellsStayAsWritten() throws IOException {
        StringWriter out = new StringWriter();
        LAWS.fill(reader(), file("id,a,b,w,area,note\n007,31.0,47,20,620,=1+1\n"), out);
        assertThat(out.toString().lines()).containsExactly("id,a,b,w,area,note,total", "007,31.0,47,20,620,'=1+1,78");
    }

    @Test
    void aPointMovesAlongItsRadiusOntoTheCircle() {
        double[][] moved = ROUND.project(Points.of(CIRCLE.columns(), new double[][] {{0.66, 0.88}, {0, -0.9}}))
                .toArray();
        assertThat(moved[0]).containsExactly(new double[] {0.6, 0.8}, within(0.005));
        assertThat(Math.hypot(moved[0][0], moved[0][1])).isCloseTo(1, within(1e-9));
        assertThat(moved[1]).containsExactly(new double[] {0, -1}, within(1e-9));
    }

    @Test
    void onlyTheNoisyColumnMoves() {
        Laws laws = Tables.discover(Tables.of("x y", 400, random -> {
                    double x = random.nextDouble(-2, 2);
                    return new double[] {x, x * x + 0.02 * random.nextGaussian()};
                }))
                .laws();
        assertThat(laws.project(Points.of(List.of("x", "y"), new double[][] {{1.5, 2.3}}))
                        .toArray()[0])
                .containsExactly(new double[] {1.5, 2.25}, within(1e-6));
    }

    @Test
    void aCountBesideAmountsDoesNotMove() {
        Points invoices = Tables.of("count price net", 60, random -> {
            int count = random.nextInt(1, 20);
            int cents = random.nextInt(100, 9999);
            return new double[] {count, cents / 100.0, count * cents / 100.0};
        });
        double[] moved = Tables.discover(invoices)
                .laws()
                .project(Points.of(invoices.columns(), new double[][] {{4, 2.5, 10.1}}))
                .toArray()[0];
        assertThat(moved[0]).isEqualTo(4);
        assertThat(moved[2]).isCloseTo(4 * moved[1], within(1e-9));
    }

    @Test
    void aRowWithNoNearestPointStaysAndIsCounted() throws IOException {
        StringWriter out = new StringWriter();
        Repairs repairs = ROUND.project(reader(), file("x,y\n0,0\n2,0\n"), out);
        assertThat(out.toString().lines()).containsExactly("x,y", "0,0", "1,0");
        assertThat(List.of(repairs.changed(), repairs.left())).containsExactly(1L, 1L);
    }

    @Test
    void savedLawsKeepTheirToleranceAndAskOnlyForTheirColumns() {
        Path model = folder.resolve("laws.vanish");
        Tables.discover(Tables.of("x idle y", 400, random -> {
                    double[] point = Tables.onCircle(random, 0.01);
                    return new double[] {point[0], random.nextGaussian(), point[1]};
                }))
                .laws()
                .save(model);
        Points points = Points.of(List.of("x", "y"), new double[][] {{1.04, 0}, {1.09, 0}});
        assertThat(Laws.load(model).check(points).violations())
                .extracting(Violation::line)
                .containsExactly(2L);
    }

    /** Vanish 0.1 fitted that model to exact points of the circle of radius 3 about (1, 2). */
    @Test
    void aModelOfTheFirstReleaseChecksRows() {
        Laws laws = Laws.load(Path.of("../../core/io/src/test/resources/org/vanishingideal/io/format-1/circle.vanish"));
        Points points = Points.of(List.of("x", "y"), new double[][] {{4, 2}, {2.8, 4.4}, {4.01, 2}});
        assertThat(laws.check(points).violations()).extracting(Violation::line).containsExactly(3L);
    }

    @Test
    void aFitHasLawsWithAToleranceFromItsExtents() {
        Laws laws =
                Laws.of(Vanish.pipeline().normalization("gradient").epsilon(1).fit(CIRCLE));
        assertThat(laws.check(CIRCLE).broken()).isZero();
        assertThat(laws.check(Points.of(CIRCLE.columns(), new double[][] {{0, 1.3}}))
                        .broken())
                .isOne();
    }
}
