package org.vanishingideal.discovery.internal;

import java.util.Arrays;
import java.util.List;
import org.vanishingideal.api.ColumnSummary;
import org.vanishingideal.api.Notation;
import org.vanishingideal.api.Rows;
import org.vanishingideal.discovery.internal.numeric.Vectors;
import org.vanishingideal.discovery.internal.search.Budget;
import org.vanishingideal.discovery.internal.search.Laws;
import org.vanishingideal.discovery.internal.search.Sample;
import org.vanishingideal.discovery.internal.search.Search;
import org.vanishingideal.discovery.internal.simplify.ConstantColumns;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Workspace;

/** The outcome of the search, before its laws are made readable. Discovery and {@code --epsilon auto} share it. */
public record Findings(ColumnSummary data, Sample sample, Budget budget, Search.Result search) {
    private static final double CLEAR_CONTRAST = 6;

    /** A search that finds laws, and gets this far, needs no note on where it ended. */
    private static final int USUAL_DEGREE = 3;

    /** Samples and searches the rows. */
    public static Findings of(Rows rows, Budget budget, EigenBackend backend) {
        Sample sample = Sample.of(rows, backend);
        try (Workspace work = Workspace.open(backend)) {
            return new Findings(ColumnSummary.of(rows, backend), sample, budget, Search.of(sample, budget, work));
        }
    }

    /** Returns the highest degree that was searched; 0 if there are too few rows for any. */
    public int searchedDegree() {
        return search.degrees().size();
    }

    /** Returns the highest degree of a law; 0 if there is none. */
    public int lastDegree() {
        int constants = ConstantColumns.exact(data).length;
        return search.found().stream().mapToInt(Laws::degree).max().orElse(Math.min(constants, 1));
    }

    /** Returns the contrast of the weakest law; 0 if there is none, and infinite for constant columns alone. */
    public double contrast() {
        return search.found().stream()
                .mapToDouble(Laws::contrast)
                .min()
                .orElse(lastDegree() == 0 ? 0 : Double.POSITIVE_INFINITY);
    }

    /** Returns {@code |F_degree|}: how many more polynomials do not vanish than up to the degree before. */
    public int nonvanishingCount(int degree) {
        return Math.max(0, nonvanishingUpTo(degree) - nonvanishingUpTo(degree - 1));
    }

    private int nonvanishingUpTo(int degree) {
        return degree == 0 || degree > searchedDegree()
                ? 0
                : search.degrees().get(degree - 1).nonvanishingExtents().length;
    }

    /** Returns the median extent of the laws, in spreads; 0 if there are none. */
    public double noise() {
        double[] extents = search.found().stream()
                .flatMapToDouble(laws -> Arrays.stream(laws.extents()))
                .toArray();
        double spreadsPerScale = Arrays.stream(sample.varyingColumns())
                .mapToDouble(j -> sample.scale(j) / sample.spread(j))
                .average()
                .orElse(1);
        return extents.length == 0 ? 0 : spreadsPerScale * Vectors.median(extents);
    }

    /** Tells whether the contrast leaves no doubt. */
    public boolean isClear() {
        return contrast() >= CLEAR_CONTRAST;
    }

    /** Returns the verdict where there is no equation. */
    public String noStructure() {
        return searchedDegree() == 0
                ? "No equation: there are too few rows to show any structure."
                : "No equation: the rows show no structure up to degree " + searchedDegree() + ".";
    }

    /** Returns two sentences on the noise, given in spreads, and on the evidence. */
    public String verdict(double noise) {
        String evidence = "The evidence is " + (isClear() ? "clear" : "weak");
        if (noise < 10 * Search.EXACT) {
            return "There is no noise beyond rounding error. " + evidence + ".";
        }
        return "The noise is about " + Notation.number(100 * noise, 2) + "% of the columns' spread. " + evidence
                + ": the rows are " + Notation.number(contrast(), 2) + " times closer than points without structure.";
    }

    /** Returns what the user should know about the reach of the search. */
    public List<String> notes() {
        int next = searchedDegree() + 1;
        if (lastDegree() > 0 && next > USUAL_DEGREE && budget.equals(Budget.DEFAULT)) {
            return List.of();
        }
        return switch (next == 1 && lastDegree() == 0 ? Budget.Limit.ROWS : search.limit()) {
            case ROWS ->
                List.of("With " + sample.size() + (sample.size() == 1 ? " distinct row" : " distinct rows")
                        + ", an equation of degree " + next + " or more could hold by chance, so none was sought."
                        + " More rows, or fewer columns, reach further.");
            case COST ->
                List.of("Degree " + next + " has too many monomials to search. To reach it, leave out columns"
                        + (budget.equals(Budget.DEFAULT) ? ", or ask for that degree." : "."));
            case NONE, COMPLETE, DEGREE -> List.of();
        };
    }
}
