package org.vanishingideal.discovery.internal.simplify;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.numeric.Sparse;
import org.vanishingideal.discovery.internal.numeric.Vectors;
import org.vanishingideal.discovery.internal.search.Sample;

/**
 * Looks for two terms that fit as well as a longer formula. Within its noise, {@code a^3 = T^2} is also
 * a conic of six terms, which a search by degree meets first.
 */
final class PowerLaws {
    private static final int FEWEST_TERMS = 4;

    /** The factor by which a longer formula may come closer through uneven noise, however many rows there are. */
    private static final double SLACK = 1.05;

    /** The same where most rows are closer to the power law. */
    private static final double WIDE_SLACK = 1.5;

    /** The exponents are estimated from all rows, and from those far from 0, where the longer formula is truest. */
    private static final List<Double> SHARES = List.of(1.0, 0.3);

    private static final double OUTLIER = 6;

    private final Sample sample;
    private final Formula longer;
    private final double[][] points;

    /** The longer formula's gradients at the rows, and the rows' distances from it. */
    private final double[][] gradients;

    private final double[] before;

    private PowerLaws(Sample sample, Formula longer) {
        this.sample = sample;
        this.longer = longer;
        points = Origins.shifted(sample, Origins.zero(sample.width()));
        gradients = new double[sample.size()][sample.width()];
        before = distances(longer.evaluate(sample, gradients), gradients);
    }

    /** Returns the power law of lowest degree that can stand for a formula, if there is one. */
    static Optional<Formula> replacing(
            Formula longer, Sample sample, int maxDegree, Function<GeometricFit, Formula> rounding) {
        if (longer.degree() < 2 || longer.terms().size() < FEWEST_TERMS) {
            return Optional.empty();
        }
        PowerLaws search = new PowerLaws(sample, longer);
        List<double[]> directions = SHARES.stream().map(search::direction).toList();
        return IntStream.rangeClosed(1, maxDegree)
                .boxed()
                .flatMap(largest -> directions.stream().map(direction -> sides(Vectors.times(largest, direction))))
                .filter(sides -> degree(sides) >= longer.degree() && degree(sides) <= maxDegree && isNoPower(sides))
                .flatMap(sides -> search.fitted(sides).stream())
                .map(rounding)
                .filter(search::fitsAsWell)
                .findFirst();
    }

    /** Where {@code x^a} is constant, {@code a_k} is proportional to {@code x_k dg/dx_k}. The largest is made 1. */
    private double[] direction(double share) {
        double[][] elasticities = IntStream.range(0, points.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Vectors.norm(points[i])))
                .limit((long) Math.ceil(share * points.length))
                .map(i -> Vectors.of(sample.width(), k -> points[i][k] * gradients[i][k]))
                .toArray(double[][]::new);
        int largest = Vectors.largest(medians(elasticities, row -> Vectors.of(row.length, k -> Math.abs(row[k]))));
        return medians(elasticities, row -> Vectors.times(Vectors.ratio(1, row[largest]), row));
    }

    private static double[] medians(double[][] rows, Function<double[], double[]> figure) {
        double[][] figures = Arrays.stream(rows).map(figure).toArray(double[][]::new);
        return Vectors.of(rows[0].length, k -> Vectors.median(Vectors.of(rows.length, i -> figures[i][k])));
    }

    /** Returns the two monomials: that of the positive powers, and that of the negative ones. */
    private static int[][] sides(double[] powers) {
        return IntStream.of(1, -1)
                .mapToObj(sign -> Arrays.stream(powers)
                        .mapToInt(power -> (int) Math.max(0, Math.rint(sign * power)))
                        .toArray())
                .toArray(int[][]::new);
    }

    private static long degree(int[][] sides) {
        return Math.max(
                Arrays.stream(sides[0]).asLongStream().sum(),
                Arrays.stream(sides[1]).asLongStream().sum());
    }

    private static boolean isNoPower(int[][] sides) {
        return Arrays.stream(sides)
                .flatMapToInt(Arrays::stream)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .equals(BigInteger.ONE);
    }

    /** Fits the one coefficient, unless its first estimate is far from the mark. */
    private Optional<GeometricFit> fitted(int[][] sides) {
        Sparse terms = Sparse.of(sides, new double[] {1, 1});
        double[] ratios = Vectors.of(
                points.length, i -> Vectors.ratio(terms.monomial(0, points[i]), terms.monomial(1, points[i])));
        double ratio = Vectors.median(ratios);
        double scatter = Vectors.median(Vectors.of(ratios.length, i -> Math.abs(ratios[i] - ratio)));
        return scatter < Math.abs(ratio) && Double.isFinite(ratio)
                ? Optional.of(GeometricFit.of(sides, new double[] {1, -ratio}, points))
                : Optional.empty();
    }

    /**
     * Compares on the rows that the longer formula holds for, by the Bayesian information criterion. Where noise grows
     * with the values, a few rows decide that sum, so being closer to most rows counts too.
     */
    private boolean fitsAsWell(Formula shorter) {
        double[][] slopes = new double[sample.size()][sample.width()];
        double[] after = distances(shorter.evaluate(sample, slopes), slopes);
        double limit = OUTLIER * Vectors.trimmedRms(before);
        int[] rows = Vectors.where(before.length, i -> before[i] <= limit);
        double allowed = Math.pow(rows.length, (longer.terms().size() - 2) / (2.0 * rows.length));
        boolean mostlyCloser = 2 * Vectors.where(before.length, i -> after[i] < before[i]).length > before.length;
        double ratio = Vectors.rms(Vectors.pick(after, rows)) / Vectors.rms(Vectors.pick(before, rows));
        return shorter.terms().size() == 2 && ratio < Math.max(mostlyCloser ? WIDE_SLACK : SLACK, allowed);
    }

    private static double[] distances(double[] values, double[][] gradients) {
        return Vectors.distances(values, Vectors.of(values.length, i -> Vectors.dot(gradients[i], gradients[i])));
    }
}
