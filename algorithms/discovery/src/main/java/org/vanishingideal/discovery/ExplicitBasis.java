package org.vanishingideal.discovery;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.Combinations;
import org.vanishingideal.api.Layer;
import org.vanishingideal.api.Layers;
import org.vanishingideal.api.Products;
import org.vanishingideal.api.Provenance;
import org.vanishingideal.api.Scaling;
import org.vanishingideal.api.Term;
import org.vanishingideal.discovery.internal.numeric.Vectors;
import org.vanishingideal.discovery.internal.search.Sample;
import org.vanishingideal.discovery.internal.simplify.Formula;
import org.vanishingideal.discovery.internal.simplify.Origins;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;

/** Builds the basis whose {@code G} are given equations, and whose {@code F} are the monomials that they are made of. */
final class ExplicitBasis {
    private final List<Equation> equations;
    private final List<Formula> formulas;
    private final double[] origins;
    private final Sample sample;
    private final long rows;

    /** The monomials, by ascending degree. Each but the constant is a variable times an earlier one. */
    private final List<List<Integer>> monomials;

    private ExplicitBasis(List<Equation> equations, Sample sample, long rows) {
        this.equations = equations;
        this.sample = sample;
        this.rows = rows;
        List<BigDecimal> near = Origins.near(sample);
        origins = near.stream().mapToDouble(BigDecimal::doubleValue).toArray();
        formulas = equations.stream()
                .map(equation -> equation.formula().about(near))
                .toList();
        monomials = neededMonomials(formulas, sample.width());
    }

    static Basis of(
            List<String> columns,
            List<Equation> equations,
            Sample sample,
            Provenance provenance,
            EigenBackend backend) {
        ExplicitBasis builder =
                new ExplicitBasis(equations, sample, provenance.data().count());
        Layers layers = Layers.of(columns.size(), 1);
        int highest = equations.stream().mapToInt(Equation::degree).max().orElse(1);
        for (int degree = 1; degree <= highest; degree++) {
            layers = layers.with(builder.layer(degree, layers));
        }
        Scaling scaling = Scaling.of(builder.origins, Vectors.of(columns.size(), k -> 1));
        return Basis.of(columns, scaling, layers, provenance, backend);
    }

    private static List<List<Integer>> neededMonomials(List<Formula> formulas, int width) {
        SortedSet<List<Integer>> needed = new TreeSet<>(
                Comparator.<List<Integer>>comparingInt(Formula::degree).thenComparing(Formula.READING_ORDER));
        List<Integer> constant = Collections.nCopies(width, 0);
        needed.add(constant);
        IntStream.range(0, width).forEach(k -> needed.add(Formula.with(constant, k, 1)));
        for (Formula formula : formulas) {
            for (List<Integer> exponents : formula.terms().keySet()) {
                for (List<Integer> factor = exponents; needed.add(factor); ) {
                    factor = cofactor(factor);
                }
            }
        }
        return new ArrayList<>(needed);
    }

    private Layer layer(int degree, Layers lower) {
        List<List<Integer>> newest = monomials.stream()
                .filter(monomial -> Formula.degree(monomial) == degree)
                .toList();
        Products products = Products.of(
                newest.stream().mapToInt(ExplicitBasis::firstVariable).toArray(),
                newest.stream()
                        .mapToInt(monomial -> monomials.indexOf(cofactor(monomial)) - lower.offset(degree - 1))
                        .toArray());
        int height = lower.size() + newest.size();
        Matrix selection = Matrix.zeros(height, newest.size());
        IntStream.range(0, newest.size()).forEach(j -> selection.set(lower.size() + j, j, 1));
        double[] extents = newest.stream().mapToDouble(this::extent).toArray();
        return Layer.of(products, Combinations.of(selection, extents), vanishing(degree, height));
    }

    private Combinations vanishing(int degree, int height) {
        int[] chosen = Vectors.where(formulas.size(), i -> formulas.get(i).degree() == degree);
        Matrix weights = Matrix.zeros(height, chosen.length);
        for (int j = 0; j < chosen.length; j++) {
            for (var term : formulas.get(chosen[j]).terms().entrySet()) {
                weights.set(monomials.indexOf(term.getKey()), j, term.getValue().doubleValue());
            }
        }
        return Combinations.of(
                weights,
                Arrays.stream(chosen)
                        .mapToDouble(i -> equations.get(i).extent())
                        .toArray());
    }

    /** Estimates a monomial's extent from the sample. */
    private double extent(List<Integer> exponents) {
        Term monomial = new Term(1, exponents);
        double[] values = Arrays.stream(sample.rows())
                .mapToDouble(row -> monomial.value(Vectors.of(row.length, k -> row[k] - origins[k])))
                .toArray();
        return Math.min(Vectors.rms(values) * Math.sqrt((double) rows), Double.MAX_VALUE);
    }

    private static int firstVariable(List<Integer> exponents) {
        return Vectors.where(exponents.size(), k -> exponents.get(k) > 0)[0];
    }

    /** Returns a monomial divided by its first variable. */
    private static List<Integer> cofactor(List<Integer> exponents) {
        int variable = firstVariable(exponents);
        return Formula.with(exponents, variable, exponents.get(variable) - 1);
    }
}
