package org.vanishingideal.spark.internal;

import com.google.common.collect.Iterators;
import java.io.Serializable;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.vanishingideal.io.CsvOutput;

/**
 * Writes a table of text as a folder of CSV files, each with the header, as {@link CsvOutput} does on one machine.
 *
 * @param header the names of the input's columns as they were written; none if it had no header
 */
record TextOutput(List<String> header, char separator) implements Serializable {
    private static final int BLOCK_ROWS = 1024;

    void write(Dataset<Row> table, String folder) {
        List<String> names = List.of(table.columns());
        List<String> heading = new ArrayList<>(header);
        if (!header.isEmpty()) {
            heading.addAll(names.subList(header.size(), names.size()));
        }
        JavaRDD<String> text =
                table.javaRDD().mapPartitionsWithIndex((index, rows) -> text(heading, index, rows), false);
        table.sparkSession()
                .createDataset(text.rdd(), Encoders.STRING())
                .write()
                .text(folder);
    }

    /** A partition without rows makes no file, unless it is the first. */
    private Iterator<String> text(List<String> heading, int partition, Iterator<Row> rows) {
        boolean headed = !heading.isEmpty() && (partition == 0 || rows.hasNext());
        Iterator<List<String>> all = Iterators.concat(
                (headed ? List.of(heading) : List.<List<String>>of()).iterator(),
                Iterators.transform(rows, TextOutput::cells));
        return Iterators.transform(Iterators.partition(all, BLOCK_ROWS), this::lines);
    }

    /** The places of a row's broken laws share a cell. */
    private static List<String> cells(Row row) {
        return IntStream.range(0, row.size())
                .mapToObj(j -> row.get(j) instanceof scala.collection.Seq<?> laws
                        ? laws.mkString(" ")
                        : Objects.toString(row.get(j), ""))
                .toList();
    }

    /** Spark ends the last line. */
    private String lines(List<List<String>> rows) {
        StringWriter text = new StringWriter();
        CsvOutput csv = CsvOutput.to(text, separator);
        for (List<String> row : rows) {
            row.forEach(csv::text);
            csv.endRow();
        }
        csv.flush();
        return text.getBuffer().substring(0, text.getBuffer().length() - 1);
    }
}
