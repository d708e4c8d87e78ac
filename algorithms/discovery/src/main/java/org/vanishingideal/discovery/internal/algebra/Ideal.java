package org.vanishingideal.discovery.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * The sums of multiples of some polynomials, as far as they stay within a {@link Space}, kept in echelon form. Noisy
 * multiples that ought to cancel leave a small rest, so a vector counts only if more than a tolerance of it is new.
 */
public final class Ideal {
    /** A monomial of higher degree leads if its coefficient is at least this share of the largest. */
    private static final double GOOD_PIVOT = 0.05;

    private final Space space;
    private final double tolerance;
    private final List<double[]> rows = new ArrayList<>();
    private final List<Integer> leads = new ArrayList<>();

    /** Makes the ideal of no polynomial. */
    public Ideal(Space space, double tolerance) {
        this.space = space;
        this.tolerance = tolerance;
    }

    /** Adds the multiples of a polynomial of the space. */
    public void add(Sparse g) {
        Sparse standardized = space.standardized(g);
        for (Monomial factor : space.monomials()) {
            if (factor.degree() + g.degree() <= space.degree()) {
                add(space.vector(standardized, factor));
            }
        }
    }

    /** Adds one vector of norm 1, without its multiples. */
    public void add(double[] vector) {
        reduce(vector);
        if (Vectors.norm(vector) > tolerance) {
            int lead = lead(vector);
            double[] row = Vectors.times(1 / vector[lead], vector);
            for (double[] earlier : rows) {
                if (earlier[lead] != 0) {
                    Vectors.add(earlier, -earlier[lead], row);
                    earlier[lead] = 0;
                }
            }
            rows.add(row);
            leads.add(lead);
        }
    }

    /** Tells whether a polynomial of the space is in the ideal. */
    public boolean contains(Sparse g) {
        double[] vector = space.vector(space.standardized(g), Monomial.ONE);
        reduce(vector);
        return Vectors.norm(vector) <= tolerance;
    }

    /** Returns the places of the monomials that lead no row. They span the space, given the ideal. */
    public int[] standard() {
        boolean[] leading = new boolean[space.size()];
        leads.forEach(lead -> leading[lead] = true);
        return Vectors.where(leading.length, t -> !leading[t]);
    }

    /** Returns a basis in which each vector has one monomial that no other has. */
    public List<double[]> rows() {
        return rows;
    }

    private void reduce(double[] vector) {
        for (int k = 0; k < rows.size(); k++) {
            int lead = leads.get(k);
            if (vector[lead] != 0) {
                Vectors.add(vector, -vector[lead], rows.get(k));
                vector[lead] = 0;
            }
        }
    }

    private int lead(double[] vector) {
        double[] sizes = Vectors.sizes(vector);
        double least = GOOD_PIVOT * sizes[Vectors.largest(sizes)];
        int[] good = Vectors.where(sizes.length, t -> sizes[t] >= least);
        int degree = space.monomials().get(good[good.length - 1]).degree();
        return Vectors.largest(
                Vectors.of(sizes.length, t -> space.monomials().get(t).degree() == degree ? sizes[t] : 0));
    }
}
