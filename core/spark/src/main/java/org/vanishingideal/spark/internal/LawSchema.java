package org.vanishingideal.spark.internal;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.vanishingideal.api.Frame;
import org.vanishingideal.api.InputException;
import org.vanishingideal.laws.internal.kernel.Kernel;
import org.vanishingideal.laws.internal.kernel.Profile;
import org.vanishingideal.laws.internal.kernel.Program;
import org.vanishingideal.laws.internal.run.Columns;
import org.vanishingideal.laws.internal.run.Job;

/**
 * Where the laws' columns lie in a table, and what a run makes of its schema. The schema alone decides that.
 *
 * @param width the number of the table's own columns, which come first in the output
 * @param places the place in the output of each of the laws' columns
 */
public record LawSchema(int width, List<Integer> places, StructType output) implements Serializable {
    /** The columns that a check adds. */
    static final StructType FINDING = new StructType()
            .add("vanish_failure", DataTypes.StringType)
            .add("vanish_advice", DataTypes.StringType)
            .add("vanish_laws", DataTypes.createArrayType(DataTypes.IntegerType, false));

    /**
     * Matches the columns by their names, as on one machine.
     *
     * @throws InputException if there is no law, or a column is missing or of no use to a law
     */
    public static LawSchema of(Program program, Job job, StructType schema) {
        List<String> names = List.of(schema.fieldNames());
        return of(program, job, schema, Columns.places(program.columns(), names));
    }

    /** The same for columns that a reader has matched, with -1 for an absent one. */
    static LawSchema of(Program program, Job job, StructType schema, List<Integer> found) {
        if (program.laws().isEmpty()) {
            throw new InputException("There is no law, so nothing can be checked or filled."
                    + " Write one, remove the # before one, or discover the laws of a table that has some.");
        }
        List<String> names = List.of(schema.fieldNames());
        Columns.require(program, found, names, job == Job.FILL);
        found.stream().filter(place -> place >= 0).forEach(place -> requireUsable(schema.fields()[place], names));
        List<DataType> types = found.stream()
                .map(place -> place < 0 ? DataTypes.NullType : schema.fields()[place].dataType())
                .toList();
        List<StructField> fields = new ArrayList<>(List.of(schema.fields()));
        List<Integer> places = new ArrayList<>();
        for (int slot = 0; slot < found.size(); slot++) {
            int place = found.get(slot);
            if (place < 0) {
                place = fields.size();
                fields.add(DataTypes.createStructField(program.columns().get(slot), DataTypes.NullType, true));
            }
            if (job == Job.FILL && types.get(slot) instanceof NullType) {
                StructField blank = fields.get(place);
                fields.set(place, new StructField(blank.name(), newType(program, types, slot), true, blank.metadata()));
            }
            places.add(place);
        }
        if (isCheck(job)) {
            List.of(FINDING.fieldNames()).forEach(name -> requireFree(name, names));
            fields.addAll(List.of(FINDING.fields()));
        }
        return new LawSchema(schema.size(), List.copyOf(places), new StructType(fields.toArray(StructField[]::new)));
    }

    static boolean isCheck(Job job) {
        return job == Job.CHECK || job == Job.STRICT;
    }

    /** Returns the field in the output of one of the laws' columns. */
    StructField field(int slot) {
        return output.fields()[places.get(slot)];
    }

    /** Returns the names of the laws' columns that the table lacks. */
    List<String> added() {
        return places.stream()
                .filter(place -> place >= width)
                .map(place -> output.fieldNames()[place])
                .toList();
    }

    private static void requireUsable(StructField field, List<String> names) {
        if (!SparkCells.isReadable(field.dataType())) {
            throw new InputException("Column '" + field.name() + "' holds "
                    + field.dataType().simpleString()
                    + ", but a law needs numbers, dates or text. Select its parts as columns, or cast it.");
        }
        if (Collections.frequency(names, field.name()) > 1) {
            throw new InputException("Several columns are called '" + field.name()
                    + "', so the laws could mean any of them. Rename or drop all but one.");
        }
    }

    private static void requireFree(String name, List<String> names) {
        if (names.stream().anyMatch(name::equalsIgnoreCase)) {
            throw new InputException(
                    "There is already a column '" + name + "', which a check adds. Rename it, or drop it.");
        }
    }

    /**
     * Returns the type for a column that has none. It is text if the laws compute with text, which may hold numbers or
     * dates. Else a row of made-up cells lets the kernel tell whether it moves with a column of dates.
     */
    private static DataType newType(Program program, List<DataType> types, int slot) {
        List<String> names = program.columns();
        List<String> textual = program.textual();
        if (textual.contains(names.get(slot))
                || IntStream.range(0, types.size())
                        .anyMatch(j -> types.get(j) instanceof StringType && !textual.contains(names.get(j)))) {
            return DataTypes.StringType;
        }
        List<Frame.Column> columns = IntStream.range(0, types.size())
                .mapToObj(j -> Frame.column(names.get(j), madeUp(types.get(j))))
                .toList();
        Profile profile = Kernel.asWritten(program, Frame.of(columns, new long[] {1}, null))
                .profiles()
                .get(slot);
        return profile.kind() == Frame.Kind.DATES
                ? types.get(names.indexOf(profile.model().name()))
                : DataTypes.DoubleType;
    }

    private static List<?> madeUp(DataType type) {
        return List.of(SparkCells.isTime(type) ? LocalDate.EPOCH : type instanceof NumericType ? 1 : "");
    }
}
