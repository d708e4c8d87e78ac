package org.vanishingideal.laws.internal.algebra;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds numbers that are to be read. */
public final class Decimals {
    private Decimals() {}

    /** Returns the number with the fewest digits within a tolerance of a value; 0 if that is within it. */
    public static BigDecimal roundest(double value, double tolerance) {
        BigDecimal rounded = BigDecimal.ZERO;
        for (int digits = 1; Math.abs(rounded.doubleValue() - value) > tolerance; digits++) {
            rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        }
        return rounded.stripTrailingZeros();
    }

    /** Returns a bound with so many digits, which is no smaller than the value. */
    public static BigDecimal bound(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits, RoundingMode.UP));
    }
}
