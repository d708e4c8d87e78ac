package org.vanishingideal.laws.internal.run;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vanishingideal.api.Frame;
import org.vanishingideal.io.CsvOutput;
import org.vanishingideal.io.Frames;
import org.vanishingideal.laws.internal.kernel.Program;
import org.vanishingideal.laws.internal.print.Words;

/** Copies a table as CSV, block by block, with some of its cells changed. It serves one table. */
public final class Rewriting {
    private final CsvOutput csv;
    private final int variables;
    private final int width;

    /** The place in the output of each of the laws' columns. Those that the file lacks come last. */
    private final int[] places;

    private final List<String> added = new ArrayList<>();
    private List<String> header;

    /** Prepares to write frames that have the laws' columns, and then all of the file's. */
    public Rewriting(Program program, Frames frames, Writer out) {
        csv = CsvOutput.to(out, frames.decimalMark() == ',' ? ';' : ',');
        variables = program.columns().size();
        width = frames.names().size();
        places = new int[variables];
        for (int slot = 0; slot < variables; slot++) {
            places[slot] = frames.places().get(slot);
            if (places[slot] < 0) {
                places[slot] = width + added.size();
                added.add(program.columns().get(slot));
            }
        }
        header = frames.header().isEmpty()
                ? List.of()
                : Stream.concat(frames.header().stream(), added.stream()).toList();
    }

    /** Returns the notice of the laws' columns that the file lacks, if it lacks any. */
    public List<String> notices() {
        return added.isEmpty() ? List.of() : List.of("Added the " + Words.some("column", added, added.size()) + ".");
    }

    /** Writes a block, given its new cells in the order of their rows. */
    public void write(Frame block, List<Edit> edits) {
        if (!header.isEmpty()) {
            header.forEach(csv::text);
            csv.endRow();
            header = List.of();
        }
        String[] cells = new String[width + added.size()];
        int next = 0;
        for (int i = 0; i < block.rows(); i++) {
            for (int j = 0; j < cells.length; j++) {
                cells[j] = j < width ? block.columns().get(variables + j).text(i) : "";
            }
            for (; next < edits.size() && edits.get(next).row() == i; next++) {
                cells[places[edits.get(next).cell().slot()]] = edits.get(next).text();
            }
            for (String cell : cells) {
                csv.text(cell);
            }
            csv.endRow();
        }
        csv.flush();
    }
}
