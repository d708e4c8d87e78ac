package org.vanishingideal.discovery;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.Provenance;
import org.vanishingideal.api.Stop;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Findings;
import org.vanishingideal.discovery.internal.Notes;
import org.vanishingideal.discovery.internal.judge.Law;
import org.vanishingideal.discovery.internal.write.FoundFile;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.laws.internal.model.ExplicitBasis;
import org.vanishingideal.laws.internal.model.Rulebook;
import org.vanishingideal.laws.internal.print.Printer;
import org.vanishingideal.laws.internal.print.Words;
import org.vanishingideal.laws.internal.syntax.LawFile;
import org.vanishingideal.laws.internal.syntax.Vocabulary;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.internal.Vectors;

/** The equations of a table, and how far to trust them. {@link #toString()} is a report for people. Immutable. */
public final class Discovery {
    /** Longer equations do not widen the column of the report. */
    private static final int ALIGNED_WIDTH = 60;

    private final List<Equation> equations;
    private final List<Extents> degrees;
    private final double noise;
    private final double contrast;
    private final Evidence evidence;
    private final int searchedDegree;
    private final String verdict;
    private final Basis basis;
    private final Laws found;

    /**
     * Puts the result together.
     *
     * @param laws those of the equations that have several columns
     * @param leftOut the approximate laws that were not wanted
     * @param known the laws that the known ones already say
     */
    Discovery(
            Findings findings,
            List<Law> laws,
            List<Equation> equations,
            int leftOut,
            int known,
            Vocabulary vocabulary,
            EigenBackend backend) {
        this.equations = equations;
        List<Law> approximate = laws.stream().filter(law -> !law.isExact()).toList();
        double[] noises = equations.stream()
                .filter(equation -> equation.written().formula().polynomial().columns().length > 1)
                .filter(equation -> approximate.isEmpty() || !equation.isExact())
                .mapToDouble(Equation::scaledDistance)
                .toArray();
        noise = noises.length == 0 ? 0 : Vectors.median(noises);
        degrees = Extents.of(findings, equations);
        contrast = equations.isEmpty() ? 0 : findings.contrast(approximate.isEmpty() ? laws : approximate);
        boolean clear = approximate.isEmpty() || contrast >= Findings.CLEAR;
        evidence = equations.isEmpty() ? Evidence.NONE : clear ? Evidence.CLEAR : Evidence.WEAK;
        searchedDegree = findings.searchedDegree();
        verdict = equations.isEmpty() && known > 0
                ? "No equation beyond the known laws."
                : verdict(findings, approximate.size(), leftOut);
        LawFile file = FoundFile.of(equations.stream().map(Equation::written).toList(), findings.sample());
        basis = basis(findings, IntStream.range(0, findings.sample().width()).toArray(), file, backend);
        int[] used = Sparse.columnsOf(polynomials());
        Basis compact = used.length == 0 ? basis : basis(findings, used, file, backend);
        found = new Laws(new Rulebook(file, compact), vocabulary, false, false);
    }

    static Map<String, String> settings(Budget budget, EigenBackend backend) {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("algorithm", "discovery");
        settings.put("backend", backend.name());
        settings.put("maxDegree", Integer.toString(budget.maxDegree()));
        settings.put("version", Vanish.version());
        return settings;
    }

    private String verdict(Findings findings, int approximate, int leftOut) {
        if (equations.isEmpty()) {
            return leftOut == 0
                    ? findings.noStructure()
                    : "No exact equation; " + Words.count(leftOut, "approximate one") + " left out.";
        }
        String exact = "An exact equation holds to the rounding of the cells.";
        if (approximate == 0) {
            return exact;
        }
        String rest = Findings.verdict(noise, contrast);
        return equations.stream().noneMatch(Equation::isExact)
                ? rest
                : exact + " For the " + (approximate == 1 ? "other" : "others") + ", t" + rest.substring(1);
    }

    private Basis basis(Findings findings, int[] columns, LawFile file, EigenBackend backend) {
        double[] extents = equations.stream().mapToDouble(Equation::extent).toArray();
        Map<String, String> settings = settings(findings.budget(), backend);
        settings.putAll(Rulebook.settings(file));
        Provenance provenance = new Provenance(
                findings.sample().summary(columns),
                extents.length == 0 ? 0 : extents[Vectors.largest(extents)],
                findings.limit() == Findings.Limit.COMPLETE ? Stop.COMPLETE : Stop.MAX_DEGREE,
                settings,
                Notes.of(findings));
        return new ExplicitBasis(findings.sample().names(), columns, polynomials(), extents, findings.sample()::extent)
                .build(provenance, backend);
    }

