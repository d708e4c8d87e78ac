package org.vanishingideal.laws.internal.algebra;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vanishingideal.laws.internal.syntax.Expr;
import org.vanishingideal.laws.internal.syntax.Law;
import org.vanishingideal.linalg.internal.Vectors;

/** The way from a polynomial to the tree of a law, and back. */
public final class Polynomials {
    /** A law that has more terms when it is multiplied out is not taken for a polynomial. */
    private static final int MOST_TERMS = 20_000;

    private static final int MOST_DEGREE = 64;
    private static final Map<Monomial, Double> ONE = Map.of(Monomial.ONE, 1.0);

    private final List<String> columns;
    private final double[] origins;

    private record Fraction(Map<Monomial, Double> above, Map<Monomial, Double> below) {}

    private static final class NoPolynomial extends Exception {
        private static final long serialVersionUID = 1;

        NoPolynomial() {
            super(null, null, false, false);
        }
    }

    private Polynomials(List<String> columns) {
        this.columns = columns;
        origins = new double[columns.size()];
    }

    /** Returns the sum of a polynomial's terms, with given coefficients. Those that are 0 are left out. */
    public static Expr expression(Sparse g, List<BigDecimal> coefficients, List<String> names) {
        List<Expr> terms = new ArrayList<>();
        for (int t = 0; t < g.size(); t++) {
            BigDecimal coefficient = coefficients.get(t);
            List<Expr> factors = factors(g.terms().get(t), g, names);
            if (coefficient.abs().compareTo(BigDecimal.ONE) != 0) {
                factors.add(0, Expr.of(coefficient.abs()));
            }
            if (coefficient.signum() != 0) {
                terms.add(coefficient.signum() < 0 ? new Expr.Negative(Expr.product(factors)) : Expr.product(factors));
            }
        }
        return Expr.sum(terms);
    }

    /** Returns the factors of a monomial, about the origins of a polynomial, in a list that may be changed. */
    public static List<Expr> factors(Monomial monomial, Sparse g, List<String> names) {
        List<Expr> factors = new ArrayList<>();
        for (int factor = 0; factor < monomial.size(); factor++) {
            int column = monomial.column(factor);
            Expr name = new Expr.Name(names.get(column));
            BigDecimal origin = Decimals.roundest(g.origin(column), 0);
            factors.add(Expr.power(
                    origin.signum() == 0 ? name : new Expr.Sum(List.of(name, Expr.of(origin.negate()))),
                    monomial.power(factor)));
        }
        return factors;
    }

