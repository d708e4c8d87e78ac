package org.vanishingideal.discovery.internal.judge;

import java.util.Optional;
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
 * the code takes them for, only a few rows count however many there are, as in Miller and Dunson's coarsened posterior.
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
        rounding = Exactness.of(reading, sample);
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
        int subject = Subject.of(formula.polynomial(), all, tolerance, sample);
        if (witnesses.areExcused()
                || witnesses.lieInLayers()
                || witnesses.cancel(reading.relation().place(subject))) {
            return Optional.empty();
        }
        Misses misses = tolerance.of(witnesses.reading());
        Bend bend = Bend.of(formula, witnesses.reading(), tolerance, fit, sample);
        // Where a column was computed, its misses follow from the other cells, and neighbours share them by right.
        boolean computed =
                tolerance.isExact() && (fit.noise() < Thresholds.FLOAT || Subject.wasRounded(misses, sample));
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
        double evidence =
                witnesses.evidence(noise.withoutRounding(), leftOut, tolerance.isStrict() && formula.chosen() <= 1);
        double rows = Math.min(
                witnesses.tests() * evidence / (bits + charge) * (1 - correlation) / (1 + correlation),
                kind.isPure() && !bend.isSeries() ? Thresholds.WEIGHED_ROWS : Thresholds.ROUGH_ROWS);
        Law law = new Law(
                formula,
                tolerance,
                fit,
                subject,
                kind,
                isTrend(kind, misses, bend),
                misses.distance(scales),
                1 - (double) all.holding().length / reading.rows(),
                savings,
                new Score(bits, rows, price));
        boolean worthy = bits > bend.plane()
                && law.isWorth(bits, true)
                && (law.isSelfEvident() || evidence - charge + Thresholds.OVERLAP_BITS > kind.leastBits);
        return worthy ? Optional.of(law) : Optional.empty();
    }

    /** Returns the kind of misses that are independent. A short series with pure noise is as good as the rows can tell. */
    private Kind kind(Misses misses, Tolerance tolerance, Bend bend) {
        if (tolerance.isExact()) {
            return bend.isSeries() ? Kind.MISFIT : Kind.ROUNDING;
        }
        boolean gaussian = Residuals.areGaussian(misses, tolerance, scales);
        return bend.isSeries() && (!gaussian || formula.isLong()) ? Kind.MISFIT : gaussian ? Kind.NOISE : Kind.SCATTER;
    }

    /** A formula with a fitted number suits many a cloud, so other rows are held to it only if its noise is small and pure. */
    private boolean isTrend(Kind kind, Misses misses, Bend bend) {
        double distance = misses.distance(scales);
        boolean fitted = bend.isGraph() && formula.bits() > 0;
        // One that was picked from many columns may also be the best of many chances.
        if (kind != Kind.ROUNDING
                && fitted
                && formula.chosen() > 0
                && 2 * scales.length < sample.changing().length
                && distance > Thresholds.TIGHT / 4) {
            return true;
        }
        return switch (kind) {
            case ROUNDING -> false;
            case NOISE -> fitted && (distance > Thresholds.LOOSE || (bend.isSeries() && scales.length > 2));
            case SCATTER -> distance > Thresholds.TIGHT || (fitted && Residuals.canTell(misses));
            case MISFIT -> true;
        };
    }
}
