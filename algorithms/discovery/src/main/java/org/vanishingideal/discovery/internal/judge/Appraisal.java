package org.vanishingideal.discovery.internal.judge;

import java.util.Optional;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Formula;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Reading;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Works out the {@link Score} of a formula on the sample.
 *
 * <p>Its {@link Savings} are measured as if each row had been left out of the fit. Rows count once however often they are
 * repeated, and less where neighbours miss alike, as those of sorted or running columns do. Where the misses are not what
 * the code takes them for, only a few rows count however many there are, as in a coarsened posterior
 * (Miller and Dunson, "Robust Bayesian inference via coarsening", 2019).
 */
final class Appraisal {
    private final Formula formula;
    private final Fit fit;
    private final Sample sample;
    private final Reading reading;
    private final Tolerance noise;
    private final Optional<Tolerance> rounding;
    private final double[] scales;

    /**
     * Prepares it.
     *
     * @param reading the formula at the rows that can test it
     */
    Appraisal(Formula formula, Reading reading, Fit fit, Sample sample) {
        this.formula = formula;
        this.reading = reading;
        this.fit = fit;
        this.sample = sample;
        noise = Noise.likeliest(reading, sample);
        rounding = Exactness.of(reading, sample)
                .map(found -> formula.isCopy() && found.roundsAlike() ? found.withoutRounding() : found);
        scales = sample.scales(reading.relation().columns());
    }

    /** Returns the law, if it holds to the rounding of the cells and is worth its price. */
    Optional<Law> exact() {
        return rounding.filter(tolerance -> exceptions(tolerance.of(reading)).length == 0)
                .flatMap(tolerance -> law(tolerance, false));
    }

    /** Returns the law, if it is worth its price with the noise that its misses show. */
    Optional<Law> approximate() {
        Tolerance scaled = Noise.rescaled(noise, noise.of(reading));
        Tolerance tolerance = rounding.map(scaled::withRounding).orElse(scaled);
        int[] exceptions = exceptions(tolerance.of(reading));
        if (exceptions.length == 0) {
            return law(tolerance, false);
        }
        double[] sizes = Vectors.quotients(reading.values(), noise.of(reading).deviations());
        return law(noise.times(Vectors.rms(Vectors.pick(sizes, exceptions))), true);
    }

    /**
     * Returns the rows that show a law to be only mostly true, if there are too many for wrong cells: those that break it
     * but stay close. Where a column copies another, any difference is one, since a copy is what an unchanged cell is.
     */
    private int[] exceptions(Misses all) {
        double[] distances = Vectors.quotients(reading.values(), all.steepness(scales));
        int[] close = Vectors.where(
                distances.length, i -> !all.holds(i) && (formula.isCopy() || distances[i] < Thresholds.LOOSEST));
        return close.length - Math.sqrt(close.length) > Thresholds.SLIPS * distances.length ? close : new int[0];
    }

