package org.vanishingideal.discovery.internal.judge;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Formula;
import org.vanishingideal.discovery.internal.judge.Tolerance.Misses;
import org.vanishingideal.discovery.internal.profile.Column;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Jet;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * The test that every law must pass. It counts in bits.
 *
 * <p>A row that keeps a law is evidence for it, as far as it would not by chance: with one column shuffled, or under a
 * cheaper rival. Rows count once however often they are repeated, less where neighbours miss alike, and not at all where
 * they went into a coefficient. Their evidence must exceed the law's price, which is the logarithm of the number of
 * such laws that might have been tried.
 */
final class Hearing {
    /** Fewer rows cannot show that misses are pure noise. */
    private static final int PURE_ROWS = 50;

    /** Two rows fix a line, and a third may lie on it by the luck of rounding. */
    private static final int FEWEST_ROWS = 4;

    private final Form form;
    private final Sparse g;
    private final Tolerance tolerance;
    private final Fit fit;
    private final Sample sample;
    private final Misses all;

    /** The distinct rows that keep the law. */
    private final double[][] kept;

    Hearing(Form form, Tolerance tolerance, Jet jet, Fit fit) {
        this.form = form;
        g = form.formula().polynomial();
        this.tolerance = tolerance;
        this.fit = fit;
        sample = form.sample();
        all = tolerance.of(jet);
        double[][] holding = Vectors.pickRows(jet.cells(), all.holding());
        kept = Vectors.pickRows(holding, Neighbours.distinct(holding, -1));
    }

    /**
     * Returns the law, if it is one.
     *
     * @param quick its fit to the rows on which the rivals were fitted
     */
    Optional<Law> verdict(Fit quick, List<Fit> others) {
        if (!form.isAdmissible(tolerance.isExact()) || !holdsWidely()) {
            return Optional.empty();
        }
        Misses misses = tolerance.of(g.at(kept));
        double[] scales = sample.scales(g.columns());
        double correlation = tolerance.isExact() ? 0 : Neighbours.correlation(misses, scales);
        boolean pure = tolerance.isExact() || (correlation < Thresholds.SMOOTH && isPureNoise(misses));
        if (!tolerance.isExact()
                && !(isOneSheet(misses) && (pure || form.isPlain(false)) && !(form.countsRows() && correlation > 0))) {
            return Optional.empty();
        }
        double rows = inputs() * (1 - correlation) / (1 + correlation);
        double weighed = pure ? rows : Math.min(rows, Thresholds.weighedRows(false));
        Tolerance leftOut = tolerance.times(fit.leftOut());
        List<Shuffles> shuffles = IntStream.range(0, kept.length)
                .mapToObj(k -> Shuffles.of(g, leftOut, kept, k))
                .toList();
        if (!shuffles.stream().allMatch(shuffled -> matters(shuffled, weighed))) {
            return Optional.empty();
        }
        double price = Fit.price(g, sample);
        Rivals rivals = new Rivals(form, tolerance, pure, weighed, quick);
        List<Shuffles> given = IntStream.range(0, kept.length)
                .filter(k -> isCloseEnough(shuffles.get(k), pure, form.column(k)))
                .filter(k -> evidence(shuffles.get(k).bits(), rows) - price > Thresholds.MARGIN)
                .filter(k -> rivals.areBeaten(others, g.columns()[k]))
                .mapToObj(shuffles::get)
                .toList();
        double bits = given.stream().mapToDouble(Shuffles::bits).max().orElse(0);
        if (given.isEmpty() || isApproximation(bits)) {
            return Optional.empty();
        }
        Formula formula = form.formula();
        return Optional.of(new Law(
                formula,
                tolerance,
                fit,
                Subject.of(all.jet(), tolerance, sample),
                pure,
                misses.distance(scales),
                given.stream().mapToDouble(Shuffles::contrast).max().orElseThrow(),
                bits,
                1 - (double) all.holding().length / all.jet().rows(),
                Noise.widths(all.jet(), sample),
                Vectors.mean(all.costs(scales)),
                price + formula.bits() + Rounding.TERM * (g.size() + formula.chosen()),
                rows));
    }

    private boolean holdsWidely() {
        return kept[0].length >= FEWEST_ROWS
                && Noise.mostlyHolds(all.shares())
                && !isSwitchedOff()
                && (tolerance.isExact() || all.distance(sample.spreads(g.columns())) <= Thresholds.LOOSEST)
                && IntStream.range(0, kept.length).allMatch(this::holdsWhereItCounts);
    }

