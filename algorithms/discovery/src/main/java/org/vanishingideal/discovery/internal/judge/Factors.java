package org.vanishingideal.discovery.internal.judge;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Reading;
import org.vanishingideal.laws.internal.kernel.Precision;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Finds the signs that a law is a product. A product vanishes wherever one factor does, so the rows that keep one factor
 * are no evidence for another: {@code (a - b)*h} holds for any {@code h} where {@code a} mostly copies {@code b}.
 */
final class Factors {
    private Factors() {}

    /**
     * Tells whether several rows keep a law whatever one of their cells is. It is then a square, or has a factor such as
     * {@code 1 - flag}, which excuses the rows that break the rest.
     */
    static boolean leaveFree(Reading kept, int place, Sample sample) {
        double[] scales = Arrays.stream(kept.relation().columns())
                .mapToObj(sample::column)
                .mapToDouble(column -> column.varies() ? column.scale() : 0)
                .toArray();
        double[] steepness = kept.steepness(scales);
        // A cell of 0 may be a double root, or lie on an axis. There all cells but flags must be free.
        int[] free = Vectors.where(
                kept.rows(),
                i -> (IntStream.range(0, scales.length).anyMatch(k -> scales[k] > 0 && kept.cells()[k][i] == 0)
                                ? steepness[i]
                                : Math.abs(kept.slopes()[place][i]) * scales[place])
                        <= Precision.ARITHMETIC * kept.magnitudes()[i]);
        return free.length > scales.length;
    }

    /** Tells whether a law only touches 0 as a cell passes through its value, where any other would change sign. */
    static boolean isSquare(Misses kept, int place, double scale) {
        Reading reading = kept.reading();
        double[] reaches = Vectors.quotients(kept.limits(), kept.slopes(place));
        double[] products = Vectors.filled(reading.rows(), 1);
        for (int sign : new int[] {-1, 1}) {
            double[][] moved = reading.cells().clone();
            moved[place] = Vectors.of(
                    products.length, i -> reading.cells()[place][i] + sign * (reaches[i] + Thresholds.TIGHT * scale));
            Vectors.multiply(products, reading.relation().at(moved).values());
        }
        return Vectors.quantile(products, 1 - Thresholds.TRUSTED) > 0;
    }

    /**
     * Returns the rows on a plane that is a factor of a law, and the other rows; nothing if no row is on such a plane. A
     * tangent plane is a factor if the law still vanishes at a point of it that is far from the row and in general
     * position, by the Schwartz-Zippel lemma.
     */
    static List<Reading> sides(Reading all, double[] scales) {
        double[][] normals = new double[all.rows()][];
        double[][] points = new double[scales.length][all.rows()];
        double[] step = Vectors.of(scales.length, k -> Math.sin(k + 1));
        for (int i = 0; i < normals.length; i++) {
            int row = i;
            double[] gradient = Vectors.of(scales.length, k -> all.slopes()[k][row] * scales[k]);
            normals[i] = Vectors.times(Vectors.ratio(1, Vectors.norm(gradient)), gradient);
            double across = Vectors.dot(step, normals[i]);
            for (int k = 0; k < scales.length; k++) {
                points[k][i] = all.cells()[k][i] + scales[k] * (step[k] - across * normals[i][k]);
            }
        }
        Reading far = all.relation().at(points);
        int[] flat = Vectors.where(normals.length, i -> vanishes(all, i) && vanishes(far, i));
        if (flat.length == 0) {
            return List.of();
        }
        IntPredicate onPlane = i -> Thresholds.FLOAT
                > Math.abs(Vectors.dot(
                        normals[flat[0]],
                        Vectors.of(scales.length, k -> (all.cells()[k][i] - all.cells()[k][flat[0]]) / scales[k])));
        return Stream.of(onPlane, onPlane.negate())
                .map(side -> all.relation().at(Vectors.pickRows(all.cells(), Vectors.where(normals.length, side))))
                .toList();
    }

    private static boolean vanishes(Reading reading, int row) {
        return Math.abs(reading.values()[row]) <= Thresholds.UNROUNDED * reading.magnitudes()[row];
    }
}
