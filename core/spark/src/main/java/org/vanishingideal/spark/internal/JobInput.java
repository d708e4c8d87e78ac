package org.vanishingideal.spark.internal;

import static org.apache.spark.ml.functions.array_to_vector;
import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.lit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.vanishingideal.api.InputException;

/**
 * The table of a job.
 *
 * @param columns those to read; if none, all that are variables
 * @param notices is told what is left out or guessed
 */
record JobInput(String path, List<String> columns, boolean dropMissing, Consumer<String> notices) {
    /** Returns the points as a column of vectors with the given name. */
    Dataset<Row> read(SparkSession spark, String column) {
        return TextPieces.isText(path) ? text(spark, column) : parquet(spark, column);
    }

    private Dataset<Row> text(SparkSession spark, String column) {
        JavaRDD<String> lines = TextPieces.lines(spark.read().text(path));
        TextTable table = TextTable.of(path, lines, columns, dropMissing, notices);
        return spark.createDataFrame(
                lines.mapPartitions(table::points).map(point -> RowFactory.create(Vectors.dense(point))),
                new StructType()
                        .add(column, SQLDataTypes.VectorType(), false, VectorColumn.declaring(table.columns())));
    }

    private Dataset<Row> parquet(SparkSession spark, String column) {
        Dataset<Row> table = spark.read().parquet(path);
        List<String> variables = variables(table.schema());
        Column[] entries = variables.stream()
                .map(name -> coalesce(VectorColumn.literally(name).cast("double"), lit(Double.NaN)))
                .toArray(Column[]::new);
        return table.select(array_to_vector(array(entries)).as(column, VectorColumn.declaring(variables)));
    }

    private List<String> variables(StructType schema) {
        List<String> numeric = Arrays.stream(schema.fields())
                .filter(field -> field.dataType() instanceof NumericType)
                .map(StructField::name)
                .toList();
        for (String name : columns) {
            if (!numeric.contains(name)) {
                throw InputException.unknown("numeric column", name, numeric);
            }
        }
        if (!columns.isEmpty()) {
            return columns.stream().distinct().toList();
        }
        List<String> variables = numeric.stream()
                .filter(name -> !name.matches("__index_level_\\d+__")) // where pandas saves its index
                .toList();
        if (variables.isEmpty()) {
            throw new InputException("'" + path + "' has no numeric column. Give a table with at least one.");
        }
        if (variables.size() < schema.size()) {
            notices.accept("only " + variables + " are read; the other columns are an index, or not numeric.");
        }
        return variables;
    }
}
