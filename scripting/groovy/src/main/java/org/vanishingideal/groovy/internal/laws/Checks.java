package org.vanishingideal.groovy.internal.laws;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.vanishingideal.api.Frame;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Rows;
import org.vanishingideal.discovery.Check;
import org.vanishingideal.discovery.Discoverer;
import org.vanishingideal.discovery.Laws;
import org.vanishingideal.discovery.Violation;
import org.vanishingideal.groovy.internal.values.Cells;
import org.vanishingideal.groovy.internal.values.Inputs;
import org.vanishingideal.groovy.internal.values.Surroundings;
import org.vanishingideal.groovy.internal.values.Values;
import org.vanishingideal.io.Table;
import org.vanishingideal.io.TableReader;
import org.vanishingideal.report.CheckOutput;

/** One check of a file, a table or rows in memory, with the options of {@code vanish check}. */
public final class Checks {
    /** The options beside the reader's. */
    public static final List<String> OPTIONS = List.of("strict", "keep", "rename", "trends", "output", "json");

    private static final List<String> WHOLE_ROW = List.of("*");

    private final Surroundings script;
    private final Request request;
    private final Object data;
    private final List<String> kept;
    private final Optional<Path> csv;
    private final Optional<Path> json;

    /** A check that has yet to be given its listener. */
    private interface Pending extends Function<Consumer<Violation>, Check> {}

    /** Refuses options that do not fit the data, and outputs that would overwrite an input. */
    public Checks(Surroundings script, Request request, Object data) {
        this.script = script;
        this.request = request;
        this.data = data;
        request.requireFileForReader(data);
        kept = request.get("keep").map(Values::texts).orElse(List.of());
        Outputs outputs = new Outputs(script.inputs(data));
        csv = request.get("output").map(file -> outputs.claim("the output", file));
        json = request.get("json").map(file -> outputs.claim("the JSON", file));
    }

    /** Returns a file, a table or rows in memory as rows in which laws can be sought. */
    public static Rows searchable(Surroundings script, Request request, Object data) {
        request.requireFileForReader(data);
        if (Values.isFile(data)) {
            return script.read(request.searchReader(), data);
        }
        Optional<Rows> rows = Cells.frame(data).map(Cells::searchable);
        if (rows.orElse(null) instanceof Table table) {
            script.tell(table.notices());
        }
        return rows.orElseGet(() -> Inputs.rows(data));
    }

    /** Holds the data to given laws. */
    public Check against(Laws laws) {
        return run(request.adjust(laws), data);
    }

    /** Holds the data to the laws that are found in it. */
    public Check againstItsOwn() {
        if (request.get("rename").isPresent()) {
            throw new InputException("'rename' goes with 'laws'. Give that too, or leave it out.");
        }
        Rows rows = searchable(script, request, data);
        try {
            Laws laws = request.adjust(Discoverer.create().discover(rows).laws());
            return run(laws, Values.isFile(data) && kept.isEmpty() ? rows : data);
        } finally {
            if (rows instanceof Table table && !(data instanceof Table)) {
                table.close();
            }
        }
    }

    private Check run(Laws laws, Object rows) {
        Pending plain = pending(laws, rows);
        Pending withJson = json.isEmpty()
                ? plain
                : listener -> Outputs.write(
                        json.get(), out -> CheckOutput.json(out, own -> plain.apply(listener.andThen(own))));
        Check check = csv.isEmpty()
                ? withJson.apply(violation -> {})
                : Outputs.write(csv.get(), out -> CheckOutput.csv(out, withJson));
        int told = rows instanceof Table table ? table.notices().size() : 0;
        script.tell(check.notices().subList(told, check.notices().size()));
        script.tell(check.untested());
        return check;
    }

    private Pending pending(Laws laws, Object rows) {
        if (Values.isFile(rows)) {
            TableReader reader = kept.equals(WHOLE_ROW)
                    ? request.reader().keepCells(true)
                    : request.reader().keep(kept);
            return listener -> laws.check(reader, script.locate(rows), listener);
        }
        Optional<Frame> frame = Cells.frame(rows).filter(named -> !isUnnamed(named));
        if (frame.isPresent()) {
            return listener -> laws.check(frame.get(), kept.equals(WHOLE_ROW) ? names(frame.get()) : kept, listener);
        }
        if (!kept.isEmpty()) {
            throw new InputException("'keep' copies cells from a file or from a list of maps."
                    + " Give the data as one of those, or leave it out.");
        }
        return listener -> laws.check(Inputs.stored(rows), listener);
    }

    /** Columns called x1, x2 and so on stand for the laws' columns in order, as those of points do. */
    private boolean isUnnamed(Frame frame) {
        return kept.isEmpty()
                && names(frame).equals(Points.defaultNames(frame.columns().size()))
                && Cells.searchable(frame) instanceof Points;
    }

    private static List<String> names(Frame frame) {
        return frame.columns().stream().map(Frame.Column::name).toList();
    }
}
