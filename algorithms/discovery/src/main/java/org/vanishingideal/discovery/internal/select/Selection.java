package org.vanishingideal.discovery.internal.select;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.judge.Contest;
import org.vanishingideal.discovery.internal.judge.Fit;
import org.vanishingideal.discovery.internal.judge.Judge;
import org.vanishingideal.discovery.internal.judge.Law;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Chooses laws of which none follows from the others. The exact ones come first, the shortest first. Then, again and
 * again, the most promising of the approximate proposals competes with those that say the same.
 */
public final class Selection {
    /** The most approximate laws that may be only trends. */
    private static final int TRENDS = 5;

    /** The proposals that compete for one place. */
    private static final int HEAT = 8;

    private final Sample sample;
    private final Judge judge;
    private final List<Law> chosen = new ArrayList<>();
    private Normals normals;

    private Selection(Sample sample, Judge judge) {
        this.sample = sample;
        this.judge = judge;
        normals = Normals.none(sample);
    }

    /** Returns the exact laws among the proposals that the judge has seen. */
    public static List<Law> exact(Sample sample, Judge judge) {
        Selection selection = new Selection(sample, judge);
        selection.takeExact();
        return selection.chosen;
    }

    /** Returns those, and then the approximate ones. */
    public static List<Law> all(Sample sample, Judge judge) {
        Selection selection = new Selection(sample, judge);
        selection.takeExact();
        selection.takeApproximate();
        return selection.chosen;
    }

    /** Three factors are as long as a term. Twelve bits of precision make up for six terms; more do not count. */
    static double length(Sparse g, double noise) {
        int factors = g.terms().stream().mapToInt(Monomial::degree).sum();
        return g.size()
                + factors / 3.0
                + g.columns().length / 10.0
                + (g.isShifted() ? 0.5 : 0)
                - Math.min(12, -Vectors.log2(noise)) / 2;
    }

    private void takeExact() {
        List<Fit> fits = judge.fits().stream()
                .filter(Fit::rounded)
                .sorted(Comparator.comparingDouble(
                        fit -> length(fit.polynomial(), fit.noise()) - (fit.strict() ? 2 : 0)))
                .toList();
        for (Fit fit : fits) {
            if (isNew(fit.polynomial(), fit.noise())) {
                judge.exact(fit)
                        .filter(law -> isNew(law.polynomial(), law.noise()) && standsAlone(law))
                        .filter(law -> !isPartOfAnother(law, fits))
                        .ifPresent(this::take);
            }
        }
    }

    private boolean isNew(Sparse g, double noise) {
        return !normals.imply(g, noise);
    }

    /**
     * Where {@code total = a + b} and {@code b} is mostly 0, {@code total = a} is no law with a few wrong rows. It takes
     * a further column to explain them: in the law's own, some multiple of it passes through any few rows.
     */
    private boolean isPartOfAnother(Law law, List<Fit> fits) {
        return law.broken() > 0
                && fits.stream()
                        .filter(fit -> fit.polynomial().columns().length
                                        > law.polynomial().columns().length
                                && fit.broken() < law.broken())
                        .filter(fit -> fit.polynomial()
                                .terms()
                                .containsAll(law.polynomial().terms()))
                        .limit(HEAT)
                        .flatMap(fit -> judge.exact(fit).stream())
                        .anyMatch(other -> other.noise() < 2 * law.noise() + Thresholds.independence(0)
                                && other.broken() < 0.7 * law.broken());
    }

    private void takeApproximate() {
        List<Fit> open = judge.fits().stream()
                .filter(fit -> fit.noise() < 2 * Thresholds.LOOSEST)
                .sorted(Comparator.comparingDouble(fit -> -judge.promise(fit)))
                .toList();
        open = notImplied(open, normals);
        int trends = 0;
        for (int failed = 0; !open.isEmpty() && failed < Budget.FINALISTS; ) {
            Fit favourite = open.get(0);
            Normals with = normals.with(favourite.polynomial(), favourite.noise());
            List<Fit> heat = heat(open.parallelStream()
                    .filter(fit -> fit.equals(favourite) || with.imply(fit.polynomial(), fit.noise()))
                    .toList());
            List<Law> passed = heat.parallelStream().flatMap(fit -> judge.judge(fit).stream()).toList().stream()
                    .filter(law -> !law.isExact() && isNew(law.polynomial(), law.noise()) && standsAlone(law))
                    .toList();
            Optional<Law> winner =
                    passed.isEmpty() ? Optional.empty() : Optional.of(new Contest(sample).winner(passed));
            open = open.stream().filter(fit -> !heat.contains(fit)).toList();
            if (winner.isPresent() && (!isTrend(winner.get()) || trends++ < room(winner.get()))) {
                take(winner.get());
                open = notImplied(open, normals);
            } else {
                failed += heat.size();
            }
        }
    }

    /** A law that mostly repeats the chosen ones is close because they are. What it adds must be close by itself. */
    private boolean standsAlone(Law law) {
        if (law.isExact() ? law.tolerance().isStrict() : law.pure()) {
            return true;
        }
        double needed = law.isExact() ? law.formula().bitsToPay() : Thresholds.TREND_BITS;
        // Two trends that share a column meet at 60 degrees, which costs a quarter of a bit.
        return law.bits() + Vectors.log2(normals.newShare(law.polynomial()))
                > needed - (law.isExact() ? Thresholds.CURVE_GAIN : 0.25);
    }

    /** Takes the most promising of some proposals, and then each that is cheaper than all before it, but not far worse. */
    private List<Fit> heat(List<Fit> alike) {
        Fit favourite = alike.get(0);
        int sure = favourite.polynomial().size() > Budget.CHEAP_TERMS ? 2 : HEAT;
        List<Fit> heat = new ArrayList<>();
        double cheapest = Double.POSITIVE_INFINITY;
        for (Fit fit : alike) {
            boolean near = judge.promise(fit) > judge.promise(favourite) - Thresholds.LONG_GAIN;
            if (heat.size() < sure || (near && fit.cost() < cheapest)) {
                heat.add(fit);
                cheapest = Math.min(cheapest, fit.cost());
            }
        }
        return heat;
    }

    private static List<Fit> notImplied(List<Fit> fits, Normals by) {
        return fits.parallelStream()
                .filter(fit -> !by.imply(fit.polynomial(), fit.noise()))
                .toList();
    }

    /** Pure noise about a long formula, or about one with no coefficient to speak of, is no mere trend. */
    private static boolean isTrend(Law law) {
        return !(law.pure() && (law.isLong() || law.formula().freedom() < 0.5));
    }

    private int room(Law trend) {
        return trend.pure() ? Math.max(TRENDS, sample.width() / 4) : TRENDS;
    }

    private void take(Law law) {
        chosen.add(law);
        normals = normals.with(law.polynomial(), law.noise());
    }
}
