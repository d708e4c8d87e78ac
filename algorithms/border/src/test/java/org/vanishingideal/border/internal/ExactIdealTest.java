package org.vanishingideal.border.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vanishingideal.Pipeline;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Polynomial;
import org.vanishingideal.api.Stop;
import org.vanishingideal.api.Term;

/** At epsilon 0, the polynomials are the reduced Groebner basis that Singular computes, up to a factor each. */
class ExactIdealTest {
    static Stream<Ideal> ideals() throws IOException {
        try (InputStream in = ExactIdealTest.class.getResourceAsStream("/singular/ideals.txt")) {
            return Arrays.stream(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\R\\R"))
                    .map(Ideal::parse);
        }
    }

    @ParameterizedTest
    @MethodSource("ideals")
    void abmFindsTheReducedBasis(Ideal ideal) {
        ideal.check(Vanish.pipeline().algorithm("abm"));
    }

    @ParameterizedTest
    @MethodSource("ideals")
    void gradientWeightsChangeOnlyTheFactors(Ideal ideal) {
        ideal.check(Vanish.pipeline().algorithm("abm").normalization("gradient").backend("openblas"));
    }

    @ParameterizedTest
    @MethodSource("ideals")
    void oaviFindsTheReducedBasis(Ideal ideal) {
        ideal.check(Vanish.pipeline().algorithm("oavi", Map.of("tau", 1e6)));
    }

    @ParameterizedTest
    @MethodSource("ideals")
    void sparseOaviHasNoTermBeyondTheReducedBasis(Ideal ideal) {
        Basis basis = ideal.check(Vanish.pipeline().algorithm("oavi", Map.of("tau", 1e6, "sparse", true)));

        assertThat(basis.vanishing().stream().map(g -> g.expand().terms().size()))
                .containsExactlyElementsOf(
                        ideal.basis().stream().map(List::size).toList());
    }

    /** The polynomials ascend in term order, and each has its leading term, with coefficient 1, first. */
    record Ideal(String name, String order, Points points, List<List<Term>> basis) {
        static Ideal parse(String block) {
            List<String[]> lines = block.lines().map(line -> line.split(" ")).toList();
            double[][] points = lines.stream()
                    .filter(words -> words[0].equals("point"))
                    .map(words -> numbers(words[1]))
                    .toArray(double[][]::new);
            List<List<Term>> basis = lines.stream()
                    .filter(words -> words[0].equals("polynomial"))
                    .map(words -> Arrays.stream(words).skip(1).map(Ideal::term).toList())
                    .toList();
            return new Ideal(lines.get(0)[0], lines.get(0)[1], Points.of(points), basis);
        }

        private static double[] numbers(String list) {
            return Arrays.stream(list.split(","))
                    .map(fraction -> (fraction + "/1").split("/"))
                    .mapToDouble(parts -> Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]))
                    .toArray();
        }

        private static Term term(String list) {
            double[] numbers = numbers(list);
            return Term.of(
                    numbers[0],
                    Arrays.stream(numbers).skip(1).mapToInt(e -> (int) e).toArray());
        }

        Basis check(Pipeline pipeline) {
            Basis found = pipeline.param("order", order).epsilon(0).fit(points);

            assertThat(found.stopped()).isEqualTo(Stop.COMPLETE);
            assertThat(found.vanishing()).hasSameSizeAs(basis);
            for (int i = 0; i < basis.size(); i++) {
                assertThat(difference(found.vanishing().get(i).expand(), basis.get(i)))
                        .as("polynomial %d", i)
                        .isLessThan(1e-9);
            }
            return found;
        }

        private static double difference(Polynomial found, List<Term> expected) {
            double factor = found.coefficient(expected.get(0).exponents().stream()
                    .mapToInt(Integer::intValue)
                    .toArray());
            List<Term> terms = new ArrayList<>(found.terms());
            expected.forEach(term -> terms.add(new Term(-factor * term.coefficient(), term.exponents())));
            return new Polynomial(found.variables(), terms).coefficientNorm() / found.coefficientNorm();
        }

        @Override
        public String toString() {
            return name + ", " + order;
        }
    }
}
