package org.vanishingideal.spark;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.vanishingideal.api.Fold;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Rows;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.spark.internal.Tasks;
import org.vanishingideal.spark.internal.VectorColumn;

/**
 * A column of vectors on Spark, as the rows of any Vanish pipeline. The executors cache the points, in memory or on disk,
 * until this is closed. Each fold is a tree aggregation, and only summaries reach the driver.
 *
 * <pre>{@code
 * try (SparkRows rows = SparkRows.of(table, "features")) {
 *     Basis basis = Vanish.pipeline().epsilon(12).fit(rows);
 * }
 * }</pre>
 */
public final class SparkRows implements Rows, AutoCloseable {
    static final int DEFAULT_DEPTH = 2;

    private final List<String> columns;
    private final JavaRDD<double[]> chunks;
    private final long count;
    private final int depth;

    private SparkRows(List<String> columns, JavaRDD<double[]> chunks, long count, int depth) {
        this.columns = columns;
        this.chunks = chunks;
        this.count = count;
        this.depth = depth;
    }

    /**
     * Checks, counts and caches the points, in one pass. The variables are named as in the column's metadata, which a
     * {@code VectorAssembler} writes, or else {@code x1} to {@code xn}.
     *
     * @throws InputException if there are no vectors, their sizes differ, or a value is null, NaN or infinite
     */
    public static SparkRows of(Dataset<?> table, String column) {
        return of(table, column, false, DEFAULT_DEPTH);
    }

    static SparkRows of(Dataset<?> table, String name, boolean skipInvalid, int depth) {
        var declared = VectorColumn.declaredVariables(VectorColumn.field(table.schema(), name));
        JavaRDD<Row> vectors = table.select(VectorColumn.literally(name)).javaRDD();
        List<String> variables = declared.orElseGet(() -> Points.defaultNames(firstSize(vectors, name)));
        VectorColumn column = new VectorColumn(name, variables, skipInvalid);
        JavaRDD<double[]> chunks =
                vectors.mapPartitions(rows -> new Chunks(rows, column)).persist(StorageLevel.MEMORY_AND_DISK());
        try {
            long numbers = Tasks.run(() -> chunks.aggregate(0L, (sum, chunk) -> sum + chunk.length, Long::sum));
            if (numbers == 0) {
                throw empty(name);
            }
            return new SparkRows(variables, chunks, numbers / variables.size(), depth);
        } catch (Exception e) {
            chunks.unpersist(false);
            throw e;
        }
    }

    private static int firstSize(JavaRDD<Row> vectors, String name) {
        return vectors
                .filter(row -> !row.isNullAt(0))
                .map(row -> row.<Vector>getAs(0).size())
                .take(1)
                .stream()
                .filter(size -> size > 0)
                .findFirst()
                .orElseThrow(() -> empty(name));
    }

    private static InputException empty(String name) {
        return new InputException(
                "Column '" + name + "' has no points. Give at least one row with at least one finite number.");
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public long count() {
        return count;
    }

    /** The executors make the backend from its name and parameters, so it must be a plugin in one of the job's jars. */
    @Override
    public <S extends Serializable> S fold(Fold<S> fold, EigenBackend backend) {
        Pass<S> pass = new Pass<>(fold, PortableBackend.of(backend), columns.size());
        return pass.finish(Tasks.run(() -> OrderedTree.aggregate(chunks, pass, depth)), backend);
    }

    /** Frees the executors' cache. */
    @Override
    public void close() {
        chunks.unpersist(false);
    }

    @Override
    public String toString() {
        return count + " points in " + String.join(", ", columns) + ", in " + chunks.getNumPartitions()
                + " Spark partitions";
    }
}
