package org.vanishingideal.discovery.internal.propose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.propose.Pursuit.Guess;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Seeks short polynomials that give one column. It runs a {@link Pursuit}, weighs the rows by what the result says of
 * them, and runs it again, so that wrong rows and heavy tails lose their say. That is iteratively reweighted least
 * squares, with Cauchy's weights. It serves one thread.
 */
final class Solver {
    private final Batch batch;
    private final int column;
    private final double[] cells;
    private final List<Sparse> proposals = new ArrayList<>();
    private final Trial plain;
    private Trial best;

    Solver(Batch batch, int column) {
        this.batch = batch;
        this.column = column;
        cells = batch.cells(column);
        plain = power(1);
        best = plain;
    }

    /** Returns the guess that a power of the column is constant. */
    Trial power(int power) {
        Monomial term = Monomial.of(column, power);
        double centre = Vectors.median(batch.values(term));
        return new Trial(List.of(Monomial.ONE, term), new double[] {-centre, 1});
    }

    /** Returns the guess with the given terms, whose coefficients are in the units of the batch. */
    Trial trial(List<Monomial> terms, double[] coefficients) {
        return new Trial(terms, coefficients);
    }

    int column() {
        return column;
    }

    Trial best() {
        return best;
    }

    /** Returns the share of the column's variation that a guess leaves. */
    double share(Trial trial) {
        return Math.exp(trial.misfit - plain.misfit);
    }

    boolean isSolved() {
        return share(best) < Thresholds.UNROUNDED;
    }

    List<Sparse> proposals() {
        return proposals;
    }

    /** Picks from one dictionary, and returns the best guess. Each round starts anew from the terms of {@code start}. */
    Trial pick(Dictionary dictionary, Trial start, int most) {
        return improve(start, trial -> run(dictionary, trial, start.terms, most));
    }

    /** Goes on from a guess, each round with a dictionary of its own, and returns the best guess. */
    Trial grow(Trial start, Function<List<Monomial>, List<Monomial>> neighbours, int further) {
        return improve(start, trial -> {
            Dictionary dictionary = Dictionary.of(neighbours.apply(trial.terms), batch);
            return run(dictionary, trial, trial.terms, trial.terms.size() + further);
        });
    }

    private Trial improve(Trial start, Function<Trial, @Nullable Trial> round) {
        Trial kept = start;
        Trial current = start;
        int failures = 0;
        for (int k = 0; k < Budget.STEPS && failures < 2 && share(kept) > Thresholds.UNROUNDED; k++) {
            current = round.apply(current);
            if (current == null) {
                break;
            }
            failures += current.score() < kept.score() - 0.05 ? 0 : k == 0 || share(current) < Thresholds.WORTH ? 1 : 2;
            kept = current.score() < kept.score() ? current : kept;
        }
        best = kept.score() < best.score() ? kept : best;
        return kept;
    }

    private @Nullable Trial run(Dictionary dictionary, Trial by, List<Monomial> start, int most) {
        double[] pulls = dictionary.products(by.directions);
        for (int t = 0; t < pulls.length; t++) {
            pulls[t] *= dictionary.term(t).powerOf(column);
        }
        List<Guess> trail = new Pursuit(dictionary, by.weights, pulls)
                .from(dictionary.places(start), Math.min(most, batch.size() / 2));
        Guess fine = cheapest(trail, Thresholds.TERM, Integer.MAX_VALUE);
        if (fine == null) {
            return null;
        }
        Trial trial = new Trial(fine.terms(), fine.coefficients());
        if (share(trial) < Thresholds.WORTH) {
            // The shorter ones are the rivals that a longer one has to beat.
            for (Guess guess : Arrays.asList(
                    fine,
                    cheapest(trail, Math.max(2 * Thresholds.TERM, batch.size() / 4.0), Integer.MAX_VALUE),
                    cheapest(trail, Thresholds.TERM, Thresholds.SHORT_TERMS))) {
                if (guess != null && (guess.error() < fine.error() / share(trial) * Thresholds.WORTH)) {
                    proposals.add(batch.polynomial(guess.terms(), guess.coefficients()));
                }
            }
        }
        return trial;
    }

