package org.vanishingideal.spi;

import java.io.Serializable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.InputException;

/**
 * One function of a {@link TermFamily}. Its {@link Scope} says which rows it sees, and so what the inputs of its formula
 * are. A formula returns NaN where it has no value. It is never given a gap, and a date is a number of days since
 * 1970. Immutable, and serializable so that a check can run on Spark.
 *
 * @since 0.3
 */
public final class TermFunction implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

    /** The cube root of a double's precision, which balances the two errors of a central difference. */
    private static final double STEP = 6e-6;

    private final String name;
    private final Scope scope;
    private final int fewest;
    private final int most;
    private final Formula formula;
    private final @Nullable Slopes slopes;

    /** Which rows a function sees. */
    public enum Scope {
        /** Its own row. The inputs are its arguments. */
        ROW,
        /** The earlier rows of its group. The inputs are its own value and its argument, both in the row before. */
        EARLIER_ROWS,
        /** All rows of its group. The inputs are the sum of its argument, and the number of rows. */
        GROUP
    }

    /** A formula in one number. */
    @FunctionalInterface
    public interface Unary extends Serializable {
        /** Returns its value. */
        double at(double x);
    }

    /** A formula in two numbers. */
    @FunctionalInterface
    public interface Binary extends Serializable {
        /** Returns its value. */
        double at(double x, double y);
    }

    /** A formula in any number of inputs. */
    @FunctionalInterface
    public interface Formula extends Serializable {
        /** Returns its value. It must neither change nor keep the array. */
        double at(double[] inputs);
    }

    /** The derivatives of a formula. */
    @FunctionalInterface
    public interface Slopes extends Serializable {
        /** Returns the derivative by the input at a place. At a kink, that of either side will do. */
        double at(double[] inputs, int place);
    }

    private TermFunction(String name, Scope scope, int fewest, int most, Formula formula, @Nullable Slopes slopes) {
        if (!NAME.matcher(name).matches()) {
            throw new InputException("A function cannot be called '" + name
                    + "'. Start its name with a letter, and use only letters, digits and _.");
        }
        this.name = name;
        this.scope = scope;
        this.fewest = fewest;
        this.most = most;
        this.formula = formula;
        this.slopes = slopes;
    }

    /** Returns a function of one number in its own row. */
    public static TermFunction of(String name, Unary formula) {
        return of(name, 1, 1, inputs -> formula.at(inputs[0]));
    }

    /** Returns a function of {@code fewest} to {@code most} numbers in its own row. */
    public static TermFunction of(String name, int fewest, int most, Formula formula) {
        if (fewest < 0 || most < fewest) {
            throw new InputException("The function '" + name + "' cannot take from " + fewest + " to " + most
                    + " arguments. Give 0 or more, and the smaller count first.");
        }
        return new TermFunction(name, Scope.ROW, fewest, most, formula, null);
    }

    /**
     * Returns a function of one argument in the earlier rows of its group. It has no value in the group's first row.
     *
     * @param next gives its value from two numbers of the row before: its own value there, and its argument. Its own
     *     value is NaN if it had none, as in the first row and after a gap
     */
    public static TermFunction ofEarlierRows(String name, Binary next) {
        return new TermFunction(name, Scope.EARLIER_ROWS, 1, 1, inputs -> next.at(inputs[0], inputs[1]), null);
    }

    /**
     * Returns a function of all rows of its group. It has no value in a group where its argument has a gap.
     *
     * @param arguments 1, or 0 if it needs only the number of rows, which is then its sum too
     * @param formula gives its value from the sum of its argument and the number of rows
     */
    public static TermFunction ofGroup(String name, int arguments, Binary formula) {
        if (arguments != 0 && arguments != 1) {
            throw new InputException(
                    "The function '" + name + "' of a group cannot take " + arguments + " arguments. Give 0 or 1.");
        }
        return new TermFunction(
                name, Scope.GROUP, arguments, arguments, inputs -> formula.at(inputs[0], inputs[1]), null);
    }

    /** Returns this function with known derivatives. Without them, central differences serve. */
    public TermFunction withSlopes(Slopes known) {
        return new TermFunction(name, scope, fewest, most, formula, known);
    }

    /** The same for a function of one number. */
    public TermFunction withSlope(Unary known) {
        return withSlopes((inputs, place) -> known.at(inputs[place]));
    }

    /** Returns the name by which a law calls it. */
    public String name() {
        return name;
    }

    /** Returns which rows it sees. */
    public Scope scope() {
        return scope;
    }

    /** Returns the fewest arguments that a law may give it. */
    public int fewestArguments() {
        return fewest;
    }

    /** Returns the most arguments that a law may give it. */
    public int mostArguments() {
        return most;
    }

    /** Returns the value at the inputs that its {@link Scope} names. */
    public double value(double... inputs) {
        return formula.at(inputs);
    }

    /** Returns the derivative by the input at a place. */
    public double slope(double[] inputs, int place) {
        if (slopes != null) {
            return slopes.at(inputs, place);
        }
        double step = STEP * (inputs[place] == 0 ? 1 : Math.abs(inputs[place]));
        double[] below = inputs.clone();
        double[] above = inputs.clone();
        below[place] -= step;
        above[place] += step;
        return (formula.at(above) - formula.at(below)) / (above[place] - below[place]);
    }

    @Override
    public String toString() {
        return name;
    }
}
