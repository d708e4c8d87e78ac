package org.vanishingideal.spark.internal;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.Date;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.ByteType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.ShortType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Frame;
import org.vanishingideal.laws.internal.repair.Cell;
import org.vanishingideal.laws.internal.run.Edit;

/**
 * Turns Spark's values into the cells of a frame, and new cells back into values. A timestamp is taken in UTC, as the
 * reader of Parquet takes it on one machine.
 *
 * @param javaTime whether the session's rows hold the classes of {@code java.time}, and not those of {@code java.sql}
 */
record SparkCells(boolean javaTime) implements Serializable {
    /** The last that Spark's dates have. */
    private static final int LAST_YEAR = 9999;

    static SparkCells of(SparkSession spark) {
        return new SparkCells(Boolean.parseBoolean(spark.conf().get("spark.sql.datetime.java8API.enabled", "false")));
    }

    /** Tells whether a law can use a column of a type. */
    static boolean isReadable(DataType type) {
        return type instanceof NumericType
                || type instanceof StringType
                || type instanceof BooleanType
                || type instanceof NullType
                || isTime(type);
    }

    static boolean isTime(DataType type) {
        return type instanceof DateType || type instanceof TimestampType || type instanceof TimestampNTZType;
    }

    /** Returns the first cells of some rows as a frame. The schema has a field for each of those. */
    static Frame frame(StructType schema, List<Row> rows) {
        List<Frame.Column> columns = new ArrayList<>();
        for (int j = 0; j < schema.size(); j++) {
            List<@Nullable Object> cells = new ArrayList<>(rows.size());
            for (Row row : rows) {
                cells.add(plain(row.get(j)));
            }
            String name = schema.apply(j).name();
            DataType type = schema.apply(j).dataType();
            columns.add(
                    type instanceof StringType
                            ? WrittenColumn.ofStrings(name, cells)
                            : type instanceof StructType
                                    ? WrittenColumn.ofRead(name, cells)
                                    : Frame.column(name, cells));
        }
        return Frame.of(columns, LongStream.rangeClosed(1, rows.size()).toArray(), null);
    }

    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Date date) {
            return date.toLocalDate();
        }
        return value instanceof Timestamp time ? time.toInstant() : value;
    }

    /** Returns a new cell as a value of a type; nothing if the type cannot hold it. */
    Optional<?> value(Edit edit, DataType type) {
        if (type instanceof StringType) {
            return Optional.of(edit.text());
        }
        if (type instanceof BooleanType) {
            return Optional.of(edit.text())
                    .filter(text -> text.matches("true|false"))
                    .map(Boolean::valueOf);
        }
        Cell cell = edit.cell();
        Optional<BigDecimal> number = cell.profile().kind() == Frame.Kind.CATEGORIES
                ? WrittenColumn.numberIn(edit.text()).map(BigDecimal::new)
                : Optional.of(cell.number());
        try {
            return number.flatMap(value -> isTime(type) ? time(value, type) : number(value, cell, type));
        } catch (ArithmeticException beyondTheRange) {
            return Optional.empty();
        }
    }

    private Optional<?> time(BigDecimal days, DataType type) {
        Instant instant = WrittenColumn.instant(days);
        LocalDateTime time = LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
        if (time.getYear() < 1 || time.getYear() > LAST_YEAR) {
            return Optional.empty();
        }
        if (type instanceof DateType) {
            LocalDate day = time.toLocalDate();
            return time.equals(day.atStartOfDay()) ? Optional.of(javaTime ? day : Date.valueOf(day)) : Optional.empty();
        }
        return Optional.of(type instanceof TimestampNTZType ? time : javaTime ? instant : Timestamp.from(instant));
    }

    private static Optional<?> number(BigDecimal value, Cell cell, DataType type) {
        if (type instanceof DoubleType) {
            return Optional.of(value.doubleValue()).filter(Double::isFinite);
        }
        if (type instanceof FloatType) {
            return Optional.of(value.floatValue()).filter(Float::isFinite);
        }
        BigDecimal rounded =
                value.setScale(type instanceof DecimalType decimal ? decimal.scale() : 0, RoundingMode.HALF_UP);
        boolean close = rounded.subtract(value).abs().doubleValue() <= cell.error();
        if (type instanceof DecimalType decimal) {
            // Where no cell shows the column's digits, its type does.
            boolean declared = !cell.profile().grid().areKnown();
            return Optional.of(rounded).filter(held -> (close || declared) && held.precision() <= decimal.precision());
        }
        return close ? Optional.of(whole(rounded, type)) : Optional.empty();
    }

    private static Object whole(BigDecimal value, DataType type) {
        if (type instanceof ByteType) {
            return value.byteValueExact();
        }
        if (type instanceof ShortType) {
            return value.shortValueExact();
        }
        if (type instanceof IntegerType) {
            return value.intValueExact();
        }
        return value.longValueExact();
    }
}
