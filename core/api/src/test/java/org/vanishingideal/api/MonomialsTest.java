package org.vanishingideal.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonomialsTest {
    @Test
    void areNumberedByDegreeAndThenLexicographically() {
        assertThat(IntStream.range(0, 6).mapToObj(Monomials.of(2, 2)::exponents).toArray(int[][]::new))
                .isDeepEqualTo(new int[][] {{0, 0}, {1, 0}, {0, 1}, {2, 0}, {1, 1}, {0, 2}});
    }

    @ParameterizedTest
    @CsvSource({"1, 5, 6", "3, 10, 286", "12, 10, 646646", "4, 0, 1"})
    void areCountedByABinomialCoefficient(int variables, int degree, int count) {
        assertThat(Monomials.of(variables, degree).size()).isEqualTo(count);
        assertThat(Monomials.count(variables, degree)).isEqualTo(count);
    }

    @ParameterizedTest
    @CsvSource({"1, 4", "2, 5", "5, 3"})
    void aSuccessorHasOneExponentRaised(int variables, int degree) {
        Monomials monomials = Monomials.of(variables, degree);
        int[][] successors = monomials.successors();
        for (int k = 0; k < variables; k++) {
            for (int i = 0; i < monomials.offset(degree); i++) {
                int[] raised = monomials.exponents(i);
                raised[k]++;
                assertThat(monomials.exponents(successors[k][i])).isEqualTo(raised);
            }
        }
    }

    @Test
    void multiplyAsOnPaper() {
        // (1 + x + y)(2 + x - y) = 2 + 3x + y + x^2 - y^2
        assertThat(Monomials.of(2, 2).multiply(new double[] {1, 1, 1}, new double[] {2, 1, -1}))
                .containsExactly(2, 3, 1, 1, 0, -1);
    }
}
