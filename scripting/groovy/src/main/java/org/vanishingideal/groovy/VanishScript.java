package org.vanishingideal.groovy;

import groovy.lang.Closure;
import groovy.lang.DelegatesTo;
import groovy.lang.Script;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vanishingideal.Pipeline;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Points;
import org.vanishingideal.classifier.Classifier;
import org.vanishingideal.classifier.LabelledPoints;
import org.vanishingideal.classifier.Trainer;
import org.vanishingideal.discovery.Check;
import org.vanishingideal.discovery.Discoverer;
import org.vanishingideal.discovery.Discovery;
import org.vanishingideal.discovery.Laws;
import org.vanishingideal.groovy.internal.laws.Checks;
import org.vanishingideal.groovy.internal.laws.Functions;
import org.vanishingideal.groovy.internal.laws.Request;
import org.vanishingideal.groovy.internal.values.Inputs;
import org.vanishingideal.groovy.internal.values.Options;
import org.vanishingideal.groovy.internal.values.Surroundings;
import org.vanishingideal.groovy.internal.values.TableOptions;
import org.vanishingideal.groovy.internal.values.Values;
import org.vanishingideal.io.Models;
import org.vanishingideal.io.Table;
import org.vanishingideal.report.ResultTable;
import org.vanishingideal.spi.Normalization;

/**
 * The base class of every script. Its methods are the words that a script can use at its top level.
 *
 * <p>A file may be given as text, a {@link File} or a {@link Path}. One that is read is looked for in the working
 * directory, and then beside the script.
 */
public abstract class VanishScript extends Script {
    // Groovy lets a script read these fields by name, so they bear names that no variable of a script will have.
    private final Surroundings vanishSurroundings = Surroundings.current();
    private final Functions vanishFunctions = new Functions();

    /** Creates a script. */
    protected VanishScript() {}

    /** Returns one of the script's arguments, counted from 0; or the fallback if there are not that many. */
    public String argument(int index, Object fallback) {
        return index < arguments().size() ? arguments().get(index) : String.valueOf(fallback);
    }

    /** The same for an argument that is a whole number, as its fallback is. */
    public int argument(int index, Integer fallback) {
        return Values.whole(argument(index, (Object) fallback), "Argument " + (index + 1));
    }

    /** The same for an argument that is any number. */
    public double argument(int index, Number fallback) {
        return Values.number(argument(index, (Object) fallback), "Argument " + (index + 1));
    }

    /** Returns one of the script's arguments, counted from 0, which the user must have given. */
    public String argument(int index) {
        if (index >= arguments().size()) {
            throw new InputException(
                    "The script needs at least " + (index + 1) + (index == 0 ? " argument" : " arguments")
                            + ", but got " + arguments().size() + ". Give them after the script's name.");
        }
        return arguments().get(index);
    }

    /** Returns a file by its path from the script's own directory. */
    public Path besideScript(Object file) {
        return vanishSurroundings.beside(file);
    }

    /** Reads the numeric columns of a file into memory. It takes every format that {@code vanish fit} does. */
    public Points csv(Object file) {
        return csv(Map.of(), file);
    }

    /** As {@link #csv(Object)}, with the options of {@link #table(Map, Object)}. */
    public Points csv(Map<String, ?> options, Object file) {
        if (options.containsKey("label")) {
            throw new InputException(
                    "csv gives numbers only. For labels, write table(file, label: ...); to leave the column out, ignore: ...");
        }
        try (Table table = table(options, file)) {
            return table.points();
        }
    }

    /** Reads a file as a table, which keeps labels and text, and stays on disk if it is too large for memory. */
    public Table table(Object file) {
        return table(Map.of(), file);
    }

    /**
     * As {@link #table(Object)}, with options.
     *
     * @param options {@code columns}, {@code ignore}, {@code label}, {@code keep}, {@code dropMissing}, {@code gaps},
     *     {@code lenient}, {@code missing}, {@code skipHidden}, {@code separator}, {@code decimal}, {@code encoding}, {@code header}, {@code skip} or {@code sheet}
     */
    public Table table(Map<String, ?> options, Object file) {
        return vanishSurroundings.read(TableOptions.reader(options), file);
    }

