package org.vanishingideal.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.vanishingideal.Pipeline;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.BasisPolynomial;
import org.vanishingideal.api.Monomials;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Term;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/** At epsilon 0, a basis generates the vanishing ideal. The truth comes from integer arithmetic. */
class ExactIdealTest {
    /** Small lattice points, which often repeat, and often lie on lines and conics. */
    @Provide
    Arbitrary<Points> lattices() {
        return Arbitraries.integers()
                .between(1, 3)
                .flatMap(columns -> Arbitraries.integers()
                        .between(-3, 3)
                        .map(Integer::doubleValue)
                        .array(double[].class)
                        .ofSize(columns)
                        .array(double[][].class)
                        .ofMinSize(1)
                        .ofMaxSize(25))
                .map(Points::of);
    }

    @Provide
    Arbitrary<Pipeline> exact() {
        Pipeline exact = Vanish.pipeline().epsilon(0).backend("openblas");
        return Arbitraries.of(
                exact,
                exact.backend("jblas"),
                exact.normalization("none"),
                exact.algorithm("vca"),
                exact.algorithm("vca").normalization("coefficient"),
                exact.orthogonalizer("gram-schmidt"));
    }

    @Property(tries = 300, seed = "1")
    void countsOfFAreTheHilbertFunction(@ForAll("lattices") Points points, @ForAll("exact") Pipeline pipeline) {
        Basis basis = pipeline.fit(points);

        assertThat(Extents.nonvanishingCounts(basis)).isEqualTo(hilbertSteps(points));
        assertThat(basis.nonvanishing()).hasSize(distinct(points));
    }

    @Property(tries = 150, seed = "2")
    void theUnitsDoNotChangeTheCountsOfF(
            @ForAll("lattices") Points points, @ForAll("exact") Pipeline pipeline, @ForAll("units") double unit) {
        Basis basis = pipeline.fit(Samples.mapped(points, value -> value * unit));

        assertThat(Extents.nonvanishingCounts(basis)).isEqualTo(hilbertSteps(points));
    }

    @Provide
    Arbitrary<Double> units() {
        return Arbitraries.of(1e-6, 1e-3, 1e3, 1e6);
    }

    @Property(tries = 60, seed = "3")
    void multiplesOfGSpanEveryVanishingQuartic(@ForAll("lattices") Points points, @ForAll("exact") Pipeline pipeline) {
        int degree = 4;
        Basis basis = pipeline.maxDegree(degree).fit(points);
        int variables = points.columns().size();
        List<List<Integer>> all = exponents(variables, degree);
        List<double[]> multiples = new ArrayList<>();
        for (BasisPolynomial g : basis.vanishing()) {
            if (Double.isInfinite(g.rescaledExtent())) {
                continue; // the zero polynomial
            }
            assertThat(Arrays.stream(g.expand().values(points))
                            .map(Math::abs)
                            .max()
                            .orElseThrow())
                    .isLessThan(1e-9 * g.coefficientNorm());
            for (List<Integer> factor : exponents(variables, degree - g.degree())) {
                double[] multiple = new double[all.size()];
                for (Term term : g.expand().terms()) {
                    List<Integer> sum = IntStream.range(0, variables)
                            .mapToObj(k -> term.exponents().get(k) + factor.get(k))
                            .toList();
                    multiple[all.indexOf(sum)] = term.coefficient() / g.coefficientNorm();
                }
                multiples.add(multiple);
            }
        }

        try (Workspace work = Workspace.open(basis.backend())) {
            double[] strengths =
                    work.svd(Matrix.ofRows(multiples.toArray(double[][]::new))).values();
            assertThat(Arrays.stream(strengths).filter(s -> s > 1e-9).count())
                    .isEqualTo(all.size() - hilbert(points, degree));
        }
    }

    private static int distinct(Points points) {
        return (int)
                Arrays.stream(points.toArray()).map(Arrays::toString).distinct().count();
    }

    private static List<Integer> hilbertSteps(Points points) {
        List<Integer> steps = new ArrayList<>();
        do {
            steps.add(hilbert(points, steps.size() + 1) - hilbert(points, steps.size()));
        } while (steps.get(steps.size() - 1) > 0);
        return steps;
    }

    private static List<List<Integer>> exponents(int variables, int degree) {
        Monomials monomials = Monomials.of(variables, degree);
        return IntStream.range(0, monomials.size())
                .mapToObj(i -> Term.of(1, monomials.exponents(i)).exponents())
                .toList();
    }

    /** The rank of the monomials' values, by Bareiss's fraction-free elimination. */
    private static int hilbert(Points points, int degree) {
        List<BigInteger[]> rows = new ArrayList<>();
        List<List<Integer>> monomials = exponents(points.columns().size(), degree);
        for (double[] point : points.toArray()) {
            rows.add(monomials.stream()
                    .map(monomial -> BigInteger.valueOf((long) new Term(1, monomial).value(point)))
                    .toArray(BigInteger[]::new));
        }
        int rank = 0;
        BigInteger previous = BigInteger.ONE;
        for (int j = 0; j < monomials.size(); j++) {
            int column = j;
            BigInteger[] pivot = rows.stream()
                    .filter(row -> row[column].signum() != 0)
                    .findFirst()
                    .orElse(null);
            if (pivot != null) {
                rows.remove(pivot);
                for (BigInteger[] row : rows) {
                    BigInteger lead = row[j];
                    for (int k = j; k < row.length; k++) {
                        row[k] = row[k].multiply(pivot[j])
                                .subtract(pivot[k].multiply(lead))
                                .divide(previous);
                    }
                }
                previous = pivot[j];
                rank++;
            }
        }
        return rank;
    }
}
