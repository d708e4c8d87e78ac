package org.vanishingideal.discovery.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Points;
import org.vanishingideal.discovery.internal.algebra.Ideal;
import org.vanishingideal.discovery.internal.algebra.Space;
import org.vanishingideal.discovery.internal.judge.Judge;
import org.vanishingideal.discovery.internal.judge.Law;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.discovery.internal.propose.DenseSearch;
import org.vanishingideal.discovery.internal.propose.ShortSearch;
import org.vanishingideal.discovery.internal.select.Selection;
import org.vanishingideal.discovery.internal.write.Written;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.laws.internal.syntax.Vocabulary;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Workspace;

/** Proposing, judging, selecting and printing, each alone. */
class StagesTest {
    private static final EigenBackend BACKEND = Vanish.pipeline().backend();
    private static final List<String> NAMES = List.of("a", "b", "c", "d");
    private static final Monomial A = Monomial.of(0, 1);
    private static final Monomial B = Monomial.of(1, 1);
    private static final Monomial C = Monomial.of(2, 1);
    private static final Monomial D = Monomial.of(3, 1);
    private static final Sparse PRODUCT = Sparse.of(Map.of(A.times(B), 1.0, C, -1.0));

    /** Has a and b at random, and lets a rule set c and d. */
    private static Sample sample(int rows, java.util.function.BiConsumer<double[], Random> rule) {
        Random random = new Random(5);
        double[][] cells = new double[rows][];
        for (int i = 0; i < rows; i++) {
            cells[i] = random.doubles(4, 1, 5).toArray();
            rule.accept(cells[i], random);
        }
        return Sample.of(Points.of(NAMES, cells), BACKEND);
    }

    private static Judge judge(Sample sample, Sparse... proposals) {
        Judge judge = new Judge(sample);
        judge.screen(List.of(proposals), fit -> true);
        return judge;
    }

    private static Optional<Law> verdict(Sample sample, Sparse proposal) {
        Judge judge = judge(sample, proposal);
        return judge.fits().stream().findFirst().flatMap(judge::judge);
    }

    @Test
    void theShortSearchProposesFewTermsOfAHighDegree() {
        Sample sample = sample(200, (row, random) -> row[2] = Math.pow(row[0], 5) * row[1] / Math.pow(row[3], 2));
        List<Monomial> terms = List.of(Monomial.of(0, 5).times(B), C.times(D, 2));
        assertThat(ShortSearch.of(sample, sample.changing(), Budget.DEFAULT, 0))
                .anyMatch(g -> g.size() == 2 && g.terms().containsAll(terms));
    }

    @Test
    void theDenseSearchProposesALongQuadric() {
        Sample sample = sample(200, (row, random) -> row[3] = Math.pow(row[0] + 2 * row[1] - row[2] + 1, 2));
        Space space = sample.space(sample.changing(), 2);
        try (Workspace work = Workspace.open(BACKEND)) {
            // The square has ten terms, and d is the eleventh.
            assertThat(new DenseSearch(sample, IntStream.range(0, 200).toArray(), space, new Ideal(space, 1e-6), work)
                            .proposals())
                    .anyMatch(g -> g.size() == 11);
        }
    }

    @Test
    void aLawIsExactIfItHoldsToTheRoundingOfTheCells() {
        Sample rounded = sample(200, (row, random) -> row[2] = Math.round(100 * row[0] * row[1]) / 100.0);
        Sample noisy = sample(200, (row, random) -> row[2] = row[0] * row[1] + 0.05 * random.nextGaussian());
        assertThat(verdict(rounded, PRODUCT).map(Law::isExact)).contains(true);
        assertThat(verdict(noisy, PRODUCT).map(Law::isExact)).contains(false);
    }

    @Test
    void oneWrongRowInSevenDoesNotMoveALaw() {
        int[] count = {0};
        Sample sample = sample(210, (row, random) -> row[2] = count[0]++ % 7 == 0 ? 5 * row[2] : row[0] * row[1]);
        Law law = verdict(sample, PRODUCT).orElseThrow();
        assertThat(law.polynomial().coefficients()).containsExactly(1, -1);
        assertThat(law.broken()).isCloseTo(1.0 / 7, within(1e-9));
    }

    @Test
    void columnsThatAreMostlyZeroMakeNoLaw() {
        Sample sample = sample(400, (row, random) -> {
            row[0] = random.nextInt(30) == 0 ? row[0] : 0;
            row[2] = random.nextInt(30) == 0 ? row[2] : 0;
        });
        assertThat(verdict(sample, PRODUCT)).isEmpty();
        assertThat(verdict(sample, Sparse.of(Map.of(A.times(C), 1.0)))).isEmpty();
    }

    @Test
    void aFlagMaySwitchATermButNotTheWholeLaw() {
        Sample term = sample(200, (row, random) -> {
            row[1] = random.nextInt(2);
            row[2] = row[0] * row[1];
        });
        Sample whole = sample(200, (row, random) -> {
            row[1] = random.nextInt(2);
            row[2] = row[1] == 0 ? row[0] : row[2];
        });
        assertThat(verdict(term, PRODUCT)).isPresent();
        assertThat(verdict(whole, Sparse.of(Map.of(A, 1.0, C, -1.0, A.times(B), -1.0, C.times(B), 1.0))))
                .isEmpty();
    }