    /**
     * Returns points from rows, as in {@code points([[1, 0], [0, 1]])} or {@code points([[x: 1, y: 0], [x: 0, y: 1]])};
     * or from columns, as in {@code points(x: [1, 0], y: [0, 1])}. Any list may be an array or a range.
     */
    public Points points(Object data) {
        return Inputs.points(data);
    }

    /** As {@link #points(Object)}, with names: {@code points(rows, columns: ['x', 'y'])}. */
    public Points points(Map<String, ?> options, Object data) {
        return Options.<Points>of("points")
                .with("columns", (points, names) -> PointsExtensions.named(points, Values.items(names)))
                .apply(points(data), options);
    }

    /** Returns the default pipeline. */
    public Pipeline pipeline() {
        return Vanish.pipeline();
    }

    /** Returns the pipeline that a block describes. */
    public Pipeline pipeline(
            @DelegatesTo(value = PipelineBlock.class, strategy = Closure.DELEGATE_FIRST) Closure<?> block) {
        return pipeline(pipeline(), block);
    }

    /** Returns a pipeline that differs from another in the words of a block. */
    public Pipeline pipeline(
            Pipeline base,
            @DelegatesTo(value = PipelineBlock.class, strategy = Closure.DELEGATE_FIRST) Closure<?> block) {
        return PipelineBlock.derive(base, block);
    }

    /** Returns the normalization that a block defines, for use in several pipelines. */
    public Normalization normalization(
            @DelegatesTo(value = NormalizationBlock.class, strategy = Closure.DELEGATE_FIRST) Closure<?> block) {
        return NormalizationBlock.define(block);
    }

    /** Fits named pipelines to the same points: {@code compare(points, sbc: sbc, vca: vca)}. */
    public Results compare(Map<String, Pipeline> pipelines, Object points) {
        return Sweeps.compare(pipelines, Inputs.rows(points));
    }

    /** Finds readable equations in a file, a table or points, as {@code vanish discover} does. */
    public Discovery discover(Object points) {
        return discover(Map.of(), points);
    }

    /**
     * As {@link #discover(Object)}, with options: {@code discover(points, maxDegree: 4, exact: true)}.
     *
     * @param options {@code maxDegree}; {@code exact}; {@code laws} or their file, to seek only what those do not say;
     *     and for a file those of {@link #table(Map, Object)}
     */
    public Discovery discover(Map<String, ?> options, Object points) {
        Request request = new Request("discover", List.of("maxDegree", "exact", "laws"), options);
        Discoverer plain =
                Discoverer.create().exact(Values.flag(request.get("exact").orElse(false), "exact"));
        Discoverer limited = request.get("maxDegree")
                .map(degree -> plain.maxDegree(Values.whole(degree, "maxDegree")))
                .orElse(plain);
        return request.get("laws")
                .map(known -> limited.knowing(vanishLaws(known)))
                .orElse(limited)
                .discover(Checks.searchable(vanishSurroundings, request, points));
    }

    /**
     * Finds the laws of a file, a table or points, and the rows that break them, as {@code vanish check} does.
     *
     * @since 0.2
     */
    public Check check(Object data) {
        return check(Map.of(), data);
    }

    /**
     * As {@link #check(Object)}, with options: {@code check('today.csv', laws: 'orders.laws', strict: true)}.
     *
     * @param options {@code laws} or their file, to use in place of the data's own; and those of {@link
     *     LawsExtensions#check(Laws, Map, Object)}
     * @since 0.3
     */
    public Check check(Map<String, ?> options, Object data) {
        List<String> names =
                Stream.concat(Checks.OPTIONS.stream(), Stream.of("laws")).toList();
        Request request = new Request("check", names, options);
        Optional<Laws> laws = request.get("laws").map(this::vanishLaws);
        Checks checks = new Checks(vanishSurroundings, request, data);
        return laws.map(checks::against).orElseGet(checks::againstItsOwn);
    }

