package org.vanishingideal.discovery.internal.judge;

import java.util.HashMap;
import java.util.Map;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Reading;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * What simpler laws in the same columns already save, in bits a row. The columns of a real table go together, so a law
 * must do better than these, and not only better than independent columns would.
 */
final class Baseline {
    private Baseline() {}

    /** Returns the bits of the plane nearest to a law, which is given at some rows that keep it. */
    static double plane(Reading some, Sample sample) {
        double[] pulls = pulls(some, sample);
        double[] unit = some.slopes()[Vectors.largest(pulls)];
        return bits(
                some,
                Vectors.of(
                        pulls.length,
                        k -> Vectors.median(Vectors.of(unit.length, i -> Vectors.ratio(some.slopes()[k][i], unit[i])))),
                sample);
    }

    /** Returns those of a line between the two columns that move the law most. */
    static double pair(Reading some, Sample sample) {
        double[] pulls = pulls(some, sample);
        int first = Vectors.largest(pulls);
        int second = Vectors.largest(Vectors.of(pulls.length, k -> k == first ? -1 : pulls[k]));
        double[] scales = sample.scales(some.relation().columns());
        double[] slopes = new double[pulls.length];
        slopes[first] = 1 / scales[first];
        slopes[second] = Math.copySign(1 / scales[second], Vectors.dot(some.slopes()[first], some.slopes()[second]));
        return bits(some, slopes, sample);
    }

    private static double[] pulls(Reading some, Sample sample) {
        double[] scales = sample.scales(some.relation().columns());
        return Vectors.of(scales.length, k -> scales[k] * Vectors.median(Vectors.sizes(some.slopes()[k])));
    }

    /** Fits a plane, starting from some slopes. */
    private static double bits(Reading some, double[] slopes, Sample sample) {
        Map<Monomial, Double> terms = new HashMap<>();
        double[] sums = new double[some.rows()];
        for (int k = 0; k < slopes.length; k++) {
            terms.put(Monomial.of(some.relation().columns()[k], 1), slopes[k]);
            Vectors.add(sums, slopes[k], some.cells()[k]);
        }
        terms.put(Monomial.ONE, -Vectors.median(sums));
        return Fit.of(Sparse.of(terms), sample, Budget.SCREENING_ROWS)
                .map(flat -> Math.max(0, flat.score().bits()))
                .orElse(0.0);
    }
}
