package org.vanishingideal.discovery.internal.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.judge.Tolerance.Misses;
import org.vanishingideal.discovery.internal.profile.Column;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Jet;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.laws.internal.kernel.Precision;
import org.vanishingideal.linalg.internal.Vectors;

/** Finds the {@link Tolerance} that explains a law's misses: the rounding of the cells, or else the likeliest noise. */
final class Noise {
    /** The size below which {@link Thresholds#TRUSTED} of Gaussian noise lies, in standard deviations. */
    private static final double TRUSTED_SIZE = 1.28;

    /** A sum of two rounded whole numbers misses in a quarter of the rows. With half as many misses, they are counts. */
    private static final double ROUNDED_ROWS = 0.125;

    /** Noise that grows with the cells does not vanish at 0: it is at least that of this share of a typical cell. */
    private static final double LEAST_CELL = 0.01;

    /** Noise that is a larger share of the cells would often change their sign, and explains any value near 0. */
    private static final double LARGEST_SHARE = 0.5;

    /** Smaller whole numbers are counts wherever a law has their powers: half a unit would excuse a whole term. */
    private static final double SMALL_COUNT = 100;

    /** So many rows tell one kind of noise from another. */
    private static final int TELLING_ROWS = 500;

    private Noise() {}

    /** Returns the tightest rounding to which a law holds, if there is one. */
    static Optional<Tolerance> rounding(Jet jet, Sample sample) {
        int allowed = (int) (Thresholds.NEAR_MISSES * jet.rows() + 0.5);
        double[] loosest = rounded(jet, sample, 2, false).of(jet).shares();
        if (!mostlyHolds(loosest)) {
            return Optional.empty();
        }
        Tolerance strict = rounded(jet, sample, 0, true);
        double[] exactly = strict.of(jet).shares();
        for (int halves = 1; halves <= 2; halves++) {
            for (boolean counts : new boolean[] {true, false}) {
                Tolerance tolerance = rounded(jet, sample, halves, counts);
                double[] shares = tolerance.of(jet).shares();
                int holding = Vectors.countUpTo(shares, 1);
                int rounded = Vectors.countUpTo(loosest, 1) - holding;
                boolean counted =
                        !counts || rounded <= Math.max(ROUNDED_ROWS * jet.rows(), (jet.rows() - holding) / 2.0);
                if (mostlyHolds(shares) && Vectors.countUpTo(shares, 3) - holding <= allowed && counted) {
                    return Optional.of(Vectors.countUpTo(exactly, 1) == holding ? strict : tolerance);
                }
            }
        }
        return Optional.empty();
    }

    /** Tells whether no more rows are wrong than a sample may have, when {@link Thresholds#WRONG_ROWS} of all are. */
    static boolean mostlyHolds(double[] shares) {
        double expected = Thresholds.WRONG_ROWS * shares.length;
        int wrong = shares.length - Vectors.countUpTo(shares, 1);
        return wrong <= Math.min(expected + 2 * Math.sqrt(expected), (1 - Thresholds.TRUSTED) * shares.length);
    }

    /**
     * Returns the likeliest of some simple kinds of noise: in one column or in all, and of one size or growing with
     * the cells.
     */
    static Tolerance likeliest(Jet jet, Sample sample) {
        int count = jet.cells().length;
        List<Tolerance> kinds = new ArrayList<>(List.of(
                kind(jet, sample, -1, false),
                of(count, k -> quiet(jet, sample, k).withNoise(1, 0)),
                kind(jet, sample, -1, true)));
        for (int place : Vectors.where(count, k -> column(jet, sample, k).varies())) {
            kinds.add(kind(jet, sample, place, false));
            kinds.add(kind(jet, sample, place, true));
        }
        Jet few = jet.first(TELLING_ROWS);
        Tolerance best = kinds.get(Vectors.largest(Vectors.of(kinds.size(), k -> -cost(kinds.get(k), few))));
        return best.times(deviation(Vectors.quotients(jet.values(), units(best, jet))));
    }

    /** Returns, for each column, the binary logarithm of its noise if no other column had any. */
    static double[] widths(Jet jet, Sample sample) {
        return Vectors.of(jet.cells().length, k -> {
            Tolerance even = kind(jet, sample, k, false);
            return Math.min(cost(even, jet), cost(kind(jet, sample, k, true), jet))
                    - Vectors.meanLog2(units(even, jet))
                    + Vectors.log2(column(jet, sample, k).spread());
        });
    }

