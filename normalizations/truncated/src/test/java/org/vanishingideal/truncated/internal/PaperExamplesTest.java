package org.vanishingideal.truncated.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.BasisPolynomial;
import org.vanishingideal.api.Points;

/** The paper's two examples of truncation, with the variables as its monomials {@code m1 = k m2} and {@code m3}. */
class PaperExamplesTest {
    private static final double[] M2 = {1, -1, 1, -1};
    private static final double[] M3 = {0.1, 0.1, -0.1, -0.1};

    @ParameterizedTest
    @CsvSource({"2, m1", "1.01, m1", "0.99, m2", "0.5, m2"})
    void ofTwoProportionalMonomialsTheLargerIsKept(double k, String kept) {
        assertThat(kept(points(k).select("m1", "m2"))).containsExactly(kept);
    }

    @ParameterizedTest
    @CsvSource({"2, m1", "0.5, m2"})
    void anOrthogonalMonomialComesFirstHoweverSmall(double k, String second) {
        assertThat(kept(points(k))).containsExactly("m3", second);
    }

    private static Points points(double k) {
        return Points.of(
                List.of("m1", "m2", "m3"),
                IntStream.range(0, 4)
                        .mapToObj(i -> new double[] {k * M2[i], M2[i], M3[i]})
                        .toArray(double[][]::new));
    }

    private static List<String> kept(Points points) {
        List<BasisPolynomial> linear = Vanish.pipeline()
                .normalization("truncated")
                .epsilon(0)
                .fit(points)
                .degree(1)
                .nonvanishing();
        double[] masses = new double[points.columns().size()];
        for (BasisPolynomial f : linear) {
            double[] coefficients = f.expand().gradient(points.row(0));
            for (int j = 0; j < masses.length; j++) {
                masses[j] += coefficients[j] * coefficients[j];
            }
        }
        return Truncation.of(masses, 0, linear.size()).kept().stream()
                .map(points.columns()::get)
                .toList();
    }
}
