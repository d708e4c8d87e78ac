package org.vanishingideal.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A polynomial written out in monomials.
 *
 * @param variables the names of the variables
 * @param terms none zero and no two alike; highest degree first, and within a degree lexicographic
 */
public record Polynomial(List<String> variables, List<Term> terms) {
    private static final Comparator<Term> READING_ORDER = (a, b) -> {
        int order = Integer.compare(b.degree(), a.degree());
        for (int k = 0; order == 0 && k < a.exponents().size(); k++) {
            order = b.exponents().get(k).compareTo(a.exponents().get(k));
        }
        return order;
    };

    /** Takes terms in any order, adds up like ones, and drops zeros. */
    public Polynomial {
        variables = List.copyOf(variables);
        terms = collect(terms, variables.size());
    }

    /** Returns the sum of the terms. */
    public static Polynomial of(List<String> variables, Term... terms) {
        return new Polynomial(variables, List.of(terms));
    }

    private static List<Term> collect(Collection<Term> terms, int variables) {
        Map<List<Integer>, Term> sums = new LinkedHashMap<>();
        for (Term term : terms) {
            if (term.exponents().size() != variables) {
                throw new InputException("A term has the exponents " + term.exponents() + ", but there are " + variables
                        + " variables.");
            }
            sums.merge(term.exponents(), term, (a, b) -> new Term(a.coefficient() + b.coefficient(), a.exponents()));
        }
        return sums.values().stream()
                .filter(term -> term.coefficient() != 0)
                .sorted(READING_ORDER)
                .toList();
    }

    /** Returns the highest degree of a term; 0 for the zero polynomial. */
    public int degree() {
        return terms.isEmpty() ? 0 : terms.get(0).degree();
    }

    /** Returns the coefficient of the monomial with the given exponents; 0 if there is no such term. */
    public double coefficient(int... exponents) {
        List<Integer> wanted = Term.of(1, exponents).exponents();
        return terms.stream()
                .filter(term -> term.exponents().equals(wanted))
                .mapToDouble(Term::coefficient)
                .sum();
    }

    /** Returns the Euclidean norm of the coefficients. */
    public double coefficientNorm() {
        return terms.stream().mapToDouble(Term::coefficient).reduce(0, Math::hypot);
    }

    /** Returns the value at a point. */
    public double value(double... point) {
        if (point.length != variables.size()) {
            throw new InputException("A point in " + variables + " has " + variables.size() + " values, but this has "
                    + point.length + ".");
        }
        return terms.stream().mapToDouble(term -> term.value(point)).sum();
    }

    /** Returns the value at each point. Columns are matched as by {@link Points#matching}. */
    public double[] values(Points points) {
        Points matched = points.matching(variables);
        return IntStream.range(0, matched.size())
                .mapToDouble(i -> value(matched.row(i)))
                .toArray();
    }

    /** Returns the partial derivative by the variable with the given index. */
    public Polynomial derivative(int variable) {
        List<Term> derived = new ArrayList<>();
        for (Term term : terms) {
            List<Integer> exponents = new ArrayList<>(term.exponents());
            int power = exponents.get(variable);
            if (power > 0) {
                exponents.set(variable, power - 1);
                derived.add(new Term(power * term.coefficient(), exponents));
            }
        }
        return new Polynomial(variables, derived);
    }

    /** Returns the gradient at a point. */
    public double[] gradient(double... point) {
        return IntStream.range(0, variables.size())
                .mapToDouble(k -> derivative(k).value(point))
                .toArray();
    }

    /**
     * Returns text such as {@code 0.5*x^2 - x*y + 3}. A name that is not a plain word is put in backquotes.
     *
     * @param digits the significant digits of a coefficient
     */
    public String format(int digits) {
        return Notation.polynomial(this, digits, Integer.MAX_VALUE);
    }

    /** As {@link #format(int)}, but ends in {@code + ... (n more terms)} where it would pass {@code width} letters. */
    public String format(int digits, int width) {
        return Notation.polynomial(this, digits, width);
    }

    /** Returns the text with 4 significant digits. */
    @Override
    public String toString() {
        return format(Notation.DIGITS);
    }
}