    private @Nullable Guess cheapest(List<Guess> trail, double price, int mostTerms) {
        Guess cheapest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Guess guess : trail) {
            double cost = batch.size() * Math.log(Math.max(guess.error(), 1e-13)) + price * guess.size();
            if (guess.size() > 1 && guess.size() <= mostTerms && cost < least) {
                least = cost;
                cheapest = guess;
            }
        }
        return cheapest;
    }

    /** A guess, and the weights that it gives the rows. */
    final class Trial {
        private final List<Monomial> terms;
        private final double[] coefficients;
        private final double[] weights;

        /** Their inner product with a monomial's values, times its power of the column, is its mean weighted slope. */
        private final double[] directions;

        /** The logarithm of the typical error in the column. */
        private final double misfit;

        private Trial(List<Monomial> terms, double[] coefficients) {
            this.terms = terms;
            this.coefficients = coefficients;
            int rows = batch.size();
            double[] values = new double[rows];
            double[] turns = new double[rows]; // the column times the slope by it
            double[] linear = new double[rows];
            for (int t = 0; t < coefficients.length; t++) {
                Monomial term = terms.get(t);
                int power = term.powerOf(column);
                Vectors.add(values, coefficients[t], batch.values(term));
                if (power != 0) {
                    Vectors.add(linear, power * coefficients[t], batch.values(term.over(Monomial.of(column, 1))));
                }
            }
            Arrays.setAll(turns, i -> linear[i] * cells[i]);
            double[] slopes = Vectors.sizes(linear);
            double floor = Vectors.median(slopes) / 20 + Vectors.mean(slopes) / 1e3 + Double.MIN_NORMAL;
            double[] whole = batch.whole(Monomial.columns(terms));
            double[] even = Vectors.of(rows, i -> slopes[i] + floor);
            double[] growing = Vectors.of(rows, i -> even[i] * (Math.abs(cells[i]) + 0.1));
            double evenCost = cost(values, even, whole);
            double growingCost = cost(values, growing, whole);
            // Where the guess is poor, its misses grow with the column for that reason alone, and so would the next's.
            double[] units = evenCost < growingCost ? even : growing;
            misfit = Math.min(evenCost, growingCost) - Vectors.meanLog2(even) * Math.log(2);
            double[] sizes = Vectors.quotients(values, units);
            double limit = 2 * typical(sizes, whole);
            weights = Vectors.of(rows, i -> whole[i] / units[i] / (1 + Math.pow(sizes[i] / limit, 2)));
            directions = Vectors.of(rows, i -> weights[i] * Math.signum(turns[i]) / (Math.abs(cells[i]) + 0.1));
            double total = Vectors.dot(directions, turns);
            Arrays.setAll(directions, i -> directions[i] * Math.sqrt(rows) / total);
        }

        List<Monomial> terms() {
            return terms;
        }

        /**
         * Returns {@code a^2 - b^2}, where {@code a} is the largest term with the column, and {@code b} the sum of the
         * largest without it. It is as good as they are, and a start for a formula with a square root.
         */
        Optional<Trial> squared(int others) {
            List<Integer> largest = IntStream.range(0, terms.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(t -> -Math.abs(coefficients[t])
                            * Vectors.norm(Vectors.multiply(batch.values(terms.get(t)), weights))))
                    .toList();
            Optional<Integer> own = largest.stream()
                    .filter(t -> terms.get(t).powerOf(column) == 1)
                    .findFirst();
            List<Integer> rest = largest.stream()
                    .filter(t -> terms.get(t).powerOf(column) == 0)
                    .limit(others)
                    .toList();
            if (own.isEmpty() || rest.size() < others) {
                return Optional.empty();
            }
            Map<Monomial, Double> square = new TreeMap<>();
            square.put(terms.get(own.get()).times(terms.get(own.get())), Math.pow(coefficients[own.get()], 2));
            for (int a : rest) {
                for (int b : rest) {
                    square.merge(terms.get(a).times(terms.get(b)), -coefficients[a] * coefficients[b], Double::sum);
                }
            }
            return Optional.of(new Trial(
                    List.copyOf(square.keySet()),
                    square.values().stream().mapToDouble(Double::doubleValue).toArray()));
        }

        double score() {
            return misfit + Thresholds.TERM * terms.size() / batch.size();
        }

        private static double cost(double[] values, double[] units, double[] whole) {
            double[] sizes = Vectors.quotients(values, units);
            double limit = 2 * typical(sizes, whole);
            double sum = 0;
            for (int i = 0; i < sizes.length; i++) {
                sum += whole[i] * Math.min(sizes[i], limit);
            }
            return Math.log(sum / Vectors.dot(whole, whole) + 1e-15) + Vectors.meanLog2(units) * Math.log(2);
        }

        private static double typical(double[] sizes, double[] whole) {
            double[] present = Vectors.pick(sizes, Vectors.where(sizes.length, i -> whole[i] > 0));
            return present.length == 0
                    ? 1
                    : Vectors.quantile(present, Thresholds.TRUSTED) + 1e-9 * Vectors.mean(present) + 1e-15;
        }
    }
}
