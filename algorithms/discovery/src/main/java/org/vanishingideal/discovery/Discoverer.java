package org.vanishingideal.discovery;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Provenance;
import org.vanishingideal.api.Rows;
import org.vanishingideal.api.Stop;
import org.vanishingideal.discovery.internal.Findings;
import org.vanishingideal.discovery.internal.numeric.Vectors;
import org.vanishingideal.discovery.internal.search.Budget;
import org.vanishingideal.discovery.internal.search.Sample;
import org.vanishingideal.discovery.internal.simplify.ConstantColumns;
import org.vanishingideal.discovery.internal.simplify.Formula;
import org.vanishingideal.discovery.internal.simplify.Simplifier;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Workspace;

/**
 * Finds readable equations in a table, with nothing to tune.
 *
 * <pre>{@code
 * Discovery found = Discoverer.create().discover(points);
 * found.equations(); // [x^2 + y^2 - 1 = 0]
 * }</pre>
 *
 * <p>The search works on a sample of at most 2,000 distinct rows, and its results are measured on all rows, which need not
 * fit in memory. The same rows give the same equations in any order. Immutable and thread-safe.
 */
public final class Discoverer {
    private static final Comparator<Formula> SIMPLEST_FIRST = Comparator.<Formula>comparingInt(Formula::degree)
            .thenComparingInt(formula -> formula.terms().size())
            .thenComparing(Formula::leading, Formula.READING_ORDER);

    private final Budget budget;
    private final EigenBackend backend;

    private Discoverer(Budget budget, EigenBackend backend) {
        this.budget = budget;
        this.backend = backend;
    }

    /** Returns a discoverer on the default backend. It searches to degree 8, or as far as it can in a second or two. */
    public static Discoverer create() {
        return create(Vanish.pipeline().backend());
    }

    /** Returns the same on a given backend. */
    public static Discoverer create(EigenBackend backend) {
        return new Discoverer(Budget.DEFAULT, backend);
    }

    /**
     * Returns a discoverer that searches to a given degree however long it takes, up to degree 20 and 2,000 monomials.
     *
     * @throws InputException if the degree is below 1
     */
    public Discoverer maxDegree(int degree) {
        if (degree < 1) {
            throw new InputException("The degree limit must be at least 1, but is " + degree + ".");
        }
        return new Discoverer(Budget.upTo(degree), backend);
    }

    /**
     * Finds the equations.
     *
     * @throws InputException if a column varies by more than 1e30, or by less than 1e-30 without being constant
     */
    public Discovery discover(Rows rows) {
        Findings findings = Findings.of(rows, budget, backend);
        Sample sample = findings.sample();
        List<Formula> formulas;
        try (Workspace work = Workspace.open(backend)) {
            formulas = Simplifier.formulas(sample, findings.search().found(), budget, work).stream()
                    .sorted(SIMPLEST_FIRST)
                    .toList();
        }
        List<Equation> laws = measured(
                formulas.stream()
                        .filter(formula -> !Caveats.listsLevels(formula))
                        .toList(),
                rows,
                sample);
        List<Equation> constants = measured(
                ConstantColumns.formulas(findings.data(), formulas, median(laws, Equation::distance)), rows, sample);
        List<String> notes = Stream.concat(
                        Caveats.notes(rows.columns(), formulas, laws, sample).stream(), findings.notes().stream())
                .toList();
        return new Discovery(
                rows.columns(), findings, laws, constants, provenance(findings, laws, constants, notes), backend);
    }

    @Override
    public String toString() {
        return "Discoverer " + settings();
    }

    /** Returns the median of a figure; 0 if there are no equations. */
    static double median(List<Equation> equations, ToDoubleFunction<Equation> figure) {
        return equations.isEmpty()
                ? 0
                : Vectors.median(equations.stream().mapToDouble(figure).toArray());
    }

    private List<Equation> measured(List<Formula> formulas, Rows rows, Sample sample) {
        List<Accuracy> accuracies = Accuracy.of(formulas, rows, sample, backend);
        return IntStream.range(0, formulas.size())
                .mapToObj(j -> new Equation(rows.columns(), formulas.get(j), accuracies.get(j)))
                .toList();
    }

    private Provenance provenance(
            Findings findings, List<Equation> laws, List<Equation> constants, List<String> notes) {
        double largestExtent = Stream.concat(laws.stream(), constants.stream())
                .mapToDouble(Equation::extent)
                .max()
                .orElse(0);
        Stop stop = findings.search().limit() == Budget.Limit.COMPLETE ? Stop.COMPLETE : Stop.MAX_DEGREE;
        return new Provenance(findings.data(), largestExtent, stop, settings(), notes);
    }

    private Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("algorithm", "discovery");
        settings.put("backend", backend.name());
        settings.put("maxDegree", Integer.toString(budget.maxDegree()));
        settings.put("version", Vanish.version());
        return settings;
    }
}
