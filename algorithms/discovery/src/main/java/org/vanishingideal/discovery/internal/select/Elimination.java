package org.vanishingideal.discovery.internal.select;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.judge.Law;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/** Leaves out columns that laws give from the others, so that the next search has fewer. */
public final class Elimination {
    private Elimination() {}

    /**
     * Returns some columns, without one for each law that can be solved for it. A curved law with several measured
     * numbers takes none, since it may have a shorter form in the columns that the others leave.
     */
    public static int[] solved(int[] columns, List<Law> laws) {
        Set<Integer> given = new HashSet<>();
        Set<Integer> needed = new HashSet<>();
        for (Law law : laws) {
            Sparse g = law.polynomial();
            if (law.formula().measured() > 1 && !g.isLinear()) {
                continue;
            }
            IntStream.concat(IntStream.of(law.subject()), Arrays.stream(g.columns()))
                    .filter(j -> !given.contains(j) && !needed.contains(j) && g.isSolvableFor(j))
                    .findFirst()
                    .ifPresent(j -> {
                        given.add(j);
                        Arrays.stream(g.columns()).forEach(needed::add);
                    });
        }
        return Arrays.stream(columns).filter(j -> !given.contains(j)).toArray();
    }

    /** Returns some columns, without one for each pure linear law, by Gaussian elimination with partial pivoting. */
    public static int[] linear(int[] columns, List<Law> laws, Sample sample) {
        Map<Integer, double[]> pivots = new LinkedHashMap<>();
        for (Law law : laws) {
            if (law.pure() && law.polynomial().degree() == 1) {
                double[] weights = sample.directions(
                                law.polynomial(),
                                sample.wholeRows(law.polynomial().columns(), 1))[0];
                pivots.forEach((j, earlier) -> Vectors.add(weights, -weights[j] / earlier[j], earlier));
                double[] sizes =
                        Vectors.of(weights.length, j -> sample.column(j).varies() ? Math.abs(weights[j]) : 0);
                int largest = Vectors.largest(sizes);
                if (sizes[largest] > 0) {
                    pivots.put(largest, weights);
                }
            }
        }
        return Arrays.stream(columns).filter(j -> !pivots.containsKey(j)).toArray();
    }
}
