package org.vanishingideal.laws.internal.kernel;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.laws.internal.algebra.Polynomials;
import org.vanishingideal.laws.internal.print.TextPrinter;
import org.vanishingideal.laws.internal.syntax.Allowance;
import org.vanishingideal.laws.internal.syntax.Claim;
import org.vanishingideal.laws.internal.syntax.Codes;
import org.vanishingideal.laws.internal.syntax.Expr;
import org.vanishingideal.laws.internal.syntax.Law;
import org.vanishingideal.spi.TermFunction;

/** Translates one law into rules: for its own row, or for the next row as the row before sees it. */
final class Translation {
    /** Larger whole powers go through logarithms, as all others do. */
    private static final int MOST_FACTORS = 64;

    private static final Node PI = Node.Constant.of(new BigDecimal("3.14159265358979323846264338327950288"));
    private static final Expr ONE = Expr.of(BigDecimal.ONE);
    private static final TermFunction POWER = TermFunction.of("power", 2, 2, in -> StrictMath.pow(in[0], in[1]))
            .withSlopes((in, place) -> place == 0
                    ? in[1] * StrictMath.pow(in[0], in[1] - 1)
                    : StrictMath.pow(in[0], in[1]) * StrictMath.log(in[0]));
    private static final TermFunction SIZE = TermFunction.of("size", Math::abs).withSlope(Math::signum);

    private final Compilation whole;
    private final Law law;

    /** The first slot of the row that is judged. */
    private final int offset;

    private final Set<Integer> used = new TreeSet<>();

    /** What a percentage and {@code rounding} refer to, while a tolerance is translated. */
    private record Sides(Node base, Node miss, Expr left, Expr right) {}

    private @Nullable Sides sides;

    Translation(Compilation whole, Law law, int offset) {
        this.whole = whole;
        this.law = law;
        this.offset = offset;
    }

    List<Rule> rules(int index) {
        if (!(law.claim() instanceof Claim.Chain chain)) {
            Test claim = test(law.claim());
            List<Node> choices = law.claim() instanceof Claim.Among among && among.value() instanceof Expr.Name
                    ? among.choices().stream().map(this::node).toList()
                    : List.of();
            return List.of(rule(index, claim, slots(), choices));
        }
        List<Rule> rules = new ArrayList<>();
        for (int k = 0; k < chain.relations().size(); k++) {
            used.clear();
            Expr left = chain.sides().get(k);
            Expr right = chain.sides().get(k + 1);
            Node miss = miss(left, right);
            int[] compared = slots();
            Claim.Relation relation = chain.relations().get(k);
            Node allowed = allowed(new Sides(node(left), miss, left, right), relation);
            rules.add(rule(index, new Test.Comparison(miss, relation, allowed), compared, List.of()));
        }
        return rules;
    }

    private Rule rule(int index, Test claim, int[] compared, List<Node> choices) {
        Test condition = law.condition() == null ? null : test(law.condition());
        return new Rule(
                index,
                offset == 0 ? Rule.Role.OWN : Rule.Role.NEXT_ROW,
                claim,
                condition,
                compared,
                slots(),
                choices,
                Arrays.stream(compared).map(whole::sign).toArray());
    }

    int[] slots() {
        return used.stream().mapToInt(Integer::intValue).toArray();
    }

    private @Nullable Node allowed(Sides compared, Claim.Relation relation) {
        if (law.within().isEmpty()) {
            return Law.subject(compared.left, compared.right)
                    .filter(subject -> relation == Claim.Relation.EQUAL)
                    .map(subject -> ownRounding(compared, subject))
                    .orElse(null);
        }
        List<Node> parts = new ArrayList<>();
        List<Integer> noisy = new ArrayList<>();
        List<Node> sizes = new ArrayList<>();
        for (Allowance allowance : law.within()) {
            if (allowance.column() == null) {
                sides = compared;
                parts.add(node(allowance.amount()));
            } else {
                Expr cell = new Expr.Name(allowance.column());
                sides = new Sides(node(cell), node(cell), cell, cell);
                noisy.add(offset + whole.slot(allowance.column()));
                sizes.add(node(allowance.amount()));
            }
        }
        if (!noisy.isEmpty()) {
            int[] slots = noisy.stream().mapToInt(Integer::intValue).toArray();
            parts.add(noise(compared, slots, sizes.toArray(Node[]::new)));
        }
        return new Node.Chain(true, parts.toArray(Node[]::new));
    }

    private Node ownRounding(Sides compared, String subject) {
        int slot = offset + whole.slot(subject);
        return compared.left instanceof Expr.Name && compared.right.columns().noneMatch(subject::equals)
                ? new Reach.Side(slot)
                : new Reach.Rounding(compared.miss, new int[] {slot});
    }

