package org.vanishingideal.discovery.internal.simplify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.numeric.Vectors;
import org.vanishingideal.discovery.internal.search.Sample;

/** The points about which equations may be written, as in {@code (x - 1000)^2 + y^2 - 1}. */
public final class Origins {
    /** A column is far from 0 if its centre is this many scales away. */
    private static final double FAR = 10;

    /** Its origin is then within this many scales of its centre. */
    private static final double NEAR = 1.5;

    private Origins() {}

    /** Returns 0 for each column. */
    public static List<BigDecimal> zero(int width) {
        return Collections.nCopies(width, BigDecimal.ZERO);
    }

    /** Returns, for each column that is far from 0, the roundest number near its centre; else 0. */
    public static List<BigDecimal> near(Sample sample) {
        return IntStream.range(0, sample.width())
                .mapToObj(j -> sample.scale(j) > 0 && Math.abs(sample.centre(j)) > FAR * sample.scale(j)
                        ? roundest(sample.centre(j), NEAR * sample.scale(j))
                        : BigDecimal.ZERO)
                .toList();
    }

    /** Returns the number with the fewest digits within a tolerance of a value; 0 if that is within it. */
    static BigDecimal roundest(double value, double tolerance) {
        BigDecimal rounded = BigDecimal.ZERO;
        for (int digits = 1; Math.abs(rounded.doubleValue() - value) > tolerance; digits++) {
            rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        }
        return rounded.stripTrailingZeros();
    }

    /** Returns the sample's points as {@code (x - origin) / scale}. */
    static double[][] shifted(Sample sample, List<BigDecimal> origins) {
        double[] offsets = offsets(sample, origins);
        return Arrays.stream(sample.points())
                .map(point -> Vectors.of(point.length, j -> point[j] + offsets[j]))
                .toArray(double[][]::new);
    }

    /** Returns what to add to a standardized point to get {@code (x - origin) / scale}. */
    static double[] offsets(Sample sample, List<BigDecimal> origins) {
        return Vectors.of(
                sample.width(),
                j -> Vectors.ratio(sample.centre(j) - origins.get(j).doubleValue(), sample.scale(j)));
    }
}
