package org.vanishingideal.discovery.internal.select;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vanishingideal.discovery.internal.Findings;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Coefficient;
import org.vanishingideal.discovery.internal.algebra.Formula;
import org.vanishingideal.discovery.internal.judge.CellError;
import org.vanishingideal.discovery.internal.judge.Law;
import org.vanishingideal.discovery.internal.judge.Tolerance;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.discovery.internal.profile.Totals;
import org.vanishingideal.laws.internal.algebra.Decimals;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/** An equation {@code x - c = 0}, or that of a {@link OneHot} code. Its rows repeat, so it has rules of its own. */
public record Constants(Formula formula, Tolerance tolerance) {
    /** Returns an equation for each column that has the same value in every row. */
    public static List<Constants> exact(Sample sample) {
        List<Constants> found = new ArrayList<>();
        for (int j = 0; j < sample.width() && sample.allRows() >= Findings.FEWEST_ROWS; j++) {
            Totals totals = sample.totals(j);
            if (totals.count() == sample.allRows() && totals.least() == totals.greatest()) {
                found.add(of(j, Decimals.roundest(totals.least(), 0), 0, sample));
            }
        }
        return found;
    }

    /**
     * Returns an equation for each column that varies by just the noise of a shape in all the others, such as the height
     * of a level circle.
     */
    public static List<Constants> noisy(Sample sample, List<Law> laws) {
        int[] idle = Vectors.where(
                sample.width(),
                j -> sample.column(j).scale() > 0
                        && laws.stream().allMatch(law -> law.polynomial().place(j) < 0));
        if (laws.isEmpty() || laws.stream().anyMatch(law -> law.isExact() || !law.pure())) {
            return List.of();
        }
        double noise = laws.get(0)
                .rule()
                .whole(sample)
                .distance(Vectors.filled(laws.get(0).polynomial().columns().length, 1));
        List<Constants> found = new ArrayList<>();
        for (int j : idle) {
            Totals totals = sample.totals(j);
            if (totals.deviation() > Thresholds.ALIKE * noise
                    || Thresholds.ALIKE * totals.deviation() < noise
                    || !sample.column(j).varies()) {
                return List.of();
            }
            double error = Thresholds.ERRORS * totals.deviation() / Math.sqrt((double) totals.count());
            found.add(of(j, Decimals.roundest(totals.mean(), error), totals.deviation(), sample));
        }
        return found;
    }

    private static Constants of(int column, BigDecimal value, double noise, Sample sample) {
        Sparse terms = Sparse.of(Map.of(Monomial.of(column, 1), 1.0, Monomial.ONE, 1.0));
        Formula formula = value.signum() == 0
                ? new Formula(
                        Sparse.of(Map.of(Monomial.of(column, 1), 1.0)),
                        List.of(Coefficient.ONE),
                        List.of(BigDecimal.ONE))
                : Formula.of(terms, List.of(Coefficient.ONE, Coefficient.of(value.negate())));
        return new Constants(
                formula,
                new Tolerance(List.of(new CellError(sample.column(column).precision(), 0, noise, 0))));
    }
}
