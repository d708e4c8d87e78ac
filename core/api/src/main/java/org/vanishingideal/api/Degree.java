package org.vanishingideal.api;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The polynomials of one degree of a basis: {@code G_t} and {@code F_t}. SBC and VCA list them by ascending extent, and
 * the monomial-based algorithms in term order. Immutable.
 */
public final class Degree {
    private final Basis basis;
    private final int number;

    Degree(Basis basis, int number) {
        this.basis = basis;
        this.number = number;
    }

    /** Returns the degree, {@code t}. */
    public int number() {
        return number;
    }

    /** Returns the number of candidates that were examined, {@code |C_t|}. */
    public int candidates() {
        return layer().products().size();
    }

    /** Returns {@code G_t}. */
    public List<BasisPolynomial> vanishing() {
        return polynomials(vanishingExtents(), true);
    }

    /** Returns {@code F_t}. */
    public List<BasisPolynomial> nonvanishing() {
        return polynomials(nonvanishingExtents(), false);
    }

    /** Returns the extent of each polynomial of {@link #vanishing()}. */
    public double[] vanishingExtents() {
        return layer().vanishingExtents();
    }

    /** Returns the extent of each polynomial of {@link #nonvanishing()}. */
    public double[] nonvanishingExtents() {
        return layer().nonvanishing().extents();
    }

    private Layer layer() {
        return basis.layers().get(number);
    }

    private List<BasisPolynomial> polynomials(double[] extents, boolean vanishing) {
        return IntStream.range(0, extents.length)
                .mapToObj(i -> new BasisPolynomial(basis, number, i, vanishing, extents[i]))
                .toList();
    }

    @Override
    public String toString() {
        return "degree " + number + ": " + side(vanishingExtents(), "vanishing") + ", "
                + side(nonvanishingExtents(), "nonvanishing");
    }

    private static String side(double[] extents, String name) {
        return extents.length + " " + name + (extents.length == 0 ? "" : " (" + BasisSummary.range(extents) + ")");
    }
}
