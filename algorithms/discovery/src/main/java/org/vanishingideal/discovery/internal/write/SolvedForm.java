package org.vanishingideal.discovery.internal.write;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.algebra.Coefficient;
import org.vanishingideal.discovery.internal.algebra.Formula;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Polynomials;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.laws.internal.syntax.Expr;
import org.vanishingideal.laws.internal.syntax.Law;

/** Writes a law as a person would, with one column on the left: {@code bmi = 10000*wt/ht^2}. */
public final class SolvedForm {
    private final Formula formula;
    private final Sparse g;
    private final List<String> columns;
    private final boolean exact;

    private SolvedForm(Formula formula, List<String> columns, boolean exact) {
        this.formula = formula;
        this.columns = columns;
        this.exact = exact;
        g = formula.polynomial();
    }

    /**
     * Returns the law solved for a column, or as {@code g = 0} where that would not be simpler.
     *
     * @param oneSigned tells whether a column keeps its sign, so that one may divide by it or take its root
     */
    public static Law of(Formula formula, List<String> columns, int subject, IntPredicate oneSigned, boolean exact) {
        return new SolvedForm(formula, columns, exact)
                .solved(subject, oneSigned)
                .orElseGet(() -> Law.of(formula.expression(columns), Expr.of(BigDecimal.ZERO)));
    }

    /** The terms with the subject are the divisor. Returns the one whose coefficient becomes 1: the last, as in {@code a/(1 - 0.01*p)}, or the first, as in {@code 1/(n - 3)}. */
    static int unit(Sparse g, int subject) {
        List<Monomial> with =
                g.terms().stream().filter(term -> term.powerOf(subject) > 0).toList();
        int first = g.terms().indexOf(with.get(0));
        int last = g.terms().indexOf(with.get(with.size() - 1));
        boolean bare = g.terms().get(last).equals(Monomial.common(with));
        return bare && (recurs(g, last, subject) || !recurs(g, first, subject)) ? last : first;
    }

    /** Tells whether a term without the subject has a coefficient of the same size, so that dividing leaves it a 1. */
    private static boolean recurs(Sparse g, int term, int subject) {
        return IntStream.range(0, g.size())
                .anyMatch(t -> g.terms().get(t).powerOf(subject) == 0
                        && Math.abs(g.coefficient(t)) == Math.abs(g.coefficient(term)));
    }

    private Optional<Law> solved(int subject, IntPredicate oneSigned) {
        List<Integer> with = terms(t -> g.terms().get(t).powerOf(subject) > 0);
        List<Integer> others = terms(t -> !with.contains(t));
        int power = g.terms().get(with.get(0)).powerOf(subject);
        Monomial left = Monomial.of(subject, power);
        Monomial below = Monomial.common(monomials(with)).over(left);
        if (g.origin(subject) != 0
                || with.stream().anyMatch(t -> g.terms().get(t).powerOf(subject) != power)
                || (power > 1 && (!oneSigned.test(subject) || with.size() > 2))
                || (with.size() > 1 && g.size() > Budget.TERMS)
                || IntStream.of(Monomial.columns(monomials(with))).anyMatch(j -> j != subject && !oneSigned.test(j))) {
            return Optional.empty();
        }
        boolean oneSided = with.size() == 1
                && others.size() > 1
                && g.terms().get(g.size() - 1).degree() == 0
                && terms(t -> g.coefficient(t) < 0).equals(List.of(g.size() - 1));
        if (oneSided && g.degree() == 1 && g.size() > 3) {
            Coefficient first = formula.coefficients().get(0);
            return Optional.of(Law.of(
                    sum(parts(terms(t -> t < g.size() - 1), Monomial.ONE, first)),
                    sum(parts(List.of(g.size() - 1), Monomial.ONE, first.negated()))));
        }
        if (oneSided && power > 1) {
            return Optional.empty();
        }
        Expr name = Expr.product(Polynomials.factors(left, g, columns));
        if (others.isEmpty()) {
            return Optional.of(Law.of(name, Expr.of(BigDecimal.ZERO)));
        }
        Coefficient unit = formula.coefficients().get(unit(g, subject));
        Monomial above = Monomial.common(monomials(others));
        List<Part> top = parts(others, above, unit.negated());
        List<Part> bottom = parts(with, below.times(left), unit);
        boolean nothingShared = above.size() == 0 && Math.abs(commonSize(top).value()) == 1;
        if (bottom.size() == 1 && below.size() == 0 && top.size() > 1 && (nothingShared || g.columns().length == 2)) {
            return Optional.of(Law.of(name, sum(parts(others, Monomial.ONE, unit.negated()))));
        }
        Part outside = new Part(top.size() == 1 ? top.get(0).number : commonSize(top), above);
        List<Expr> factors = new ArrayList<>();
        if (top.size() > 1) {
            factors.add(sum(top.stream().map(part -> over(part, outside.number)).toList()));
        }
        List<Expr> divisors = Polynomials.factors(below, g, columns);
        if (bottom.size() > 1) {
            divisors.add(sum(bottom));
        }
        return Optional.of(Law.of(name, product(outside, factors, divisors)));
    }

