package org.vanishingideal.laws.internal.syntax;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.laws.internal.print.TextPrinter;

/**
 * One law: {@code CLAIM [within TOLERANCE] [if CONDITION] [by GROUP]}. Immutable.
 *
 * @param within empty if the {@link #subject()} was computed from the other cells as they are written
 * @param by the columns whose cells name a row's group
 */
public record Law(
        Claim claim, List<Allowance> within, @Nullable Claim condition, List<String> by) implements Serializable {
    /** Copies the lists. */
    public Law {
        within = List.copyOf(within);
        by = List.copyOf(by);
    }

    /** Returns {@code left = right}, and nothing more. */
    public static Law of(Expr left, Expr right) {
        return new Law(Claim.equation(left, right), List.of(), null, List.of());
    }

    /** Returns the one column on the left of an equation; or else the column that stands alone on its right. */
    public static Optional<String> subject(Expr left, Expr right) {
        List<String> named = left.columns().distinct().toList();
        if (named.size() == 1) {
            return Optional.of(named.get(0));
        }
        return right instanceof Expr.Name name ? Optional.of(name.name()) : Optional.empty();
    }

    /** Returns the column that it gives, if it is an equation. */
    public Optional<String> subject() {
        return equation()
                .flatMap(chain -> subject(chain.sides().get(0), chain.sides().get(1)));
    }

    /** Returns its claim, if that is a single equation. */
    public Optional<Claim.Chain> equation() {
        return claim instanceof Claim.Chain chain && chain.isEquation() ? Optional.of(chain) : Optional.empty();
    }

    /** Returns the expressions of its claim and its condition. */
    public Stream<Expr> expressions() {
        return Stream.concat(claim.expressions(), Stream.ofNullable(condition).flatMap(Claim::expressions));
    }

    /** Returns every column that it names, once. */
    public List<String> columns() {
        Stream<Expr> amounts = within.stream().map(Allowance::amount);
        return Stream.concat(Stream.concat(expressions(), amounts).flatMap(Expr::columns), by.stream())
                .distinct()
                .toList();
    }

    /** Tells whether it looks at other rows than the one that it judges. */
    public boolean spansRows() {
        return Stream.concat(expressions(), within.stream().map(Allowance::amount))
                .flatMap(Expr::all)
                .anyMatch(part -> part instanceof Expr.Call call && call.spansRows());
    }

    /** Tells whether it allows for no noise. A fitted constant's uncertainty may come on top of the rounding. */
    public boolean isExact() {
        return within.stream().allMatch(Allowance::isRounding);
    }

    /** Returns it with another tolerance. */
    public Law within(List<Allowance> other) {
        return new Law(claim, other, condition, by);
    }

    /** Returns it with other names for its columns. */
    public Law renamed(UnaryOperator<String> names) {
        UnaryOperator<Expr> change = expression -> expression.renamed(names);
        return new Law(
                claim.map(change),
                within.stream().map(allowance -> allowance.renamed(names)).toList(),
                condition == null ? null : condition.map(change),
                by.stream().map(names).toList());
    }

    /** Returns its line without the tolerance. */
    public String statement() {
        return within(List.of()).toString();
    }

    /** Returns its line, which parses back to an equal law. */
    @Override
    public String toString() {
        return TextPrinter.law(this);
    }
}
