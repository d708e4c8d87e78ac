package org.vanishingideal.discovery.internal.judge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Estimate;
import org.vanishingideal.discovery.internal.algebra.Formula;
import org.vanishingideal.discovery.internal.profile.Logarithms;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Jet;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Decides which proposals are laws. Each gets a quick fit to a few rows, which also makes it a rival of the others. One
 * that is then worth it is fitted to the whole sample, rounded, and given a {@link Hearing}.
 */
public final class Judge {
    /** Rounding errors repeat from row to row, so round coefficients need fit only as well as this many rows tell. */
    private static final double ROUNDED_ROWS = 30;

    /** However noisy the rows, the bias allowed for is at most this share of a law's squared error. */
    private static final double MOST_BIAS = 0.006;

    /** Coefficients of so many sizes may yet be round numbers, as 1, 4 and 6 are, with one constant. */
    private static final int FEW_SIZES = 4;

    private final Sample sample;
    private final Budget budget;
    private final Set<Object> tried = new HashSet<>();
    private final Set<Object> fitted = new HashSet<>();
    private final List<Fit> fits = new ArrayList<>();
    private final Map<Fit, Optional<Fit>> fullFits = new ConcurrentHashMap<>();
    private final Map<Fit, Optional<Law>> exactLaws = new ConcurrentHashMap<>();
    private final Map<Fit, Optional<Law>> approximateLaws = new ConcurrentHashMap<>();
    private final Map<Fit, Optional<Law>> generators = new ConcurrentHashMap<>();
    private final List<Logarithms> logarithms;

    /** Makes a judge who has seen no proposal. */
    public Judge(Sample sample, Budget budget) {
        this.budget = budget;
        this.sample = sample;
        logarithms = Logarithms.of(sample);
    }

    /** Fits the proposals whose terms are new, and returns those fits. */
    public List<Fit> screen(List<Sparse> proposals) {
        List<Fit> quick = proposals.stream().filter(g -> tried.add(g.support())).toList().parallelStream()
                .flatMap(g -> Fit.of(g, sample, screeningRows(g)).stream())
                .toList();
        int before = fits.size();
        for (Fit fit : quick) {
            if (fitted.add(fit.polynomial().support())) {
                fits.add(fit);
            }
        }
        return List.copyOf(fits.subList(before, fits.size()));
    }

    /** Returns the quick fits so far. */
    public List<Fit> fits() {
        return fits;
    }

    /** Returns the columns that are logarithms of others. No law with a coefficient has both of such a pair. */
    public List<Logarithms> logarithms() {
        return logarithms;
    }

    /** Returns the law that a quick fit leads to, if any. Several threads may call this at once. */
    public Optional<Law> judge(Fit quick) {
        if (isSeries(quick)) {
            return Optional.empty();
        }
        return exact(quick)
                .or(() -> cached(
                        approximateLaws,
                        quick,
                        () -> full(quick)
                                .flatMap(fit -> approximate(fit, quick, fits))
                                .filter(law -> !imitatesLogarithm(law))));
    }

    /** The same for a further generator of a shape, which need not be closer than those that are known. */
    public Optional<Law> generator(Fit quick) {
        return cached(
                generators,
                quick,
                () -> full(quick)
                        .flatMap(fit -> exact(fit, quick, List.of()).or(() -> approximate(fit, quick, List.of()))));
    }

    /** Returns the law that a quick fit leads to, if it is an exact one. */
    public Optional<Law> exact(Fit quick) {
        if (!quick.rounded() || !(quick.strict() || bits(quick) > Thresholds.TREND_BITS) || isSeries(quick)) {
            return Optional.empty();
        }
        return cached(
                exactLaws,
                quick,
                () -> full(quick).flatMap(fit -> exact(fit, quick, fits)).filter(law -> !imitatesLogarithm(law)));
    }

    /** Tells, before any dear work, that a fit with many numbers bends to a logarithm, or tails off as a series does. */
    private boolean isSeries(Fit quick) {
        Sparse g = quick.polynomial();
        if (quick.strict() || g.degree() == 1) {
            return false;
        }
        return (hasLogarithm(g) && quick.estimate().sizes(Thresholds.ERRORS) > 2)
                || quick.tailsOff(bits(quick), Math.min(sample.size(), screeningRows(g)), FEW_SIZES);
    }

    private static int screeningRows(Sparse g) {
        return Math.max(Budget.SCREENING_ROWS, 3 * g.size());
    }

    private Optional<Fit> full(Fit quick) {
        return cached(
                fullFits,
                quick,
                () -> sample.size() <= screeningRows(quick.polynomial())
                        ? Optional.of(quick)
                        : Fit.of(quick.polynomial(), sample, sample.size()));
    }

