package org.vanishingideal.spark;

import static scala.jdk.javaapi.CollectionConverters.asJava;
import static scala.jdk.javaapi.CollectionConverters.asScala;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.Fold;
import org.vanishingideal.api.Points;
import org.vanishingideal.spark.internal.VectorColumn;
import scala.collection.immutable.Seq;

/**
 * Appends a model's output to the rows of a partition. It takes them in batches, so that a basis is evaluated by matrix
 * products, which a function of one row would rule out.
 *
 * @param cell the position of the input column in a row
 * @param outputType as {@link VanishingIdealParams#outputType()}
 */
record Transformation(PortableBasis portable, VectorColumn input, int cell, String outputType)
        implements MapPartitionsFunction<Row, Row> {
    /** The most numbers that the output of one batch may have, unless it is a single row. */
    private static final int BATCH_ENTRIES = 1 << 20;

    /**
     * Returns the table with the output, in the given schema. An encoder refuses doubled names and drops metadata, so the
     * columns pass through it under their positions.
     */
    Dataset<Row> apply(Dataset<?> table, StructType schema) {
        StructField[] fields = schema.fields();
        StructType positional = new StructType();
        Column[] restored = new Column[fields.length];
        for (int j = 0; j < fields.length; j++) {
            positional = positional.add("c" + j, fields[j].dataType(), fields[j].nullable());
            restored[j] = new Column("c" + j).as(fields[j].name(), fields[j].metadata());
        }
        return table.toDF(Arrays.copyOf(positional.fieldNames(), fields.length - 1))
                .mapPartitions(this, Encoders.row(positional))
                .select(restored);
    }

    @Override
    public Iterator<Row> call(Iterator<Row> rows) {
        Basis basis = portable.get();
        int width = basis.layers().size() + basis.layers().vanishingCount();
        int batch = Math.max(1, Math.min(Fold.BLOCK_ROWS, BATCH_ENTRIES / width));
        scala.collection.Iterator<Seq<Row>> batches = asScala(rows).grouped(batch);
        return asJava(batches.<Row>flatMap(group -> asScala(extend(asJava(group), basis))));
    }

    private List<Row> extend(List<Row> batch, Basis basis) {
        List<Row> rows = new ArrayList<>();
        List<double[]> points = new ArrayList<>();
        for (Row row : batch) {
            input.point(row, cell).ifPresent(point -> {
                rows.add(row);
                points.add(point);
            });
        }
        if (!rows.isEmpty()) {
            List<?> outputs = outputs(Points.of(input.variables(), points.toArray(double[][]::new)), basis);
            for (int i = 0; i < rows.size(); i++) {
                rows.set(i, append(rows.get(i), outputs.get(i)));
            }
        }
        return rows;
    }

    private List<?> outputs(Points points, Basis basis) {
        if (outputType.equals("distance")) {
            return Arrays.stream(basis.distances(points)).boxed().toList();
        }
        Stream<double[]> values = Arrays.stream(basis.values(points));
        if (outputType.equals("features")) {
            values = values.map(row -> Arrays.stream(row).map(Math::abs).toArray());
        }
        return values.map(Vectors::dense).toList();
    }

    private static Row append(Row row, Object output) {
        Object[] cells = new Object[row.size() + 1];
        Arrays.setAll(cells, j -> j < row.size() ? row.get(j) : output);
        return RowFactory.create(cells);
    }
}
