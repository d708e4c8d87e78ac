package org.vanishingideal.laws.internal.syntax;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What is true or false of a row: the statement of a law, or its condition. Immutable. */
public sealed interface Claim extends Serializable {
    /** Returns the expressions that it compares, in reading order. */
    Stream<Expr> expressions();

    /** Returns it with each of those changed. */
    Claim map(UnaryOperator<Expr> change);

    /** Returns the comparisons and lists in it, however they are joined. */
    default Stream<Claim> leaves() {
        return Stream.of(this);
    }

    /** Returns {@code left = right}. */
    static Chain equation(Expr left, Expr right) {
        return new Chain(List.of(left, right), List.of(Relation.EQUAL));
    }

    /** How two sides compare. */
    enum Relation {
        EQUAL("="),
        UNEQUAL("!="),
        LESS("<"),
        AT_MOST("<="),
        GREATER(">"),
        AT_LEAST(">=");

        private final String sign;

        Relation(String sign) {
            this.sign = sign;
        }

        static Optional<Relation> of(Token token) {
            return Arrays.stream(values())
                    .filter(relation -> token.is(relation.sign))
                    .findFirst();
        }

        /** Tells whether it needs an order, which categories lack. */
        public boolean orders() {
            return this != EQUAL && this != UNEQUAL;
        }

        @Override
        public String toString() {
            return sign;
        }
    }

    /** Sides with a relation between each two, such as {@code 0 <= discount <= gross}. */
    record Chain(List<Expr> sides, List<Relation> relations) implements Claim {
        /** Tells whether it is a single equation. */
        public boolean isEquation() {
            return relations.equals(List.of(Relation.EQUAL));
        }

        @Override
        public Stream<Expr> expressions() {
            return sides.stream();
        }

        @Override
        public Claim map(UnaryOperator<Expr> change) {
            return new Chain(sides.stream().map(change).toList(), relations);
        }
    }

    /** A value in a list, such as {@code country in ("DE", "FR")}. */
    record Among(Expr value, List<Expr> choices) implements Claim {
        @Override
        public Stream<Expr> expressions() {
            return Stream.concat(Stream.of(value), choices.stream());
        }

        @Override
        public Claim map(UnaryOperator<Expr> change) {
            return new Among(change.apply(value), choices.stream().map(change).toList());
        }
    }

    /** Claims joined by {@code and} if all must be true, and else by {@code or}. */
    record Joined(boolean all, List<Claim> claims) implements Claim {
        @Override
        public Stream<Expr> expressions() {
            return claims.stream().flatMap(Claim::expressions);
        }

        @Override
        public Claim map(UnaryOperator<Expr> change) {
            return new Joined(
                    all, claims.stream().map(claim -> claim.map(change)).toList());
        }

        @Override
        public Stream<Claim> leaves() {
            return claims.stream().flatMap(Claim::leaves);
        }
    }
}
