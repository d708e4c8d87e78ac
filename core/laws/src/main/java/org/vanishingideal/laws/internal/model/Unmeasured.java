package org.vanishingideal.laws.internal.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.BasisPolynomial;
import org.vanishingideal.api.ColumnSummary;
import org.vanishingideal.laws.internal.algebra.Decimals;
import org.vanishingideal.laws.internal.algebra.Jet;
import org.vanishingideal.laws.internal.algebra.Polynomials;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.laws.internal.kernel.Precision;
import org.vanishingideal.laws.internal.syntax.Allowance;
import org.vanishingideal.laws.internal.syntax.Expr;
import org.vanishingideal.laws.internal.syntax.Law;
import org.vanishingideal.laws.internal.syntax.LawFile;
import org.vanishingideal.laws.internal.syntax.Line;
import org.vanishingideal.laws.internal.syntax.Vocabulary;
import org.vanishingideal.linalg.internal.Vectors;
import org.vanishingideal.spi.TermFunction;

/**
 * Makes laws of a basis that holds no tolerances: a fit, or the equations that release 0.1 discovered. Each polynomial
 * may be six times its RMS value on the training rows, and more where its terms are larger than usual.
 */
final class Unmeasured {
    /** The share of the tolerance that the rounding of the coefficients may use up. */
    private static final double ROUNDED = 0.01;

    /** The quantiles of a standard Gaussian at the {@link Distribution#SHARES}. */
    private static final List<Double> GAUSSIAN = List.of(-1.75, -1.28, -0.52, 0.0, 0.52, 1.28, 1.75);

    private Unmeasured() {}

    static LawFile read(Basis basis, Vocabulary vocabulary) {
        List<Sparse> polynomials = Expansions.of(basis, lastDegree(basis));
        ColumnSummary data = basis.provenance().data();
        double[] centres = basis.scaling().centres();
        double[] usual = Vectors.of(
                centres.length, j -> centres[j] + Math.hypot(data.means()[j] - centres[j], data.deviations()[j]));
        List<BasisPolynomial> vanishing = basis.vanishing();
        List<Line> lines = new ArrayList<>();
        for (int k = 0; k < polynomials.size(); k++) {
            Sparse g = polynomials.get(k);
            double noise = vanishing.get(k).extent() / Math.sqrt((double) basis.rows());
            if (g.columns().length > 0) {
                lines.add(Line.of(law(g.atRow(usual), noise, basis.variables(), vocabulary)));
            }
        }
        lines.add(Line.comment(""));
        for (int j : Sparse.columnsOf(polynomials)) {
            lines.add(Line.of(column(data, j).note(basis.variables().get(j), 0, 0, false)));
        }
        return new LawFile(lines);
    }

    private static Law law(Jet usual, double noise, List<String> names, Vocabulary vocabulary) {
        TermFunction abs = vocabulary.require("abs");
        Sparse g = usual.polynomial();
        double size = usual.magnitudes()[0];
        double limit = Precision.DEVIATIONS * noise + Precision.ARITHMETIC * size;
        List<BigDecimal> coefficients = IntStream.range(0, g.size())
                .mapToObj(t -> Decimals.roundest(
                        g.coefficient(t),
                        Math.min(
                                Math.abs(g.coefficient(t)) / (t == 0 ? 2 : 1),
                                ROUNDED * limit / g.size() / Math.abs(usual.term(t)[0]))))
                .toList();
        Expr polynomial = Polynomials.expression(g, coefficients, names);
        List<Expr> sizes = (polynomial instanceof Expr.Sum ? polynomial.parts() : List.of(polynomial))
                .stream()
                        .<Expr>map(term -> new Expr.Call(
                                abs, List.of(term instanceof Expr.Negative negative ? negative.of() : term)))
                        .toList();
        Expr grown = new Expr.Product(List.of(Expr.of(Decimals.bound(Vectors.ratio(limit, size), 3)), Expr.sum(sizes)));
        Expr within = new Expr.Call(vocabulary.require("max"), List.of(Expr.of(Decimals.bound(limit, 3)), grown));
        return Law.of(polynomial, Expr.of(BigDecimal.ZERO)).within(List.of(Allowance.of(within)));
    }

    /** Describes a column of which only a summary is known, as a Gaussian one. */
    private static Observed column(ColumnSummary data, int j) {
        double least = data.minima()[j];
        double greatest = data.maxima()[j];
        return new Observed(
                Precision.UNKNOWN,
                least,
                greatest,
                GAUSSIAN.stream()
                        .map(z -> Math.max(least, Math.min(greatest, data.means()[j] + z * data.deviations()[j])))
                        .toList(),
                List.of());
    }

    /** The higher degrees of a fit cut its zeros down to the training rows, so it ends at the first that is curved. */
    private static int lastDegree(Basis basis) {
        int highest = basis.layers().degree();
        if ("discovery".equals(basis.settings().get("algorithm"))) {
            return highest;
        }
        int linear = basis.layers().get(1).vanishingCount();
        return IntStream.rangeClosed(2, linear >= basis.variables().size() - 1 ? 1 : highest)
                .filter(degree -> basis.layers().get(degree).vanishingCount() > 0)
                .findFirst()
                .orElse(1);
    }
}