    /** Noise may carry a divisor through 0, so it is followed through the law with its denominators cleared. */
    private Node noise(Sides compared, int[] slots, Node[] sizes) {
        List<Expr> divisors = Stream.of(compared.left, compared.right)
                .flatMap(Expr::all)
                .filter(Expr.Divisor.class::isInstance)
                .map(divisor -> divisor.parts().get(0))
                .distinct()
                .toList();
        Node below = node(Expr.product(divisors));
        Node cleared = new Reach.Noise(new Node.Chain(false, compared.miss, below), slots, sizes);
        return new Node.Chain(false, cleared, new Node.Power(new Application(SIZE, below), -1));
    }

    private Test test(Claim claim) {
        if (claim instanceof Claim.Joined joined) {
            return new Test.Joined(
                    joined.all(), joined.claims().stream().map(this::test).toList());
        }
        List<Expr> all = claim.expressions().toList();
        List<Test> tests = new ArrayList<>();
        for (int k = 1; k < all.size(); k++) {
            tests.add(
                    claim instanceof Claim.Chain chain
                            ? new Test.Comparison(
                                    miss(all.get(k - 1), all.get(k)),
                                    chain.relations().get(k - 1),
                                    null)
                            : new Test.Comparison(miss(all.get(0), all.get(k)), Claim.Relation.EQUAL, null));
        }
        return new Test.Joined(claim instanceof Claim.Chain, tests);
    }

    private Node miss(Expr left, Expr right) {
        return new Node.Chain(true, node(left), new Node.Negative(node(right)));
    }

    Node node(Expr expression) {
        if (expression instanceof Expr.Literal literal) {
            return Node.Constant.of(literal.value());
        }
        if (expression instanceof Expr.Text text) {
            return new Node.Constant(Codes.of(text.text()), 0);
        }
        if (expression instanceof Expr.Name name) {
            return slot(whole.slot(name.name()));
        }
        if (expression instanceof Expr.Negative negative) {
            return new Node.Negative(node(negative.of()));
        }
        if (expression instanceof Expr.Divisor divisor) {
            return new Node.Power(node(divisor.of()), -1);
        }
        if (expression instanceof Expr.Sum || expression instanceof Expr.Product) {
            return new Node.Chain(expression instanceof Expr.Sum, nodes(expression.parts()));
        }
        if (expression instanceof Expr.Power power) {
            int exponent = Polynomials.wholeNumber(power.exponent()).orElse(0);
            return exponent != 0 && Math.abs(exponent) <= MOST_FACTORS
                    ? new Node.Power(node(power.base()), exponent)
                    : new Application(POWER, nodes(power.parts()));
        }
        if (expression instanceof Expr.Call call) {
            return call(call);
        }
        return expression instanceof Expr.Pi ? PI : tolerated(expression, Objects.requireNonNull(sides));
    }

    private Node tolerated(Expr expression, Sides of) {
        if (expression instanceof Expr.Percent percent) {
            return new Node.Chain(
                    false, Node.Constant.of(percent.value().movePointLeft(2)), new Application(SIZE, of.base));
        }
        if (expression.parts().size() == 1
                && expression.parts().get(0) instanceof Expr.Name own
                && own.equals(of.left)) {
            return ownRounding(of, own.name());
        }
        Translation named = new Translation(whole, law, offset);
        named.nodes(expression.parts().isEmpty() ? List.of(of.left, of.right) : expression.parts());
        return new Reach.Rounding(of.miss, named.slots());
    }

    private Node call(Expr.Call call) {
        TermFunction function = call.function();
        String label = TextPrinter.of(call);
        return switch (function.scope()) {
            case ROW -> new Application(function, nodes(call.parts()));
            case EARLIER_ROWS -> earlier(whole.term(law, function, call.parts().get(0), label));
            case GROUP ->
                new Application(
                        function,
                        sum(call.parts().isEmpty() ? ONE : call.parts().get(0), label),
                        sum(ONE, label));
        };
    }

    /** Seen from the row before, the next row's term is a function of that row's own slots. */
    private Node earlier(Term term) {
        if (offset == 0) {
            return slot(term.slot());
        }
        Arrays.stream(term.inputs()).forEach(used::add);
        return term.source();
    }

    private Node sum(Expr argument, String label) {
        return new Node.Chain(true, slot(whole.term(law, null, argument, label).slot()), node(argument));
    }

    private Node slot(int index) {
        used.add(offset + index);
        return new Node.Slot(offset + index);
    }

    private Node[] nodes(List<Expr> expressions) {
        return expressions.stream().map(this::node).toArray(Node[]::new);
    }
}
