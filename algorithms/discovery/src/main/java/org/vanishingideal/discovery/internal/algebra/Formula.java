package org.vanishingideal.discovery.internal.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.laws.internal.algebra.Polynomials;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.laws.internal.syntax.Expr;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * A polynomial whose coefficients are written numbers.
 *
 * @param polynomial has the values of {@code decimals}
 * @param coefficients one for each term, as a person would write them, up to a common factor
 * @param decimals the same with fractions cleared and the first one positive, as they are exported
 */
public record Formula(Sparse polynomial, List<Coefficient> coefficients, List<BigDecimal> decimals) {
    /** Returns the terms of a polynomial with other coefficients, without those that are 0 or a common factor. */
    public static Formula of(Sparse terms, List<Coefficient> all) {
        List<Coefficient> kept =
                all.stream().filter(number -> number.numerator().signum() != 0).toList();
        BigInteger multiple = BigInteger.ONE;
        for (Coefficient number : kept) {
            BigInteger denominator = BigInteger.valueOf(number.denominator());
            multiple = multiple.multiply(denominator).divide(multiple.gcd(denominator));
        }
        BigDecimal factor = new BigDecimal(kept.get(0).numerator().signum() < 0 ? multiple.negate() : multiple);
        List<BigDecimal> decimals =
                kept.stream().map(number -> number.times(factor)).toList();
        Sparse reduced = terms.with(
                        Vectors.of(all.size(), t -> all.get(t).numerator().signum()))
                .primitive();
        return new Formula(
                reduced.with(Vectors.of(kept.size(), t -> decimals.get(t).doubleValue())), kept, decimals);
    }

    /** Returns it as a sum of terms, given the names of the table's columns. */
    public Expr expression(List<String> columns) {
        return Polynomials.expression(polynomial, decimals, columns);
    }

    /** Tells whether it has more terms than a person reads at a glance. */
    public boolean isLong() {
        return polynomial.size() > (polynomial.isLinear() ? 2 : 1) * Thresholds.SHORT_TERMS;
    }

    /** Tells whether it is a sum of columns or a product of their powers, which cannot bend. */
    public boolean isLineOrPower() {
        return polynomial.isLinear() || polynomial.size() <= 2;
    }

    /** Tells whether it is a straight line between two columns. */
    public boolean isLine() {
        return polynomial.isLinear() && polynomial.columns().length == 2;
    }

    /** Tells whether it is a sum of columns with the plainest numbers. */
    public boolean isPlainSum() {
        return polynomial.isLinear() && chosen() == 0;
    }

    /** Tells whether it has any coefficient but 1 and 2, which come from squaring a sum. */
    public boolean hasFreeNumber() {
        return bits() > Coefficient.of(BigDecimal.valueOf(2)).bits();
    }

    /** Tells whether it says that two columns are equal, or opposite. */
    public boolean isCopy() {
        return polynomial.isLinear() && polynomial.size() == 2 && bits() == 0;
    }

    /** Returns the length of a code for the coefficients. */
    public double bits() {
        return sizes().mapToDouble(Coefficient::bits).sum();
    }

    /** Returns how many coefficients were taken from the rows. A round one counts in part. */
    public double freedom() {
        return sizes().mapToDouble(Coefficient::freedom).sum();
    }

    /** Returns how many coefficients are no round numbers. */
    public int measured() {
        return (int) sizes().filter(number -> !number.isRound()).count();
    }

    /** Returns how many coefficients are anything but the plainest numbers. */
    public int chosen() {
        return (int) sizes().filter(number -> !number.isPlain()).count();
    }

    private Stream<Coefficient> sizes() {
        return coefficients.stream()
                .map(number -> number.numerator().signum() < 0 ? number.negated() : number)
                .distinct();
    }
}
