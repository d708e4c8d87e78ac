package org.vanishingideal.discovery;

import java.util.List;
import java.util.stream.Stream;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.Notation;
import org.vanishingideal.api.Provenance;
import org.vanishingideal.discovery.internal.Findings;
import org.vanishingideal.linalg.EigenBackend;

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

    /**
     * Puts the result together.
     *
     * @param laws the equations that the search found
     * @param constants those for constant columns
     */
    Discovery(
            List<String> columns,
            Findings findings,
            List<Equation> laws,
            List<Equation> constants,
            Provenance provenance,
            EigenBackend backend) {
        equations = Stream.concat(constants.stream(), laws.stream()).toList();
        noise = Discoverer.median(laws, Equation::scaledDistance);
        degrees = List.copyOf(Extents.of(
                findings,
                constants.stream()
                        .mapToDouble(equation -> equation.distance() == 0 ? 0 : noise)
                        .toArray()));
        contrast = equations.isEmpty() ? 0 : findings.contrast();
        evidence = equations.isEmpty() ? Evidence.NONE : findings.isClear() ? Evidence.CLEAR : Evidence.WEAK;
        searchedDegree = findings.searchedDegree();
        verdict = equations.isEmpty() ? findings.noStructure() : findings.verdict(noise);
        basis = ExplicitBasis.of(columns, equations, findings.sample(), provenance, backend);
    }

    /** Returns the equations, lowest degree first; none if the rows show no structure. None follows from lower ones. */
    public List<Equation> equations() {
        return equations;
    }

    /** Returns the rows' RMS distance from a typical equation, as a share of the columns' spread; 0 if there is none. */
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

    /** Returns the highest degree that was searched; 0 if there are too few rows for any. */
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
                .map(equation -> printer.polynomial(equation.formula()))
                .toList());
    }

    /** As {@link #export(Format)}, for {@code text}, {@code latex}, {@code sympy} or {@code singular}. */
    public String export(String format) {
        return export(Format.of(format));
    }

    /** Returns each equation with its error, and then the {@link #verdict()}. */
    @Override
    public String toString() {
        if (equations.isEmpty()) {
            return verdict;
        }
        int width = equations.stream()
                .mapToInt(equation -> equation.toString().length())
                .filter(length -> length <= ALIGNED_WIDTH)
                .max()
                .orElse(0);
        StringBuilder report = new StringBuilder();
        for (Equation equation : equations) {
            String text = equation.toString();
            report.append(text + " ".repeat(Math.max(0, width - text.length()) + 4) + error(equation) + "\n");
        }
        report.append("\n" + count(equations.size(), "equation") + " in " + count(basis.rows(), "row"));
        report.append(", searched to degree " + Math.max(searchedDegree, 1) + ".\n");
        return report.append(verdict.replace(". ", ".\n")).toString();
    }

    private static String error(Equation equation) {
        return "[RMS distance " + Notation.number(equation.distance(), 2)
                + (equation.outliers() == 0 ? "" : ", apart from " + count(equation.outliers(), "outlier")) + "]";
    }

    private static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
