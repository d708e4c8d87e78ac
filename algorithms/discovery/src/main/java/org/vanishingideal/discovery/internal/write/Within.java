package org.vanishingideal.discovery.internal.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.judge.CellError;
import org.vanishingideal.discovery.internal.judge.Misses;
import org.vanishingideal.discovery.internal.judge.Rule;
import org.vanishingideal.discovery.internal.judge.Tolerance;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Decimals;
import org.vanishingideal.laws.internal.algebra.Polynomials;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.laws.internal.kernel.Precision;
import org.vanishingideal.laws.internal.kernel.Rule.Verdict;
import org.vanishingideal.laws.internal.model.Tolerances;
import org.vanishingideal.laws.internal.run.Probe;
import org.vanishingideal.laws.internal.syntax.Allowance;
import org.vanishingideal.laws.internal.syntax.Expr;
import org.vanishingideal.laws.internal.syntax.Law;
import org.vanishingideal.laws.internal.syntax.Vocabulary;
import org.vanishingideal.linalg.internal.Vectors;

/** Chooses what follows {@code within}: the tightest words that the rows bear out, tried as a check will apply them. */
final class Within {
    /** If the inputs had been rounded, so many rows would have shown it. Chance hides them once in 150 tables. */
    private static final double TELLING_ROWS = 5;

    /** A sum of rounded inputs misses by its last digit in a quarter of the rows. */
    private static final double ROUNDED_ROWS = 0.25;

    /** A value that is rounded to one more digit first, and then to its own, moves by up to 0.55 of its last. */
    private static final BigDecimal TWICE = new BigDecimal("1.1");

    /** One number describes the limits of the rows if they differ by no more than this factor. */
    private static final double EVEN = 2;

    /** The most terms whose uncertainty an approximate law states. */
    private static final int MOST_UNCERTAIN = 2;

    private final Law law;
    private final Rule rule;
    private final Sparse g;
    private final FittedNumbers numbers;
    private final Sample sample;
    private final Vocabulary vocabulary;
    private final Misses misses;
    private final int[] holding;

    /** For each holding row, the difference of the law's sides for a unit of its polynomial. */
    private final double[] scales;

    Within(Law law, Rule rule, FittedNumbers numbers, Sample sample, Vocabulary vocabulary) {
        this.law = law;
        this.rule = rule;
        this.numbers = numbers;
        this.sample = sample;
        this.vocabulary = vocabulary;
        g = rule.polynomial();
        misses = rule.whole(sample);
        holding = misses.holding();
        Probe probe = probe(law);
        double[] units = sample.spreads(g.columns());
        scales = Vectors.of(holding.length, k -> {
            int i = holding[k];
            int place = Vectors.largest(
                    Vectors.of(units.length, j -> Math.abs(misses.reading().slopes()[j][i]) * units[j]));
            return Math.abs(probe.slope(i, name(place)) / misses.reading().slopes()[place][i]);
        });
    }

    /**
     * A law with its tolerance.
     *
     * @param rule one that the same rows break, or nearly so
     */
    record Choice(Law law, Rule rule) {}

    Choice choose() {
        if (!rule.tolerance().isExact()) {
            return new Choice(law.within(approximate()), rule);
        }
        List<CellError> errors = rule.tolerance().errors();
        List<String> rounded = IntStream.range(0, errors.size())
                .filter(k ->
                        errors.get(k).halves() > 0 || !errors.get(k).precision().isWhole() || isSubject(k))
                .mapToObj(this::name)
                .toList();
        Law loose = rounded.isEmpty() ? law : within(Tolerances.rounding(law, rounded, 1));
        if (law.subject().isPresent()) {
            List<String> subject = List.of(law.subject().get());
            Law tight = uncertainty().isEmpty() ? law : within(Tolerances.rounding(law, subject, 1));
            Probe held = probe(tight);
            if (wasComputed(held, probe(loose))) {
                Law twice = within(new Expr.Product(List.of(Expr.of(TWICE), Tolerances.rounding(law, subject, 1))));
                return failures(probe(twice)) < failures(held)
                        ? new Choice(twice, onlySubject(TWICE.doubleValue()))
                        : new Choice(tight, onlySubject(1));
            }
        }
        return new Choice(loosened(loose, rounded), rule);
    }

    /** Returns the rule in which only the subject was rounded. Floats keep the error of their storage. */
    private Rule onlySubject(double halves) {
        if (rule.tolerance().isStrict() || !numbers.fitted().isEmpty()) {
            return rule;
        }
        List<CellError> errors = new ArrayList<>();
        for (CellError error : rule.tolerance().errors()) {
            Precision precision = error.precision();
            double stored = precision.isFull() || precision.single() ? error.halves() : 0;
            errors.add(new CellError(precision, isSubject(errors.size()) ? halves : stored, 0, 0));
        }
        return new Rule(g, new Tolerance(errors));
    }

    /** Returns the first of ever looser laws that no row fails which the search found to hold. */
    private Law loosened(Law loose, List<String> rounded) {
        Law widest = within(Tolerances.rounding(law, law.columns(), 2));
        List<Law> ladder = List.of(
                loose,
                within(Tolerances.rounding(law, law.subject().map(List::of).orElse(law.columns()), 2)),
                within(Tolerances.rounding(law, rounded.isEmpty() ? law.columns() : rounded, 2)),
                widest);
        return ladder.stream()
                .filter(candidate -> failures(probe(candidate)) == 0)
                .findFirst()
                .orElseGet(() -> {
                    Probe probe = probe(widest);
                    double beyond = Arrays.stream(holding)
                            .filter(i -> probe.at(i) == Verdict.FAILS)
                            .mapToDouble(i -> Math.abs(probe.miss(i)))
                            .filter(Double::isFinite)
                            .max()
                            .orElse(0);
                    return within(
                            new Expr.Sum(List.of(Tolerances.rounding(law, law.columns(), 1), bound(EVEN * beyond, 1))));
                });
    }