    /** Unlike {@code computeIfAbsent}, it holds no lock while it works. */
    private static <T> T cached(Map<Fit, T> cache, Fit key, Supplier<T> work) {
        T value = cache.get(key);
        if (value == null) {
            value = work.get();
            cache.put(key, value);
        }
        return value;
    }

    private boolean imitatesLogarithm(Law law) {
        return !(law.isExact() && law.formula().freedom() == 0) && hasLogarithm(law.polynomial());
    }

    private boolean hasLogarithm(Sparse g) {
        return logarithms.stream().anyMatch(pair -> g.place(pair.logarithm()) >= 0 && g.place(pair.argument()) >= 0);
    }

    /** Returns a law with its coefficients rounded from a better estimate, if that leaves the same terms. */
    public Law refitted(Law law, Estimate estimate, double rows) {
        Sparse g = law.fit().polynomial();
        double inflation = law.isExact() ? 1 : inflation(law.noise(), g, rows);
        return Rounding.of(g, estimate.withNoise(inflation), law.subject())
                .filter(formula ->
                        formula.polynomial().terms().equals(law.polynomial().terms()))
                .map(formula -> law.with(formula, estimate))
                .orElse(law);
    }

    private Optional<Law> exact(Fit fit, Fit quick, List<Fit> against) {
        if (!fit.rounded()) {
            return Optional.empty();
        }
        Sparse g = fit.polynomial();
        Jet jet = g.at(Fit.telling(g, sample, sample.size()));
        int subject = Subject.of(jet, Noise.rounding(jet, sample).orElse(fit.tolerance()), sample);
        Estimate lenient = fit.estimate().withNoise(Math.sqrt(Math.max(1, jet.rows() / ROUNDED_ROWS)));
        return Rounding.of(g, lenient, subject)
                .filter(formula -> formula.measured() == 0)
                .filter(formula ->
                        formula.polynomial().size() < fit.polynomial().size()
                                || Rounding.isNoAccident(formula, lenient))
                .flatMap(formula -> exact(formula, fit, quick, against))
                .or(() -> Rounding.of(g, fit.estimate(), subject)
                        .flatMap(formula -> exact(formula, fit, quick, against)));
    }

    private Optional<Law> exact(Formula formula, Fit fit, Fit quick, List<Fit> against) {
        var jet = formula.polynomial().at(Fit.telling(formula.polynomial(), sample, sample.size()));
        return Noise.rounding(jet, sample)
                .flatMap(tolerance ->
                        new Hearing(new Form(formula, sample, budget), tolerance, jet, fit).verdict(quick, against));
    }

    private Optional<Law> approximate(Fit fit, Fit quick, List<Fit> against) {
        Sparse g = fit.polynomial();
        var misses = fit.tolerance().of(g.at(Fit.telling(g, sample, sample.size())));
        double noise = misses.distance(sample.scales(g.columns()));
        double inflation = inflation(noise, g, Neighbours.distinct(misses.jet().cells(), -1).length);
        int subject = Subject.of(misses.jet(), fit.tolerance(), sample);
        return Rounding.of(g, fit.estimate().withNoise(inflation), subject).flatMap(formula -> {
            var jet = formula.polynomial().at(Fit.telling(formula.polynomial(), sample, sample.size()));
            Tolerance tolerance = Noise.likeliest(jet, sample);
            return new Hearing(
                            new Form(formula, sample, budget), Noise.rescaled(tolerance, tolerance.of(jet)), jet, fit)
                    .verdict(quick, against);
        });
    }

    /**
     * Returns the factor by which standard errors are too small. Noise on a curved surface biases any fit by about
     * {@code noise^2}, which more rows do not average out; and with few rows the noise itself is uncertain.
     */
    private static double inflation(double noise, Sparse g, double rows) {
        return Math.sqrt(1 + rows * Math.min(noise * noise * g.degree(), MOST_BIAS))
                * (1 + 2 / Math.max(1, rows - g.size()));
    }

    /** Returns the bits a row that a quick fit gives, less its price, shared by the rows. */
    public double promise(Fit fit) {
        double rows = Math.min(Thresholds.WEIGHED_ROWS, sample.size());
        return bits(fit) - fit.cost() / rows;
    }

    /** Returns the most bits a row that a fit gives to any of its columns. */
    private double bits(Fit fit) {
        int[] columns = fit.polynomial().columns();
        return IntStream.range(0, columns.length)
                .mapToDouble(k -> Vectors.log2(sample.column(columns[k]).spread()) - fit.widths()[k])
                .max()
                .orElseThrow();
    }
}
