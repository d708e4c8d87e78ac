package org.vanishingideal.laws.internal.kernel;

/**
 * How far the errors of some cells can move the difference between a law's sides. It steps each cell to either side
 * instead of taking slopes, so that it is right at a kink, at a cusp and at the end of a domain too.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public interface Reach extends Node {
    @Override
    default int degree(int slot) {
        return 0;
    }

    /** Returns the change of a value when one slot moves by a step. */
    private static double change(Node node, Value base, Row row, int slot, double step) {
        double high = row.high[slot];
        double low = row.low[slot];
        row.high[slot] = high + step;
        row.low[slot] = low + Value.lost(high, step, high + step);
        Value moved = node.at(row);
        row.high[slot] = high;
        row.low[slot] = low;
        if (!Double.isFinite(base.high)) {
            return Double.isFinite(moved.high) ? Double.POSITIVE_INFINITY : 0;
        }
        return Double.isNaN(moved.high) ? 0 : (moved.high - base.high) + (moved.low - base.low);
    }

    /** That of their rounding, at worst. It is infinite if the law has a value only beside the cells. */
    record Rounding(Node miss, int[] slots) implements Reach {
        @Override
        public void evaluate(Row row, Value out) {
            Value base = miss.at(row);
            double sum = 0;
            for (int slot : slots) {
                double half = row.rounding[slot];
                if (half > 0) {
                    sum += Math.max(
                            Math.abs(change(miss, base, row, slot, half)),
                            Math.abs(change(miss, base, row, slot, -half)));
                }
            }
            out.set(sum, 0, 0, 0);
        }
    }

    /** That of the rounding of a cell which is a whole side by itself. It is the commonest case, and needs no step. */
    record Side(int slot) implements Reach {
        @Override
        public void evaluate(Row row, Value out) {
            out.set(row.rounding[slot], 0, 0, 0);
        }
    }

    /** That of independent errors of given sizes, which add in squares. */
    record Noise(Node miss, int[] slots, Node[] sizes) implements Reach {
        /** A size is six deviations, and the bend over one deviation counts with the factor {@code 1/sqrt(2)}. */
        private static final double BEND = 6 * Math.sqrt(2);

        @Override
        public void evaluate(Row row, Value out) {
            Value base = miss.at(row);
            double total = 0;
            for (int k = 0; k < slots.length; k++) {
                double size = sizes[k].at(row).high;
                double up = change(miss, base, row, slots[k], size);
                double down = change(miss, base, row, slots[k], -size);
                total = Double.isFinite(up + down)
                        ? Math.hypot(total, Math.hypot((up - down) / 2, (up + down) / BEND))
                        : Double.POSITIVE_INFINITY;
            }
            out.set(total, 0, 0, 0);
        }
    }
}
