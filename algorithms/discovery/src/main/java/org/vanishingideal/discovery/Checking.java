package org.vanishingideal.discovery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vanishingideal.api.Frame;
import org.vanishingideal.io.Frames;
import org.vanishingideal.io.TableReader;
import org.vanishingideal.laws.internal.kernel.Kernel;
import org.vanishingideal.laws.internal.kernel.Program;
import org.vanishingideal.laws.internal.run.Columns;
import org.vanishingideal.laws.internal.run.Finding;
import org.vanishingideal.laws.internal.run.Job;
import org.vanishingideal.laws.internal.run.Outcome;
import org.vanishingideal.laws.internal.run.Run;
import org.vanishingideal.laws.internal.run.Sink;
import org.vanishingideal.laws.internal.run.Tally;

/** A check under way, which gathers the findings of a run. It serves one thread. */
final class Checking implements Sink {
    private final int variables;
    private final Consumer<Violation> listener;
    private final List<Violation> first = new ArrayList<>();

    private Checking(int variables, Consumer<Violation> listener) {
        this.variables = variables;
        this.listener = listener;
    }

    /** Checks a file. */
    static Check of(Laws laws, TableReader reader, Path file, Consumer<Violation> listener) {
        try (Frames frames = Columns.open(laws.program(), reader, file, false)) {
            return of(laws, frames, frames::notices, listener);
        }
    }

    /**
     * Checks frames whose first columns are those of the laws. Their further columns go into the violations.
     *
     * @param notices gives those of the reading, once it has ended
     */
    static Check of(Laws laws, Iterator<Frame> frames, Supplier<List<String>> notices, Consumer<Violation> listener) {
        Program program = laws.program();
        int variables = program.columns().size();
        Frame head = frames.next();
        Kernel kernel = Run.kernel(program, head);
        Checking checking = new Checking(variables, listener);
        Tally tally = Run.of(kernel, head, frames, laws.isStrict() ? Job.STRICT : Job.CHECK, checking);
        Outcome outcome = new Outcome(program, tally);
        List<String> kept =
                head.columns().stream().skip(variables).map(Frame.Column::name).toList();
        List<String> all = Stream.of(notices.get(), kernel.notices(), laws.leftOut(), outcome.hints(laws.isStrict()))
                .flatMap(List::stream)
                .toList();
        return new Check(laws, outcome, checking.first, kept, all);
    }

    @Override
    public void finding(Frame block, int row, Finding finding) {
        Map<String, String> cells = new LinkedHashMap<>();
        block.columns().stream().skip(variables).forEach(column -> cells.putIfAbsent(column.name(), column.text(row)));
        Violation violation = new Violation(finding, block.line(row), block.name(row), cells);
        if (first.size() < Check.KEPT) {
            first.add(violation);
        }
        listener.accept(violation);
    }
}
