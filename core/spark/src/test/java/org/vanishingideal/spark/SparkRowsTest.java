package org.vanishingideal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanishingideal.Pipeline;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Fold;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Points;
import org.vanishingideal.discovery.Discoverer;
import org.vanishingideal.discovery.Discovery;
import org.vanishingideal.discovery.Laws;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

class SparkRowsTest {
    private static final SparkSession SPARK = Fixtures.spark();
    private static final EigenBackend BACKEND = Vanish.pipeline().backend();
    private static final Points TORUS = Fixtures.torus(3000);

    /** Partitions of 0, 1, 0, 499 and 2,500 rows. */
    private static SparkRows uneven;

    @BeforeAll
    static void cache() {
        uneven = SparkRows.of(Fixtures.table(SPARK, TORUS, 0, 1, 1, 500), "features");
    }

    @AfterAll
    static void free() {
        uneven.close();
    }

    @ParameterizedTest
    @CsvSource({
        "vca, none, jblas",
        "sbc, none, jblas",
        "sbc, coefficient, jblas",
        "sbc, truncated, jblas",
        "sbc, gradient, jblas",
        "sbc, gradient, openblas",
        "abm, gradient, jblas",
        "oavi, none, openblas"
    })
    void aFitEqualsThatOnOneMachine(String algorithm, String normalization, String backend) {
        Pipeline pipeline = Vanish.pipeline()
                .algorithm(algorithm)
                .normalization(normalization)
                .backend(backend)
                .epsilon(algorithm.equals("oavi") ? 10 : 3)
                .maxDegree(4);

        Fixtures.assertSameFit(pipeline.fit(uneven), pipeline.fit(TORUS), TORUS.slice(0, 5));
    }

    @Test
    void discoveryFindsAPlantedLawAndItsWrongRowAsOnOneMachine() {
        Random random = new Random(2);
        double[][] cells = new double[2500][];
        Arrays.setAll(cells, i -> {
            int qty = 1 + random.nextInt(40);
            int cents = 100 + random.nextInt(9000);
            return new double[] {qty, cents / 100.0, qty * cents / 100.0 + (i == 2222 ? 500 : 0)};
        });
        Points orders = Points.of(List.of("qty", "price", "gross"), cells);

        try (SparkRows rows = SparkRows.of(Fixtures.table(SPARK, orders, 0, 700, 2000), "features")) {
            Discovery found = Discoverer.create().discover(rows);
            Discovery local = Discoverer.create().discover(orders);

            assertThat(found.laws().equations()).containsExactly("gross = qty*price");
            assertThat(found.laws().text()).isEqualTo(local.laws().text());
            assertThat(found.toString()).isEqualTo(local.toString()).contains("2223");
        }
    }

    @Test
    void discoveryMeasuresANoisyLawAsOnOneMachine() {
        Random random = new Random(3);
        double[][] cells = new double[2500][];
        Arrays.setAll(cells, i -> {
            double angle = 2 * Math.PI * random.nextDouble();
            return new double[] {
                Math.cos(angle) + 0.01 * random.nextGaussian(), Math.sin(angle) + 0.01 * random.nextGaussian()
            };
        });
        Points circle = Points.of(List.of("x", "y"), cells);
        Discoverer discoverer = Discoverer.create().maxDegree(2);

        try (SparkRows rows = SparkRows.of(Fixtures.table(SPARK, circle, 900, 901), "features")) {
            Laws laws = discoverer.discover(rows).laws();

            assertThat(laws.equations()).containsExactly("x^2 + y^2 - 1 = 0");
            assertThat(laws.text()).isEqualTo(discoverer.discover(circle).laws().text());
        }
    }

    @Test
    void fewerRowsThanCandidatesGiveAsManyNonvanishingPolynomialsAsPoints() {
        try (SparkRows rows = SparkRows.of(Fixtures.table(SPARK, TORUS.slice(0, 7), 3), "features")) {
            assertThat(Vanish.pipeline().epsilon(0).fit(rows).nonvanishing()).hasSize(7);
        }
    }

    @Test
    void aDeepTreeMergesEveryRowOnceAndInOrder() {
        Points points = Fixtures.torus(12_000);
        int[] cuts = IntStream.range(0, 11).map(i -> 10 * (i / 2)).toArray();

        try (SparkRows rows = SparkRows.of(Fixtures.table(SPARK, points, cuts), "features", false, 4)) {
            assertThat(rows.fold(new FirstColumn(), BACKEND)).isEqualTo(points.column("x"));
        }
    }

    @Test
    void aFoldThatOverwritesItsBlocksLeavesTheCacheWhole() {
        uneven.fold(new FirstColumn(), BACKEND);

        assertThat(uneven.fold(new FirstColumn(), BACKEND)).isEqualTo(TORUS.column("x"));
    }

    @Test
    void takesSparseVectorsWithoutMetadata() {
        Dataset<Row> table = table(Vectors.sparse(2, new int[] {1}, new double[] {5}), Vectors.dense(3, 4));

        try (SparkRows rows = SparkRows.of(table, "the.points")) {
            assertThat(rows.columns()).containsExactly("x1", "x2");
            assertThat(rows.fold(new FirstColumn(), BACKEND)).containsExactly(0, 3);
        }
    }

    @Test
    void refusesNaNAndFreesTheCache() {
        int cached = SPARK.sparkContext().getPersistentRDDs().size();

        assertThatThrownBy(() -> SparkRows.of(table(Vectors.dense(1, 2), Vectors.dense(3, Double.NaN)), "the.points"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("NaN for 'x2'");
        assertThat(SPARK.sparkContext().getPersistentRDDs().size()).isEqualTo(cached);
    }

    @Test
    void skipsInvalidRowsOnRequest() {
        Dataset<Row> table = table(null, Vectors.dense(1, 2), Vectors.dense(3, Double.POSITIVE_INFINITY));

        try (SparkRows rows = SparkRows.of(table, "the.points", true, 2)) {
            assertThat(rows.count()).isEqualTo(1);
            assertThat(rows.fold(new FirstColumn(), BACKEND)).containsExactly(1);
        }
    }

    @Test
    void refusesVectorsOfUnlikeSizes() {
        assertThatThrownBy(() -> SparkRows.of(table(Vectors.dense(1, 2), Vectors.dense(1, 2, 3)), "the.points"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a vector of 3 values, but 2 are needed");
    }

    @Test
    void refusesAnEmptyTable() {
        assertThatThrownBy(() -> SparkRows.of(table(), "the.points"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no points");
    }

    @Test
    void refusesAColumnOfPlainNumbers() {
        assertThatThrownBy(() -> SparkRows.of(SPARK.range(3), "id"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("VectorAssembler");
    }

    private static Dataset<Row> table(Vector... vectors) {
        return SPARK.createDataFrame(
                Arrays.stream(vectors).map(RowFactory::create).toList(),
                new StructType().add("the.points", SQLDataTypes.VectorType()));
    }

    /** Gathers the first column, and then spoils the block. */
    private record FirstColumn() implements Fold<double[]> {
        @Override
        public double[] summarize(Matrix block, Workspace work) {
            assertThat(block.rows()).isBetween(1, blockRows());
            double[] column = block.column(0);
            block.fill(Double.NaN);
            return column;
        }

        @Override
        public double[] merge(double[] first, double[] second, Workspace work) {
            return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second))
                    .toArray();
        }
    }
}
