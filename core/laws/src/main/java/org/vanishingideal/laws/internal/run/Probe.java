package org.vanishingideal.laws.internal.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vanishingideal.api.Frame;
import org.vanishingideal.laws.internal.kernel.Kernel;
import org.vanishingideal.laws.internal.kernel.Program;
import org.vanishingideal.laws.internal.kernel.Row;
import org.vanishingideal.laws.internal.kernel.Rule;
import org.vanishingideal.laws.internal.syntax.Allowance;
import org.vanishingideal.laws.internal.syntax.Claim;
import org.vanishingideal.laws.internal.syntax.Law;
import org.vanishingideal.laws.internal.syntax.LawFile;
import org.vanishingideal.laws.internal.syntax.Line;

/** One equation at the rows of a table of numbers, for the search to see a law as a check will. */
public final class Probe {
    private final Kernel kernel;
    private final Rule rule;
    private final List<Row> rows;

    /**
     * Takes an equation that looks at one row.
     *
     * @param cells gives the cells of a column by its name, with NaN for a gap
     */
    public Probe(Claim equation, List<Allowance> within, Function<String, double[]> cells) {
        Program program = Program.of(new LawFile(List.of(Line.of(new Law(equation, within, null, List.of())))));
        Map<String, List<Double>> columns = new LinkedHashMap<>();
        program.columns()
                .forEach(name -> columns.put(
                        name, Arrays.stream(cells.apply(name)).boxed().toList()));
        Frame frame = Frame.of(columns);
        kernel = Run.kernel(program, frame);
        rule = program.rules().get(0);
        rows = IntStream.range(0, frame.rows())
                .mapToObj(i -> kernel.read(frame, i))
                .toList();
    }

    /** Returns what a row says to it. */
    public Rule.Verdict at(int row) {
        return rule.at(rows.get(row));
    }

    /** Returns the left side less the right. */
    public double miss(int row) {
        return rule.equation().miss().at(rows.get(row)).high();
    }

    /** Returns how large that may be. */
    public double limit(int row) {
        return rule.equation().limit(rows.get(row));
    }

    /** Returns its derivative by a column. */
    public double slope(int row, String column) {
        int slot = kernel.program().columns().indexOf(column);
        return slot < 0 ? 0 : rule.equation().miss().at(rows.get(row), slot).slope();
    }
}
