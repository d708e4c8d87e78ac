package org.vanishingideal.discovery.internal.select;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.vanishingideal.api.Fold;
import org.vanishingideal.api.Rows;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.judge.Misses;
import org.vanishingideal.discovery.internal.judge.Rule;
import org.vanishingideal.discovery.internal.profile.Gapped;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Reading;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.linalg.internal.Vectors;

/** How well one law, exactly as it is printed, holds on all the rows. */
public final class Accuracy implements Serializable {
    /** The most broken rows that are remembered. */
    public static final int NAMED = 100;

    private static final long serialVersionUID = 1;

    private final ArrayList<Long> broken = new ArrayList<>();
    private long seen;
    private long holding;
    private long outliers;
    private double squaredValues;
    private double squaredDistances;
    private double squaredScaledDistances;

    private Accuracy() {}

    /** Measures the laws, in one pass. */
    public static List<Accuracy> of(List<Rule> rules, Rows rows, Sample sample, EigenBackend backend) {
        if (rules.isEmpty()) {
            return List.of();
        }
        double[] spreads = Vectors.of(sample.width(), j -> sample.column(j).spread());
        return List.of(Gapped.of(rows).fold(new Measuring(List.copyOf(rules), spreads), backend));
    }

    /** Returns the rows that have no gap in the law's columns. */
    public long rows() {
        return holding + outliers;
    }

    /** Returns the number of them that break it. */
    public long outliers() {
        return outliers;
    }

    /** Tells whether enough rows keep it. The sample may mislead, since it has a repeated row only once. */
    public boolean isEnough() {
        return holding >= Thresholds.TRUSTED * rows() - Math.sqrt((double) rows());
    }

    /** Returns the first of those, counted from 0. */
    public List<Long> broken() {
        return List.copyOf(broken);
    }

    /** Returns the norm of the values, outliers included. */
    public double extent() {
        return Math.min(Math.sqrt(squaredValues), Double.MAX_VALUE);
    }

    /** Returns the RMS distance of the rows that keep it. */
    public double distance() {
        return Math.sqrt(Vectors.ratio(squaredDistances, (double) holding));
    }

    /** Returns the same with each column in units of its spread. */
    public double scaledDistance() {
        return Math.sqrt(Vectors.ratio(squaredScaledDistances, (double) holding));
    }

    private static Accuracy of(Rule rule, double[][] table, double[] spreads) {
        Misses misses = rule.at(table);
        Reading reading = misses.reading();
        int[] columns = reading.relation().columns();
        double[] steepness = misses.steepness(Vectors.filled(columns.length, 1));
        double[] scaled = misses.steepness(Vectors.pick(spreads, columns));
        Accuracy sums = new Accuracy();
        sums.seen = reading.rows();
        for (int i = 0; i < reading.rows(); i++) {
            double value = reading.values()[i];
            if (misses.holds(i)) {
                sums.holding++;
                sums.squaredDistances += Math.pow(Vectors.ratio(value, steepness[i]), 2);
                sums.squaredScaledDistances += Math.pow(Vectors.ratio(value, scaled[i]), 2);
            } else if (misses.isWhole(i) && sums.outliers++ < NAMED) {
                sums.broken.add((long) i);
            }
            sums.squaredValues += Double.isNaN(value) ? 0 : value * value;
        }
        return sums;
    }

    private void add(Accuracy later) {
        later.broken.stream().limit(NAMED - broken.size()).forEach(row -> broken.add(seen + row));
        seen += later.seen;
        holding += later.holding;
        outliers += later.outliers;
        squaredValues += later.squaredValues;
        squaredDistances += later.squaredDistances;
        squaredScaledDistances += later.squaredScaledDistances;
    }

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Measuring(List<Rule> rules, double[] spreads) implements Fold<Accuracy[]> {
        @Override
        public Accuracy[] summarize(Matrix block, Workspace work) {
            double[][] table = block.transpose().toRows();
            return rules.stream().map(rule -> of(rule, table, spreads)).toArray(Accuracy[]::new);
        }

        @Override
        public Accuracy[] merge(Accuracy[] first, Accuracy[] second, Workspace work) {
            for (int k = 0; k < first.length; k++) {
                first[k].add(second[k]);
            }
            return first;
        }
    }
}