    /**
     * Tells whether the subject was computed from the other cells as they are written. Had those been rounded
     * afterwards, many rows would miss by its last digit. A few that do are wrong by a cent.
     */
    private boolean wasComputed(Probe tight, Probe loose) {
        double expected = Arrays.stream(holding)
                .mapToDouble(i -> Math.min(ROUNDED_ROWS, (loose.limit(i) - tight.limit(i)) / (5 * tight.limit(i))))
                .filter(share -> share > 0)
                .sum();
        long failures = failures(tight);
        return failures == 0
                ? expected == 0 || expected >= TELLING_ROWS || rule.tolerance().isStrict()
                : 4 * ((double) failures + 3 * Math.sqrt((double) failures)) <= expected;
    }

    private long failures(Probe probe) {
        return Arrays.stream(holding).filter(i -> probe.at(i) == Verdict.FAILS).count();
    }

    private Law within(Expr rounding) {
        return law.within(List.of(Allowance.of(Expr.sum(Stream.concat(
                        rounding instanceof Expr.Sum ? rounding.parts().stream() : Stream.of(rounding),
                        uncertainty().stream())
                .toList()))));
    }

    /** One number, or one share of the left side, where that describes the rows; and else the noise of each column. */
    private List<Allowance> approximate() {
        double[] limits = Vectors.of(holding.length, k -> scales[k] * misses.limits()[holding[k]]);
        Expr left = law.claim().expressions().findFirst().orElseThrow();
        Probe sides = probe(Law.of(left, Expr.of(BigDecimal.ZERO)));
        double[] shares = Vectors.of(holding.length, k -> limits[k] / Math.abs(sides.miss(holding[k])));
        if (unevenness(limits) <= Math.min(EVEN, unevenness(shares))) {
            List<Expr> uncertain = law.subject().isEmpty() ? List.of() : termwise();
            Expr size = bound(highest(limits), 2);
            return List.of(Allowance.of(Expr.sum(
                    uncertain.size() > MOST_UNCERTAIN
                            ? List.of(size)
                            : Stream.concat(Stream.of(size), uncertain.stream()).toList())));
        }
        if (unevenness(shares) <= EVEN && law.subject().isPresent()) {
            return List.of(Allowance.of(new Expr.Percent(Decimals.bound(100 * highest(shares), 2))));
        }
        List<Allowance> each = new ArrayList<>();
        for (int k = 0; k < g.columns().length; k++) {
            CellError error = rule.tolerance().errors().get(k);
            double rounding = error.rounding(sample.column(g.columns()[k]).typical()) / Precision.DEVIATIONS;
            if (error.isNoisy() || rounding > 0) {
                each.add(Tolerances.noise(name(k), error.absolute() + rounding, error.relative(), 2));
            }
        }
        return each;
    }

    private static double unevenness(double[] limits) {
        double[] known = Arrays.stream(limits).filter(Double::isFinite).toArray();
        double ratio = known.length == 0
                ? Double.NaN
                : Vectors.quantile(known, 1 - Thresholds.NEAR_MISSES) / Vectors.quantile(known, Thresholds.NEAR_MISSES);
        return Double.isNaN(ratio) ? Double.POSITIVE_INFINITY : ratio;
    }

    private static double highest(double[] limits) {
        return Vectors.quantile(Arrays.stream(limits).filter(Double::isFinite).toArray(), 1 - Thresholds.NEAR_MISSES);
    }

    /** Returns what the fitted numbers may be off by: term by term, or as a share where the law is a quotient. */
    private List<Expr> uncertainty() {
        if (numbers.fitted().isEmpty()) {
            return List.of();
        }
        if (law.subject().isPresent() && (g.size() == 2 || !hasOneScale())) {
            double share = numbers.fitted().stream()
                    .mapToDouble(number -> number.bound() / Math.abs(g.coefficient(number.term())))
                    .sum();
            return List.of(new Expr.Percent(Decimals.bound(100 * share, 1)));
        }
        Stream<Expr> centre =
                numbers.centre() > 0 ? Stream.of(bound(highest(scales) * numbers.centre(), 1)) : Stream.empty();
        return Stream.concat(centre, termwise().stream()).toList();
    }

    private boolean hasOneScale() {
        return unevenness(scales) < 1.01;
    }

    private List<Expr> termwise() {
        return numbers.fitted().stream()
                .filter(number -> g.terms().get(number.term()).degree() > 0 && number.bound() > 0 && hasOneScale())
                .<Expr>map(number -> {
                    Expr monomial = Expr.product(Polynomials.factors(g.terms().get(number.term()), g, sample.names()));
                    Expr apart = number.middle() == 0
                            ? monomial
                            : new Expr.Sum(List.of(monomial, Expr.of(Decimals.roundest(-number.middle(), 0))));
                    return new Expr.Product(List.of(
                            bound(highest(scales) * number.bound(), 1),
                            new Expr.Call(vocabulary.require("abs"), List.of(apart))));
                })
                .toList();
    }

    private static Expr bound(double value, int digits) {
        return Expr.of(Decimals.bound(value, digits));
    }

    private boolean isSubject(int place) {
        return law.subject().equals(Optional.of(name(place)));
    }

    private String name(int place) {
        return sample.names().get(g.columns()[place]);
    }

    private Probe probe(Law candidate) {
        return new Probe(
                candidate.claim(),
                candidate.within(),
                name -> misses.reading().cells()[g.place(sample.names().indexOf(name))]);
    }
}
