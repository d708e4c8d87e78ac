package org.vanishingideal.discovery.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Reading;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.laws.internal.kernel.Precision;

class FactorsTest {
    private static final Monomial X = Monomial.of(0, 1);
    private static final Monomial Y = Monomial.of(1, 1);
    private static final Map<Monomial, Double> DIAGONAL = Map.of(X, 1.0, Y, -1.0);
    private static final Map<Monomial, Double> CIRCLE = Map.of(X.times(X), 1.0, Y.times(Y), 1.0, Monomial.ONE, -25.0);
    private static final double[] SCALES = {2, 3};

    @Test
    void theRowsOfAPlaneThatIsAFactorAreSetApart() {
        double[][] cells = {{3, 1, -4, 2, 7}, {4, 1, 3, 2, 7}};

        List<Reading> sides =
                Factors.sides(Sparse.of(Sparse.product(DIAGONAL, CIRCLE)).at(cells), SCALES);

        assertThat(sides)
                .extracting(side -> side.cells()[0])
                .containsExactly(new double[] {1, 2, 7}, new double[] {3, -4});
    }

    @Test
    void aSaddleHasLinesButNoPlane() {
        Sparse saddle = Sparse.of(Map.of(X.times(Y), 1.0, Monomial.of(2, 1), -1.0));

        assertThat(Factors.sides(saddle.at(new double[][] {{0, 1, 2}, {0, 0, 3}, {0, 0, 6}}), new double[] {1, 1, 1}))
                .isEmpty();
    }

    @Test
    void onlyASquareKeepsItsSign() {
        double[][] cells = {{1, 2, 7}, {1, 2, 7}};
        CellError none = new CellError(Precision.UNKNOWN, 0, 0, 0);
        Tolerance strict = new Tolerance(List.of(none, none));
        Reading square = Sparse.of(Sparse.product(DIAGONAL, DIAGONAL)).at(cells);
        Reading product = Sparse.of(Sparse.product(DIAGONAL, CIRCLE)).at(cells);

        assertThat(Factors.isSquare(strict.of(product), 0, 2)).isFalse();
        assertThat(Factors.isSquare(strict.of(square), 0, 2)).isTrue();
    }
}
