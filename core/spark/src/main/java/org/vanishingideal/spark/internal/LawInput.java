package org.vanishingideal.spark.internal;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.vanishingideal.api.Frame;
import org.vanishingideal.api.InputException;
import org.vanishingideal.laws.internal.kernel.Profile;
import org.vanishingideal.laws.internal.kernel.Program;
import org.vanishingideal.laws.internal.run.Job;

/**
 * A table that is ready for some laws.
 *
 * @param rows has a column for each of the laws' columns, and then all of the table's. They are named by their places,
 *     since the table's own names may repeat, or hold what Spark reads as a path
 * @param head the first rows, whose first columns are the laws'
 * @param notices what the user should know of the reading
 */
record LawInput(Dataset<Row> rows, LawSchema schema, Frame head, List<String> notices) {
    /** Takes a DataFrame, and fetches its first rows. */
    static LawInput of(Program program, Job job, Dataset<?> table) {
        LawSchema schema = LawSchema.of(program, job, table.schema());
        if (table.isStreaming()) {
            throw new InputException("A stream has no first rows from which to learn its digits."
                    + " Apply the laws to each of its batches, with foreachBatch.");
        }
        List<Column> columns = new ArrayList<>();
        schema.places()
                .forEach(place -> columns.add(
                        place < schema.width() ? column(place) : lit(null).cast("double")));
        columns.addAll(List.of(columns(schema.width())));
        Dataset<Row> rows = table.toDF(names(schema.width()))
                .select(columns.toArray(Column[]::new))
                .toDF(names(columns.size()));
        Dataset<Row> cells = rows.select(columns(schema.places().size()));
        Frame head = SparkCells.frame(cells.schema(), Tasks.run(() -> cells.takeAsList(Profile.HEAD)));
        return new LawInput(rows, schema, head, List.of());
    }

    /** Returns the names of the first places. */
    static String[] names(int count) {
        return IntStream.range(0, count).mapToObj(LawInput::name).toArray(String[]::new);
    }

    /** Returns the columns in the first places. */
    static Column[] columns(int count) {
        return IntStream.range(0, count).mapToObj(LawInput::column).toArray(Column[]::new);
    }

    static Column column(int place) {
        return col(name(place));
    }

    static String name(int place) {
        return "c" + place;
    }
}
