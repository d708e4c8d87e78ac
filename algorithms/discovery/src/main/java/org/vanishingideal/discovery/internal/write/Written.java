package org.vanishingideal.discovery.internal.write;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.vanishingideal.api.Notation;
import org.vanishingideal.discovery.FittedNumber;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Formula;
import org.vanishingideal.discovery.internal.judge.Law;
import org.vanishingideal.discovery.internal.judge.Misses;
import org.vanishingideal.discovery.internal.judge.Noise;
import org.vanishingideal.discovery.internal.judge.Rule;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.discovery.internal.select.Constants;
import org.vanishingideal.laws.internal.algebra.Decimals;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.laws.internal.kernel.Precision;
import org.vanishingideal.laws.internal.print.TextPrinter;
import org.vanishingideal.laws.internal.syntax.Allowance;
import org.vanishingideal.laws.internal.syntax.Expr;
import org.vanishingideal.laws.internal.syntax.Line;
import org.vanishingideal.laws.internal.syntax.Vocabulary;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * A chosen equation as it is written down.
 *
 * @param rule how the search measures it on the rows
 * @param line how the file of laws has it
 * @param text the same without a comment's mark or a tolerance, and {@code full} with its tolerance
 * @param closeness how closely an approximate one gives the column that it is solved for
 * @param parameters for each fitted number, its value with the sign that it has in the text, and its standard error
 */
public record Written(
        Formula formula,
        Rule rule,
        Line line,
        String text,
        String full,
        Optional<String> closeness,
        List<FittedNumber> parameters) {
    /** Writes a law. */
    public static Written of(Law law, Sample sample, Vocabulary vocabulary) {
        IntPredicate oneSigned = j -> sample.column(j).keepsSign();
        Expr name = new Expr.Name(sample.names().get(law.subject()));
        Expr left = SolvedForm.of(law.formula(), sample.names(), law.subject(), oneSigned, law.isExact())
                .claim()
                .expressions()
                .findFirst()
                .orElseThrow();
        boolean solved = name.equals(left instanceof Expr.Power power ? power.base() : left);
        FittedNumbers numbers = FittedNumbers.of(law, sample, solved);
        Formula formula = numbers.formula();
        Rule rule = new Rule(formula.polynomial(), law.tolerance().times(law.pure() ? 1 : Thresholds.HEAVY_TAILS));
        var bare = SolvedForm.of(formula, sample.names(), law.subject(), oneSigned, law.isExact());
        Within.Choice choice = new Within(bare, rule, numbers, sample, vocabulary).choose();
        var stated = choice.law();
        return new Written(
                formula,
                choice.rule(),
                law.isTrend()
                                || (!law.pure()
                                        && Noise.hasTail(rule.whole(sample).shares()))
                        ? Line.ofTrend(stated)
                        : Line.of(stated),
                stated.statement(),
                stated.toString(),
                solved && !law.isExact() ? Optional.of(closeness(law, sample)) : Optional.empty(),
                parameters(numbers, solved ? law.subject() : -1));
    }

    /** Writes that a column or a sum of flags is constant. A column may well have another value in the next batch. */
    public static Written of(Constants constant, Sample sample) {
        Sparse g = constant.formula().polynomial();
        var bare =
                SolvedForm.of(constant.formula(), sample.names(), g.columns()[g.columns().length - 1], j -> true, true);
        double noise = constant.tolerance().errors().get(0).absolute();
        var stated = noise == 0
                ? bare
                : bare.within(List.of(Allowance.of(Expr.of(Decimals.bound(Precision.DEVIATIONS * noise, 2)))));
        return new Written(
                constant.formula(),
                new Rule(g, constant.tolerance()),
                noise == 0 && g.columns().length == 1
                        ? Line.disabled(stated, "the same in every row")
                        : Line.of(stated),
                stated.statement(),
                stated.toString(),
                Optional.empty(),
                List.of());
    }

    /** Tells whether it holds to the rounding of the cells. */
    public boolean isExact() {
        return rule.tolerance().isExact();
    }

    /** Solving for a column divides by the coefficient of its term, and takes the terms without it to the other side. */
    private static List<FittedNumber> parameters(FittedNumbers numbers, int subject) {
        Sparse g = numbers.formula().polynomial();
        double unit = subject < 0 ? 1 : g.coefficient(SolvedForm.unit(g, subject));
        return numbers.fitted().stream()
                .map(number -> new FittedNumber(
                        (subject >= 0 && g.terms().get(number.term()).powerOf(subject) == 0 ? -1 : 1)
                                * number.value()
                                / unit,
                        number.error() / Math.abs(unit)))
                .toList();
    }

    /** Gives the typical error in the column, as a share if the noise grows with the cells. */
    private static String closeness(Law law, Sample sample) {
        int place = law.polynomial().place(law.subject());
        Misses misses = law.rule().whole(sample);
        double[] errors = Vectors.quotients(misses.deviations(), misses.slopes(place));
        double[] shares =
                Vectors.quotients(errors, Vectors.sizes(misses.reading().cells()[place]));
        return TextPrinter.name(sample.names().get(law.subject())) + " +/- "
                + (law.tolerance().grows()
                        ? Notation.number(100 * Vectors.median(shares), 2) + "%"
                        : Notation.number(Vectors.median(errors), 2));
    }
}