    /** Returns the value of an expression that is a whole number of either sign. */
    public static Optional<Integer> wholeNumber(Expr expression) {
        if (expression instanceof Expr.Negative negative) {
            return wholeNumber(negative.of()).map(value -> -value);
        }
        return expression instanceof Expr.Literal literal
                        && literal.value().scale() <= 0
                        && literal.value().compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) <= 0
                ? Optional.of(literal.value().intValue())
                : Optional.empty();
    }

    /**
     * Returns the polynomial that a law says to be 0, with its denominators cleared. There is none unless the law is an
     * equation for all rows, made of sums, products, quotients and whole powers of some of the columns.
     */
    public static Optional<Sparse> of(Law law, List<String> columns) {
        if (law.equation().isEmpty() || law.condition() != null) {
            return Optional.empty();
        }
        List<Expr> sides = law.equation().get().sides();
        Polynomials reader = new Polynomials(columns);
        sides.stream().flatMap(Expr::all).forEach(reader::noteOrigin);
        try {
            Fraction miss = reader.fraction(new Expr.Sum(List.of(sides.get(0), new Expr.Negative(sides.get(1)))));
            Sparse g = Sparse.of(miss.above, j -> reader.origins[j]);
            g = miss.below.equals(ONE) || g.size() < 2 ? g : g.primitive();
            boolean turned = g.size() > 0
                    && g.coefficient(0) < 0
                    && !wholeNumber(sides.get(1)).equals(Optional.of(0));
            return Optional.of(turned ? g.with(Vectors.times(-1, g.coefficients())) : g)
                    .filter(found ->
                            found.columns().length > 0 && Double.isFinite(Vectors.absoluteSum(found.coefficients())));
        } catch (NoPolynomial e) {
            return Optional.empty();
        }
    }

    /** A power of {@code x - 1000} stays about 1000, where its terms do not cancel. */
    private void noteOrigin(Expr part) {
        if (part instanceof Expr.Power power
                && power.base() instanceof Expr.Sum sum
                && sum.parts().size() == 2
                && sum.parts().get(0) instanceof Expr.Name name
                && columns.contains(name.name())) {
            Expr shift = sum.parts().get(1);
            if ((shift instanceof Expr.Negative negative ? negative.of() : shift) instanceof Expr.Literal size) {
                origins[columns.indexOf(name.name())] =
                        (shift instanceof Expr.Negative ? 1 : -1) * size.value().doubleValue();
            }
        }
    }

    private Fraction fraction(Expr expression) throws NoPolynomial {
        if (expression instanceof Expr.Literal literal) {
            return constant(literal.value().doubleValue());
        }
        if (expression instanceof Expr.Pi) {
            return constant(Math.PI);
        }
        if (expression instanceof Expr.Name name && columns.contains(name.name())) {
            int column = columns.indexOf(name.name());
            return new Fraction(Map.of(Monomial.of(column, 1), 1.0, Monomial.ONE, origins[column]), ONE);
        }
        if (expression instanceof Expr.Negative negative) {
            return times(constant(-1), fraction(negative.of()));
        }
        if (expression instanceof Expr.Divisor divisor) {
            return power(fraction(divisor.of()), -1);
        }
        if (expression instanceof Expr.Power power) {
            return power(fraction(power.base()), wholeNumber(power.exponent()).orElseThrow(NoPolynomial::new));
        }
        if (!(expression instanceof Expr.Sum || expression instanceof Expr.Product)) {
            throw new NoPolynomial();
        }
        Fraction result = constant(expression instanceof Expr.Sum ? 0 : 1);
        for (Expr part : expression.parts()) {
            result = expression instanceof Expr.Sum ? plus(result, fraction(part)) : times(result, fraction(part));
        }
        return result;
    }

    private static Fraction constant(double value) {
        return new Fraction(Map.of(Monomial.ONE, value), ONE);
    }

    private static Fraction power(Fraction base, int exponent) throws NoPolynomial {
        if (Math.abs(exponent) > MOST_DEGREE) {
            throw new NoPolynomial();
        }
        Double number = base.above.size() == 1 && base.below.equals(ONE) ? base.above.get(Monomial.ONE) : null;
        if (number != null) {
            return constant(Math.pow(number, exponent));
        }
        Fraction result = constant(1);
        for (int k = 0; k < Math.abs(exponent); k++) {
            result =
                    times(result, exponent > 0 ? base : new Fraction(/* above= */ base.below, /* below= */ base.above));
        }
        return result;
    }

    private static Fraction plus(Fraction a, Fraction b) throws NoPolynomial {
        boolean alike = a.below.equals(b.below);
        Map<Monomial, Double> sum = new HashMap<>(alike ? a.above : product(a.above, b.below));
        (alike ? b.above : product(b.above, a.below)).forEach((term, number) -> sum.merge(term, number, Double::sum));
        sum.values().removeIf(number -> number == 0);
        return new Fraction(sum, alike ? a.below : product(a.below, b.below));
    }

    private static Fraction times(Fraction a, Fraction b) throws NoPolynomial {
        return new Fraction(product(a.above, b.above), product(a.below, b.below));
    }

    private static Map<Monomial, Double> product(Map<Monomial, Double> a, Map<Monomial, Double> b) throws NoPolynomial {
        if ((long) a.size() * b.size() > MOST_TERMS) {
            throw new NoPolynomial();
        }
        Map<Monomial, Double> product = Sparse.product(a, b);
        if (product.keySet().stream().anyMatch(term -> term.degree() > MOST_DEGREE)) {
            throw new NoPolynomial();
        }
        return product;
    }
}
