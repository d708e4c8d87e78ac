package org.vanishingideal.spark;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.Date;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.vanishingideal.api.Frame;

/** A seeded table with a column of each type, which keeps its laws until a test plants other cells. */
final class Ledger {
    static final String ROW_LAWS = """
            net = qty*price
            vat = 0.19*net if country = "DE"
            vat = 0.2*net if country = "FR"
            zone = "north" if country = "DE"
            days = shipped - ordered
            closed = opened + hours/24
            area = side^2
            last = first + qty
            """;
    static final String BALANCE = "balance = prev(balance) + net by account\n";
    static final String SUM = "total = sum(qty) by account, batch\n";

    /** More than the first rows that calibrate, and than a task's block. */
    static final int ROWS = 1300;

    static final StructType SCHEMA =
            StructType.fromDDL("id int, batch int, account string, country string, zone string, qty int,"
                    + " price double, net decimal(12,2), vat double, ordered date, shipped date, days smallint,"
                    + " opened timestamp, closed timestamp, hours int, side float, area float, first bigint, last bigint,"
                    + " balance decimal(14,2), total bigint");

    private final Object[][] rows = new Object[ROWS][];

    Ledger() {
        Random random = new Random(7);
        Map<String, BigDecimal> balances = new LinkedHashMap<>();
        Map<List<Object>, Long> totals = new LinkedHashMap<>();
        for (int i = 0; i < ROWS; i++) {
            String account = "A" + random.nextInt(11);
            boolean german = random.nextBoolean();
            int qty = 1 + random.nextInt(40);
            BigDecimal price = BigDecimal.valueOf(100 + random.nextInt(9000), 2);
            BigDecimal net = price.multiply(BigDecimal.valueOf(qty));
            BigDecimal vat = net.multiply(new BigDecimal(german ? "0.19" : "0.2"));
            LocalDate ordered = LocalDate.of(2025, 1, 1).plusDays(random.nextInt(400));
            int days = random.nextInt(20);
            Instant opened = Instant.parse("2025-03-01T00:00:00Z").plusSeconds(random.nextInt(9_000_000));
            int hours = 1 + random.nextInt(90);
            float side = 1 + 9 * random.nextFloat();
            long first = (1L << 60) + random.nextInt(1_000_000);
            rows[i] = new Object[] {
                i,
                i / 100,
                account,
                german ? "DE" : "FR",
                german ? "north" : "west",
                qty,
                price.doubleValue(),
                net,
                vat.setScale(2, RoundingMode.HALF_UP).doubleValue(),
                ordered,
                ordered.plusDays(days),
                (short) days,
                opened,
                opened.plusSeconds(3600L * hours),
                hours,
                side,
                side * side,
                first,
                first + qty,
                balances.merge(account, net, BigDecimal::add),
                0L
            };
            totals.merge(group(i), (long) qty, Long::sum);
        }
        for (int i = 0; i < ROWS; i++) {
            set(i, "total", totals.get(group(i)));
        }
    }

    private List<Object> group(int row) {
        return List.of(get(row, "account"), get(row, "batch"));
    }

    Object get(int row, String column) {
        return rows[row][SCHEMA.fieldIndex(column)];
    }

    Ledger set(int row, String column, Object value) {
        rows[row][SCHEMA.fieldIndex(column)] = value;
        return this;
    }

    /** Returns the first row from one on that is of a country. */
    int rowOf(String country, int from) {
        return get(from, "country").equals(country) ? from : rowOf(country, from + 1);
    }

    List<Row> rows() {
        return Arrays.stream(rows)
                .map(row -> RowFactory.create(
                        Arrays.stream(row).map(Ledger::onSpark).toArray()))
                .toList();
    }

    Dataset<Row> table(SparkSession spark, int partitions) {
        return spark.createDataFrame(
                JavaSparkContext.fromSparkContext(spark.sparkContext())
                        .parallelize(new ArrayList<>(rows()), partitions),
                SCHEMA);
    }

    Frame frame() {
        Map<String, List<Object>> columns = new LinkedHashMap<>();
        for (String name : SCHEMA.fieldNames()) {
            columns.put(
                    name,
                    Arrays.stream(rows).map(row -> row[SCHEMA.fieldIndex(name)]).toList());
        }
        return Frame.of(columns);
    }

    String csv() {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(row)
                        .map(cell -> Objects.toString(cell instanceof Float single ? single.doubleValue() : cell, ""))
                        .collect(joining(",")))
                .collect(joining("\n", String.join(",", SCHEMA.fieldNames()) + "\n", "\n"));
    }

    /** Sets a cell to a value of its column's type, given as one machine writes it. */
    void write(int row, String column, String text) {
        set(
                row,
                column,
                switch (SCHEMA.apply(column).dataType().typeName()) {
                    case "string" -> text;
                    case "short" -> Short.valueOf(text);
                    case "integer" -> Integer.valueOf(text);
                    case "long" -> Long.valueOf(text);
                    case "float" -> Float.valueOf(text);
                    case "double" -> Double.valueOf(text);
                    case "date" -> LocalDate.parse(text);
                    case "timestamp" -> Instant.parse(text);
                    default -> new BigDecimal(text);
                });
    }

    private static Object onSpark(Object cell) {
        if (cell instanceof LocalDate date) {
            return Date.valueOf(date);
        }
        return cell instanceof Instant time ? Timestamp.from(time) : cell;
    }
}