    private List<Sparse> polynomials() {
        return equations.stream()
                .map(equation -> equation.written().formula().polynomial())
                .toList();
    }

    /** Returns the equations, lowest degree first; none if the rows show no structure. None follows from the others. */
    public List<Equation> equations() {
        return equations;
    }

    /** Returns the rows' RMS distance from a typical equation, as a share of the columns' spread; 0 if there is none. If
     * some equations are approximate, it is that of a typical one of those. */
    public double noise() {
        return noise;
    }

    /** Returns how clear the evidence for the weakest equation is. */
    public Evidence evidence() {
        return evidence;
    }

    /**
     * Returns how many times closer to the weakest equation the rows are, when left out of its fit, than points without
     * structure. It is 0 if there is no equation, and infinite if all are for constant columns.
     */
    public double contrast() {
        return contrast;
    }

    /** Returns the highest degree at which long equations were sought; 0 if there are too few rows for any. */
    public int searchedDegree() {
        return searchedDegree;
    }

    /** Returns the extents up to the degree of the last equation, or of all searched degrees if there is none. */
    public List<Extents> degrees() {
        return degrees;
    }

    /**
     * Returns the threshold that the verdicts amount to, on the scale of {@link #degrees()}: the geometric mean of the
     * largest vanishing extent and the next nonvanishing one. It is 0 if there is no equation.
     */
    public double epsilon() {
        double below =
                degrees.stream().flatMap(degree -> degree.vanishing().stream()).reduce(0.0, Math::max);
        double above = degrees.stream()
                .flatMap(degree -> degree.nonvanishing().stream())
                .filter(extent -> extent > below)
                .reduce(Math::min)
                .orElse(below);
        return Math.sqrt(below * above);
    }

    /**
     * Returns the equations as the vanishing polynomials of a basis, in the same order. It gives values and
     * {@linkplain Basis#distances distances} at new points, and can be saved. Its nonvanishing polynomials are monomials.
     */
    public Basis basis() {
        return basis;
    }

    /**
     * Returns the equations as laws that check rows, fill gaps and remove noise. Saved, they ask only for the columns
     * that they use.
     *
     * @since 0.2
     */
    public Laws laws() {
        return found;
    }

    /** Returns one or two sentences on the noise and the evidence, or that there is no structure. */
    public String verdict() {
        return verdict;
    }

    /** Returns what limited the search, beside the degree limit, and any caveats on the equations. */
    public List<String> notes() {
        return basis.warnings();
    }

    /** Returns the equations as the text of a file. */
    public String export(Format format) {
        Printer printer = format.printer(basis.variables());
        return printer.document(equations.stream()
                .map(equation -> printer.expression(equation.written().formula().expression(basis.variables())))
                .toList());
    }

    /** As {@link #export(Format)}, for {@code text}, {@code latex}, {@code sympy} or {@code singular}. */
    public String export(String format) {
        return export(Format.of(format));
    }

    /** Returns each equation with its accuracy, the exact ones first, and then the {@link #verdict()}. */
    @Override
    public String toString() {
        if (equations.isEmpty()) {
            return verdict;
        }
        int width = equations.stream()
                .mapToInt(equation -> equation.law().length())
                .filter(length -> length <= ALIGNED_WIDTH)
                .max()
                .orElse(0);
        StringBuilder report = new StringBuilder();
        equations.stream()
                .sorted(Comparator.comparing(equation -> !equation.isExact()))
                .forEach(equation -> report.append(equation.law())
                        .append(" ".repeat(Math.max(0, width - equation.law().length()) + 4))
                        .append("[" + equation.accuracy() + "]\n"));
        long exact = equations.stream().filter(Equation::isExact).count();
        long approximate = equations.size() - exact;
        String counted = approximate == 0
                ? Words.count(exact, "exact equation")
                : (exact == 0 ? "" : exact + " exact and ") + Words.count(approximate, "approximate equation");
        report.append("\n" + counted + " in " + Words.count(basis.rows(), "row") + ".\n");
        return report.append(verdict.replace(". ", ".\n")).toString();
    }
}
