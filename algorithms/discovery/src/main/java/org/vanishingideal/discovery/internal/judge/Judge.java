package org.vanishingideal.discovery.internal.judge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Estimate;
import org.vanishingideal.discovery.internal.algebra.Formula;
import org.vanishingideal.discovery.internal.profile.Logarithms;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Jet;
import org.vanishingideal.laws.internal.algebra.Sparse;

/**
 * Turns proposals into laws. Each gets a quick fit to a few rows, which tells whether it is worth more work. One that is
 * asked for is then fitted to the whole sample, rounded, and given an {@link Appraisal}.
 */
public final class Judge {
    private final Sample sample;
    private final Set<Object> tried = new HashSet<>();
    private final Set<Object> fitted = new HashSet<>();
    private final List<Fit> fits = new ArrayList<>();
    private final Map<Fit, Optional<Law>> laws = new ConcurrentHashMap<>();
    private final List<Logarithms> logarithms;

    /** Makes a judge who has seen no proposal. */
    public Judge(Sample sample) {
        this.sample = sample;
        logarithms = Logarithms.of(sample);
    }

    /** Fits the proposals whose terms are new, and keeps and returns the wanted fits. */
    public List<Fit> screen(List<Sparse> proposals, Predicate<Fit> wanted) {
        List<Fit> quick = proposals.stream().filter(g -> tried.add(g.support())).toList().parallelStream()
                .flatMap(g -> Fit.of(g, sample, screeningRows(g)).stream())
                .filter(wanted)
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
        Optional<Law> law = laws.get(quick); // computeIfAbsent would hold a lock while it works
        if (law == null) {
            Sparse g = quick.polynomial();
            law = (sample.size() <= screeningRows(g) ? Optional.of(quick) : Fit.of(g, sample, sample.size()))
                    .flatMap(this::law)
                    .filter(found -> !imitatesLogarithm(found));
            laws.put(quick, law);
        }
        return law;
    }

    /** Returns the quick fits that have led to some laws. */
    public Set<Fit> sources(List<Law> some) {
        return laws.entrySet().stream()
                .filter(entry -> entry.getValue().filter(some::contains).isPresent())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** Returns a law with its coefficients rounded from a better estimate, if that leaves the same terms. */
    public Law refitted(Law law, Estimate estimate, double rows) {
        Sparse g = law.fit().polynomial();
        if (law.isExact()) {
            return law.with(
                    law.formula(), estimate); // its round numbers stay, and the others get their digits in writing
        }
        return Rounding.of(g, estimate.withNoise(inflation(law.noise(), g, rows)), law.subject())
                .filter(formula ->
                        formula.polynomial().terms().equals(law.polynomial().terms()))
                .map(formula -> law.with(formula, estimate))
                .orElse(law);
    }

    private static int screeningRows(Sparse g) {
        return Math.max(Budget.SCREENING_ROWS, 3 * g.size());
    }

    private boolean imitatesLogarithm(Law law) {
        Sparse g = law.polynomial();
        return !(law.isExact() && law.formula().freedom() == 0)
                && logarithms.stream()
                        .anyMatch(pair -> g.place(pair.logarithm()) >= 0 && g.place(pair.argument()) >= 0);
    }

    /** Where rounding drops terms and the rest has a root or a common factor, that is fitted anew, for errors of its own. */
    private Optional<Law> law(Fit fit) {
        Sparse g = fit.polynomial();
        Jet jet = g.at(Fit.telling(g, sample, sample.size()));
        return (fit.rounded() ? exact(fit, jet) : Optional.<Law>empty())
                .or(() -> approximate(fit, jet))
                .flatMap(law -> law.polynomial().size() == g.size() || isPartOf(law.polynomial(), g)
                        ? Optional.of(law)
                        : Fit.of(law.polynomial(), sample, sample.size()).flatMap(this::law));
    }

    private boolean isPartOf(Sparse part, Sparse whole) {
        return whole.terms().containsAll(part.terms()) && Fit.root(part, sample).degree() == part.degree();
    }

    /**
     * Rounding errors repeat from row to row, so more rows do not average them out. The roundest numbers are tried first:
     * those that one row would allow, and only then those that all the rows ask for. A line that fails
     * both gets the numbers that keep its largest miss least.
     */
    private Optional<Law> exact(Fit fit, Jet jet) {
        Sparse g = fit.polynomial();
        Tolerance tolerance = Exactness.of(jet, sample).orElse(fit.tolerance());
        int subject = Subject.of(g, tolerance.of(jet), tolerance, sample);
        Law best = null;
        Set<Object> seen = new HashSet<>();
        for (double rows : new double[] {1, jet.rows()}) {
            Law law = Rounding.roughly(g, fit.estimate(), Math.sqrt(jet.rows() / rows), subject)
                    .filter(formula -> seen.add(formula.coefficients()))
                    .flatMap(formula -> appraisal(formula, fit).exact())
                    .orElse(null);
            if (law != null
                    && (best == null
                            || law.broken() < best.broken()
                            || law.displaces(law.score(), best, best.score()))) {
                best = law;
            }
            if (best != null && best.broken() == 0 && best.polynomial().size() == g.size()) {
                break;
            }
        }
        return Optional.ofNullable(best)
                .or(() -> Optional.of(fit)
                        .filter(line -> g.isLinear() && g.columns().length == 2)
                        .flatMap(line -> Rounding.of(g, line.minimax(tolerance.of(jet)), subject))
                        .flatMap(formula -> appraisal(formula, fit).exact()));
    }

    private Optional<Law> approximate(Fit fit, Jet jet) {
        double inflation = inflation(fit.noise(), fit.polynomial(), Witnesses.distinct(jet.cells()).length);
        return Rounding.of(
                        fit.polynomial(),
                        fit.estimate().withNoise(inflation),
                        Subject.of(fit.polynomial(), fit.tolerance().of(jet), fit.tolerance(), sample))
                .flatMap(formula -> appraisal(formula, fit).approximate());
    }

    private Appraisal appraisal(Formula formula, Fit fit) {
        Sparse g = formula.polynomial();
        return new Appraisal(formula, g.at(Fit.telling(g, sample, sample.size())), fit, sample);
    }

    /**
     * Returns the factor by which standard errors are too small. Noise on a curved surface biases any fit by about
     * {@code noise^2}, which more rows do not average out.
     */
    private static double inflation(double noise, Sparse g, double rows) {
        return Math.sqrt(1 + rows * Math.min(noise * noise * g.degree(), Thresholds.MOST_BIAS));
    }
}
