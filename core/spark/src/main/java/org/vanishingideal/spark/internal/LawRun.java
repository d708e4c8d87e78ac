package org.vanishingideal.spark.internal;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.monotonically_increasing_id;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.vanishingideal.api.InputException;
import org.vanishingideal.laws.internal.kernel.Program;
import org.vanishingideal.laws.internal.print.Words;
import org.vanishingideal.laws.internal.run.Job;
import org.vanishingideal.laws.internal.run.Outcome;
import org.vanishingideal.laws.internal.run.Run;

/**
 * Laws at work on a table on Spark. The driver calibrates the kernel on the first rows, and every task gets the same one.
 *
 * <p>Laws that look at one row run on the partitions as they are. For laws over rows, each row gets a number that rises
 * in the table's order. The rows are shuffled so that a task has whole groups in that order, and afterwards sorted back.
 */
public final class LawRun {
    private static final String NUMBER = "number";

    private final Program program;
    private final Job job;
    private final LawInput input;
    private final LawTask task;

    LawRun(Program program, Job job, LawInput input) {
        this.program = program;
        this.job = job;
        this.input = input;
        task = new LawTask(
                Run.kernel(program, input.head()),
                job,
                cells().schema(),
                input.schema(),
                SparkCells.of(input.rows().sparkSession()));
    }

    /**
     * Prepares a run on a DataFrame, of which it reads the first rows.
     *
     * @throws InputException if the table does not suit the laws
     */
    public static LawRun of(Program program, Job job, Dataset<?> table) {
        return new LawRun(program, job, LawInput.of(program, job, table));
    }

    /** Returns what the user should know, as far as the first rows show it. */
    public List<String> notices() {
        List<String> added = input.schema().added();
        return Stream.of(
                        input.notices(),
                        task.kernel().notices(),
                        added.isEmpty()
                                ? List.<String>of()
                                : List.of("Added the " + Words.some("column", added, added.size()) + "."))
                .flatMap(List::stream)
                .toList();
    }

    /** Counts, in a pass over the laws' columns. The counts are results of tasks, so a retry adds nothing twice. */
    public LawCounts count() {
        LawTask shipped = task;
        byte[] none = Tasks.pack(new Totals(program.laws().size()));
        Totals totals = Tasks.unpack(Tasks.run(() -> arranged(cells())
                .mapPartitions(rows -> List.of(Tasks.pack(shipped.count(rows))).iterator())
                .fold(none, LawRun::merge)));
        return new LawCounts(job, new Outcome(program, totals.tally()), totals, notices());
    }

    /** Returns the table with its findings or its new cells, in its own order. */
    public Dataset<Row> output() {
        StructType output = input.schema().output();
        StructField[] fields = new StructField[output.size()];
        Arrays.setAll(fields, j -> {
            StructField field = output.fields()[j];
            return new StructField(LawInput.name(j), field.dataType(), field.nullable(), field.metadata());
        });
        StructType placed = new StructType(fields);
        JavaRDD<Row> rows = Tasks.run(() -> arranged(input.rows())).mapPartitions(task::rewrite);
        Dataset<Row> result = input.rows()
                .sparkSession()
                .createDataFrame(rows, spansRows() ? placed.add(NUMBER, DataTypes.LongType, false) : placed);
        return (sharedKey().length > 0 ? result.sort(NUMBER) : result)
                .drop(NUMBER)
                .toDF(output.fieldNames());
    }

    private static byte[] merge(byte[] some, byte[] others) {
        return Tasks.pack(Tasks.<Totals>unpack(some).merge(Tasks.unpack(others)));
    }

    private Dataset<Row> cells() {
        return input.rows().select(LawInput.columns(program.columns().size()));
    }

    private JavaRDD<Row> arranged(Dataset<Row> rows) {
        if (!spansRows()) {
            return rows.javaRDD();
        }
        Dataset<Row> numbered =
                rows.select(col("*"), monotonically_increasing_id().as(NUMBER));
        Column[] key = sharedKey();
        return (key.length == 0 ? numbered.repartition(1) : numbered.repartition(key))
                .sortWithinPartitions(NUMBER)
                .javaRDD();
    }

    private boolean spansRows() {
        return !program.terms().isEmpty();
    }

    /** Returns the columns by which every law over rows groups. Rows that differ in those need nothing of each other. */
    private Column[] sharedKey() {
        return program.keys().stream()
                .limit(1)
                .flatMap(List::stream)
                .filter(name -> program.keys().stream().allMatch(key -> key.contains(name)))
                .map(name -> LawInput.column(program.columns().indexOf(name)))
                .toArray(Column[]::new);
    }
}
