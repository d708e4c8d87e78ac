package org.vanishingideal.discovery;

import java.io.Writer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vanishingideal.api.Frame;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Points;
import org.vanishingideal.io.Frames;
import org.vanishingideal.io.TableReader;
import org.vanishingideal.laws.internal.kernel.Kernel;
import org.vanishingideal.laws.internal.kernel.Program;
import org.vanishingideal.laws.internal.repair.Cell;
import org.vanishingideal.laws.internal.repair.Filling;
import org.vanishingideal.laws.internal.run.Columns;
import org.vanishingideal.laws.internal.run.Edit;
import org.vanishingideal.laws.internal.run.Job;
import org.vanishingideal.laws.internal.run.Moving;
import org.vanishingideal.laws.internal.run.Outcome;
import org.vanishingideal.laws.internal.run.Rewriting;
import org.vanishingideal.laws.internal.run.Run;
import org.vanishingideal.laws.internal.run.Sink;
import org.vanishingideal.laws.internal.run.Tally;

/** Writes a file's table with its gaps filled, its wrong cells replaced, or its rows moved onto the laws. */
final class Mending {
    private Mending() {}

    /** Fills or repairs a file. */
    static Repairs rewrite(Laws laws, Job job, TableReader reader, Path file, Writer out, Consumer<Change> log) {
        Program program = requireLaws(laws);
        try (Frames frames = Columns.open(program, reader.keepCells(true), file, job == Job.FILL)) {
            Frame head = frames.next();
            Kernel kernel = Run.kernel(program, head);
            Rewriting rewriting = new Rewriting(program, frames, out);
            Tally tally = Run.of(kernel, head, frames, job, new Sink() {
                @Override
                public void block(Frame block, List<Edit> edits) {
                    rewriting.write(block, edits);
                    for (Edit edit : edits) {
                        int slot = edit.cell().slot();
                        String from = block.columns().get(slot).text(edit.row());
                        log.accept(new Change(
                                block.line(edit.row()), program.columns().get(slot), from, edit.text(), edit.reason()));
                    }
                }
            });
            Outcome outcome = new Outcome(program, tally);
            List<String> notices = Stream.of(
                            frames.notices(),
                            kernel.notices(),
                            rewriting.notices(),
                            laws.leftOut(),
                            outcome.caveats(job))
                    .flatMap(List::stream)
                    .toList();
            return job == Job.FILL
                    ? new Repairs(
                            tally.of(Tally.Count.FILLED),
                            tally.of(Tally.Count.LEFT),
                            tally.of(Tally.Count.AMBIGUOUS),
                            outcome.filled(),
                            notices)
                    : new Repairs(
                            tally.of(Tally.Count.REPAIRED),
                            tally.of(Tally.Count.UNCLEAR),
                            0,
                            outcome.repaired(),
                            notices);
        }
    }

    /** Fills one row of numbers. */
    static Map<String, Double> fill(Program program, Map<String, ? extends Number> cells) {
        Map<String, Double> filled = new LinkedHashMap<>();
        cells.forEach((name, cell) -> filled.put(name, cell.doubleValue()));
        List<Frame.Column> columns = program.columns().stream()
                .map(name -> Frame.column(name, Collections.singletonList(filled.get(name))))
                .toList();
        Frame frame = Frame.of(columns, new long[] {1}, null);
        Kernel kernel = Run.kernel(program, frame);
        Filling.of(kernel, kernel.read(frame, 0), true).filled().stream()
                .map(Filling.Filled::cell)
                .filter(cell -> cell.profile().kind() == Frame.Kind.NUMBERS)
                .sorted(Comparator.comparingInt(Cell::slot))
                .forEach(cell -> filled.put(cell.profile().name(), cell.value()));
        return Collections.unmodifiableMap(filled);
    }

    /** Projects points. */
    static Points project(Laws laws, Points points) {
        double[][] rows = points.toArray();
        List<String> names = Columns.names(points, laws.allVariables());
        List<Integer> places = Columns.places(laws.program().columns(), names);
        Iterator<Frame> frames = Columns.of(laws.program(), points, laws.allVariables());
        Frame head = frames.next();
        Moving moving = new Moving(Run.kernel(laws.program(), head));
        Consumer<Frame> move = block -> moving.edits(block)
                .forEach(edit -> rows[(int) block.line(edit.row()) - 1][
                        places.get(edit.cell().slot())] = edit.cell().value());
        move.accept(head);
        frames.forEachRemaining(move);
        return Points.of(points.columns(), rows);
    }

    /** Projects a file. */
    static Repairs project(Laws laws, TableReader reader, Path file, Writer out) {
        Program program = requireLaws(laws);
        try (Frames frames = Columns.open(program, reader.keepCells(true), file, false)) {
            Frame head = frames.next();
            Moving moving = new Moving(Run.kernel(program, head));
            Rewriting rewriting = new Rewriting(program, frames, out);
            rewriting.write(head, moving.edits(head));
            frames.forEachRemaining(block -> rewriting.write(block, moving.edits(block)));
            List<String> notices = Stream.of(frames.notices(), laws.leftOut(), moving.notices())
                    .flatMap(List::stream)
                    .toList();
            return new Repairs(moving.moved(), moving.left(), 0, moving.toString(), notices);
        }
    }

    private static Program requireLaws(Laws laws) {
        if (laws.equations().isEmpty()) {
            throw new InputException(
                    laws.leftOut().isEmpty()
                            ? "There is no law, so no cell is determined. Write one, or discover the laws of a table that has some."
                            : "The model holds only loose trends, which determine no cell. Ask for the trends to use them all the same.");
        }
        return laws.program();
    }
}
