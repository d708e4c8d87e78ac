package org.vanishingideal.discovery.internal;

import java.util.Arrays;
import java.util.List;
import org.vanishingideal.api.Layer;
import org.vanishingideal.discovery.internal.judge.Law;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.discovery.internal.select.Constants;
import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.EpsilonRule;
import org.vanishingideal.spi.Plugin;
import org.vanishingideal.spi.Step;

/**
 * The rule behind {@code epsilon("auto")}; users choose it by that name. The search for laws tells how many
 * polynomials of each degree do not vanish, which is the same for every algorithm and normalization. The rule then finds
 * the epsilon at which the fit has those counts, and ends the fit at the last degree where it does.
 */
public final class AutoEpsilon implements Plugin<EpsilonRule> {
    /** Where the vanishing extents are 0, they are taken to be this share of the others. */
    private static final double ROUNDING = 1e-14;

    /** Makes the plugin, for the service loader. */
    public AutoEpsilon() {}

    @Override
    public Class<EpsilonRule> kind() {
        return EpsilonRule.class;
    }

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String description() {
        return "Chooses epsilon from the data, by the search of 'vanish discover'.";
    }

    @Override
    public EpsilonRule create(Arguments arguments) {
        return AutoEpsilon::choose;
    }

    private static EpsilonRule.Choice choose(EpsilonRule.Trial trial) {
        int highest = Math.min(trial.maxDegree(), Budget.DEFAULT.denseDegree());
        Budget budget = new Budget(highest, highest, Budget.DEFAULT.mostMonomials());
        Sample sample = Sample.of(trial.rows(), trial.backend());
        Findings findings = Search.of(sample, budget, trial.backend(), share -> {});
        int reach = Math.max(1, findings.searchedDegree());
        List<Law> laws = findings.laws().stream()
                .filter(law -> law.polynomial().degree() <= reach)
                .toList();
        if (laws.isEmpty() && Constants.exact(sample).isEmpty()) {
            return new EpsilonRule.Choice(
                    0, reach, "No equation: the rows show no structure up to degree " + reach + ".");
        }
        int last =
                laws.stream().mapToInt(law -> law.polynomial().degree()).max().orElse(1);
        String verdict = laws.stream().allMatch(Law::isExact)
                ? "There is no noise beyond rounding error. The evidence is clear."
                : Findings.verdict(findings.noise(), findings.contrast(laws));
        Gap gap = new Gap(0, Double.POSITIVE_INFINITY);
        Step step = trial.start();
        for (int degree = 1; ; degree++) {
            Gap own = Gap.leaving(findings.nonvanishingCount(degree), step);
            if (gap.meeting(own).isEmpty()) {
                return degree > last
                        ? new EpsilonRule.Choice(gap.middle(), degree - 1, verdict)
                        : new EpsilonRule.Choice(
                                (gap.from > 0 || own.from == 0 ? gap : own.lowest()).middle(),
                                degree,
                                verdict + conflict(degree));
            }
            gap = gap.meeting(own);
            Layer layer = step.split(gap.middle());
            if (degree == reach || layer.nonvanishing().size() == 0) {
                return new EpsilonRule.Choice(gap.middle(), reach, verdict);
            }
            step = step.next(layer);
        }
    }

    private static String conflict(int degree) {
        return " But in this fit no one epsilon separates the equations of degree " + degree + " from the rest."
                + " Gradient normalization with standard scaling is the most likely to.";
    }

    /** The thresholds from {@code from} to just below {@code to}. */
    private record Gap(double from, double to) {
        /**
         * Returns the highest thresholds that leave a step at least so many nonvanishing polynomials, or as many as it
         * can have. It bisects, because the extents of a monomial-based algorithm depend on the threshold.
         */
        static Gap leaving(int nonvanishing, Step step) {
            Gap best = of(step.split(0));
            double tooHigh = Double.MAX_VALUE;
            while (best.to < tooHigh) {
                double middle = Math.min(Math.sqrt(best.to) * Math.sqrt(tooHigh), Math.nextDown(tooHigh));
                double epsilon = Math.max(best.to, middle);
                Layer probe = step.split(epsilon);
                Gap around = of(probe);
                if (probe.nonvanishing().size() >= nonvanishing) {
                    best = new Gap(around.from, Math.max(around.to, Math.nextUp(epsilon)));
                } else {
                    tooHigh = Math.min(around.from, epsilon);
                }
            }
            return best;
        }

        static Gap of(Layer layer) {
            return new Gap(
                    Arrays.stream(layer.vanishingExtents()).max().orElse(0),
                    Arrays.stream(layer.nonvanishing().extents()).min().orElse(Double.POSITIVE_INFINITY));
        }

        Gap meeting(Gap other) {
            return new Gap(Math.max(from, other.from), Math.min(to, other.to));
        }

        Gap lowest() {
            return new Gap(from, Math.min(to, 1.1 * from));
        }

        boolean isEmpty() {
            return from >= to;
        }

        double middle() {
            return Double.isInfinite(to) ? 2 * from : Math.sqrt(Math.max(from, ROUNDING * to)) * Math.sqrt(to);
        }
    }
}