    private List<Integer> terms(IntPredicate test) {
        return IntStream.range(0, g.size()).filter(test).boxed().toList();
    }

    private List<Monomial> monomials(List<Integer> some) {
        return some.stream().map(g.terms()::get).toList();
    }

    private List<Part> parts(List<Integer> some, Monomial factor, Coefficient unit) {
        return some.stream()
                .map(t -> over(
                        new Part(formula.coefficients().get(t), g.terms().get(t).over(factor)), unit))
                .toList();
    }

    /** Returns the size that all the coefficients have, or else 1. */
    private static Coefficient commonSize(List<Part> parts) {
        Coefficient first = parts.get(0).number;
        boolean alike =
                parts.stream().allMatch(part -> part.number.equals(first) || part.number.equals(first.negated()));
        boolean negative = parts.stream().allMatch(part -> part.number.value() < 0);
        Coefficient size = alike ? first : Coefficient.ONE;
        return size.value() < 0 == negative ? size : size.negated();
    }

    /** A sum starts with a positive term if it has one. */
    private Expr sum(List<Part> parts) {
        List<Part> ordered = new ArrayList<>(parts);
        ordered.stream()
                .min(Comparator.comparing(part -> part.number.value() < 0))
                .ifPresent(first -> ordered.add(0, ordered.remove(ordered.indexOf(first))));
        return Expr.sum(ordered.stream()
                .map(part -> product(part, List.of(), List.of()))
                .toList());
    }

    /** Returns a part, times and over some further factors. */
    private Expr product(Part part, List<Expr> factors, List<Expr> divisors) {
        Coefficient number = part.number;
        List<Expr> top = new ArrayList<>();
        List<Expr> bottom = new ArrayList<>();
        if (number.numerator().abs().compareTo(BigDecimal.ONE) != 0) {
            top.add(Expr.of(number.numerator().abs()));
        }
        if (number.denominator() != 1) {
            bottom.add(Expr.of(BigDecimal.valueOf(number.denominator())));
        }
        if (number.piPower() != 0) {
            (number.piPower() > 0 ? top : bottom).add(Expr.power(new Expr.Pi(), Math.abs(number.piPower())));
        }
        top.addAll(Polynomials.factors(part.monomial, g, columns));
        top.addAll(factors);
        bottom.addAll(divisors);
        if (top.isEmpty()) {
            top.add(Expr.of(BigDecimal.ONE));
        }
        if (!bottom.isEmpty()) {
            top.add(new Expr.Divisor(Expr.product(bottom)));
        }
        return number.value() < 0 ? new Expr.Negative(Expr.product(top)) : Expr.product(top);
    }

    private record Part(Coefficient number, Monomial monomial) {}

    private Part over(Part part, Coefficient divisor) {
        return new Part(quotient(part.number, divisor, exact), part.monomial);
    }

    /** Divides exactly where a short fraction or decimal results, and else to one more digit than either number has. */
    static Coefficient quotient(Coefficient a, Coefficient b, boolean exact) {
        // A fraction with a larger denominator is written as a decimal. In an approximate law it would claim too much.
        int largestDivisor = exact ? 1000 : 6;
        BigDecimal top = a.numerator().multiply(BigDecimal.valueOf(b.denominator()));
        BigDecimal bottom = b.numerator().multiply(BigDecimal.valueOf(a.denominator()));
        int shift = Math.max(top.scale(), bottom.scale());
        BigInteger p = top.scaleByPowerOfTen(shift).toBigIntegerExact().multiply(BigInteger.valueOf(bottom.signum()));
        BigInteger q = bottom.abs().scaleByPowerOfTen(shift).toBigIntegerExact();
        BigInteger common = p.gcd(q);
        int piPower = a.piPower() - b.piPower();
        int digits = Math.max(top.precision(), bottom.precision()) + 1;
        BigDecimal decimal = top.divide(bottom, new MathContext(digits + 2));
        boolean ends = decimal.multiply(bottom).compareTo(top) == 0;
        boolean small =
                q.divide(common).compareTo(BigInteger.valueOf(largestDivisor)) <= 0 && a.isRound() && b.isRound();
        // A whole divisor reads better than its inverse, unless that is a power of ten: x/4, but 0.01*x.
        boolean inverse = p.divide(common).abs().equals(BigInteger.ONE)
                && decimal.stripTrailingZeros().unscaledValue().abs().intValue() != 1;
        if (small && (!ends || inverse || piPower != 0)) {
            return new Coefficient(
                    new BigDecimal(p.divide(common)), q.divide(common).intValue(), piPower);
        }
        return new Coefficient(ends ? decimal : decimal.round(new MathContext(Math.max(digits, 3))), 1, piPower);
    }
}
