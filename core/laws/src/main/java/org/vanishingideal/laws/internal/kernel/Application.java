package org.vanishingideal.laws.internal.kernel;

import java.util.Arrays;
import org.vanishingideal.api.InputException;
import org.vanishingideal.spi.TermFunction;

/**
 * A plugin's function at its inputs. What a double lacks of each input passes through the function's slope, so {@code
 * abs}, {@code max} and {@code sum} stay exact.
 */
final class Application implements Node {
    private static final long serialVersionUID = 1;

    /** The error that a function may have, in units of the last place. Those of {@link StrictMath} have up to 2.5. */
    private static final int ULPS = 4;

    private static final double MILLIS_A_DAY = 86_400_000;

    private final TermFunction function;
    private final Node[] inputs;

    Application(TermFunction function, Node... inputs) {
        this.function = function;
        this.inputs = inputs;
    }

    @Override
    public void evaluate(Row row, Value out) {
        Value[] values = new Value[inputs.length];
        double[] highs = new double[inputs.length];
        boolean defined = true;
        for (int k = 0; k < inputs.length; k++) {
            values[k] = inputs[k].at(row, out.by);
            highs[k] = values[k].high;
            // A function of earlier rows has no value of its own at first.
            if (k > 0 || function.scope() != TermFunction.Scope.EARLIER_ROWS) {
                out.open |= values[k].open;
                defined &= !Double.isNaN(highs[k]);
            }
        }
        // A function without a slope takes a date apart, as month does, and so sees the time as it is written.
        if (inputs.length == 1
                && inputs[0] instanceof Node.Slot cell
                && row.offset(cell.index()) != 0
                && defined
                && function.slope(highs, 0) == 0) {
            highs[0] = Math.rint((highs[0] + row.offset(cell.index())) * MILLIS_A_DAY) / MILLIS_A_DAY;
        }
        double result = defined ? apply(highs) : Double.NaN;
        if (defined && Double.isNaN(result)) { // a difference that is truly 0 may have come out below it
            Arrays.setAll(highs, k -> Math.abs(highs[k]) <= values[k].error ? 0 : highs[k]);
            result = apply(highs);
        }
        out.set(result, 0, ULPS * Math.ulp(result), 0);
        if (Double.isFinite(result)) {
            carry(values, highs, out);
        }
    }

    private void carry(Value[] values, double[] highs, Value out) {
        double result = out.high;
        double low = 0;
        double error = 0;
        boolean copied = false;
        for (int k = 0; k < values.length; k++) {
            Value input = values[k];
            copied |= Math.abs(highs[k]) == Math.abs(result);
            if (!Double.isNaN(input.high) && (input.low != 0 || input.error != 0 || input.slope != 0)) {
                double slope = function.slope(highs, k);
                out.slope += input.slope == 0 ? 0 : slope * input.slope;
                if (Double.isFinite(slope)) {
                    low += slope * input.low;
                    error += Math.abs(slope) * input.error;
                } else {
                    error += change(highs, k, input.error + Math.abs(input.low), result);
                }
            }
        }
        out.error = error + (copied ? 0 : out.error);
        out.normalize(result, low);
    }

    /** Where the slope is infinite, as at the end of a root's domain, a step to either side tells. */
    private double change(double[] highs, int place, double step, double result) {
        double most = 0;
        for (int side = -1; side <= 1; side += 2) {
            double[] moved = highs.clone();
            moved[place] += side * Math.max(step, Math.ulp(moved[place]));
            double change = Math.abs(apply(moved) - result);
            most = change > most ? change : most;
        }
        return most;
    }

    private double apply(double[] highs) {
        try {
            return function.value(highs);
        } catch (RuntimeException e) {
            throw new InputException(
                    "The function '" + function.name() + "' failed at " + Arrays.toString(highs) + ": " + e
                            + ". Have it return NaN where it has no value.",
                    e);
        }
    }

    @Override
    public int degree(int slot) {
        return Arrays.stream(inputs).allMatch(input -> input.degree(slot) == 0) ? 0 : CURVED;
    }
}