    /**
     * Reads laws from a text, one to a line, or from a list of lines: {@code laws('gross = qty*price')}. They may call
     * the script's {@linkplain #function(Object, Closure) functions}.
     *
     * @since 0.3
     */
    public Laws laws(Object text) {
        if (Values.items(text).stream().anyMatch(line -> !(line instanceof CharSequence))
                || String.valueOf(text).matches("[^=<>#\\n]*\\.(laws|txt|vanish)")) {
            throw new InputException("laws takes text such as 'gross = qty*price', but got " + text
                    + ". To open a file, write loadLaws(file).");
        }
        String lines = String.join("\n", Values.texts(text));
        return Laws.parse(lines.stripIndent(), vanishFunctions.families());
    }

    /**
     * Opens saved laws. They may call the script's {@linkplain #function(Object, Closure) functions}.
     *
     * @since 0.2
     */
    public Laws loadLaws(Object file) {
        return Laws.load(vanishSurroundings.locateLaws(file), vanishFunctions.families());
    }

    /**
     * Defines a function of a row for the laws that the script reads from here on: {@code function('hypot') { x, y ->
     * Math.hypot(x, y) }}. The closure gets doubles, and returns a number, or null where it has no value. It may be
     * called many times for a row, and on several threads.
     *
     * @since 0.3
     */
    public void function(Object name, Closure<?> formula) {
        function(Map.of(), name, formula);
    }

    /**
     * As {@link #function(Object, Closure)}, for a function of one argument that sees other rows.
     *
     * @param options {@code of: 'earlier'}, for a closure that gets its own value and its argument in the row before;
     *     or {@code of: 'group'}, for one that gets the sum of its argument and the number of rows
     * @see org.vanishingideal.spi.TermFunction.Scope
     * @since 0.3
     */
    public void function(Map<String, ?> options, Object name, Closure<?> formula) {
        vanishFunctions.define(options, String.valueOf(name), formula);
    }

    private Laws vanishLaws(Object given) {
        if (given instanceof Laws laws) {
            return laws;
        }
        if (!Values.isFile(given)
                || (given.toString().matches("(?s).*[=<>].*") && !new File(given.toString()).exists())) {
            throw Values.refusal("The option 'laws'", "a file, or laws as from laws('y = 2*x')", given);
        }
        return loadLaws(given);
    }

    /** Returns a table of the script's own results, from one map for each row. */
    public Results tabulate(Iterable<? extends Map<?, ?>> rows) {
        return new Results(ResultTable.of(rows));
    }

    /** Returns points, in any form that {@link #points(Object)} takes, with a label for each. */
    public LabelledPoints labelled(Object points, Object labels) {
        return LabelledPoints.of(Inputs.points(points), Values.items(labels));
    }

    /** Returns the trainer of classifiers with nothing to tune. */
    public Trainer trainer() {
        return trainer(pipeline());
    }

    /** Returns a trainer that fits each class with the given pipeline. */
    public Trainer trainer(Pipeline pipeline) {
        return Trainer.of(pipeline);
    }

    /** Returns the trainer that a block describes. */
    public Trainer trainer(
            @DelegatesTo(value = TrainerBlock.class, strategy = Closure.DELEGATE_FIRST) Closure<?> block) {
        return trainer(pipeline(), block);
    }

    /** Returns the trainer that a block describes, which fits each class with the given pipeline. */
    public Trainer trainer(
            Pipeline pipeline,
            @DelegatesTo(value = TrainerBlock.class, strategy = Closure.DELEGATE_FIRST) Closure<?> block) {
        return TrainerBlock.derive(trainer(pipeline), block);
    }

    /** Opens a saved classifier. */
    public Classifier loadClassifier(Object file) {
        return Classifier.load(locate(file));
    }

    /** Opens a saved basis. */
    public Basis load(Object file) {
        return Models.load(locate(file));
    }

    private List<String> arguments() {
        return getBinding().hasVariable("args") ? Values.texts(getBinding().getVariable("args")) : List.of();
    }

    private Path locate(Object file) {
        return vanishSurroundings.locate(file);
    }
}
