package org.vanishingideal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vanishingideal.api.Notation;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Rows;
import org.vanishingideal.discovery.Discovery;
import org.vanishingideal.discovery.Equation;
import org.vanishingideal.discovery.Format;
import org.vanishingideal.report.Page.Fact;

/** The body of the report on a discovery. */
final class DiscoveryPage {
    /** Further equations are folded away, so that the pictures stay near the top. */
    private static final int MOST_UNFOLDED = 6;

    private DiscoveryPage() {}

    static String of(Discovery discovery, Rows rows) {
        Points sample = Sample.of(rows, discovery.basis());
        List<Equation> equations = discovery.equations();
        Page page = opening(discovery);
        list(equations, page);
        page.paragraph(discovery.verdict()).warnings(discovery.notes()).columns(inner -> {
            Sections.zeroSets(Equations.of(discovery), sample, rows.count(), inner);
            Sections.extents(Plots.extents(discovery), inner);
        });
        if (!equations.isEmpty()) {
            Sections.balances(equations.stream().map(Equation::polynomial), sample, page);
            Sections.worstRows(discovery.basis(), rows, sample, page);
            exports(discovery, page.heading("Export"));
        }
        return page.settings(settings(discovery)).toString();
    }

    private static Page opening(Discovery discovery) {
        int count = discovery.equations().size();
        long rows = discovery.basis().rows();
        return new Page()
                .facts(
                        new Fact(Page.count(count), Page.plural(count, "equation")),
                        new Fact(discovery.evidence().toString(), "evidence"),
                        new Fact(
                                count == 0 ? "unknown" : Notation.number(100 * discovery.noise(), 2) + "%",
                                "noise, of the columns' spread"),
                        new Fact(Page.count(rows), Page.plural(rows, "row")));
    }

    private static void list(List<Equation> equations, Page page) {
        equations.stream().limit(MOST_UNFOLDED).forEach(equation -> write(equation, page));
        int more = equations.size() - MOST_UNFOLDED;
        if (more > 0) {
            page.fold(
                    Page.count(more) + " more " + Page.plural(more, "equation"),
                    false,
                    inner -> equations.stream().skip(MOST_UNFOLDED).forEach(equation -> write(equation, inner)));
        }
    }

    private static void write(Equation equation, Page page) {
        long outliers = equation.outliers();
        page.equation(
                equation.toString(),
                "RMS distance " + Notation.number(equation.distance(), 2)
                        + (outliers == 0
                                ? ""
                                : ", apart from " + Page.count(outliers) + " " + Page.plural(outliers, "outlier")));
    }

    private static void exports(Discovery discovery, Page page) {
        page.fold("LaTeX", false, inner -> inner.code(discovery.export(Format.LATEX)))
                .fold("SymPy", false, inner -> inner.code(discovery.export(Format.SYMPY)))
                .fold("Singular", false, inner -> inner.code(discovery.export(Format.SINGULAR)));
    }

    private static Map<String, String> settings(Discovery discovery) {
        Map<String, String> settings = new LinkedHashMap<>(discovery.basis().settings());
        settings.put("searched to degree", Integer.toString(discovery.searchedDegree()));
        settings.put("columns", String.join(", ", discovery.basis().variables()));
        return settings;
    }
}
