package org.vanishingideal.discovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.vanishingideal.discovery.internal.Findings;
import org.vanishingideal.discovery.internal.search.Laws;

/**
 * What the search saw at one degree: the extents {@code ||g(X)||} under gradient normalization, in standardized columns.
 * Divided by the root of the number of rows, each is a distance in spreads. Multiples of lower equations are left out.
 *
 * @param degree the degree, {@code t}
 * @param vanishing one extent for each equation of this degree, ascending
 * @param nonvanishing the smallest of the others, one for each new direction of this degree, ascending
 */
public record Extents(int degree, List<Double> vanishing, List<Double> nonvanishing) {
    /** Copies the lists. */
    public Extents {
        vanishing = List.copyOf(vanishing);
        nonvanishing = List.copyOf(nonvanishing);
    }

    /**
     * Returns the extents up to the last degree with a law, or of all degrees if there is none.
     *
     * @param constants the extents of the equations for constant columns
     */
    static List<Extents> of(Findings findings, double[] constants) {
        List<Extents> extents = new ArrayList<>();
        long rows = findings.data().count();
        int last = findings.lastDegree() > 0 ? findings.lastDegree() : findings.searchedDegree();
        for (int degree = 1; degree <= last; degree++) {
            DoubleStream vanishing = degree == 1 ? Arrays.stream(constants) : DoubleStream.empty();
            DoubleStream others = DoubleStream.empty();
            if (degree <= findings.searchedDegree()) {
                Laws laws = findings.search().degrees().get(degree - 1);
                vanishing = DoubleStream.concat(vanishing, Arrays.stream(laws.extents()));
                others = Arrays.stream(laws.nonvanishingExtents()).limit(findings.nonvanishingCount(degree));
            }
            extents.add(new Extents(degree, overAllRows(rows, vanishing), overAllRows(rows, others)));
        }
        return extents;
    }

    private static List<Double> overAllRows(long rows, DoubleStream distances) {
        double root = Math.sqrt((double) rows);
        return distances.map(distance -> root * distance).sorted().boxed().toList();
    }
}