    private Optional<Law> law(Tolerance tolerance, boolean mostly) {
        Misses all = tolerance.of(reading);
        double[] spreads = sample.spreads(reading.relation().columns());
        if (!Witnesses.agree(all) || noise.of(reading).distance(spreads) > Thresholds.LOOSEST) {
            return Optional.empty();
        }
        Witnesses witnesses = new Witnesses(all, sample);
        Misses misses = tolerance.of(witnesses.reading());
        int subject = Subject.of(formula.polynomial(), all, tolerance, sample);
        if (isIdleProduct(misses, tolerance, reading.relation().place(subject))) {
            return Optional.empty();
        }
        // Where a column was computed, its misses follow from the other cells, and neighbours share them by right.
        boolean computed =
                tolerance.isExact() && (fit.noise() < Thresholds.FLOAT || Subject.wasRounded(misses, sample));
        Bend bend = Bend.of(formula, witnesses.reading(), tolerance, computed, fit, sample);
        double correlation = computed ? 0 : Residuals.correlation(misses, scales);
        Kind kind = mostly || correlation >= Thresholds.SMOOTH ? Kind.MISFIT : kind(misses, tolerance, bend);
        if ((tolerance.isExact() && kind != Kind.ROUNDING) || !Price.admits(formula, kind, sample)) {
            return Optional.empty();
        }
        double price = Price.of(formula, sample);
        double charge = bend.isGraph() && !computed && formula.hasFreeNumber() ? Price.byTheRow(price) : 0;
        double leftOut = Vectors.log2(fit.leftOut());
        double[] closeness = Savings.closeness(reading, noise.withoutRounding(), sample);
        double[] savings = Vectors.of(closeness.length, k -> closeness[k] - leftOut - charge);
        double bits = savings[Vectors.largest(savings)];
        boolean weak = (!computed || formula.isLong())
                && (kind != Kind.NOISE || isPicked() || (formula.chosen() > 1 && scales.length > 2))
                && bend.isGraph()
                && addsLittleToAPair(witnesses.reading(), bits + charge);
        if ((weak && kind == Kind.ROUNDING) || (bits <= bend.plane() && !(computed && formula.isLineOrPower()))) {
            return Optional.empty();
        }
        double evidence =
                witnesses.evidence(noise.withoutRounding(), leftOut, tolerance.isStrict() && formula.chosen() <= 1);
        double rows = witnesses.tests(formula) * evidence / (bits + charge) * (1 - correlation) / (1 + correlation);
        Score score = new Score(bits, rows, price);
        Law law = new Law(
                formula,
                tolerance,
                fit,
                subject,
                kind,
                weak || isTrend(kind, misses.distance(scales), bend),
                misses.distance(scales),
                1 - (double) all.holding().length / reading.rows(),
                savings,
                kind.isPure() && !bend.isSeries() ? score : score.countingFew());
        boolean proven = law.isSelfEvident() || evidence - charge + Thresholds.OVERLAP_BITS > kind.leastBits();
        return proven && law.isWorth(bits, true) ? Optional.of(law) : Optional.empty();
    }

    /** Tells whether the law is a square, or a product of which some factor proves nothing. */
    private boolean isIdleProduct(Misses kept, Tolerance tolerance, int place) {
        return Factors.leaveFree(kept.reading(), place, sample)
                || (!formula.isLineOrPower()
                        && ((tolerance.isExact() && Factors.isSquare(kept, place, scales[place]))
                                || !Factors.sides(reading, scales).stream()
                                        .allMatch(side -> pays(tolerance.of(side)))));
    }

    /** Tells whether some of the rows would pay for the law by themselves. */
    private boolean pays(Misses some) {
        if (some.holding().length == 0 || !Witnesses.agree(some)) {
            return false;
        }
        Witnesses own = new Witnesses(some, sample);
        double bits = own.evidence(noise.withoutRounding(), 0, false);
        return new Score(bits, own.reading().rows(), Price.of(formula, sample)).beats(Score.NOTHING);
    }

    /** Where two columns nearly agree, any mean of them is close to a third. Only a plain sum is then credible. */
    private boolean addsLittleToAPair(Reading kept, double bits) {
        return !formula.isPlainSum()
                && (scales.length > 2 || !reading.relation().isLinear())
                && bits - Baseline.pair(kept.first(Budget.PURSUIT_ROWS), sample) < Thresholds.TREND_BITS;
    }

    /** Returns the kind of misses that are independent. A short series with pure noise is as good as the rows can tell. */
    private Kind kind(Misses misses, Tolerance tolerance, Bend bend) {
        if (tolerance.isExact()) {
            return bend.isSeries() ? Kind.MISFIT : Kind.ROUNDING;
        }
        boolean gaussian = Residuals.areGaussian(misses, tolerance, scales);
        return bend.isSeries() && (!gaussian || formula.isLong()) ? Kind.MISFIT : gaussian ? Kind.NOISE : Kind.SCATTER;
    }

    /** Tells whether the law has fewer than half of the columns, so that it may be the best of many chances. */
    private boolean isPicked() {
        return 2 * scales.length < sample.changing().length;
    }

    /** A formula with a fitted number suits many a cloud, so other rows are held to it only if its noise is small and pure. */
    private boolean isTrend(Kind kind, double distance, Bend bend) {
        boolean lucky = isPicked() && formula.chosen() > 0;
        boolean fitted = (bend.isGraph() || isPicked()) && formula.bits() > 0;
        return switch (kind) {
            case ROUNDING -> false;
            case NOISE ->
                (lucky && distance > Thresholds.TIGHT / 4)
                        || (fitted && (distance > Thresholds.LOOSE || (bend.isSeries() && scales.length > 2)));
            case SCATTER -> lucky || (formula.chosen() > 0 && scales.length > 2) || distance > Thresholds.TIGHT;
            case MISFIT -> true;
        };
    }
}
