package org.vanishingideal.truncated.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The monomials that were kept, followed by those that arise when they are multiplied by a variable. */
final class Support {
    private final List<Monomial> monomials;
    private final int[][] successors;

    private Support(List<Monomial> kept, int variables) {
        monomials = new ArrayList<>(kept);
        successors = new int[variables][kept.size()];
        Map<Monomial, Integer> places = new HashMap<>();
        for (int i = 0; i < kept.size(); i++) {
            places.put(kept.get(i), i);
        }
        for (int i = 0; i < kept.size(); i++) {
            for (int k = 0; k < variables; k++) {
                successors[k][i] = places.computeIfAbsent(kept.get(i).times(k), added -> {
                    monomials.add(added);
                    return monomials.size() - 1;
                });
            }
        }
    }

    /** Returns the support of degree 1: the constant, then the variables in their order. */
    static Support linear(int variables) {
        return new Support(List.of(new Monomial(new int[0])), variables);
    }

    /** Returns the support of the next degree, given the positions of the monomials to keep. */
    Support keep(int[] positions) {
        return new Support(Arrays.stream(positions).mapToObj(monomials::get).toList(), successors.length);
    }

    int size() {
        return monomials.size();
    }

    int degree(int position) {
        return monomials.get(position).factors.length;
    }

    /** Returns multiplication by each variable, as a map from the kept monomials to positions here. */
    int[][] successors() {
        return successors;
    }

    /** A monomial as the sorted indices of its variables, each as often as its exponent says. */
    private static final class Monomial {
        final int[] factors;

        Monomial(int[] factors) {
            this.factors = factors;
        }

        Monomial times(int variable) {
            int[] longer = Arrays.copyOf(factors, factors.length + 1);
            longer[factors.length] = variable;
            Arrays.sort(longer);
            return new Monomial(longer);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Monomial monomial && Arrays.equals(factors, monomial.factors);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(factors);
        }
    }
}
