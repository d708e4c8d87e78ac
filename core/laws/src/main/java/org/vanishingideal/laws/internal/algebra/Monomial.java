package org.vanishingideal.laws.internal.algebra;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * A product of powers of columns, whose size does not depend on the width of the table. Powers may be negative. The
 * natural order is that of reading: highest degree first, and within a degree lexicographic. Immutable.
 */
public final class Monomial implements Comparable<Monomial>, Serializable {
    /** The empty product. */
    public static final Monomial ONE = new Monomial(new int[0], new int[0]);

    private static final long serialVersionUID = 1;

    private final int[] columns;
    private final int[] powers;
    private final int hash;

    private Monomial(int[] columns, int[] powers) {
        this.columns = columns;
        this.powers = powers;
        int mixed = 0;
        for (int k = 0; k < columns.length; k++) {
            mixed = (mixed + 41 * columns[k] + powers[k] + 21) * 0x9E3779B1;
        }
        hash = mixed;
    }

    /** Returns a power of one column. */
    public static Monomial of(int column, int power) {
        return power == 0 ? ONE : new Monomial(new int[] {column}, new int[] {power});
    }

    /** Returns all monomials up to a degree in ascending columns, lowest degree first. */
    public static List<Monomial> upTo(int[] columns, int degree) {
        List<Monomial> all = new ArrayList<>(List.of(ONE));
        int from = 0;
        for (int step = 0; step < degree; step++) {
            int to = all.size();
            for (Monomial lower : List.copyOf(all.subList(from, to))) {
                for (int column : columns) {
                    if (lower.size() == 0 || column >= lower.columns[lower.size() - 1]) {
                        all.add(lower.times(of(column, 1)));
                    }
                }
            }
            from = to;
        }
        return all;
    }

    /** Returns the lowest power of each column in any of the monomials. Dividing by it leaves no negative power. */
    public static Monomial common(Collection<Monomial> monomials) {
        Monomial common = ONE;
        for (int column : columns(monomials)) {
            int least = Integer.MAX_VALUE;
            for (Monomial monomial : monomials) {
                least = Math.min(least, monomial.powerOf(column));
            }
            common = common.times(of(column, least));
        }
        return common;
    }

    /** Returns the columns that occur in any of the monomials, ascending. */
    public static int[] columns(Collection<Monomial> monomials) {
        Monomial all = ONE;
        for (Monomial monomial : monomials) {
            for (int column : monomial.columns) {
                all = all.powerOf(column) == 0 ? all.times(of(column, 1)) : all;
            }
        }
        return all.columns.clone();
    }

    /** Returns the number of columns that occur. */
    public int size() {
        return columns.length;
    }

    /** Returns the column of a factor. They ascend. */
    public int column(int factor) {
        return columns[factor];
    }

    /** Returns the power of a factor. */
    public int power(int factor) {
        return powers[factor];
    }

    /** Returns the power of a column; 0 if it does not occur. */
    public int powerOf(int column) {
        int factor = Vectors.indexOf(columns, column);
        return factor < 0 ? 0 : powers[factor];
    }

    /** Returns the sum of the powers. */
    public int degree() {
        int degree = 0;
        for (int power : powers) {
            degree += power;
        }
        return degree;
    }

    /** Returns the product. */
    public Monomial times(Monomial other) {
        return times(other, 1);
    }

    /** Returns the product with a power of another monomial. */
    public Monomial times(Monomial other, int exponent) {
        int[] both = new int[size() + other.size()];
        int[] sums = new int[both.length];
        int count = 0;
        for (int a = 0, b = 0; a < size() || b < other.size(); ) {
            int left = a < size() ? columns[a] : Integer.MAX_VALUE;
            int right = b < other.size() ? other.columns[b] : Integer.MAX_VALUE;
            both[count] = Math.min(left, right);
            sums[count] = (left <= right ? powers[a++] : 0) + (right <= left ? exponent * other.powers[b++] : 0);
            count += sums[count] == 0 ? 0 : 1;
        }
        return new Monomial(Arrays.copyOf(both, count), Arrays.copyOf(sums, count));
    }

    /** Returns the quotient. */
    public Monomial over(Monomial other) {
        return times(other, -1);
    }

    /** Returns the greatest common divisor of the powers. */
    public int commonPower() {
        int divisor = 0;
        for (int power : powers) {
            divisor = BigInteger.valueOf(divisor).gcd(BigInteger.valueOf(power)).intValue();
        }
        return divisor;
    }

    /** Returns the monomial with each power divided by a divisor of them all. */
    public Monomial root(int divisor) {
        return new Monomial(
                columns, Arrays.stream(powers).map(power -> power / divisor).toArray());
    }

    /** Returns this monomial without one column. */
    public Monomial without(int column) {
        return over(of(column, powerOf(column)));
    }

    /** Returns the power of each column of a table. */
    public int[] exponents(int width) {
        int[] exponents = new int[width];
        for (int k = 0; k < columns.length; k++) {
            exponents[columns[k]] = powers[k];
        }
        return exponents;
    }

    @Override
    public int compareTo(Monomial other) {
        int order = Integer.compare(other.degree(), degree());
        if (order != 0) {
            return order;
        }
        Monomial quotient = over(other);
        return quotient.size() == 0 ? 0 : -quotient.powers[0];
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Monomial that
                && hash == that.hash
                && Arrays.equals(columns, that.columns)
                && Arrays.equals(powers, that.powers);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < columns.length; k++) {
            text.append(k == 0 ? "x" : "*x").append(columns[k]).append(powers[k] == 1 ? "" : "^" + powers[k]);
        }
        return text.isEmpty() ? "1" : text.toString();
    }
}
