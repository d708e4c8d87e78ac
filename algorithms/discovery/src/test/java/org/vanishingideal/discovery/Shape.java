package org.vanishingideal.discovery;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.vanishingideal.api.Points;

/** Varieties and clouds, with the degrees of their generators. */
enum Shape {
    CIRCLE(2),
    TWO_CIRCLES(4),
    THREE_ELLIPSES(6),
    TORUS(4),
    TWISTED_CUBIC(2, 2, 2),
    ROTATIONS(Collections.nCopies(20, 2).toArray(Integer[]::new)),
    CUBIC_SURFACE(3),
    TILTED_CIRCLE(1, 2),
    VIVIANI(2, 2),
    CONE(2),
    CUSP(3),
    CROSS(2),
    GAUSSIAN,
    UNIFORM,
    CORRELATED,
    LOG_NORMAL,
    CAUCHY,
    DISC;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<Integer> degrees;

    Shape(Integer... degrees) {
        this.degrees = List.of(degrees);
    }

    List<Integer> degrees() {
        return degrees;
    }

    /** Returns points with Gaussian noise, whose deviation is the given share of the RMS deviation of the columns. */
    Points draw(int rows, double noise, long seed) {
        Random random = new Random(seed * 7919 + 1);
        double[][] points =
                IntStream.range(0, rows).mapToObj(i -> point(random)).toArray(double[][]::new);
        int width = points[0].length;
        double variance = 0;
        for (double[] column : Points.of(points).matrix().transpose().toRows()) {
            double mean = Arrays.stream(column).average().orElseThrow();
            variance += Arrays.stream(column).map(x -> pow(x - mean, 2)).sum() / rows / width;
        }
        double sigma = noise * sqrt(variance);
        for (double[] point : points) {
            Arrays.setAll(point, k -> point[k] + sigma * random.nextGaussian());
        }
        return Points.of(
                width > 3 ? Points.defaultNames(width) : List.of("x", "y", "z").subList(0, width), points);
    }

    private double[] point(Random random) {
        double a = 2 * PI * random.nextDouble();
        double b = 2 * PI * random.nextDouble();
        double s = 2 * random.nextDouble() - 1;
        double t = 2 * random.nextDouble() - 1;
        int ring = 1 + random.nextInt(this == THREE_ELLIPSES ? 3 : 2);
        double[] g =
                IntStream.range(0, 4).mapToDouble(k -> random.nextGaussian()).toArray();
        return switch (this) {
            case CIRCLE -> new double[] {cos(a), sin(a)};
            case TWO_CIRCLES -> new double[] {ring * cos(a), ring * sin(a)};
            case THREE_ELLIPSES -> new double[] {ring * (-cos(a) - sin(a) / 2), ring * (cos(a) - sin(a) / 2)};
            case TORUS -> new double[] {(2 + cos(b)) * cos(a), (2 + cos(b)) * sin(a), sin(b)};
            case TWISTED_CUBIC -> new double[] {t, t * t, t * t * t};
            case ROTATIONS -> rotation(g[0], g[1], g[2], g[3]);
            case CUBIC_SURFACE -> new double[] {s, t, s * s * s / 4 + t * t};
            case TILTED_CIRCLE -> new double[] {cos(a), sin(a), cos(a) + 2 * sin(a)};
            case VIVIANI -> new double[] {1 + cos(2 * a), sin(2 * a), 2 * sin(a)};
            case CONE -> new double[] {t * cos(a), t * sin(a), t};
            case CUSP -> new double[] {t * t, t * t * t};
            case CROSS -> ring == 1 ? new double[] {t, 0} : new double[] {0, t};
            case GAUSSIAN -> new double[] {g[0], g[1], g[2]};
            case UNIFORM -> new double[] {s, t};
            case CORRELATED -> new double[] {g[0], 0.9 * g[0] + sqrt(0.19) * g[1]};
            case LOG_NORMAL -> new double[] {Math.exp(1.5 * g[0]), Math.exp(1.5 * g[1]), Math.exp(1.5 * g[2])};
            case CAUCHY -> new double[] {g[0] / g[1], g[2] / g[3]};
            case DISC -> new double[] {sqrt(Math.abs(t)) * cos(a), sqrt(Math.abs(t)) * sin(a)};
        };
    }

    /** Returns the matrix of the rotation by a quaternion, row by row. */
    private static double[] rotation(double w, double x, double y, double z) {
        double s = 2 / (w * w + x * x + y * y + z * z);
        return new double[] {
            1 - s * (y * y + z * z),
            s * (x * y - z * w),
            s * (x * z + y * w),
            s * (x * y + z * w),
            1 - s * (x * x + z * z),
            s * (y * z - x * w),
            s * (x * z - y * w),
            s * (y * z + x * w),
            1 - s * (x * x + y * y)
        };
    }
}
