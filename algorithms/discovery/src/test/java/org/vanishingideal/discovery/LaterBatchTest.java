package org.vanishingideal.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vanishingideal.api.Points;

/** Laws that were learnt on one batch and saved as text serve a later one, with other sizes and digits. */
class LaterBatchTest {
    private static final BigDecimal VAT = new BigDecimal("1.19");
    private static final String SMALL_AMOUNTS = Desk.table("year,net,gross", 100, random -> {
        BigDecimal net = BigDecimal.valueOf(random.nextInt(100, 80_000), 2);
        return "2024," + net + "," + Desk.cents(net.multiply(VAT));
    });

    @TempDir
    Path folder;

    @Test
    void centsStayCentsAmongLargerAmounts() {
        Desk desk = Desk.learntOn(folder, SMALL_AMOUNTS);
        assertThat(desk.laws().lines()).containsExactly("gross = 1.19*net");
        assertThat(desk.filled("net,gross\n123456.78,\n")).containsExactly("123456.78,146913.57");
        assertThat(desk.filling("net,gross\n123456.78,\n500,\n").notices())
                .anyMatch(notice -> notice.startsWith("For 1 filled cell"));
        assertThat(desk.lines("year,net,gross\n2025,123456.78,146913.57\n2025,123456.78,146913.58\n"))
                .containsExactly(3L);
    }

    @Test
    void aConstantColumnIsACommentThatBecomesALawWithoutItsMark() {
        String text = Desk.learntOn(folder, SMALL_AMOUNTS).laws().text();
        assertThat(Laws.parse(text.replace("# year", "year")).equations())
                .containsExactly("year = 2024", "gross = 1.19*net");
    }

    @Test
    void aFewWrongCentsInTheFirstBatchDoNotLoosenItsLaw() {
        Desk desk = Desk.learntOn(
                folder, SMALL_AMOUNTS + SMALL_AMOUNTS.substring(15).replace("2024,", "2025,") + "2024,100.01,119.02\n");
        assertThat(desk.lines("net,gross\n200.00,238.01\n")).containsExactly(2L);
    }

    @Test
    void aFittedConstantKeepsTheDigitsThatItNeedsAndIsUncertainFarOutside() {
        double factor = 2.2046226218;
        Function<Integer, String> row = kg -> String.format(Locale.ROOT, "%d,%.1f", kg, factor * kg);
        String table = Desk.table("kg,lb", 500, random -> row.apply(random.nextInt(2, 900)));
        Desk desk = Desk.learntOn(folder, table);
        assertThat(desk.lines(table)).isEmpty();
        assertThat(desk.lines("kg,lb\n" + row.apply(3_000_000) + "\n" + row.apply(70) + "\n100,220.6\n"))
                .containsExactly(4L);
    }

    @Test
    void aProductThatNeverNeededRoundingMayNeedItLater() {
        Desk desk = Desk.learntOn(folder, Desk.table("hours,rate,pay", 100, random -> {
            int hours = random.nextInt(1, 60);
            BigDecimal rate = BigDecimal.valueOf(random.nextInt(1000, 7000), 2);
            return hours + "," + rate + "," + rate.multiply(BigDecimal.valueOf(hours));
        }));
        assertThat(desk.lines("hours,rate,pay\n3.22,41.56,133.82\n45.07,16.96,764.39\n45.07,16.96,764.38\n"))
                .containsExactly(4L);
    }

    @Test
    void aQuotientMayComeWithFewerDecimals() {
        Desk desk = Desk.learntOn(folder, Desk.table("km,hours,speed", 100, random -> {
            double km = random.nextInt(5000, 60_000) / 100.0;
            double hours = random.nextInt(100, 700) / 100.0;
            return km + "," + hours + "," + km / hours;
        }));
        assertThat(desk.lines("km,hours,speed\n262.44,4.74,55.3671\n50.51,6.58,7.6763\n50.51,6.58,7.6765\n"))
                .containsExactly(4L);
    }

    @Test
    void aColumnOfThreeValuesDoesNotTakeAFourth() {
        Desk desk = Desk.learntOn(folder, Desk.table("net,shipping,total", 60, random -> {
            int net = random.nextInt(1000, 90_000);
            int shipping = new int[] {0, 495, 995}[random.nextInt(3)];
            return BigDecimal.valueOf(net, 2) + "," + BigDecimal.valueOf(shipping, 2) + ","
                    + BigDecimal.valueOf(net + shipping, 2);
        }));
        assertThat(desk.check("net,shipping,total\n300.00,4.95,305.95\n200.00,4.95,204.96\n")
                        .violations())
                .hasSize(2)
                .allSatisfy(found -> assertThat(found.advice()).doesNotContain("shipping"));
        assertThat(desk.repaired("net,shipping,total\n300.00,5.95,304.95\n")).endsWith("300.00,4.95,304.95\n");
    }

    @Test
    void aMeasuredValueIsNotRoundedToTheWholeNumbersOfItsStandards() {
        int[] next = {0};
        Desk desk = Desk.learntOn(folder, Desk.table("conc,signal", 21, random -> {
            int conc = next[0]++;
            return String.format(Locale.ROOT, "%d,%.4f", conc, 0.0125 + 0.046 * conc + 0.001 * random.nextGaussian());
        }));
        assertThat(desk.laws().fill(Map.of("signal", 0.0125 + 0.046 * 10.5)).get("conc"))
                .isCloseTo(10.5, within(0.05));
    }

    @Test
    void aFittedNumberHasTheStandardErrorOfLeastSquares() {
        Points line = Tables.of("x y", 400, random -> {
            double x = random.nextDouble(1, 100);
            return new double[] {x, 1.3791 * x + 0.1 * random.nextGaussian()};
        });
        double squares = Arrays.stream(line.toArray())
                .mapToDouble(row -> row[0] * row[0])
                .sum();
        assertThat(Tables.discover(line).equations().get(0).parameters())
                .singleElement()
                .satisfies(slope -> {
                    // The law may be solved for either column, which leaves the relative error as it is.
                    assertThat(slope.value())
                            .isCloseTo(slope.value() > 1 ? 1.3791 : 1 / 1.3791, within(4 * slope.error()));
                    assertThat(slope.error() / slope.value() * 1.3791 * Math.sqrt(squares))
                            .isCloseTo(0.1, within(0.02));
                });
    }
}
