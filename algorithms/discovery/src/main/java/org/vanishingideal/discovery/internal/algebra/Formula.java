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

    /** Returns the length of a code for the coefficients. */
    public double bits() {
        return sizes().mapToDouble(Coefficient::bits).sum();
    }

    /** Returns how many coefficients were taken from the rows. A round one counts in part. */
    public double freedom() {
        return sizes().mapToDouble(Coefficient::freedom).sum();
    }

    /** Returns the bits a row that a law must give so as not to pass for exact by having bent to the rows. */
    public double bitsToPay() {
        return Thresholds.TREND_BITS + Thresholds.BITS_A_COEFFICIENT * (0.5 + freedom());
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
