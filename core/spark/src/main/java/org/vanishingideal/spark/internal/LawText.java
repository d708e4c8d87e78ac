package org.vanishingideal.spark.internal;

import com.google.common.collect.Iterators;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.vanishingideal.api.Frame;
import org.vanishingideal.api.InputException;
import org.vanishingideal.io.Frames;
import org.vanishingideal.io.TableReader;
import org.vanishingideal.io.Tables;
import org.vanishingideal.laws.internal.kernel.Program;
import org.vanishingideal.laws.internal.run.Columns;
import org.vanishingideal.laws.internal.run.Job;

/**
 * Delimited text for laws, parsed in {@link TextPieces} by the reader that {@code vanish check} uses. Every column stays
 * text, so no digit is lost, and that reader says what the cells of the laws' columns mean.
 *
 * @param output writes a table in the manner of this one
 */
record LawText(LawInput input, TextOutput output) {
    /**
     * Finds the layout from the first lines.
     *
     * @param text the lines, as Spark reads them
     * @throws InputException if the table does not suit the laws
     */
    static LawText of(Program program, Job job, String name, Dataset<Row> text) {
        JavaRDD<String> lines = TextPieces.lines(text);
        List<String> first = lines.take(TextPieces.START_LINES);
        List<String> start = TextPieces.start(first);
        Parser parser = new Parser(program, job, name);
        return parser.parse(start.stream(), frames -> {
            Frame head = frames.next();
            Frame last = head;
            while (frames.hasNext()) {
                last = frames.next();
            }
            Reading reading = new Reading(
                    parser, List.copyOf(start.subList(0, (int) last.line(last.rows() - 1))), (int) head.line(0) - 1);
            StructType own = new StructType();
            StructType all = new StructType();
            for (int slot = 0; slot < program.columns().size(); slot++) {
                all = all.add(LawInput.name(all.size()), WrittenColumn.READ);
            }
            for (String column : frames.names()) {
                own = own.add(column, DataTypes.StringType);
                all = all.add(LawInput.name(all.size()), DataTypes.StringType);
            }
            LawInput input = new LawInput(
                    text.sparkSession().createDataFrame(lines.mapPartitions(reading::rows), all),
                    LawSchema.of(program, job, own, frames.places()),
                    head,
                    frames.notices().stream()
                            .map(notice -> TextPieces.scoped(notice, first))
                            .toList());
            return new LawText(input, new TextOutput(frames.header(), frames.decimalMark() == ',' ? ';' : ','));
        });
    }

    /** Gives some lines to the reader, which takes frames only from a file. */
    private record Parser(Program program, Job job, String name) implements Serializable {
        <T> T parse(Stream<String> lines, Function<Frames, T> use) {
            TableReader reader = Tables.reader()
                    .keepCells(true)
                    .optionWords(options -> "the option '" + String.join("' and '", options.keySet())
                            + "' of vanish check, which this job lacks");
            try {
                Path file = Files.createTempFile("vanish-", name.matches("(?i).*\\.tsv.*") ? ".tsv" : ".csv");
                try (Frames frames =
                        Columns.open(program, reader, Files.write(file, TextPieces.bytes(lines)), job == Job.FILL)) {
                    return use.apply(frames);
                } catch (InputException e) {
                    throw new InputException(String.valueOf(e.getMessage()).replace(file.toString(), name), e);
                } finally {
                    Files.deleteIfExists(file);
                }
            } catch (IOException e) {
                throw Shelf.failure(e);
            }
        }
    }

    /**
     * What a task needs to read its lines.
     *
     * @param start the first lines, up to a row
     * @param above how many of those stand above the first row
     */
    private record Reading(Parser parser, List<String> start, int above) implements Serializable {
        Iterator<Row> rows(Iterator<String> lines) {
            return Iterators.concat(Iterators.transform(
                    TextPieces.of(lines, Set.copyOf(start.subList(0, above))),
                    piece -> rowsOf(piece).iterator()));
        }

        /** The first piece has the first rows itself. Read twice, they would hide that a closing row is their total. */
        private List<Row> rowsOf(List<String> piece) {
            List<String> body = start.subList(above, start.size());
            boolean first =
                    piece.size() >= body.size() && piece.subList(0, body.size()).equals(body);
            int before = first ? above : start.size();
            try {
                return parser.parse(Stream.concat(start.stream().limit(before), piece.stream()), frames -> {
                    List<Row> rows = new ArrayList<>();
                    frames.forEachRemaining(frame -> {
                        for (int i = 0; i < frame.rows(); i++) {
                            if (frame.line(i) > before) {
                                rows.add(row(frame, i));
                            }
                        }
                    });
                    return rows;
                });
            } catch (InputException e) {
                throw TextPieces.quotingLines(e, before, piece);
            }
        }

        private Row row(Frame frame, int index) {
            int variables = parser.program().columns().size();
            Object[] cells = new Object[frame.columns().size()];
            for (int j = 0; j < cells.length; j++) {
                Frame.Column column = frame.columns().get(j);
                cells[j] = j < variables ? WrittenColumn.read(column, index) : column.text(index);
            }
            return RowFactory.create(cells);
        }
    }
}
