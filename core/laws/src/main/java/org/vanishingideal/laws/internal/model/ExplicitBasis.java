package org.vanishingideal.laws.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.Combinations;
import org.vanishingideal.api.Layer;
import org.vanishingideal.api.Layers;
import org.vanishingideal.api.Products;
import org.vanishingideal.api.Provenance;
import org.vanishingideal.api.Scaling;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.internal.Vectors;

/** Builds the basis whose {@code G} are given equations, and whose {@code F} are the monomials that they are made of. */
public final class ExplicitBasis {
    private final List<String> names;
    private final int[] columns;
    private final double[] origins;
    private final List<Sparse> equations;
    private final double[] extents;
    private final ToDoubleFunction<Sparse> sizes;

    /** The monomials, by ascending degree. Each but the constant is a variable times an earlier one. */
    private final List<Monomial> monomials;

    /**
     * Prepares the basis.
     *
     * @param columns those of the table that become its variables, ascending
     * @param equations lowest degree first
     * @param extents one for each equation
     * @param sizes gives the extent of a monomial
     */
    public ExplicitBasis(
            List<String> names,
            int[] columns,
            List<Sparse> equations,
            double[] extents,
            ToDoubleFunction<Sparse> sizes) {
        this.names = names;
        this.sizes = sizes;
        this.columns = columns;
        this.extents = extents;
        origins = new double[names.size()];
        for (Sparse g : equations) {
            Arrays.stream(g.columns()).filter(j -> g.origin(j) != 0).forEach(j -> origins[j] = g.origin(j));
        }
        this.equations = equations.stream().map(g -> g.about(j -> origins[j])).toList();
        SortedSet<Monomial> needed =
                new TreeSet<>(Comparator.comparingInt(Monomial::degree).thenComparing(Comparator.naturalOrder()));
        needed.addAll(Monomial.upTo(columns, 1));
        for (Sparse g : this.equations) {
            for (Monomial term : g.terms()) {
                for (Monomial factor = term; needed.add(factor); ) {
                    factor = cofactor(factor);
                }
            }
        }
        monomials = new ArrayList<>(needed);
    }

    /** Returns the basis. */
    public Basis build(Provenance provenance, EigenBackend backend) {
        Layers layers = Layers.of(columns.length, 1);
        int highest = equations.stream().mapToInt(Sparse::degree).max().orElse(1);
        for (int degree = 1; degree <= highest; degree++) {
            layers = layers.with(layer(degree, layers));
        }
        return Basis.of(
                Arrays.stream(columns).mapToObj(names::get).toList(),
                Scaling.of(Vectors.pick(origins, columns), Vectors.filled(columns.length, 1)),
                layers,
                provenance,
                backend);
    }

    private Layer layer(int degree, Layers lower) {
        List<Monomial> newest =
                monomials.stream().filter(term -> term.degree() == degree).toList();
        Products products = Products.of(
                newest.stream()
                        .mapToInt(term -> Vectors.indexOf(columns, term.column(0)))
                        .toArray(),
                newest.stream()
                        .mapToInt(term -> monomials.indexOf(cofactor(term)) - lower.offset(degree - 1))
                        .toArray());
        int height = lower.size() + newest.size();
        Matrix selection = Matrix.zeros(height, newest.size());
        IntStream.range(0, newest.size()).forEach(j -> selection.set(lower.size() + j, j, 1));
        double[] sizes = newest.stream().mapToDouble(this::extent).toArray();
        return Layer.of(products, Combinations.of(selection, sizes), vanishing(degree, height));
    }

    private Combinations vanishing(int degree, int height) {
        int[] chosen = Vectors.where(equations.size(), i -> equations.get(i).degree() == degree);
        Matrix weights = Matrix.zeros(height, chosen.length);
        for (int j = 0; j < chosen.length; j++) {
            Sparse g = equations.get(chosen[j]);
            for (int t = 0; t < g.size(); t++) {
                weights.set(monomials.indexOf(g.terms().get(t)), j, g.coefficient(t));
            }
        }
        return Combinations.of(weights, Vectors.pick(extents, chosen));
    }

    private double extent(Monomial term) {
        return sizes.applyAsDouble(Sparse.of(Map.of(term, 1.0), j -> origins[j]));
    }

    /** Returns a monomial divided by its first variable. */
    private static Monomial cofactor(Monomial term) {
        return term.over(Monomial.of(term.column(0), 1));
    }
}
