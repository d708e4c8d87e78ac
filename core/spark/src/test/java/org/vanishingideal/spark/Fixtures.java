package org.vanishingideal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.Degree;
import org.vanishingideal.api.Points;
import org.vanishingideal.spark.internal.VectorColumn;

/** Points on one machine and on Spark, and the comparison of their fits. */
final class Fixtures {
    private Fixtures() {}

    /** Returns the session that all tests share. It uses Kryo, the serializer under which more can go wrong, and
     * keeps the partitions of a small shuffle apart. */
    static SparkSession spark() {
        return SparkSession.builder()
                .master("local[2]")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.sql.shuffle.partitions", 3)
                .config("spark.sql.adaptive.coalescePartitions.enabled", false)
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .getOrCreate();
    }

    /** Returns points with 1% noise on a torus about the z axis. */
    static Points torus(int rows) {
        Random random = new Random(1);
        double[][] points = new double[rows][];
        Arrays.setAll(points, i -> {
            double a = 2 * Math.PI * random.nextDouble();
            double b = 2 * Math.PI * random.nextDouble();
            double ring = 2 + 0.7 * Math.cos(a);
            return Arrays.stream(new double[] {ring * Math.cos(b), ring * Math.sin(b), 0.7 * Math.sin(a)})
                    .map(x -> x + 0.01 * random.nextGaussian())
                    .toArray();
        });
        return Points.of(List.of("x", "y", "z"), points);
    }

    /** Returns the points as the column {@code features}, with a new partition starting at each cut. */
    static Dataset<Row> table(SparkSession spark, Points points, int... cuts) {
        double[][] rows = points.toArray();
        List<double[][]> partitions = new ArrayList<>();
        for (int i = 0; i <= cuts.length; i++) {
            partitions.add(
                    Arrays.copyOfRange(rows, i == 0 ? 0 : cuts[i - 1], i == cuts.length ? rows.length : cuts[i]));
        }
        return spark.createDataFrame(
                JavaSparkContext.fromSparkContext(spark.sparkContext())
                        .parallelize(partitions, partitions.size())
                        .flatMap(partition -> Arrays.stream(partition)
                                .map(point -> RowFactory.create(Vectors.dense(point)))
                                .iterator()),
                new StructType()
                        .add("features", SQLDataTypes.VectorType(), false, VectorColumn.declaring(points.columns())));
    }

    /** Checks the counts, the extents, and the vanishing polynomials up to their signs. */
    static void assertSameFit(Basis actual, Basis expected, Points probes) {
        assertThat(actual.degrees()).hasSameSizeAs(expected.degrees());
        for (Degree degree : expected.degrees()) {
            Degree other = actual.degree(degree.number());
            assertThat(other.vanishingExtents()).containsExactly(degree.vanishingExtents(), within(1e-8));
            assertThat(other.nonvanishingExtents()).containsExactly(degree.nonvanishingExtents(), within(1e-8));
        }
        assertThat(expected.vanishing()).isNotEmpty();
        for (double[] probe : probes.toArray()) {
            assertThat(absolute(actual.values(probe))).containsExactly(absolute(expected.values(probe)), within(1e-8));
        }
    }

    static double[] absolute(double[] values) {
        return Arrays.stream(values).map(Math::abs).toArray();
    }
}