    /** Returns noise in one column, or in all if the place is -1: of the column's spread, or of the size of the cell. */
    private static Tolerance kind(Jet jet, Sample sample, int place, boolean growing) {
        return of(jet.cells().length, k -> {
            Column column = column(jet, sample, k);
            CellError quiet = quiet(jet, sample, k);
            return place >= 0 && k != place
                    ? quiet
                    : growing ? quiet.withNoise(LEAST_CELL * column.typical(), 1) : quiet.withNoise(column.spread(), 0);
        });
    }

    private static CellError quiet(Jet jet, Sample sample, int place) {
        Precision precision = column(jet, sample, place).precision();
        return new CellError(precision, precision.isWhole() ? 0 : 1, 0, 0);
    }

    private static Column column(Jet jet, Sample sample, int place) {
        return sample.column(jet.polynomial().columns()[place]);
    }

    /** Returns the bits a row that the values cost under the best multiple of a kind of noise. */
    private static double cost(Tolerance kind, Jet jet) {
        double[] units = units(kind, jet);
        double[] sizes = Vectors.quotients(jet.values(), units);
        double sigma = deviation(sizes);
        return kind.grows() && sigma > LARGEST_SHARE
                ? Double.POSITIVE_INFINITY
                : Vectors.meanLog2(units) + Vectors.log2(sigma) + surprise(sizes, sigma);
    }

    /** Returns the same kind of noise, with the size that a law's misses now have. */
    static Tolerance rescaled(Tolerance tolerance, Misses misses) {
        return tolerance.times(deviation(Vectors.quotients(misses.jet().values(), misses.deviations())));
    }

    /** Returns the bits a row that misses cost beyond Gaussian ones of this deviation. An outlier's cost is capped. */
    static double surprise(double[] sizes, double sigma) {
        double sum = 0;
        for (double size : sizes) {
            sum += surprise(size / sigma);
        }
        return sum / sizes.length;
    }

    /** Returns the same for one miss, of so many deviations. */
    static double surprise(double errors) {
        return ((errors < Thresholds.ERRORS ? errors * errors : Thresholds.ERRORS * Thresholds.ERRORS) - 1)
                * (0.5 / Math.log(2));
    }

    /** Returns the standard deviation of sizes, of which some may be outliers. It is positive. */
    private static double deviation(double[] sizes) {
        double sigma = Vectors.quantile(sizes, Thresholds.TRUSTED) / TRUSTED_SIZE;
        for (int round = 0; round < 2; round++) {
            double squares = 0;
            int count = 0;
            for (double size : sizes) {
                if (size <= Thresholds.ERRORS * sigma) {
                    squares += size * size;
                    count++;
                }
            }
            sigma = Math.sqrt(Vectors.ratio(squares, count));
        }
        return Math.max(sigma, Thresholds.ARITHMETIC);
    }

    /** Returns the deviation of each value under a kind of noise, to first order. */
    private static double[] units(Tolerance kind, Jet jet) {
        double[] squares = new double[jet.rows()];
        for (int k = 0; k < kind.errors().size(); k++) {
            if (kind.errors().get(k).isNoisy()) {
                double[] part = Vectors.multiply(kind.errors().get(k).noises(jet.cells()[k]), jet.slopes()[k]);
                Vectors.add(squares, 1, Vectors.multiply(part, part));
            }
        }
        double floor = Thresholds.ARITHMETIC * Vectors.mean(squares) + Double.MIN_NORMAL;
        for (int i = 0; i < squares.length; i++) {
            squares[i] = Math.sqrt(squares[i] + floor);
        }
        return squares;
    }

    /** Returns the tolerance of rounding alone. Whole numbers are taken to be exact if they are {@code counts}. */
    private static Tolerance rounded(Jet jet, Sample sample, int halves, boolean counts) {
        Sparse g = jet.polynomial();
        int[] columns = g.columns();
        return of(columns.length, k -> {
            Column column = sample.column(columns[k]);
            boolean small = g.degree() > 1 && !g.isSolvableFor(columns[k]) && column.typical() < SMALL_COUNT;
            boolean exact = column.precision().isWhole() && (counts || small || !column.varies());
            return new CellError(column.precision(), exact ? 0 : halves, 0, 0);
        });
    }

    private static Tolerance of(int count, IntFunction<CellError> error) {
        List<CellError> errors = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            errors.add(error.apply(k));
        }
        return new Tolerance(errors);
    }
}
