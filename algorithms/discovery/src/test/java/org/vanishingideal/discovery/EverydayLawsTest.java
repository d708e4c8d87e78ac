package org.vanishingideal.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The simplest laws are found as they are, whatever their range and digits, and then serve later batches. This is a
 * small part of the suite {@code everyday} of {@code examples/benchmark/corpus}.
 */
class EverydayLawsTest {
    private static final int LATER_ROWS = 10;

    @TempDir
    Path folder;

    /** {@code c} as a function of {@code a} and {@code b}, and the number of terms once denominators are cleared. */
    record Law(String text, int terms, DoubleBinaryOperator value) {
        /** Takes the range of {@code a}, the number of rows, and the decimals of {@code a}, {@code b} and {@code c}. */
        Feed on(int low, int high, int rows, int aPlaces, int bPlaces, int cPlaces) {
            return new Feed(this, low, high, rows, aPlaces, bPlaces, cPlaces);
        }
    }

    record Feed(Law law, int low, int high, int rows, int aPlaces, int bPlaces, int cPlaces) {
        /** Returns rows in which {@code a} has {@code stretch} times its range. */
        List<Row> batch(Random random, int count, int stretch) {
            return Stream.generate(() -> {
                        BigDecimal a = rounded(random.nextDouble(low, low + stretch * (high - low)), aPlaces);
                        BigDecimal b = rounded(random.nextDouble(1, 60), bPlaces);
                        BigDecimal other = rounded(random.nextDouble(500), 1);
                        double c = law.value().applyAsDouble(a.doubleValue(), b.doubleValue());
                        return new Row(a + "," + b + "," + other + ",", rounded(c, cPlaces));
                    })
                    .limit(count)
                    .toList();
        }

        @Override
        public String toString() {
            return "c = " + law.text() + ", a in " + low + ".." + high + ", " + rows + " rows";
        }
    }

    record Row(String inputs, BigDecimal c) {}

    static List<Feed> feeds() {
        Law fahrenheit = new Law("1.8*a + 32", 3, (a, b) -> 1.8 * a + 32);
        Law born = new Law("2026 - a", 3, (a, b) -> 2026 - a);
        Law gross = new Law("1.19*a", 2, (a, b) -> 1.19 * a);
        return List.of(
                fahrenheit.on(15, 25, 200, 1, 0, 1),
                fahrenheit.on(36, 40, 30, 1, 2, 1),
                fahrenheit.on(-5, 30, 200, 1, 0, 2),
                born.on(18, 80, 30, 0, 2, 0),
                born.on(20, 45, 200, 0, 0, 0),
                gross.on(5, 300, 30, 2, 0, 2),
                gross.on(1000, 900_000, 200, 2, 2, 2),
                new Law("a + 273.15", 3, (a, b) -> a + 273.15).on(15, 25, 30, 1, 0, 2),
                new Law("2.20462*a", 2, (a, b) -> 2.20462 * a).on(45, 120, 200, 1, 0, 1),
                new Law("1.08734*a", 2, (a, b) -> 1.08734 * a).on(10, 5000, 200, 2, 2, 2),
                new Law("a*b", 2, (a, b) -> a * b).on(1, 40, 30, 2, 2, 2),
                new Law("a + b", 3, (a, b) -> a + b).on(1000, 90_000, 200, 2, 2, 2),
                new Law("a - b", 3, (a, b) -> a - b).on(60, 400, 30, 0, 0, 1),
                new Law("a/b", 2, (a, b) -> a / b).on(50, 900, 200, 1, 2, 4),
                new Law("100*b/(a + b)", 3, (a, b) -> 100 * b / (a + b)).on(10, 200, 200, 0, 0, 1),
                new Law("a*(1 - b/100)", 3, (a, b) -> a * (1 - b / 100)).on(20, 700, 200, 2, 0, 2),
                new Law("pi*a^2", 2, (a, b) -> Math.PI * a * a).on(2, 30, 30, 1, 0, 2),
                new Law("(a + b)/2", 3, (a, b) -> (a + b) / 2).on(1, 60, 200, 2, 2, 2),
                new Law("0.42*a + 3.5*b + 12", 4, (a, b) -> 0.42 * a + 3.5 * b + 12).on(10, 900, 200, 1, 0, 2));
    }

    @ParameterizedTest
    @MethodSource("feeds")
    void isFoundWithItsOwnTermsAndThenChecksAndFills(Feed feed) {
        Random random = new Random(7);
        Discovery found = Desk.discover(folder, table(feed.batch(random, feed.rows(), 1), BigDecimal::toPlainString));
        assertThat(found.equations())
                .filteredOn(Equation::isExact)
                .as(found.toString())
                .singleElement()
                .satisfies(law ->
                        assertThat(law.polynomial().terms()).hasSize(feed.law().terms()));

        Desk desk = new Desk(folder, found.laws().text());
        assertThat(desk.findings(table(feed.batch(random, 100, 3), BigDecimal::toPlainString)))
                .as("alarms in a batch with three times the range")
                .isEmpty();

        List<Row> later = feed.batch(random, LATER_ROWS, 1);
        BigDecimal slip = BigDecimal.valueOf(5, feed.cPlaces());
        assertThat(desk.lines(table(later, c -> c.add(slip).toPlainString())
                        + table(later, BigDecimal::toPlainString).replaceFirst(".*\n", "")))
                .as("lines whose c is off by 5 units of its last digit")
                .isEqualTo(LongStream.range(2, 2 + LATER_ROWS).boxed().toList());

        assertThat(desk.filled(table(later, c -> ""))).zipSatisfy(later, (filled, row) -> {
            assertThat(filled).startsWith(row.inputs()).isNotEqualTo(row.inputs());
            assertThat(new BigDecimal(filled.substring(row.inputs().length())))
                    .isCloseTo(row.c(), within(row.c().ulp()));
        });
    }

    private static String table(List<Row> rows, Function<BigDecimal, String> cell) {
        return rows.stream()
                .map(row -> row.inputs() + cell.apply(row.c()))
                .collect(Collectors.joining("\n", "a,b,other,c\n", "\n"));
    }

    /** Rounds to ten decimals first, so that a tie which binary arithmetic just misses still goes up. */
    private static BigDecimal rounded(double value, int places) {
        return BigDecimal.valueOf(value).setScale(10, RoundingMode.HALF_UP).setScale(places, RoundingMode.HALF_UP);
    }
}
