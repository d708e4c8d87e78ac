package org.vanishingideal.discovery.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Points;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Reading;
import org.vanishingideal.laws.internal.algebra.Relation;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/** The bits that a law saves are those that information theory gives. */
class SavingsTest {
    private static final Monomial X = Monomial.of(0, 1);
    private static final Monomial Y = Monomial.of(1, 1);
    private static final Sparse COPY = Sparse.of(Map.of(X, 1.0, Y, -1.0));

    private static Sample sample(Function<Random, double[]> row) {
        Random random = new Random(3);
        double[][] rows = Stream.generate(() -> row.apply(random)).limit(2000).toArray(double[][]::new);
        return Sample.of(Points.of(List.of("x", "y"), rows), Vanish.pipeline().backend());
    }

    private static double[] savings(Relation law, Sample sample) {
        Reading reading = law.at(sample.cells());
        return Savings.closeness(reading, Noise.likeliest(reading, sample).withoutRounding(), sample);
    }

    private static double most(Relation law, Sample sample) {
        return Arrays.stream(savings(law, sample)).max().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.01, 0.001})
    void aNoisyLineSavesTheMutualInformation(double noise) {
        Sample sample = sample(random -> {
            double x = random.nextGaussian();
            return new double[] {x, x + noise * random.nextGaussian()};
        });

        assertThat(most(COPY, sample)).isCloseTo(Vectors.log2(1 + 1 / noise / noise) / 2, within(0.15));
    }

    @Test
    void independentColumnsSaveNothingHoweverHeavyTheirTails() {
        Sample sample = sample(random ->
                new double[] {Math.tan(Math.PI * random.nextDouble()), Math.tan(Math.PI * random.nextDouble())});

        assertThat(most(COPY, sample)).isLessThan(0.05);
    }

    @Test
    void wrongRowsCostTheirShareAndTheBitsToNameThem() {
        Sample sample = sample(random -> {
            int x = random.nextInt(100_000);
            return new double[] {x + 0.5, (random.nextInt(8) == 0 ? random.nextInt(100_000) : x) + 0.5};
        });
        double entropy = 3.0 / 8 + 7.0 / 8 * Vectors.log2(8.0 / 7);

        // The cells have one decimal, so the range has a million values.
        assertThat(most(COPY, sample)).isCloseTo(7.0 / 8 * Vectors.log2(1_000_000) - entropy, within(0.3));
    }

    @Test
    void aSecondRootCostsOneBit() {
        Sample sample = sample(random -> {
            double x = 2 * random.nextDouble() - 1;
            return new double[] {x, x + 0.001 * random.nextGaussian()};
        });
        Sparse squares = Sparse.of(Map.of(X.times(X), 1.0, Y.times(Y), -1.0));

        assertThat(most(COPY, sample) - most(squares, sample)).isCloseTo(1, within(0.1));
    }

    @Test
    void aFunctionIsScoredAsAPolynomialIs() {
        Sample sample = sample(random -> {
            double y = random.nextDouble();
            return new double[] {Math.exp(y + 0.001 * random.nextGaussian()), y};
        });

        // A uniform column has no entropy, and Gaussian noise log2(sigma*sqrt(2*pi*e)).
        assertThat(savings(new Logarithm(), sample)[1])
                .isCloseTo(-Vectors.log2(0.001 * Math.sqrt(2 * Math.PI * Math.E)), within(0.2));
    }

    /** The law {@code log(x) - y = 0}. */
    private static final class Logarithm implements Relation {
        @Override
        public int[] columns() {
            return new int[] {0, 1};
        }

        @Override
        public boolean isLinear() {
            return false;
        }

        @Override
        public Reading at(double[][] cells) {
            double[] logs = Arrays.stream(cells[0]).map(Math::log).toArray();
            return new Reading() {
                @Override
                public Relation relation() {
                    return Logarithm.this;
                }

                @Override
                public double[][] cells() {
                    return cells;
                }

                @Override
                public double[][] terms() {
                    return new double[][] {logs, cells[1]};
                }

                @Override
                public double[] values() {
                    return Vectors.of(logs.length, i -> logs[i] - cells[1][i]);
                }

                @Override
                public double[] magnitudes() {
                    return Vectors.of(logs.length, i -> Math.abs(logs[i]) + Math.abs(cells[1][i]));
                }

                @Override
                public double[][] slopes() {
                    return new double[][] {
                        Vectors.of(logs.length, i -> 1 / cells[0][i]), Vectors.filled(logs.length, -1)
                    };
                }

                @Override
                public double[][] roots(int place, double from, double to) {
                    return IntStream.range(0, logs.length)
                            .mapToObj(i -> new double[] {place == 0 ? Math.exp(cells[1][i]) : logs[i]})
                            .toArray(double[][]::new);
                }
            };
        }
    }
}
