package org.vanishingideal.discovery.internal.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Span;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * The directions in which some laws hold the rows in place: at each row, the span of their gradients. Another polynomial
 * says something new only if its gradient leaves that span. A multiple of a law does not, nor does a loose copy.
 * Immutable.
 */
final class Normals {
    private static final int PROBES = 21;

    private final Sample sample;

    /** The rows of the sample, those with the fewest gaps first. */
    private final int[] order;

    private final List<Sparse> laws;

    /** For each law, its gradient at a row: in scales, and of length 1 or 0. */
    private final List<IntFunction<double[]>> gradients;

    private final double[] noises;
    private final Span[] spans;

    private Normals(
            Sample sample, int[] order, List<Sparse> laws, List<IntFunction<double[]>> gradients, double[] noises) {
        this.gradients = gradients;
        this.sample = sample;
        this.order = order;
        this.laws = laws;
        this.noises = noises;
        spans = new Span[sample.size()];
    }

    /** Returns the normals of no law. */
    static Normals none(Sample sample) {
        int[] gaps = new int[sample.size()];
        for (double[] column : sample.cells()) {
            Arrays.setAll(gaps, i -> gaps[i] + (Double.isNaN(column[i]) ? 1 : 0));
        }
        int[] order = IntStream.range(0, gaps.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> gaps[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        return new Normals(sample, order, List.of(), List.of(), new double[0]);
    }

    /** Returns these normals with those of one more law, from which the rows are so many scales away. */
    Normals with(Sparse law, double noise) {
        return with(law, row -> sample.directions(law, new int[] {row})[0], noise);
    }

    /** The same for a law that is no polynomial, given one with its columns, and its gradients. */
    Normals with(Sparse law, IntFunction<double[]> gradient, double noise) {
        List<Sparse> more = new ArrayList<>(laws);
        more.add(law);
        double[] moreNoises = Arrays.copyOf(noises, noises.length + 1);
        moreNoises[noises.length] = noise;
        return new Normals(
                sample,
                order,
                more,
                Stream.concat(gradients.stream(), Stream.of(gradient)).toList(),
                moreNoises);
    }

    /** Tells whether a polynomial has a column that none of the laws has. */
    private boolean lackColumnOf(Sparse g) {
        return Arrays.stream(g.columns()).anyMatch(j -> laws.stream().allMatch(law -> law.place(j) < 0));
    }

    /** Tells whether a polynomial adds nothing: at most rows, no more of its gradient is new than noise explains. */
    boolean imply(Sparse g, double noise) {
        if (laws.stream().noneMatch(law -> Arrays.stream(g.columns()).anyMatch(j -> law.place(j) >= 0))) {
            return false;
        }
        if (g.size() == 1 && laws.stream().allMatch(law -> law.size() == 1)) {
            // Crossing planes share a normal on one of them, and differ on the other.
            return laws.stream().anyMatch(law -> Arrays.stream(law.columns()).allMatch(j -> g.place(j) >= 0));
        }
        if (leaveOneFree(g)) {
            return true;
        }
        int[] rows = probes(g);
        double[][] directions = sample.directions(g, rows);
        boolean wider = lackColumnOf(g);
        int implied = 0;
        int counted = 0;
        for (int k = 0; k < rows.length; k++) {
            if (Vectors.norm(directions[k]) > 0) {
                double blur = noise + Vectors.dot(Vectors.sizes(span(rows[k]).reduce(directions[k])), noises);
                // Along the other laws, the rows are noise / share from this one.
                double least = Math.max(Thresholds.independence(blur), Math.min(0.5, noise / Thresholds.LOOSEST));
                least = wider ? Math.min(least, 30 * blur) : least;
                implied += Vectors.norm(directions[k]) < least ? 1 : 0;
                counted++;
            }
        }
        return 2 * implied > counted;
    }

    /** Returns the share of a polynomial's gradient that is new, at a typical row. */
    double newShare(Sparse g) {
        int[] rows = probes(g);
        double[][] directions = sample.directions(g, rows);
        return Vectors.median(Vectors.of(rows.length, k -> {
            span(rows[k]).reduce(directions[k]);
            return Vectors.norm(directions[k]);
        }));
    }

    private int[] probes(Sparse g) {
        return Arrays.stream(order).filter(i -> isWhole(g, i)).limit(PROBES).toArray();
    }

    /** Tells whether the laws among a polynomial's columns, and those linked to them, leave only a curve there. */
    private boolean leaveOneFree(Sparse g) {
        List<Sparse> all = Stream.concat(Stream.of(g), laws.stream()).toList();
        List<Sparse> group = Arrays.stream(Sparse.linked(all, j -> true).get(0))
                .mapToObj(all::get)
                .toList();
        return group.size() >= Sparse.columnsOf(group).length;
    }

    private synchronized Span span(int row) {
        if (spans[row] == null) {
            Span span = new Span();
            for (int k = 0; k < laws.size(); k++) {
                span.add(gradients.get(k).apply(row), noises[k] + 1e3 * Thresholds.ARITHMETIC);
            }
            spans[row] = span;
        }
        return spans[row];
    }

    private boolean isWhole(Sparse g, int row) {
        for (int column : g.columns()) {
            if (Double.isNaN(sample.cells()[column][row])) {
                return false;
            }
        }
        return true;
    }
}
