package org.vanishingideal.laws.internal.kernel;

import java.io.Serializable;
import java.math.BigDecimal;

/** A compiled expression. Immutable. */
public interface Node extends Serializable {
    /** What {@link #degree} gives for all that is not linear. */
    int CURVED = 2;

    /** Leaves its value at a row in {@code out}. It may change the row meanwhile, but puts it back. */
    void evaluate(Row row, Value out);

    /** Returns 0 if it does not depend on a slot, 1 if it is linear in it, and else {@link #CURVED}. */
    int degree(int slot);

    /** Returns its value at a row. */
    default Value at(Row row) {
        return at(row, -1);
    }

    /** The same, with its derivative by a slot. */
    default Value at(Row row, int slot) {
        Value value = new Value(slot);
        evaluate(row, value);
        return value;
    }

    /** A number. */
    record Constant(double high, double low) implements Node {
        static Constant of(BigDecimal value) {
            double high = value.doubleValue();
            return new Constant(high, value.subtract(new BigDecimal(high)).doubleValue());
        }

        @Override
        public void evaluate(Row row, Value out) {
            out.set(high, low, 0, 0);
        }

        @Override
        public int degree(int slot) {
            return 0;
        }
    }

    /** What a slot of the row holds. */
    record Slot(int index) implements Node {
        @Override
        public void evaluate(Row row, Value out) {
            out.set(row.high[index], row.low[index], row.error[index], out.by == index ? 1 : 0);
            out.open |= Double.isNaN(out.high);
        }

        @Override
        public int degree(int slot) {
            return slot == index ? 1 : 0;
        }
    }

    /** The negative. */
    record Negative(Node of) implements Node {
        @Override
        public void evaluate(Row row, Value out) {
            of.evaluate(row, out);
            out.negate();
        }

        @Override
        public int degree(int slot) {
            return of.degree(slot);
        }
    }

    /** The sum or the product of one or more parts. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Chain(boolean sum, Node... parts) implements Node {
        @Override
        public void evaluate(Row row, Value out) {
            parts[0].evaluate(row, out);
            for (int k = 1; k < parts.length; k++) {
                double high = out.high;
                double low = out.low;
                double error = out.error;
                double slope = out.slope;
                parts[k].evaluate(row, out);
                if (sum) {
                    out.add(high, low, error, slope);
                } else {
                    out.multiply(high, low, error, slope);
                }
            }
        }

        @Override
        public int degree(int slot) {
            int degree = 0;
            for (Node part : parts) {
                degree = sum ? Math.max(degree, part.degree(slot)) : degree + part.degree(slot);
            }
            return Math.min(CURVED, degree);
        }
    }

    /** A whole power other than 0. */
    record Power(Node base, int exponent) implements Node {
        @Override
        public void evaluate(Row row, Value out) {
            base.evaluate(row, out);
            double high = out.high;
            double low = out.low;
            double error = out.error;
            double slope = out.slope;
            for (int k = 1; k < Math.abs(exponent); k++) {
                out.multiply(high, low, error, slope);
            }
            if (exponent < 0) {
                out.invert();
            }
        }

        @Override
        public int degree(int slot) {
            return base.degree(slot) == 0 ? 0 : CURVED;
        }
    }
}
