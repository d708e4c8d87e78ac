package org.vanishingideal.laws.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Layer;
import org.vanishingideal.api.Layers;
import org.vanishingideal.api.Products;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/** Multiplies out the recipe of a basis, term by term, so that a short law of high degree in many columns stays cheap. */
final class Expansions {
    /** The most terms that are held, in all polynomials together. */
    private static final int MOST_TERMS = 500_000;

    private final List<Map<Monomial, Double>> lower = new ArrayList<>();
    private int terms;

    private Expansions() {}

    /** Returns the vanishing polynomials up to a degree, in the user's units. */
    static List<Sparse> of(Basis basis, int highest) {
        Layers layers = basis.layers();
        double[] centres = basis.scaling().centres();
        Expansions known = new Expansions();
        known.lower.add(Map.of(Monomial.ONE, layers.constant()));
        List<Sparse> vanishing = new ArrayList<>();
        try (Workspace work = Workspace.open(basis.backend())) {
            for (int degree = 1; degree <= highest; degree++) {
                Layer layer = layers.get(degree);
                List<Map<Monomial, Double>> parts = known.parts(basis, degree);
                known.combine(parts, layer.vanishingWeights(0, layer.vanishingCount(), work))
                        .forEach(g -> vanishing.add(Sparse.of(g, j -> centres[j])));
                if (degree < highest) {
                    known.lower.addAll(known.combine(parts, layer.nonvanishing().weights()));
                }
            }
        }
        return vanishing;
    }

    /** Returns what a degree combines: the lower nonvanishing polynomials, and then its products. */
    private List<Map<Monomial, Double>> parts(Basis basis, int degree) {
        Products products = basis.layers().get(degree).products();
        double[] scales = basis.scaling().scales();
        List<Map<Monomial, Double>> parts = new ArrayList<>(lower);
        for (int k = 0; k < products.size(); k++) {
            int left = products.left(k);
            parts.add(
                    degree == 1
                            ? Map.of(Monomial.of(left, 1), 1 / scales[left])
                            : product(
                                    lower.get(1 + left),
                                    lower.get(basis.layers().offset(degree - 1) + products.right(k))));
        }
        return parts;
    }

    private Map<Monomial, Double> product(Map<Monomial, Double> left, Map<Monomial, Double> right) {
        return counted(Sparse.product(left, right));
    }

    private List<Map<Monomial, Double>> combine(List<Map<Monomial, Double>> parts, Matrix weights) {
        List<Map<Monomial, Double>> sums = new ArrayList<>();
        for (int j = 0; j < weights.columns(); j++) {
            Map<Monomial, Double> sum = new HashMap<>();
            for (int i = 0; i < weights.rows(); i++) {
                double weight = weights.get(i, j);
                if (weight != 0) {
                    parts.get(i).forEach((term, number) -> sum.merge(term, weight * number, Double::sum));
                }
            }
            sums.add(counted(sum));
        }
        return sums;
    }

    private Map<Monomial, Double> counted(Map<Monomial, Double> polynomial) {
        terms += polynomial.size();
        if (terms > MOST_TERMS) {
            throw new InputException("The polynomials of this basis have too many terms to serve as laws."
                    + " Discover the table's laws instead, or measure each row's distance from the basis.");
        }
        return polynomial;
    }
}
