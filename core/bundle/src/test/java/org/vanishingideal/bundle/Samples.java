package org.vanishingideal.bundle;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.vanishingideal.api.Points;

/** Point sets for the tests. */
final class Samples {
    private Samples() {}

    static Points file(String name) {
        try (var reader = new BufferedReader(
                new InputStreamReader(Samples.class.getResourceAsStream("/cases/" + name), StandardCharsets.UTF_8))) {
            List<String> header = List.of(reader.readLine().split(",", -1));
            return Points.of(
                    header,
                    reader.lines()
                            .map(line -> Arrays.stream(line.split(",", -1))
                                    .mapToDouble(Double::parseDouble)
                                    .toArray())
                            .toArray(double[][]::new));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Points drawn(long seed, int rows, Function<Random, double[]> row) {
        Random random = new Random(seed);
        return Points.of(Stream.generate(() -> row.apply(random)).limit(rows).toArray(double[][]::new));
    }

    static Points gaussian(long seed, int rows, int columns) {
        return drawn(
                seed,
                rows,
                random -> DoubleStream.generate(random::nextGaussian)
                        .limit(columns)
                        .toArray());
    }

    /** The curve (t, t^2, t^3) over [-1, 1], with Gaussian noise. */
    static Points twistedCubic(long seed, int rows, double noise) {
        return drawn(seed, rows, random -> {
            double t = random.nextDouble(-1, 1);
            return Arrays.stream(new double[] {t, t * t, t * t * t})
                    .map(value -> value + noise * random.nextGaussian())
                    .toArray();
        });
    }

    static Points mapped(Points points, DoubleUnaryOperator change) {
        return Points.of(
                points.columns(),
                Arrays.stream(points.toArray())
                        .map(row -> Arrays.stream(row).map(change).toArray())
                        .toArray(double[][]::new));
    }
}
