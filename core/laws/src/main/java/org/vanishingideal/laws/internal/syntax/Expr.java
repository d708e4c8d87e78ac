package org.vanishingideal.laws.internal.syntax;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.vanishingideal.spi.TermFunction;

/** The tree of an expression. Sums and products are flat, so its depth is that of its brackets. Immutable. */
public sealed interface Expr extends Serializable {
    /** Returns the expressions directly inside it. */
    default List<Expr> parts() {
        return List.of();
    }

    /** Returns the same expression around other {@link #parts()}. */
    default Expr with(List<Expr> others) {
        return this;
    }

    /** Returns it and all expressions inside it, in reading order. */
    default Stream<Expr> all() {
        return Stream.concat(Stream.of(this), parts().stream().flatMap(Expr::all));
    }

    /** Returns the names of the columns in it, in reading order and with repeats. */
    default Stream<String> columns() {
        return all().flatMap(part -> part instanceof Name name ? Stream.of(name.name()) : Stream.empty());
    }

    /** Returns it with other names for its columns. */
    default Expr renamed(UnaryOperator<String> names) {
        return this instanceof Name name
                ? new Name(names.apply(name.name()))
                : with(parts().stream().map(part -> part.renamed(names)).toList());
    }

    /** Returns a number of either sign. */
    static Expr of(BigDecimal value) {
        return value.signum() < 0 ? new Negative(new Literal(value.negate())) : new Literal(value);
    }

    /** Returns the sum of any number of terms. */
    static Expr sum(List<Expr> terms) {
        return terms.isEmpty() ? of(BigDecimal.ZERO) : terms.size() == 1 ? terms.get(0) : new Sum(terms);
    }

    /** Returns the product of any number of factors. */
    static Expr product(List<Expr> factors) {
        return factors.isEmpty() ? of(BigDecimal.ONE) : factors.size() == 1 ? factors.get(0) : new Product(factors);
    }

    /** Returns a whole power, or the base if that is the first. */
    static Expr power(Expr base, int exponent) {
        return exponent == 1 ? base : new Power(base, of(BigDecimal.valueOf(exponent)));
    }

    /** A number that is not negative. */
    record Literal(BigDecimal value) implements Expr {
        public Literal {
            value = value.stripTrailingZeros();
        }
    }

    /** A category or a date, in double quotes. */
    record Text(String text) implements Expr {}

    /** A column. */
    record Name(String name) implements Expr {}

    /** The constant. */
    record Pi() implements Expr {}

    /** In a tolerance, so many percent of the left side. */
    record Percent(BigDecimal value) implements Expr {
        public Percent {
            value = value.stripTrailingZeros();
        }
    }

    /** In a tolerance, what the rounding of some columns explains; of all, if none is named. */
    record Rounding(List<Expr> parts) implements Expr {
        @Override
        public Expr with(List<Expr> others) {
            return new Rounding(others);
        }
    }

    /** A negated expression. In a sum, it is subtracted. */
    record Negative(Expr of) implements Expr {
        @Override
        public List<Expr> parts() {
            return List.of(of);
        }

        @Override
        public Expr with(List<Expr> others) {
            return new Negative(others.get(0));
        }
    }

    /** A factor by which a product divides. It is never the first. */
    record Divisor(Expr of) implements Expr {
        @Override
        public List<Expr> parts() {
            return List.of(of);
        }

        @Override
        public Expr with(List<Expr> others) {
            return new Divisor(others.get(0));
        }
    }

    /** Two or more terms. */
    record Sum(List<Expr> parts) implements Expr {
        public Sum {
            parts = List.copyOf(parts);
        }

        @Override
        public Expr with(List<Expr> others) {
            return new Sum(others);
        }
    }

    /** Two or more factors. */
    record Product(List<Expr> parts) implements Expr {
        public Product {
            parts = List.copyOf(parts);
        }

        @Override
        public Expr with(List<Expr> others) {
            return new Product(others);
        }
    }

    /** A power. */
    record Power(Expr base, Expr exponent) implements Expr {
        @Override
        public List<Expr> parts() {
            return List.of(base, exponent);
        }

        @Override
        public Expr with(List<Expr> others) {
            return new Power(others.get(0), others.get(1));
        }
    }

    /** A function of a term family, with its arguments. */
    record Call(TermFunction function, List<Expr> parts) implements Expr {
        public Call {
            parts = List.copyOf(parts);
        }

        /** Tells whether it sees other rows than its own. */
        public boolean spansRows() {
            return function.scope() != TermFunction.Scope.ROW;
        }

        @Override
        public Expr with(List<Expr> others) {
            return new Call(function, others);
        }
    }
}
