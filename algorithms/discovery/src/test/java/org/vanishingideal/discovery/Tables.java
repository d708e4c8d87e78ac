package org.vanishingideal.discovery;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vanishingideal.api.Points;

/** Seeded tables for the tests. */
final class Tables {
    private Tables() {}

    /** Returns rows from a generator, with the columns named by the words of {@code names}. */
    static Points of(String names, int rows, Function<Random, double[]> row) {
        Random random = new Random(20_190_118);
        return Points.of(
                List.of(names.split(" ")),
                Stream.generate(() -> row.apply(random)).limit(rows).toArray(double[][]::new));
    }

    /** Returns a point of the unit circle, with Gaussian noise of the given deviation. */
    static double[] onCircle(Random random, double noise) {
        double angle = 2 * Math.PI * random.nextDouble();
        return new double[] {
            Math.cos(angle) + noise * random.nextGaussian(), Math.sin(angle) + noise * random.nextGaussian()
        };
    }

    static Discovery discover(Points points) {
        return Discoverer.create().discover(points);
    }

    static List<String> texts(Points points) {
        return discover(points).equations().stream().map(Equation::text).toList();
    }
}
