package org.vanishingideal.laws.internal.kernel;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * What the laws see of one row, in slots. The first are its cells, and then come the terms that other rows give it.
 * After those may follow the slots of the next row in each of its groups. A gap is NaN. It serves one thread.
 */
public final class Row implements Serializable {
    private static final long serialVersionUID = 1;

    final double[] high;
    final double[] low;
    final double[] error;
    final double[] rounding;

    /** By how many days each time of day is ahead of UTC; null if none is. */
    private double @Nullable [] offsets;

    /** Makes a row of gaps. */
    public Row(int slots) {
        this(Vectors.filled(slots, Double.NaN), new double[slots], new double[slots], new double[slots]);
    }

    private Row(double[] high, double[] low, double[] error, double[] rounding) {
        this.high = high;
        this.low = low;
        this.error = error;
        this.rounding = rounding;
    }

    /** Returns the number of slots. */
    public int size() {
        return high.length;
    }

    /** Returns the double nearest to a slot's number. */
    public double value(int slot) {
        return high[slot];
    }

    /** Returns what that lacks. */
    public double rest(int slot) {
        return low[slot];
    }

    /** Returns the most by which a slot may be off even if nothing was rounded. */
    public double error(int slot) {
        return error[slot];
    }

    /** Returns the most by which rounding may have moved it. */
    public double rounding(int slot) {
        return rounding[slot];
    }

    /** Tells whether a slot has no number. */
    public boolean isGap(int slot) {
        return Double.isNaN(high[slot]);
    }

    /** Tells whether any of some slots has none. */
    public boolean hasGap(int[] slots) {
        for (int slot : slots) {
            if (isGap(slot)) {
                return true;
            }
        }
        return false;
    }

    /** Sets a slot. */
    public void set(int slot, double value, double rest, double newError, double newRounding) {
        high[slot] = value;
        low[slot] = rest;
        error[slot] = newError;
        rounding[slot] = newRounding;
    }

    /** Sets a slot to that of another row. */
    public void set(int slot, Row other, int otherSlot) {
        set(slot, other.high[otherSlot], other.low[otherSlot], other.error[otherSlot], other.rounding[otherSlot]);
    }

    double offset(int slot) {
        return offsets == null || slot >= offsets.length ? 0 : offsets[slot];
    }

    /** It is called only while the row is read, so copies can share the offsets. */
    void setOffset(int slot, double days) {
        if (days != 0) {
            offsets = offsets == null ? new double[size()] : offsets;
            offsets[slot] = days;
        }
    }

    /** Makes a slot a gap. */
    public void clear(int slot) {
        set(slot, Double.NaN, 0, 0, 0);
    }

    /** Adds a number to a slot, and adds to the bounds on it. */
    public void add(int slot, double value, double rest, double moreError, double moreRounding) {
        Value sum = new Value(-1);
        sum.set(high[slot], low[slot], error[slot], 0);
        sum.add(value, rest, moreError, 0);
        set(slot, sum.high, sum.low, Math.abs(sum.error), Math.abs(rounding[slot] + moreRounding));
    }

    /** Returns a copy. */
    public Row copy() {
        Row copy = new Row(high.clone(), low.clone(), error.clone(), rounding.clone());
        copy.offsets = offsets;
        return copy;
    }

    /** Returns a copy with further slots, which are gaps. */
    public Row widened(int slots) {
        Row wide = new Row(slots);
        wide.offsets = offsets;
        for (int slot = 0; slot < size(); slot++) {
            wide.set(slot, this, slot);
        }
        return wide;
    }
}
