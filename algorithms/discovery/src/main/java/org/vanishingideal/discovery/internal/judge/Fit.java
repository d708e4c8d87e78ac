package org.vanishingideal.discovery.internal.judge;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Coefficient;
import org.vanishingideal.discovery.internal.algebra.Estimate;
import org.vanishingideal.discovery.internal.algebra.Formula;
import org.vanishingideal.discovery.internal.profile.Column;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Jet;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Reading;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.laws.internal.kernel.Precision;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * A polynomial's coefficients, fitted by Gauss-Newton to the rows' Sampson distances from its zeros, without the outliers and
 * without the terms that the rows do not need. The monomials are taken at the rows' projections onto the zeros, so that the
 * noise in them does not bias the result. See Sampson, "Fitting conic sections to very scattered data", 1982.
 *
 * @param estimate the coefficients, with their errors
 * @param tolerance the noise that the misses show
 * @param noise the rows' typical distance, with each column in units of its scale
 * @param leftOut how many times larger a row's miss is when it is left out of the fit
 * @param rounded whether it holds to the rounding of the cells
 * @param score the most that it can be worth: with every row counted, and no bits yet for its numbers
 */
public record Fit(
        Sparse polynomial,
        Estimate estimate,
        Tolerance tolerance,
        double noise,
        double leftOut,
        boolean rounded,
        Score score) {

    /** Fits a polynomial from a good start to the first rows of the sample, unless too little of it is left. */
    public static Optional<Fit> of(Sparse start, Sample sample, int rows) {
        Sparse g = plain(start.primitive(), sample);
        double[][] cells = telling(g, sample, rows);
        Tolerance tolerance = null;
        for (int step = 0; mayBeLaw(g, sample) && cells[0].length > g.size() + 1; step++) {
            Jet jet = g.at(cells);
            tolerance = tolerance == null || step == Budget.SOFT_STEPS ? Noise.likeliest(jet, sample) : tolerance;
            Step next = new Step(g, tolerance.of(jet), step < Budget.SOFT_STEPS);
            if (!Double.isFinite(Vectors.norm(next.estimate.values()) + next.leftOut)) {
                break;
            }
            // A term must be three errors from 0 to pay. In a short law it may get there once the others are rounded.
            double errors = g.size() > 2 * Thresholds.SHORT_TERMS ? 3 : 1.5;
            Sparse moved = g.with(next.estimate.values());
            Sparse pruned = (step < Budget.SOFT_STEPS
                            ? moved
                            : g.with(next.estimate.pruned(errors).values()))
                    .primitive();
            if (pruned.size() < g.size()) {
                g = plain(pruned, sample);
                cells = telling(g, sample, rows);
                tolerance = null;
            } else if (step >= Budget.STEPS || (step >= Budget.SOFT_STEPS && next.isSettled(g))) {
                return Optional.of(finished(moved.at(cells), next, sample));
            } else {
                g = moved;
                tolerance = Noise.rescaled(tolerance, tolerance.of(g.at(cells)));
            }
        }
        return Optional.empty();
    }

    /** Returns the plainest polynomial with the same zeros near the rows. */
    private static Sparse plain(Sparse g, Sample sample) {
        return g.degree() == 1 ? g.about(column -> 0) : root(g, sample);
    }

    private static boolean isSigned(Column column) {
        return !column.keepsSign() && column.role() == Column.Role.MEASUREMENT;
    }

    /** Returns {@code a - b} for {@code a^n - b^n}, unless the rows also lie on {@code a + b}. */
    static Sparse root(Sparse g, Sample sample) {
        int n = g.size() == 2 ? g.terms().get(0).over(g.terms().get(1)).commonPower() : 1;
        if (n == 1) {
            return g;
        }
        Monomial a = g.terms().get(0).root(n);
        Monomial b = g.terms().get(1).root(n);
        double size = Math.pow(Math.abs(g.coefficient(1) / g.coefficient(0)), 1.0 / n);
        Jet jet = Sparse.of(Map.of(a, 1.0, b, 1.0), g::origin).at(sample.whole(g.columns(), Budget.SCREENING_ROWS));
        int alike = Vectors.where(jet.rows(), i -> jet.term(0)[i] * jet.term(1)[i] > 0).length;
        int opposite = Vectors.where(jet.rows(), i -> jet.term(0)[i] * jet.term(1)[i] < 0).length;
        return Math.max(alike, opposite) < Thresholds.TRUSTED * (alike + opposite)
                ? g
                : Sparse.of(Map.of(a, 1.0, b, alike > opposite ? -size : size), g::origin);
    }

    /** A single term is 0 on crossing planes. Among amounts, which keep their sign, it is 0 because they often are. */
    private static boolean mayBeLaw(Sparse g, Sample sample) {
        return g.columns().length > 1
                && (g.size() > 1 || Arrays.stream(g.columns()).allMatch(j -> isSigned(sample.column(j))));
    }

    /** Returns the cells of the first rows that are whole, and in which not all of several terms are 0. */
    static double[][] telling(Sparse g, Sample sample, int rows) {
        if (g.columns().length == 0) {
            return new double[1][0];
        }
        double[][] cells = sample.whole(g.columns(), sample.size());
        if (g.size() > 1
                && Arrays.stream(g.columns()).anyMatch(j -> sample.column(j).hasZero())) {
            double[] magnitudes = g.at(cells).magnitudes();
            cells = Vectors.pickRows(cells, Vectors.where(magnitudes.length, i -> magnitudes[i] > 0));
        }
        return Vectors.pickRows(cells, Vectors.where(Math.min(rows, cells[0].length), i -> true));
    }

    private static Fit finished(Jet jet, Step step, Sample sample) {
        Tolerance tolerance = Noise.likeliest(jet, sample);
        double noise = tolerance
                .withoutRounding()
                .of(jet)
                .distance(sample.scales(jet.polynomial().columns()));
        double[] savings = noise < 2 * Thresholds.LOOSEST
                ? Savings.closeness(jet.first(Budget.SCREENING_ROWS), tolerance.withoutRounding(), sample)
                : new double[1];
        Score score = new Score(
                savings[Vectors.largest(savings)] - Vectors.log2(step.leftOut),
                jet.rows(),
                Price.of(jet.polynomial(), sample));
        boolean rounded = Exactness.of(jet, sample).isPresent();
        return new Fit(
                jet.polynomial(),
                step.estimate,
                tolerance,
                Math.max(noise, Thresholds.UNROUNDED),
                step.leftOut,
                rounded,
                score);
    }

    /** Returns how many numbers of a formula that was rounded from this fit are as long as their errors ask for. */
    int accidents(Formula formula) {
        List<Coefficient> numbers = formula.coefficients();
        int[] places = formula.polynomial().terms().stream()
                .mapToInt(polynomial.terms()::indexOf)
                .toArray();
        if (Vectors.indexOf(places, -1) >= 0) {
            return formula.chosen();
        }
        Estimate own = estimate.pick(places).normalized(Math.max(0, numbers.indexOf(Coefficient.ONE)), 1);
        return (int) IntStream.range(0, places.length)
                .filter(t -> !numbers.get(t).isPlain()
                        && !numbers.get(t).isNoAccident(Thresholds.ERRORS * own.error(t) / Thresholds.ACCIDENT))
                .mapToDouble(t -> Math.abs(numbers.get(t).value()))
                .distinct()
                .count();
    }

    /**
     * Returns the bits a row that would be lost without the weakest of the terms that are needed. In a noisy quadric only the
     * highest count, since the others depend on the origin.
     */
    double weakest(boolean noisy) {
        Estimate pruned = estimate.pruned(Thresholds.ERRORS);
        double strength = IntStream.range(0, pruned.size())
                .filter(t -> pruned.error(t) > 0
                        && (!noisy
                                || polynomial.degree() > 2
                                || polynomial.terms().get(t).degree() == 2))
                .mapToDouble(t -> Math.abs(pruned.value(t)) / pruned.error(t))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return Vectors.log2(1 + strength * strength / score.rows()) / 2;
    }

    /**
     * Returns the coefficients whose largest miss is least, by Lawson's iteration. Rounding errors are bounded, and on a
     * grid they may rise in step with a column, which misleads least squares. This estimate is closer by the root of the rows.
     */
    Estimate minimax(Misses misses) {
        double[][] design = design(polynomial, misses, false);
        int size = polynomial.size();
        design[0] = new double[design[0].length];
        double[] weights = Vectors.filled(design[0].length, 1);
        double[] change = new double[size];
        for (int step = 0; step < Budget.STEPS * Budget.STEPS; step++) {
            double[][] weighted = Arrays.stream(design)
                    .map(column -> Vectors.multiply(column.clone(), weights))
                    .toArray(double[][]::new);
            change = Estimate.of(Arrays.copyOf(weighted, size), weighted[size]).values();
            double[] left = design[size].clone();
            for (int t = 0; t < size; t++) {
                Vectors.add(left, -change[t], design[t]);
            }
            Arrays.setAll(weights, i -> weights[i] * Math.sqrt(Math.abs(left[i])));
        }
        return estimate.plus(change).withNoise(1 / Math.sqrt(weights.length));
    }

    /** Returns this fit with a better estimate. */
    Fit with(Estimate better) {
        return new Fit(polynomial, better, tolerance, noise, leftOut, rounded, score);
    }

    /** Returns the weighted monomials at the projections, and after them the weighted misses, negated. */
    public static double[][] design(Sparse g, Misses misses, boolean soft) {
        Reading jet = misses.reading();
        double[] values = jet.values();
        double[] shares = misses.shares();
        double[] weights = Vectors.of(jet.rows(), i -> {
            double trust = soft ? 1 / (1 + 4 * shares[i] * shares[i]) : misses.holds(i) ? 1 : 0;
            return Vectors.ratio(trust, misses.deviations()[i]);
        });
        Jet projected = g.at(misses.projections());
        double[][] design = new double[g.size() + 1][jet.rows()];
        for (int t = 0; t < design.length; t++) {
            double[] source = t < design.length - 1 ? projected.term(t) : Vectors.times(-1, values);
            for (int i = 0; i < weights.length; i++) {
                design[t][i] = weights[i] > 0 ? weights[i] * source[i] : 0;
            }
        }
        return design;
    }

    /** One step. The term that counts most keeps its coefficient. */
    private static final class Step {
        private final Estimate estimate;
        private final double leftOut;

        Step(Sparse g, Misses misses, boolean soft) {
            double[][] design = design(g, misses, soft);
            double[] residuals = design[g.size()];
            double[][] columns = Arrays.copyOf(design, g.size());
            double[] sizes = Vectors.of(g.size(), t -> Math.abs(g.coefficient(t)) * Vectors.norm(columns[t]));
            int pivot = Vectors.largest(sizes);
            columns[pivot] = new double[residuals.length];
            Estimate change = Estimate.of(columns, residuals);
            int freedom = Math.max(1, misses.holding().length - g.size() + 1);
            double least = Precision.ARITHMETIC * sizes[pivot] + Double.MIN_NORMAL;
            estimate = change.plus(g.coefficients())
                    .withNoise(Math.max(Vectors.norm(residuals) / Math.sqrt(freedom), least));
            leftOut = leftOut(columns, residuals, least);
        }

        /** A row of leverage {@code h} would miss by {@code 1 / (1 - h)} times as much. */
        private static double leftOut(double[][] basis, double[] residuals, double least) {
            double[] leverages = new double[residuals.length];
            for (double[] axis : basis) {
                Vectors.add(leverages, 1, Vectors.multiply(axis, axis));
            }
            double[] apart = Vectors.of(residuals.length, i -> residuals[i] / Math.max(1 - leverages[i], 0.1));
            return (Vectors.norm(apart) + least) / (Vectors.norm(residuals) + least);
        }

        boolean isSettled(Sparse before) {
            return Vectors.where(
                                    before.size(),
                                    t -> Math.abs(estimate.value(t) - before.coefficient(t)) > estimate.error(t) / 2)
                            .length
                    == 0;
        }
    }
}
