package org.vanishingideal.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables in which a longer or a shorter formula suits the rows about as well as their law does. */
class RivalFormsTest {
    @TempDir
    Path folder;

    private List<Equation> equations(String header, int rows, String pattern, Function<Random, Object[]> row) {
        String table = Desk.table(header, rows, random -> String.format(Locale.ROOT, pattern, row.apply(random)));
        return Desk.discover(folder, table).equations();
    }

    private static double cents(Random random, int most) {
        return (100 + random.nextInt(100 * most)) / 100.0;
    }

    @Test
    void aQuadraticWithRoundNumbersIsNoSeries() {
        assertThat(equations("a,b", 400, "%.2f,%.2f", random -> {
                    double a = cents(random, 8);
                    return new Object[] {a, 3.7 * a * a + 1.3 * a + 5.21};
                }))
                .extracting(Equation::law, Equation::isExact)
                .containsExactly(tuple("b = 3.7*a^2 + 1.3*a + 5.21", true));
    }

    @ParameterizedTest
    @ValueSource(ints = {25, 8})
    void aRareFeeIsPartOfItsLawAndTheLawIsNotStatedWithoutIt(int oneIn) {
        assertThat(equations("qty,price,fee,total", 300, "%d,%.2f,%.2f,%.2f", random -> {
                    int qty = 1 + random.nextInt(60);
                    double price = cents(random, 30);
                    double fee = random.nextInt(oneIn) == 0 ? cents(random, 50) : 0;
                    return new Object[] {qty, price, fee, qty * price + fee};
                }))
                .extracting(Equation::law)
                .containsExactly("total = qty*price + fee");
    }

    @Test
    void aDiscountByAFlagIsOneLawAndNoProductOfTwoLines() {
        assertThat(equations("list,member,paid", 200, "%.2f,%d,%.3f", random -> {
                    double list = cents(random, 90);
                    int member = random.nextInt(2);
                    return new Object[] {list, member, list * (1 - 0.1 * member)};
                }))
                .extracting(Equation::law)
                .containsExactly("paid = list*(1 - 0.1*member)");
    }

    @Test
    void aSurchargeByACodeIsNotStatedAgainAsParallelLines() {
        assertThat(equations("base,zone,fare", 600, "%.2f,%d,%.2f", random -> {
                    double base = cents(random, 30);
                    int zone = 1 + random.nextInt(5);
                    return new Object[] {base, zone, base + 12.5 * zone};
                }))
                .extracting(Equation::law)
                .containsExactly("fare = base + 12.5*zone");
    }

    @Test
    void aMeanOfCloseColumnsIsNoGeometricMean() {
        assertThat(equations("men,women,all", 100, "%.0f,%.0f,%.0f", random -> {
                    double women = 5 * Math.exp(3 * random.nextDouble());
                    double men = women * (1.15 + 0.05 * random.nextGaussian());
                    return new Object[] {men, women, (men + women) / 2};
                }))
                .filteredOn(Equation::isChecked)
                .extracting(Equation::degree)
                .containsOnly(1);
    }

    @Test
    void aSumOfFloatsWithFewValuesIsExact() {
        assertThat(equations("before,change,now", 70, "%s,%s,%s", random -> {
                    int before = 20 + random.nextInt(14);
                    int change = random.nextInt(7) - 3;
                    return new Object[] {(double) (before / 10f), (double) (change / 10f), (before + change) / 10.0};
                }))
                .extracting(Equation::law, Equation::isExact)
                .containsExactly(tuple("now = before + change", true));
    }

    @Test
    void aUnionOfTwoLinesIsALawSinceEachHasItsRows() {
        assertThat(Tables.texts(Tables.of("x y", 300, random -> {
                    double x = random.nextGaussian();
                    return new double[] {x, random.nextBoolean() ? 2 * x + 1 : -x};
                })))
                .containsExactly("2*x^2 + x*y - y^2 + x + y");
    }

    @Test
    void aColumnOfZerosGoesToTheCodeThatItIsNamedLike() {
        assertThat(equations("north,south,west,y98,y99,y00,x", 300, "%d,%d,0,%d,%d,0,%.3f", random -> {
                    int north = random.nextInt(2);
                    int early = random.nextInt(2);
                    return new Object[] {north, 1 - north, early, 1 - early, random.nextDouble()};
                }))
                .filteredOn(Equation::isChecked)
                .extracting(Equation::law)
                .containsExactlyInAnyOrder("north + south + west = 1", "y98 + y99 + y00 = 1");
    }

    @Test
    void aConversionOfWholeNumbersIsExactThoughItsMissesRiseInStep() {
        assertThat(equations("kg,lb", 200, "%d,%.1f", random -> {
                    int kg = 2 + random.nextInt(39);
                    return new Object[] {kg, 2.20462 * kg};
                }))
                .singleElement()
                .matches(law -> law.isExact() && law.law().matches("lb = 2\\.204[5-7]\\d*\\*kg"));
    }

    @Test
    void sixStandardsShowTheirCalibrationLine() {
        // 0.02 + 0.05*x, with errors of up to 0.002
        String standards = "x,signal\n0,0.0213\n1,0.0684\n2,0.1217\n5,0.2691\n10,0.5186\n20,1.0209\n";

        assertThat(Desk.discover(folder, standards).equations())
                .singleElement()
                .matches(law -> law.isChecked()
                        && law.degree() == 1
                        && law.polynomial().terms().size() == 3);
    }

    @Test
    void aDivisorKeepsItsWholeNumbers() {
        assertThat(equations("n,variance", 100, "%d,%.8f", random -> {
                    int n = 5 + random.nextInt(90);
                    return new Object[] {n, 1.0 / (n - 3)};
                }))
                .extracting(Equation::law)
                .containsExactly("variance = 1/(n - 3)");
    }
}
