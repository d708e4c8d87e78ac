package org.vanishingideal.laws.internal.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.ColumnSummary;
import org.vanishingideal.api.InputException;
import org.vanishingideal.laws.internal.algebra.Decimals;
import org.vanishingideal.laws.internal.algebra.Polynomials;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.laws.internal.kernel.Distribution;
import org.vanishingideal.laws.internal.kernel.Precision;
import org.vanishingideal.laws.internal.syntax.Allowance;
import org.vanishingideal.laws.internal.syntax.Expr;
import org.vanishingideal.laws.internal.syntax.Law;
import org.vanishingideal.laws.internal.syntax.LawFile;
import org.vanishingideal.laws.internal.syntax.Line;
import org.vanishingideal.laws.internal.syntax.Origin;
import org.vanishingideal.laws.internal.syntax.Vocabulary;

/**
 * Migrates the laws of release 0.2, which kept their tolerances as numbers among the settings of their basis.
 *
 * <ul>
 *   <li>{@code laws.N} is the text of the N-th vanishing polynomial, counted from 1.
 *   <li>{@code laws.N.tolerance} has 1 for a trend or else 0, and the place of the subject among the law's columns.
 *       Then come three numbers for each of those: the halves of its last digit that rounding may take, its noise, and
 *       its noise as a share of the cell.
 *   <li>{@code laws.column.NAME} has the three numbers of a column's {@link Precision}, and its quantiles.
 * </ul>
 */
final class LawSettings {
    private static final int HEAD = 2;
    private static final int ERROR = 3;
    private static final int PRECISION = 3;

    /** The digits that are kept of a noise. */
    private static final int DIGITS = 4;

    /** How closely a text must give the polynomial's coefficients, if the law is exact and if it is not. */
    private static final double SAME = 1e-12;

    private static final double ALIKE = 1e-3;

    private final Basis basis;
    private final Vocabulary vocabulary;
    private final List<String> names;

    private LawSettings(Basis basis, Vocabulary vocabulary) {
        this.basis = basis;
        this.vocabulary = vocabulary;
        names = basis.variables();
    }

    static boolean areIn(Basis basis) {
        return basis.settings().containsKey(toleranceOf(0));
    }

    static LawFile read(Basis basis, Vocabulary vocabulary) {
        LawSettings settings = new LawSettings(basis, vocabulary);
        List<Sparse> polynomials = Expansions.of(basis, basis.layers().degree());
        List<Line> lines = new ArrayList<>();
        IntStream.range(0, polynomials.size()).forEach(k -> lines.add(settings.law(k, polynomials.get(k))));
        lines.add(Line.comment(""));
        for (int j : Sparse.columnsOf(polynomials)) {
            boolean squared = polynomials.stream().anyMatch(g -> Observed.isSquared(j, g));
            lines.add(Line.of(settings.column(j).note(basis.variables().get(j), 0, 0, squared)));
        }
        return new LawFile(lines);
    }

    private Observed column(int column) {
        double[] numbers = numbers("laws.column." + names.get(column), PRECISION + Distribution.SHARES.size());
        ColumnSummary data = basis.provenance().data();
        return new Observed(
                new Precision(numbers[0], (int) Math.max(1, numbers[1]), numbers[2] != 0),
                data.minima()[column],
                data.maxima()[column],
                Arrays.stream(numbers).skip(PRECISION).sorted().boxed().toList(),
                List.of());
    }

    private Line law(int index, Sparse g) {
        int[] own = g.columns();
        double[] numbers = numbers(toleranceOf(index), HEAD + ERROR * own.length);
        String text = basis.settings().get("laws." + (index + 1));
        if (text == null || own.length == 0) {
            throw damaged(toleranceOf(index));
        }
        List<String> rounded = new ArrayList<>();
        List<Allowance> within = new ArrayList<>();
        int halves = 0;
        for (int k = 0, at = HEAD; k < own.length; k++, at += ERROR) {
            if (numbers[at] > 0) {
                rounded.add(names.get(own[k]));
                halves = Math.max(halves, (int) numbers[at]);
            }
            if (numbers[at + 1] > 0 || numbers[at + 2] > 0) {
                within.add(Tolerances.noise(names.get(own[k]), numbers[at + 1], numbers[at + 2], DIGITS));
            }
        }
        Law law = stated(text, g, within.isEmpty() ? SAME : ALIKE);
        if (halves > 0) {
            within.add(0, Allowance.of(Tolerances.rounding(law, rounded, halves)));
        }
        return numbers[0] != 0 ? Line.ofTrend(law.within(within)) : Line.of(law.within(within));
    }

    /** The text was only a label, and may be rounded otherwise than the polynomial. Then that is the law. */
    private Law stated(String text, Sparse g, double agreement) {
        Law labelled;
        try {
            labelled = Line.parse(new Origin("", 0, text), vocabulary).law();
        } catch (InputException e) {
            labelled = null;
        }
        if (labelled != null
                && Polynomials.of(labelled, names)
                        .filter(read -> agree(read, g, agreement))
                        .isPresent()) {
            return labelled;
        }
        List<BigDecimal> coefficients = Arrays.stream(g.coefficients())
                .mapToObj(value -> Decimals.roundest(value, Math.ulp(value)))
                .toList();
        return Law.of(Polynomials.expression(g, coefficients, names), Expr.of(BigDecimal.ZERO));
    }

    private static boolean agree(Sparse read, Sparse g, double agreement) {
        Sparse moved = read.about(g::origin);
        return moved.terms().equals(g.terms())
                && IntStream.range(0, g.size())
                        .allMatch(t -> Math.abs(moved.coefficient(t)
                                                / moved.coefficient(0)
                                                * g.coefficient(0)
                                                / g.coefficient(t)
                                        - 1)
                                <= agreement);
    }

    private double[] numbers(String key, int count) {
        double[] numbers;
        try {
            numbers = Arrays.stream(basis.settings().getOrDefault(key, "").split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException e) {
            throw damaged(key);
        }
        if (numbers.length != count || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw damaged(key);
        }
        return numbers;
    }

    private static InputException damaged(String key) {
        return new InputException(
                "The model's setting '" + key + "' is damaged. Discover the laws again, and save them.");
    }

    private static String toleranceOf(int index) {
        return "laws." + (index + 1) + ".tolerance";
    }
}
