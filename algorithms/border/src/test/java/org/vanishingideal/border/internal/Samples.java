package org.vanishingideal.border.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.BasisPolynomial;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Polynomial;
import org.vanishingideal.api.Term;

/** Seeded points, and measures of polynomials that are taken from their expansions. */
final class Samples {
    private Samples() {}

    static Points cloud(long seed, int rows, int columns) {
        Random random = new Random(seed);
        double[][] points = new double[rows][];
        Arrays.setAll(points, i -> random.doubles(columns, -1, 1).toArray());
        return Points.of(points);
    }

    /** Returns points near the unit circle. */
    static Points circle(int rows, double noise) {
        Random random = new Random(1);
        double[][] points = new double[rows][];
        Arrays.setAll(points, i -> {
            double angle = 2 * Math.PI * random.nextDouble();
            return new double[] {
                Math.cos(angle) + noise * random.nextGaussian(), Math.sin(angle) + noise * random.nextGaussian()
            };
        });
        return Points.of(List.of("x", "y"), points);
    }

    static Points times(double factor, Points points) {
        double[][] rows = points.toArray();
        Arrays.setAll(rows, i -> Arrays.stream(rows[i]).map(x -> factor * x).toArray());
        return Points.of(points.columns(), rows);
    }

    static double extent(Polynomial polynomial, Points points) {
        return Arrays.stream(polynomial.values(points)).reduce(0, Math::hypot);
    }

    static double absoluteSum(Polynomial polynomial) {
        return polynomial.terms().stream()
                .mapToDouble(term -> Math.abs(term.coefficient()))
                .sum();
    }

    /** Returns the leading monomial in degree-lexicographic order. */
    static Term leading(BasisPolynomial polynomial) {
        return new Term(1, polynomial.expand().terms().get(0).exponents());
    }

    /** Returns the monomials of {@code O} that come before a term in degree-lexicographic order. */
    static List<Term> before(Term term, Basis basis) {
        List<Term> smaller = new ArrayList<>();
        for (BasisPolynomial member : basis.nonvanishing()) {
            Term other = leading(member);
            if (!other.equals(term)
                    && Polynomial.of(basis.variables(), term, other)
                            .terms()
                            .get(0)
                            .equals(term)) {
                smaller.add(other);
            }
        }
        return smaller;
    }

    static double[] values(Term term, Points points) {
        return Polynomial.of(points.columns(), term).values(points);
    }
}