    /**
     * Tells whether some rows keep the law whatever their cells are. It then has a factor such as {@code 1 - flag} or
     * {@code count - 11}, which excuses the rows that break the rest.
     */
    private boolean isSwitchedOff() {
        Jet jet = g.at(kept);
        double[] steepness = jet.steepness(Vectors.of(
                kept.length, k -> form.column(k).varies() ? form.column(k).scale() : 0));
        double[] magnitudes = jet.magnitudes();
        return Vectors.where(jet.rows(), i -> steepness[i] <= Thresholds.ARITHMETIC * magnitudes[i]).length
                >= FEWEST_ROWS;
    }

    /** Where a column mostly has one value, only the other rows test its terms, so they may not be the wrong ones. */
    private boolean holdsWhereItCounts(int place) {
        double[] cells = all.jet().cells()[place];
        double usual = Vectors.median(cells);
        int[] others = Vectors.where(cells.length, i -> cells[i] != usual);
        return 3 * Vectors.where(others.length, k -> all.holds(others[k])).length >= 2 * others.length;
    }

    /** Returns the distinct rows without any one column: two rows that differ only in it cannot both test the law. */
    private int inputs() {
        return IntStream.range(0, kept.length)
                .map(k -> Neighbours.distinct(kept, k).length)
                .min()
                .orElseThrow();
    }

    /** Pure noise is of one size throughout, and has the thin tails of a Gaussian: a kurtosis of 3, and not above 4. */
    private boolean isPureNoise(Misses misses) {
        double[] sizes = Vectors.quotients(misses.jet().values(), misses.deviations());
        double[] squares = Vectors.multiply(sizes.clone(), sizes);
        double kurtosis = Math.pow(Vectors.rms(squares) / Vectors.mean(squares), 2);
        return sizes.length >= PURE_ROWS
                && kurtosis < 4 + Thresholds.ERRORS * Math.sqrt(24.0 / sizes.length)
                && (!tolerance.grows() || isEvenOrSlight(misses));
    }

    /** Noise that grows much with the cells is how any two sizes go together, unless it is slight in large rows too. */
    private boolean isEvenOrSlight(Misses misses) {
        double[] widths = Vectors.quotients(misses.deviations(), misses.steepness(sample.scales(g.columns())));
        return Vectors.quantile(widths, Thresholds.TRUSTED)
                < Math.max(2 * Thresholds.TIGHT, 1.5 * Vectors.quantile(widths, 1 - Thresholds.TRUSTED));
    }

    /** A power of a law, or two sheets through its noise, seems closer than the law. It has one sign on both sides. */
    private boolean isOneSheet(Misses misses) {
        double[] above = g.at(misses.feet(Thresholds.ERRORS)).values();
        double[] below = g.at(misses.feet(-Thresholds.ERRORS)).values();
        return 2 * Vectors.where(above.length, i -> above[i] > 0 && below[i] < 0).length > above.length;
    }

    /** A column matters if shuffling it breaks more than a few rows, or costs twice the bits of a term. */
    private boolean matters(Shuffles shuffles, double rows) {
        return tolerance.isExact()
                ? (1 - shuffles.kept()) * kept[0].length >= 3
                : rows * shuffles.loss() > 2 * Rounding.TERM;
    }

    private boolean isCloseEnough(Shuffles shuffles, boolean pure, Column column) {
        if (!tolerance.isExact()) {
            return column.role() != Column.Role.CODE && (pure || shuffles.bits() >= Thresholds.TREND_BITS);
        }
        return column.varies()
                && ((tolerance.isStrict() && form.formula().measured() == 0)
                        || shuffles.bits() >= form.formula().bitsToPay());
    }

    /** The coefficients are paid for with a row each, or with their digits. So is the choice of the wrong rows. */
    private double evidence(double bits, double rows) {
        int wrong = all.jet().rows() - all.holding().length;
        double excused =
                Vectors.log2Choose(all.jet().rows(), wrong) * rows / all.jet().rows();
        return Math.max(
                        (rows - g.size() + 1) * bits,
                        rows * bits - form.formula().bits())
                - excused;
    }

    /** Tells whether a form that is not plain has only bent to some other function, such as a sine. */
    private boolean isApproximation(double bits) {
        if (form.isPlain(true) || tolerance.isStrict()) {
            return false;
        }
        return (form.formula().chosen() > 1 && fit.tailsOff(bits, all.jet().rows(), 1))
                || (!tolerance.isExact()
                        && !form.isShape()
                        && bits < form.formula().bitsToPay());
    }
}