    @Test
    void aFewClustersAreNoEvidenceHoweverManyRowsTheyHave() {
        Sample sample = sample(600, (row, random) -> {
            boolean first = random.nextBoolean();
            row[0] = first ? 1.3 : 4.1;
            row[1] = first ? 2.7 : 3.9;
        });
        assertThat(verdict(sample, Sparse.of(Map.of(A, 1.2, B, -2.8, Monomial.ONE, 6.0))))
                .isEmpty();
    }

    @Test
    void aLawThatFollowsFromShorterOnesIsNotSelected() {
        Sample sample = sample(200, (row, random) -> {
            row[2] = row[0] * row[1];
            row[3] = row[0] + row[1];
        });
        Sparse sum = Sparse.of(Map.of(A, 1.0, B, 1.0, D, -1.0));
        Sparse consequence = Sparse.of(Map.of(A.times(A), 1.0, A.times(D), -1.0, C, 1.0));
        assertThat(verdict(sample, consequence)).isPresent();
        assertThat(Selection.of(sample, judge(sample, consequence, PRODUCT, sum), List.of()))
                .extracting(law -> law.polynomial().terms())
                .containsExactlyInAnyOrder(PRODUCT.terms(), sum.terms());
    }

    @Test
    void aLineBeatsItsMultipleEvenWhereThatHasMoreDistinctRows() {
        Sample sample = sample(300, (row, random) -> {
            row[0] = 20 + random.nextInt(25);
            row[2] = 2026 - row[0];
        });
        Map<Monomial, Double> line = Map.of(A, 1.0, C, 1.0, Monomial.ONE, -2026.0);
        Sparse multiple = Sparse.of(Sparse.product(line, Map.of(B, 1.0, Monomial.ONE, 2.0)));

        assertThat(Selection.of(sample, judge(sample, multiple, Sparse.of(line)), List.of()))
                .extracting(law -> law.polynomial().terms())
                .containsExactly(Sparse.of(line).terms());
    }

    @Test
    void aTermThatIsSeldomNeededBeatsAFewWrongRows() {
        Sample sample = sample(600, (row, random) -> {
            row[1] = random.nextInt(40) == 0 ? row[1] : 0;
            row[2] = row[0] + row[1];
        });
        Sparse sum = Sparse.of(Map.of(A, 1.0, B, 1.0, C, -1.0));

        assertThat(Selection.of(sample, judge(sample, Sparse.of(Map.of(A, 1.0, C, -1.0)), sum), List.of()))
                .extracting(law -> law.polynomial().terms())
                .containsExactly(sum.terms());
    }

    @Test
    void aColumnThatMostlyCopiesAnotherIsOnlyATrend() {
        Sample sample = sample(
                600, (row, random) -> row[2] = row[0] + (random.nextInt(9) == 0 ? 0.1 * random.nextGaussian() : 0));

        Law law = verdict(sample, Sparse.of(Map.of(A, 1.0, C, -1.0))).orElseThrow();

        assertThat(law.isExact()).isFalse();
        assertThat(law.isTrend()).isTrue();
    }

    @Test
    void wholeNumbersCountAsRoundedOnlyIfTheMissesShowIt() {
        Sample sample = sample(300, (row, random) -> {
            row[0] = random.nextInt(100);
            row[2] = 2 * row[0] + 0.02 * random.nextGaussian();
        });

        assertThat(verdict(sample, Sparse.of(Map.of(A, 2.0, C, -1.0))).map(Law::isExact))
                .contains(false);
    }

    @Test
    void aSeriesThatReachesTheLastDigitIsNotExact() {
        Sample sample = sample(300, (row, random) -> row[2] = Math.round(1000 * Math.exp(row[0] / 5)) / 1000.0);
        Sparse taylor = Sparse.of(Map.of(C, -1.0, Monomial.ONE, 1.0, A, 0.2, A.times(A), 0.02, A.times(A, 2), 0.002));

        assertThat(verdict(sample, taylor).filter(Law::isExact)).isEmpty();
    }

    @Test
    void rowsOnAFewRaysAreNoEvidenceForAConeThroughThem() {
        // Any few rays lie on a quadric cone, as these three do on a*b + a*c - 2*b*c = 0.
        Sample sample = sample(300, (row, random) -> {
            double length = 2 + 2 * random.nextInt(100);
            int ray = random.nextInt(3);
            double[][] rays = {{1, 1, 1}, {2, 3, 1.5}, {3, 2, 6}};
            IntStream.range(0, 3).forEach(k -> row[k] = length * rays[ray][k]);
        });

        assertThat(verdict(sample, Sparse.of(Map.of(A.times(B), 1.0, A.times(C), 1.0, B.times(C), -2.0))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"3, 1, c = 3*a*b", "0.3333333333333333, 1, c = a*b/3", "12.566370614359172, -2, c = 4*pi*a/b^2"})
    void aLawIsPrintedSolvedWithTheNumbersOfItsDefinition(double factor, int power, String text) {
        Sample sample = sample(
                200, (row, random) -> row[2] = Math.round(1e6 * factor * row[0] * Math.pow(row[1], power)) / 1e6);
        Sparse proposal = Sparse.of(
                power > 0 ? Map.of(A.times(B), factor, C, -1.0) : Map.of(A, factor, C.times(B, -power), -1.0));
        assertThat(Written.of(verdict(sample, proposal).orElseThrow(), sample, Vocabulary.of(List.of()))
                        .text())
                .isEqualTo(text);
    }
}
