package org.vanishingideal.discovery.internal.judge;

import java.util.Arrays;
import java.util.List;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/** Holds a law against all other proposals. It gives a column only if no simpler one gives that about as closely. */
final class Rivals {
    /** Quick fits to part of the rows tell widths only so well, in bits. Closer calls are left to a {@link Contest}. */
    private static final double BLUR = 2 / Math.sqrt(Budget.SCREENING_ROWS);

    /** The rows at which two gradients are compared. */
    private static final int PROBES = 15;

    private final Sparse g;
    private final Sample sample;
    private final Tolerance tolerance;
    private final boolean pure;
    private final double rows;
    private final Fit quick;
    private final double cost;
    private final boolean bends;
    private final double gainToBend;

    /**
     * Prepares the comparison.
     *
     * @param rows those that count
     * @param quick the law's fit to the rows on which the others were fitted
     */
    Rivals(Form form, Tolerance tolerance, boolean pure, double rows, Fit quick) {
        g = form.formula().polynomial();
        sample = form.sample();
        this.tolerance = tolerance;
        this.pure = pure;
        this.rows = rows;
        this.quick = quick;
        cost = Fit.price(g, sample) + Rounding.TERM * g.size();
        boolean free = form.formula().measured() > 0 && form.formula().chosen() > 1;
        bends = !tolerance.isStrict() && !form.isPlain(true) && (free || !tolerance.isExact());
        // A long polynomial that bends to a cloud is a graph over some column. One that folds back in each is none.
        boolean folded = pure && form.isShape() && Arrays.stream(g.columns()).allMatch(j -> g.degreeIn(j) > 1);
        gainToBend = folded && !tolerance.isExact() ? Thresholds.CURVE_GAIN / 2 : Thresholds.LONG_GAIN;
    }

    /** Tells whether the law beats all the others in giving a column. */
    boolean areBeaten(List<Fit> others, int column) {
        double width = quick.width(column) + (tolerance.isStrict() ? Vectors.log2(g.degreeIn(column)) : 0);
        for (Fit other : others) {
            double gain = other.width(column) - width;
            if (!other.equals(quick) && gain < Double.POSITIVE_INFINITY && falls(gain, other) && competes(other)) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether so many bits a row are too few to make up for what the law has more than a rival. */
    private boolean falls(double gain, Fit rival) {
        Sparse other = rival.polynomial();
        double dearer = cost - rival.cost();
        double freedom = Math.max(rows - g.size() + 1, rows / 2);
        boolean outdone = dearer > 0
                && (other.size() < g.size() || !tolerance.isExact())
                && freedom * (gain + (rows > Budget.SCREENING_ROWS ? BLUR : 0)) < dearer;
        boolean curved = !tolerance.isExact() && g.degree() > 1;
        boolean straighter = curved && other.degree() == 1 && other.size() <= g.columns().length + 1;
        boolean narrower = curved && other.size() <= g.size() && other.columns().length < g.columns().length;
        boolean plainer = !Law.isLong(other) && (Law.isLong(g) || other.degree() == 1 || other.size() == 2);
        return outdone
                || ((straighter || 2 * other.size() <= g.size()) && gain < 2 * BLUR)
                || (!pure && (straighter || narrower) && gain < Thresholds.CURVE_GAIN)
                || (bends && plainer && gain < gainToBend);
    }

    /**
     * A column that one law gives may be in another too. So a rival with further columns competes only with a trend, or
     * if it points the same way; and an exact one not at all.
     */
    private boolean competes(Fit rival) {
        Sparse other = rival.polynomial();
        boolean within = Arrays.stream(other.columns()).allMatch(j -> g.place(j) >= 0);
        if (rival.rounded()) {
            return within && !tolerance.isExact();
        }
        return !pure || (within && !tolerance.isExact() && g.size() <= Budget.CHEAP_TERMS) || isParallel(other);
    }

    private boolean isParallel(Sparse other) {
        int[] probes = sample.wholeRows(Sparse.columnsOf(List.of(g, other)), PROBES);
        double[][] own = sample.directions(g, probes);
        double[][] others = sample.directions(other, probes);
        return probes.length == 0
                || Vectors.median(Vectors.of(probes.length, i -> Math.abs(Vectors.dot(own[i], others[i]))))
                        > Math.sqrt(0.5);
    }
}
