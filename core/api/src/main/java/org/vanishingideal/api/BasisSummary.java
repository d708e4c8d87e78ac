package org.vanishingideal.api;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.StringJoiner;

/** The text form of a basis: a few lines, however many polynomials it has. */
final class BasisSummary {
    private static final String LINE = "%6s  %9s  %-22s  %12s  %s";

    private BasisSummary() {}

    static String of(Basis basis) {
        StringJoiner text = new StringJoiner("\n");
        int count = basis.layers().vanishingCount();
        text.add(count + (count == 1 ? " vanishing polynomial" : " vanishing polynomials") + " at epsilon "
                + Notation.number(basis.epsilon()) + " (stopped: " + basis.stopped() + ")");
        text.add(String.format(Locale.ROOT, LINE, "degree", "vanishing", "extents", "nonvanishing", "extents"));
        for (Degree degree : basis.degrees()) {
            double[] vanishing = degree.vanishingExtents();
            double[] nonvanishing = degree.nonvanishingExtents();
            text.add(String.format(
                            Locale.ROOT,
                            LINE,
                            degree.number(),
                            vanishing.length,
                            range(vanishing),
                            nonvanishing.length,
                            range(nonvanishing))
                    .stripTrailing());
        }
        basis.warnings().forEach(warning -> text.add("warning: " + warning));
        return text.toString();
    }

    static String range(double[] extents) {
        if (extents.length == 0) {
            return "";
        }
        DoubleSummaryStatistics all = Arrays.stream(extents).summaryStatistics();
        String low = Notation.number(all.getMin());
        String high = Notation.number(all.getMax());
        return low.equals(high) ? low : low + " to " + high;
    }
}
