package org.vanishingideal.border.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vanishingideal.api.Layers;
import org.vanishingideal.api.Products;

/** {@code O}: the nonvanishing monomials, numbered as the layers number them. It holds every divisor of each. */
final class OrderIdeal {
    private final List<Monomial> terms;
    private final Map<Monomial, Integer> positions = new HashMap<>();

    private OrderIdeal(List<Monomial> terms) {
        this.terms = List.copyOf(terms);
        terms.forEach(term -> positions.put(term, positions.size()));
    }

    /** Returns {@code O = {1}}. */
    static OrderIdeal start(int variables) {
        return new OrderIdeal(List.of(Monomial.one(variables)));
    }

    OrderIdeal with(List<Monomial> nextDegree) {
        List<Monomial> longer = new ArrayList<>(terms);
        longer.addAll(nextDegree);
        return new OrderIdeal(longer);
    }

    List<Monomial> terms() {
        return terms;
    }

    int positionOf(Monomial term) {
        return Objects.requireNonNull(positions.get(term));
    }

    /**
     * Returns the distinct monomials among some products, less the multiples of leading terms. A monomial is such a
     * multiple exactly when one of its quotients by a variable is outside {@code O}.
     *
     * @param lower the layers whose nonvanishing polynomials are these terms
     */
    Border border(Layers lower, Products offered, Comparator<Monomial> order) {
        int previous = lower.offset(lower.degree());
        Map<Monomial, Integer> firstProduct = new HashMap<>();
        for (int i = 0; i < offered.size(); i++) {
            int variable = lower.degree() == 0
                    ? offered.left(i)
                    : terms.get(1 + offered.left(i)).variables().findFirst().orElseThrow();
            firstProduct.putIfAbsent(terms.get(previous + offered.right(i)).times(variable), i);
        }
        List<Monomial> kept = firstProduct.keySet().stream()
                .filter(term -> term.variables().allMatch(k -> positions.containsKey(term.over(k))))
                .sorted(order)
                .toList();
        int[] left =
                kept.stream().map(firstProduct::get).mapToInt(offered::left).toArray();
        int[] right =
                kept.stream().map(firstProduct::get).mapToInt(offered::right).toArray();
        return new Border(kept, Products.of(left, right));
    }

    /**
     * The terms that one degree examines.
     *
     * @param terms in ascending term order
     * @param products how to form each of them
     */
    record Border(List<Monomial> terms, Products products) {}
}
