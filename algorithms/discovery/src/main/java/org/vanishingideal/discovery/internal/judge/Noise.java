package org.vanishingideal.discovery.internal.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.profile.Column;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Reading;
import org.vanishingideal.laws.internal.kernel.Precision;
import org.vanishingideal.linalg.internal.Vectors;

/** Finds the {@link Tolerance} that explains a law's misses as noise, by maximum likelihood among a few simple kinds. */
public final class Noise {
    private Noise() {}

    /** Wrong rows miss by far. Where several miss their limit narrowly, they are the tail of a noise. */
    public static boolean hasTail(double[] shares) {
        return Vectors.countUpTo(shares, Thresholds.NEAR) - Vectors.countUpTo(shares, 1)
                > Math.rint(Thresholds.NEAR_MISSES * shares.length);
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
    static Tolerance likeliest(Reading reading, Sample sample) {
        int count = reading.cells().length;
        List<Tolerance> kinds = new ArrayList<>(List.of(
                kind(reading, sample, -1, false),
                of(count, k -> quiet(reading, sample, k).withNoise(1, 0)),
                kind(reading, sample, -1, true)));
        for (int place : Vectors.where(count, k -> column(reading, sample, k).varies())) {
            kinds.add(kind(reading, sample, place, false));
            kinds.add(kind(reading, sample, place, true));
        }
        Reading few = reading.first(Budget.TELLING_ROWS);
        Tolerance best = kinds.get(Vectors.largest(Vectors.of(kinds.size(), k -> -cost(kinds.get(k), few))));
        return best.times(deviation(Vectors.quotients(reading.values(), units(best, reading))));
    }

    /** Returns noise in one column, or in all if the place is -1: of the column's spread, or of the size of the cell. */
    private static Tolerance kind(Reading reading, Sample sample, int place, boolean growing) {
        return of(reading.cells().length, k -> {
            Column column = column(reading, sample, k);
            CellError quiet = quiet(reading, sample, k);
            return place >= 0 && k != place
                    ? quiet
                    : growing && !isOftenZero(reading.cells()[k])
                            ? quiet.withNoise(Thresholds.LEAST_CELL * column.typical(), 1)
                            : quiet.withNoise(column.spread(), 0);
        });
    }

    /** Noise that grows with such a column would leave those rows exact, and excuse all the others. */
    private static boolean isOftenZero(double[] cells) {
        return Vectors.countUpTo(Vectors.sizes(cells), 0) > (1 - Thresholds.TRUSTED) * cells.length;
    }

    private static CellError quiet(Reading reading, Sample sample, int place) {
        Precision precision = column(reading, sample, place).precision();
        return new CellError(precision, precision.isWhole() ? 0 : 1, 0, 0);
    }

    private static Column column(Reading reading, Sample sample, int place) {
        return sample.column(reading.relation().columns()[place]);
    }

    /** Returns the bits a row that the values cost under the best multiple of a kind of noise. */
    private static double cost(Tolerance kind, Reading reading) {
        double[] units = units(kind, reading);
        double[] sizes = Vectors.quotients(reading.values(), units);
        double sigma = deviation(sizes);
        return kind.grows() && sigma > Thresholds.LARGEST_SHARE
                ? Double.POSITIVE_INFINITY
                : Vectors.meanLog2(units) + Vectors.log2(sigma) + surprise(sizes, sigma);
    }

    /** Returns the same kind of noise, with the size that a law's misses now have. */
    static Tolerance rescaled(Tolerance tolerance, Misses misses) {
        return tolerance.times(deviation(Vectors.quotients(misses.reading().values(), misses.deviations())));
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
        double sigma = Vectors.quantile(sizes, Thresholds.TRUSTED) / Thresholds.TRUSTED_SIZE;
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
        return Math.max(sigma, Precision.ARITHMETIC);
    }

    /** Returns the deviation of each value under a kind of noise, to first order. */
    private static double[] units(Tolerance kind, Reading reading) {
        double[] squares = new double[reading.rows()];
        for (int k = 0; k < kind.errors().size(); k++) {
            if (kind.errors().get(k).isNoisy()) {
                double[] part = Vectors.multiply(kind.errors().get(k).noises(reading.cells()[k]), reading.slopes()[k]);
                Vectors.add(squares, 1, Vectors.multiply(part, part));
            }
        }
        double floor = Precision.ARITHMETIC * Vectors.mean(squares) + Double.MIN_NORMAL;
        for (int i = 0; i < squares.length; i++) {
            squares[i] = Math.sqrt(squares[i] + floor);
        }
        return squares;
    }

    private static Tolerance of(int count, IntFunction<CellError> error) {
        List<CellError> errors = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            errors.add(error.apply(k));
        }
        return new Tolerance(errors);
    }
}
