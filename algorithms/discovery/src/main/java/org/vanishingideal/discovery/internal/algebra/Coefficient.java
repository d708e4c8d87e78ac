package org.vanishingideal.discovery.internal.algebra;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.vanishingideal.discovery.internal.Thresholds;

/**
 * A number as a person writes it: {@code numerator * pi^piPower / denominator}. Its {@link #bits()} are the length of a
 * code for it, in which the numbers of real laws are short.
 *
 * @param denominator positive
 */
public record Coefficient(BigDecimal numerator, int denominator, int piPower) {
    /** The coefficient of a term that is left out. */
    public static final Coefficient ZERO = of(BigDecimal.ZERO);

    /** The coefficient that is not written. */
    public static final Coefficient ONE = of(BigDecimal.ONE);

    private static final int LARGEST_DENOMINATOR = 1000;

    /** Gives equal numbers one form. */
    public Coefficient {
        numerator = numerator.stripTrailingZeros();
    }

    /** Returns a decimal number. */
    public static Coefficient of(BigDecimal value) {
        return new Coefficient(value, 1, 0);
    }

    /**
     * Returns the numbers within a tolerance of a value that are worth trying: decimals and fractions, but not 0.
     *
     * @param odds those against a fraction, or a multiple of pi, lying so near by accident
     */
    public static List<Coefficient> near(double value, double tolerance, double odds) {
        List<Coefficient> near = new ArrayList<>();
        for (int piPower = -2; piPower <= 2 && value != 0; piPower++) {
            double factor = Math.pow(Math.PI, piPower);
            if (piPower == 0
                    || Math.scalb(tolerance, (int) (Thresholds.SYMBOL * Math.abs(piPower))) <= Math.abs(value)) {
                decimals(value / factor, tolerance / factor, piPower, near);
                fractions(value / factor, tolerance / factor, piPower, near);
            }
        }
        near.removeIf(number -> !number.isDecimal() && !number.isNoAccident(odds * tolerance));
        return near;
    }

    /** Tells whether the number is so short that few values have one as short within a tolerance. */
    public boolean isNoAccident(double tolerance) {
        return Math.pow(2, bits()) * tolerance <= Math.abs(value());
    }

    /** Adds the nearest number on each decimal grid, and on its halves, quarters and eighths, down to the tolerance. */
    private static void decimals(double value, double tolerance, int piPower, List<Coefficient> near) {
        int coarsest = (int) Math.floor(Math.log10(Math.abs(value)));
        int finest = Math.max(coarsest - 16, Math.min(coarsest, (int) Math.floor(Math.log10(tolerance)) - 1));
        for (int exponent = coarsest;
                exponent >= (piPower == 0 ? finest : Math.max(finest, coarsest - 2));
                exponent--) {
            double unit = Math.pow(10, exponent);
            for (int grid = 1; grid <= 125; grid *= 5) {
                long mantissa = grid * Math.round(value / unit / grid);
                if (mantissa != 0 && Math.abs(mantissa * unit - value) <= tolerance) {
                    near.add(new Coefficient(BigDecimal.valueOf(mantissa, -exponent), 1, piPower));
                }
            }
        }
    }

    /** Adds the convergents of the value's continued fraction. */
    private static void fractions(double value, double tolerance, int piPower, List<Coefficient> near) {
        double rest = Math.abs(value);
        double[] before = {0, 1};
        double[] last = {1, 0};
        while (rest < 1e9) {
            double whole = Math.floor(rest + 1e-9);
            double[] next = {whole * last[0] + before[0], whole * last[1] + before[1]};
            if (next[1] > LARGEST_DENOMINATOR) {
                return;
            }
            if (Math.abs(next[0] / next[1] - Math.abs(value)) <= tolerance && 1_000_000_000 % (int) next[1] != 0) {
                near.add(new Coefficient(BigDecimal.valueOf(Math.copySign(next[0], value)), (int) next[1], piPower));
            }
            before = last;
            last = next;
            rest = 1 / Math.abs(rest - whole);
        }
    }

    /** Returns the value. */
    public double value() {
        return numerator.doubleValue() * Math.pow(Math.PI, piPower) / denominator;
    }

    /** Returns the number with the other sign. */
    public Coefficient negated() {
        return new Coefficient(numerator.negate(), denominator, piPower);
    }

    /** Returns the number times a whole one that the denominator divides. Pi gets the digits of a double. */
    public BigDecimal times(BigDecimal multiple) {
        BigDecimal product = numerator.multiply(multiple.divideToIntegralValue(BigDecimal.valueOf(denominator)));
        BigDecimal factor = BigDecimal.valueOf(Math.pow(Math.PI, piPower));
        return (piPower == 0 ? product : product.multiply(factor, MathContext.DECIMAL64)).stripTrailingZeros();
    }

    /** Returns the length of the code. Up to three factors 5 cost as much as a 2, so that 0.125 is as simple as 8. */
    public double bits() {
        if (numerator.signum() == 0) {
            return 0;
        }
        long plain = numerator.unscaledValue().abs().longValue();
        for (int halvings = 0; halvings < 3 && plain % 5 == 0; halvings++) {
            plain = plain / 5 * 2;
        }
        double magnitude = Math.min(2, Math.floor(Math.abs(Math.log10(Math.abs(numerator.doubleValue())))));
        return Thresholds.DIGIT * Math.log10((double) plain * denominator)
                + magnitude
                + (numerator.scale() > 0 ? 1 : 0)
                + Thresholds.SYMBOL * ((denominator > 1 ? 0.5 : 0) + Math.abs(piPower));
    }

    /** Returns how much of the number was taken from the rows: 0 for 1, and 1 unless it {@link #isRound()}. */
    public double freedom() {
        return Math.min(1, bits() / Thresholds.ROUND);
    }

    /** Tells whether it has neither a fraction bar nor pi. */
    public boolean isDecimal() {
        return piPower == 0 && denominator == 1;
    }

    /** Tells whether it is no longer than 4 or 100. */
    public boolean isPlain() {
        return bits() <= 3;
    }

    /** Tells whether the number is one that a definition would have, rather than a measurement. */
    public boolean isRound() {
        return bits() <= Thresholds.ROUND;
    }
}
