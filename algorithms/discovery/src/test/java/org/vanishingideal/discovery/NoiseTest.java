package org.vanishingideal.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Columns that were drawn independently keep no law, however alike their order or their tails make them look. This is
 * a small part of the suite {@code noise} of {@code examples/benchmark/corpus}.
 */
class NoiseTest {
    @TempDir
    Path folder;

    enum Kind {
        GAUSSIAN,
        UNIFORM,
        CAUCHY,
        LOG_NORMAL,
        MOSTLY_ZERO,
        SORTED_UNIFORM,
        SORTED_GAUSSIAN,
        RUNNING_COUNTS,
        RANDOM_WALKS,
        REPEATED_ROWS,
        FEW_LEVELS
    }

    @ParameterizedTest(name = "{0}, {1} rows by {2} columns, {3} decimals")
    @CsvSource(textBlock = """
            GAUSSIAN,          30, 3, 6
            GAUSSIAN,         200, 4, 1
            UNIFORM,          200, 3, 2
            CAUCHY,            30, 3, 6
            CAUCHY,           500, 6, 2
            LOG_NORMAL,       200, 4, 1
            MOSTLY_ZERO,      200, 4, 2
            SORTED_UNIFORM,  2000, 3, 1
            SORTED_GAUSSIAN,  200, 3, 2
            RUNNING_COUNTS,   200, 6, 0
            RANDOM_WALKS,     200, 3, 2
            REPEATED_ROWS,    200, 4, 1
            FEW_LEVELS,       200, 4, 2
            """)
    void givesNoExactEquationAndNoLawToCheck(Kind kind, int rows, int columns, int decimals) {
        Random random = new Random(7);
        List<double[]> cells =
                Stream.generate(() -> column(kind, rows, random)).limit(columns).toList();
        String header = IntStream.range(0, columns).mapToObj(k -> "c" + k).collect(Collectors.joining(","));
        String pattern = "%." + decimals + "f";
        String table = IntStream.range(0, rows)
                .mapToObj(row -> cells.stream()
                        .map(column -> String.format(Locale.ROOT, pattern, column[row]))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n", header + "\n", "\n"));
        assertThat(Desk.discover(folder, table).equations())
                .filteredOn(equation -> equation.isExact() || equation.isChecked())
                .isEmpty();
    }

    private static double[] column(Kind kind, int rows, Random random) {
        DoubleStream cells = switch (kind) {
            case GAUSSIAN -> DoubleStream.generate(random::nextGaussian);
            case UNIFORM -> random.doubles(0, 100);
            case CAUCHY -> random.doubles(-Math.PI / 2, Math.PI / 2).map(Math::tan);
            case LOG_NORMAL -> DoubleStream.generate(() -> Math.exp(2 * random.nextGaussian()));
            case MOSTLY_ZERO -> DoubleStream.generate(() -> random.nextInt(10) == 0 ? random.nextDouble(1, 100) : 0);
            case SORTED_UNIFORM -> random.doubles(rows, 0, 10).sorted();
            case SORTED_GAUSSIAN ->
                DoubleStream.generate(random::nextGaussian).limit(rows).sorted();
            case RUNNING_COUNTS -> sums(() -> random.nextInt(4) == 0 ? random.nextInt(1, 4) : 0);
            case RANDOM_WALKS -> sums(random::nextGaussian);
            case REPEATED_ROWS -> {
                double[] six = random.doubles(6, 0, 100).toArray();
                yield IntStream.range(0, rows).mapToDouble(row -> six[row % six.length]);
            }
            case FEW_LEVELS -> {
                double[] levels = random.doubles(3, 0, 100).toArray();
                yield random.ints(0, levels.length).mapToDouble(level -> levels[level]);
            }
        };
        return cells.limit(rows).toArray();
    }

    private static DoubleStream sums(DoubleSupplier step) {
        return DoubleStream.iterate(0, sum -> sum + step.getAsDouble());
    }
}
