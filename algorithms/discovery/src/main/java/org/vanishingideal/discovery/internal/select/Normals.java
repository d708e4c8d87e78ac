package org.vanishingideal.discovery.internal.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Span;
import org.vanishingideal.discovery.internal.judge.Law;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Relation;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * The directions in which some laws hold the rows in place: at each row, the span of their gradients. Another law says
 * something new only as far as its gradient leaves that span, by the Jacobian criterion. A multiple of a law does not, nor
 * does a loose copy. Immutable.
 */
final class Normals {
    private final Sample sample;

    /** The rows of the sample, those with the fewest gaps first. */
    private final int[] order;

    private final List<int[]> columns;
    private final double[] noises;
    private final IntFunction<Span> spanning;
    private final Map<Integer, Span> spans = new ConcurrentHashMap<>();

    private Normals(Sample sample, int[] order, List<int[]> columns, double[] noises, IntFunction<Span> spanning) {
        this.sample = sample;
        this.order = order;
        this.columns = columns;
        this.noises = noises;
        this.spanning = spanning;
    }

    /** Returns the normals of some laws. */
    static Normals of(Sample sample, List<Law> laws) {
        int[] gaps = new int[sample.size()];
        for (double[] column : sample.cells()) {
            Arrays.setAll(gaps, i -> gaps[i] + (Double.isNaN(column[i]) ? 1 : 0));
        }
        int[] order = IntStream.range(0, gaps.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> gaps[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        Normals normals = new Normals(sample, order, List.of(), new double[0], row -> Span.NONE);
        for (Law law : laws) {
            normals = normals.with(law.polynomial(), law.noise());
        }
        return normals;
    }

    /** Returns these normals with those of one more law, from which the rows are so many scales away. */
    Normals with(Relation law, double noise) {
        return with(law.columns(), row -> sample.directions(law, new int[] {row})[0], noise);
    }

    /** The same, given the law's columns, and its gradient at each row: in scales, and of length 1 or 0. */
    Normals with(int[] own, IntFunction<double[]> gradient, double noise) {
        double[] more = Arrays.copyOf(noises, noises.length + 1);
        more[noises.length] = noise;
        return new Normals(
                sample,
                order,
                Stream.concat(columns.stream(), Stream.of(own)).toList(),
                more,
                row -> span(row).with(free(gradient.apply(row), row), noise + Thresholds.UNROUNDED));
    }

    /** Tells whether a law adds nothing. On two sheets it may be new on only one, so a third of the rows suffice. */
    boolean imply(Relation g, double noise) {
        if (Arrays.stream(g.columns()).allMatch(this::lack)) {
            return false;
        }
        if (leaveOneFree(g)) {
            return true;
        }
        Map<Integer, double[]> probes = probes(g);
        return 3 * shares(g, probes, noise).size() < probes.size();
    }

    /** Returns the most bits a row that a law still saves in any column, given those that it would save alone. */
    double left(Relation g, double noise, double[] savings) {
        List<double[]> shares = shares(g, probes(g), noise);
        double[] left = Vectors.of(
                savings.length,
                k -> savings[k]
                        + (shares.isEmpty()
                                ? 0
                                : Vectors.log2(Vectors.median(Vectors.of(shares.size(), i -> shares.get(i)[k])))));
        return left[Vectors.largest(left)];
    }

    /**
     * Tells whether the laws leave another open near some rows. Their gradients nearly fall together there, so a row may
     * keep them all and yet miss it by far.
     */
    boolean leaveOpen(Relation g) {
        int[] rows = sample.wholeRows(g.columns(), Budget.SCREENING_ROWS);
        double[][] directions = sample.directions(g, rows);
        double[] multiples =
                Vectors.of(rows.length, i -> Vectors.absoluteSum(span(rows[i]).reduce(directions[i])));
        return rows.length > 0 && Vectors.quantile(multiples, 1 - Thresholds.NEAR_MISSES) > 1 / Thresholds.LOOSEST;
    }

    /** Returns the share of each slope that is left along the laws, at those probes where more is left than noise explains. */
    private List<double[]> shares(Relation g, Map<Integer, double[]> probes, double noise) {
        int[] own = g.columns();
        List<double[]> shares = new ArrayList<>();
        for (Map.Entry<Integer, double[]> probe : probes.entrySet()) {
            double[] rest = probe.getValue();
            double[] whole = Vectors.pick(rest, own);
            double blur = noise + Vectors.dot(Vectors.sizes(span(probe.getKey()).reduce(rest)), noises);
            // Along the other laws, the rows are noise / share from this one.
            double least = Math.max(Thresholds.independence(blur), Math.min(0.5, noise / Thresholds.LOOSEST));
            if (Vectors.norm(rest) >= least) {
                shares.add(Vectors.of(
                        own.length, k -> whole[k] == 0 ? 1 : Math.min(1, Math.abs(rest[own[k]] / whole[k]))));
            }
        }
        return shares;
    }

    private boolean lack(int column) {
        for (int[] own : columns) {
            if (Vectors.indexOf(own, column) >= 0) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether the laws among a law's columns, and those linked to them, leave only a curve there. */
    private boolean leaveOneFree(Relation g) {
        if (columns.size() + 1 < g.columns().length) {
            return false;
        }
        List<int[]> all =
                Stream.concat(Stream.of(g.columns()), columns.stream()).toList();
        int[] group = Sparse.linkedBy(all, j -> true).get(0);
        return group.length
                >= Arrays.stream(group)
                        .flatMap(k -> Arrays.stream(all.get(k)))
                        .distinct()
                        .count();
    }

    /** Returns a law's direction at its first whole rows: at those that can move across it, if there are any. */
    private Map<Integer, double[]> probes(Relation g) {
        int[] rows = Arrays.stream(order)
                .filter(i -> sample.isWhole(g.columns(), i)
                        && Arrays.stream(g.columns())
                                .anyMatch(j ->
                                        sample.cells()[j][i] != sample.column(j).usual()))
                .limit(Budget.PROBES)
                .toArray();
        double[][] directions = sample.directions(g, rows);
        int[] moving = Vectors.where(rows.length, k -> moves(directions[k], rows[k]));
        Map<Integer, double[]> probes = new LinkedHashMap<>();
        for (int k : moving.length > 0 ? moving : Vectors.where(rows.length, k -> true)) {
            probes.put(rows[k], free(directions[k], rows[k]));
        }
        return probes;
    }

    /**
     * Returns a direction without the columns that have the same cell in the rows nearby, unless it has no other. Where
     * the fee is 0, {@code total = price} and {@code total = price + fee} say the same.
     */
    private double[] free(double[] direction, int row) {
        double[] kept = Vectors.of(direction.length, j -> direction[j] != 0 && isFree(j, row) ? direction[j] : 0);
        double length = Vectors.norm(kept);
        return length > 0 ? Vectors.times(1 / length, kept) : direction;
    }

    private boolean moves(double[] direction, int row) {
        return Vectors.where(direction.length, j -> direction[j] != 0 && isFree(j, row)).length > 0;
    }

    private boolean isFree(int column, int row) {
        return !sample.column(column).isStuck(sample.cells()[column][row]);
    }

    private Span span(int row) {
        return spans.computeIfAbsent(row, spanning::apply);
    }
}
