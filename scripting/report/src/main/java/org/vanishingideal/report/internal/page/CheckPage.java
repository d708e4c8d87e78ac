package org.vanishingideal.report.internal.page;

import java.util.List;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.Check;
import org.vanishingideal.report.internal.rows.RowNames;

/** The body of the report on a check. */
public final class CheckPage {
    private CheckPage() {}

    public static String of(Check check) {
        List<String> laws = check.laws().lines();
        Page page = new Page()
                .facts(
                        new Page.Fact(Page.count(check.broken()), Page.plural(check.broken(), "row") + " to look at"),
                        new Page.Fact(Page.count(check.rows()), Page.plural(check.rows(), "row")),
                        new Page.Fact(Page.count(laws.size()), Page.plural(laws.size(), "law")))
                .paragraph(check.verdict())
                .warnings(check.untested())
                .warnings(check.notices());
        violations(check, Integer.MAX_VALUE, page);
        if (!laws.isEmpty()) {
            page.heading("Laws");
            IntStream.range(0, laws.size()).forEach(k -> page.equation(laws.get(k), counts(check, k)));
        }
        return page.toString();
    }

    private static String counts(Check check, int law) {
        long tested = check.checked(law);
        return tested == 0
                ? "not tested"
                : "tested on " + Page.count(tested) + " " + Page.plural(tested, "row")
                        + (check.broken(law) == 0 ? "" : ", broken in " + Page.count(check.broken(law)));
    }

    /** Lists the first rows that break a law, if any does. */
    static void violations(Check check, int most, Page page) {
        List<List<String>> lines = check.violations().stream()
                .limit(most)
                .map(violation -> List.of(
                        RowNames.of(violation.line(), violation.name()), violation.failure(), violation.advice()))
                .toList();
        if (!lines.isEmpty()) {
            page.heading("Rows that break a law");
            if (lines.size() < check.broken()) {
                page.note("The first " + Page.count(lines.size()) + " of " + Page.count(check.broken()) + ".");
            }
            page.sentences(List.of("line", "what fails", "likely cause"), lines);
        }
    }
}
