package org.vanishingideal.discovery.internal.propose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.propose.Pursuit.Guess;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.linalg.internal.Vectors;

/** Finds monomials that are nearly constant, of any degree: they are linear relations among logarithms. Immutable. */
final class PowerLaws {
    private final Batch batch;
    private final Dictionary logarithms;

    PowerLaws(Batch batch) {
        this.batch = batch;
        List<Monomial> terms = new ArrayList<>(List.of(Monomial.ONE));
        for (int column : batch.columns()) {
            if (batch.profile(column).varies()) {
                terms.add(Monomial.of(column, 1));
            }
        }
        double[][] values = new double[batch.size()][];
        Arrays.setAll(
                values,
                i -> Vectors.of(terms.size(), t -> {
                    double cell = t == 0 ? Math.E : batch.cells(terms.get(t).column(0))[i];
                    return cell == 0 ? 0 : Math.log(Math.abs(cell));
                }));
        logarithms = Dictionary.of(terms, values);
    }

    /** Returns monomials with a positive power of a column, the most nearly constant first. */
    List<Monomial> with(int column) {
        int[] start = logarithms.places(List.of(Monomial.ONE, Monomial.of(column, 1)));
        double[] pulls = new double[logarithms.size()];
        pulls[start[1]] = 1;
        double[] weights = usable(new int[] {column});
        List<Guess> trail = List.of();
        int best = 0;
        for (int round = 0; round < Budget.ROUNDS; round++) {
            trail = new Pursuit(logarithms, weights, pulls).from(start, Math.min(Budget.TERMS, batch.size() / 2));
            if (trail.isEmpty()) {
                return List.of();
            }
            List<Guess> guesses = trail;
            best = Vectors.largest(Vectors.of(
                    trail.size(),
                    k -> -batch.size() * Math.log(guesses.get(k).error() + 1e-12)
                            - 4 * guesses.get(k).size()));
            weights = reweighed(trail.get(best));
        }
        Set<Monomial> found = new LinkedHashSet<>();
        for (Guess guess : trail.subList(best, Math.min(best + 2, trail.size()))) {
            addRounded(guess, column, found);
        }
        return List.copyOf(found);
    }

    /** Rounds the powers as they are, and doubled, and times the least number that makes them nearly whole. */
    private static void addRounded(Guess guess, int column, Set<Monomial> found) {
        List<Monomial> others = new ArrayList<>();
        for (int root = 1; root <= Budget.HIGHEST_ROOT; root++) {
            Monomial product = Monomial.ONE;
            double furthest = 0;
            for (int t = 0; t < guess.size(); t++) {
                double power = guess.terms().get(t).size() == 0 ? 0 : root * guess.coefficients()[t];
                int whole = (int) Math.max(-99, Math.min(99, Math.rint(power)));
                furthest = Math.max(furthest, Math.abs(power - whole));
                product = product.times(guess.terms().get(t), whole);
            }
            if (product.powerOf(column) > 0 && product.size() > 1) {
                if (furthest < 0.15) {
                    found.add(product);
                    break;
                }
                if (root <= 2) {
                    others.add(product);
                }
            }
        }
        found.addAll(others);
    }

    private double[] reweighed(Guess guess) {
        double[] weights = usable(Monomial.columns(guess.terms()));
        double[] misses = new double[batch.size()];
        int[] places = logarithms.places(guess.terms());
        for (int t = 0; t < places.length; t++) {
            Vectors.add(misses, guess.coefficients()[t], logarithms.column(places[t], weights));
        }
        int[] used = Vectors.where(misses.length, i -> weights[i] > 0);
        if (used.length == 0) {
            return weights;
        }
        double limit = Vectors.quantile(Vectors.sizes(Vectors.pick(misses, used)), Thresholds.TRUSTED) + 1e-14;
        return Vectors.of(misses.length, i -> weights[i] / (1 + Math.pow(misses[i] / limit, 2)));
    }

    private double[] usable(int[] columns) {
        double[] usable = batch.whole(columns);
        for (int column : columns) {
            Arrays.setAll(usable, i -> batch.cells(column)[i] == 0 ? 0 : usable[i]);
        }
        return usable;
    }
}
