package org.vanishingideal.discovery;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.vanishingideal.api.Notation;
import org.vanishingideal.discovery.internal.numeric.Vectors;
import org.vanishingideal.discovery.internal.search.Sample;
import org.vanishingideal.discovery.internal.simplify.Formula;
import org.vanishingideal.discovery.internal.simplify.Origins;

/** Recognizes equations that hold, but are not what they seem. */
final class Caveats {
    private static final int MOST_ROWS = 300;
    private static final int FEWEST_ROWS = 30;

    /** Noise puts a row on the side of its nearest neighbour half of the time. This share shows a misfit. */
    private static final double SAME_SIDE = 0.85;

    /** A smaller distance, in scales, may come from rounding the coefficients to the precision of a double. */
    private static final double ROUNDING = 1e-12;

    private Caveats() {}

    /** Tells whether a formula only lists the three or more values that one column takes, as with the throws of a die. */
    static boolean listsLevels(Formula formula) {
        int[] varying = varyingColumns(formula);
        return varying.length == 1 && formula.leading().get(varying[0]) > 2;
    }

    /** Returns the columns that are more than a common factor of the terms. */
    private static int[] varyingColumns(Formula formula) {
        return Vectors.where(
                formula.origins().size(),
                k -> formula.terms().keySet().stream()
                        .anyMatch(term -> !term.get(k).equals(formula.leading().get(k))));
    }

    /** Returns a note on each formula that {@link #listsLevels}, and on each equation that is only an approximation. */
    static List<String> notes(List<String> columns, List<Formula> formulas, List<Equation> laws, Sample sample) {
        Stream<String> levels = formulas.stream()
                .filter(Caveats::listsLevels)
                .map(formula -> "Column " + Notation.name(columns.get(varyingColumns(formula)[0]))
                        + " takes only a few values. The equation that lists them is left out.");
        Stream<String> approximations = laws.stream()
                .filter(law -> law.scaledDistance() > ROUNDING && missesSmoothly(law.formula(), sample))
                .map(Equation::degree)
                .distinct()
                .map(degree -> "Neighbouring rows miss an equation of degree " + degree + " on the same side, so it is"
                        + " an approximation. The true relation has a higher degree, or is no polynomial.");
        return Stream.concat(levels, approximations).toList();
    }

    /** Compares each row with the one nearest to it along the zeros. Across them, noise would make neighbours agree. */
    private static boolean missesSmoothly(Formula formula, Sample sample) {
        int count = Math.min(MOST_ROWS, sample.size());
        double[][] gradients = new double[count][sample.width()];
        double[] values = formula.about(Origins.near(sample)).evaluate(sample.first(count), gradients);
        int[] columns = formula.columns();
        double[][] feet = new double[count][];
        for (int i = 0; i < count; i++) {
            double[] normal = Vectors.pick(gradients[i], columns);
            feet[i] = Vectors.pick(sample.points()[i], columns);
            Vectors.add(feet[i], -Vectors.ratio(values[i], Vectors.dot(normal, normal)), normal);
        }
        int agreeing = Vectors.where(count, i -> values[i] * values[nearest(feet, i)] > 0).length;
        return count >= FEWEST_ROWS && agreeing > SAME_SIDE * count;
    }

    /** Returns the nearest point that differs from the given one. */
    private static int nearest(double[][] points, int index) {
        return Vectors.largest(Arrays.stream(points)
                .mapToDouble(other -> {
                    double squares = 0;
                    for (int k = 0; k < other.length; k++) {
                        squares += (other[k] - points[index][k]) * (other[k] - points[index][k]);
                    }
                    return Vectors.ratio(1, squares);
                })
                .toArray());
    }
}
