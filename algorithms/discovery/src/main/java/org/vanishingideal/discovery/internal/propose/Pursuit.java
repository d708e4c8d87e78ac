package org.vanishingideal.discovery.internal.propose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.kernel.Precision;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Picks few monomials from a dictionary, so that {@code ||A c||} is small while {@code d . c = 1}. It is orthogonal least
 * squares, the form of matching pursuit that adds the monomial that helps most, followed by backward elimination
 * (Chen, Billings and Luo, "Orthogonal least squares methods and their application to non-linear system identification", 1989).
 *
 * <p>{@code A} holds the weighted values. With the mean slopes by one column as the <em>pulls</em> {@code d}, the norm
 * is the error in that column. So a multiple of a loose relation, whose values are tiny, gains nothing. With {@code A =
 * Q R}, the least norm is {@code 1 / ||R^-T d||}.
 */
final class Pursuit {
    private final Dictionary dictionary;
    private final double[] weights;
    private final double[] squares;
    private final double[] pulls;

    /** For each monomial, the squared length and the pull of its part outside the chosen ones. */
    private final double[] left;

    private final double[] pullsLeft;
    private final List<Integer> chosen = new ArrayList<>();
    private final List<double[]> axes = new ArrayList<>();

    /** The columns of {@code R}. */
    private final List<double[]> triangle = new ArrayList<>();

    private double strength;

    /**
     * Some monomials, with their best coefficients.
     *
     * @param error the norm of the weighted values
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Guess(List<Monomial> terms, double[] coefficients, double error) {
        int size() {
            return terms.size();
        }
    }

    Pursuit(Dictionary dictionary, double[] weights, double[] pulls) {
        this.dictionary = dictionary;
        this.weights = weights;
        this.pulls = pulls;
        squares = dictionary.squares(weights);
        left = squares.clone();
        pullsLeft = pulls.clone();
    }

    /** Returns the best guess of each size, the longest first. */
    List<Guess> from(int[] start, int most) {
        for (int place : start) {
            add(place);
        }
        double gained = 0;
        while (chosen.size() < most) {
            int next = mostHelpful();
            double before = strength;
            if (next < 0 || !add(next)) {
                break;
            }
            // After a leap to a hundredth of the error, a step that gains little shows that only rounding is left.
            if (gained > 1e4 && strength < 1.5 * before) {
                break;
            }
            gained = Vectors.ratio(strength, before);
        }
        return trail();
    }

    private int mostHelpful() {
        int best = -1;
        double most = 0;
        int recomputed = 0;
        for (int t = 0; t < left.length; t++) {
            double pull = pullsLeft[t] * pullsLeft[t];
            double length = left[t];
            if (length < Thresholds.UNROUNDED * squares[t]) {
                // Subtraction has worn away its digits, so it is worked out anew if it could be the best.
                boolean could = pull > most * ridge(t) && Double.isFinite(pull);
                length = could && recomputed++ < Budget.FINALISTS ? exactlyLeft(t) : Thresholds.UNROUNDED * squares[t];
            }
            if (pull > most * length && length > 0) {
                most = pull / length;
                best = t;
            }
        }
        return best;
    }

    /** Returns the squared length that a monomial is taken to have, at least, apart from the others. */
    private double ridge(int place) {
        return Precision.ARITHMETIC * Precision.ARITHMETIC * squares[place];
    }

    private double exactlyLeft(int place) {
        double[] rest = rest(place, new double[axes.size()]);
        return Vectors.dot(rest, rest) + ridge(place);
    }

    private double[] rest(int place, double[] parts) {
        double[] rest = dictionary.column(place, weights);
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k < axes.size(); k++) {
                double part = Vectors.dot(axes.get(k), rest);
                parts[k] += part;
                Vectors.add(rest, -part, axes.get(k));
            }
        }
        return rest;
    }

    private boolean add(int place) {
        double[] column = new double[axes.size() + 1];
        double[] rest = rest(place, column);
        double length = Math.sqrt(Vectors.dot(rest, rest) + ridge(place));
        if (!(length > 0 && length < Double.POSITIVE_INFINITY) || chosen.contains(place)) {
            return false;
        }
        column[axes.size()] = length;
        double[] axis = Vectors.times(1 / length, rest);
        double gain = pullsLeft[place] / length;
        double[] overlaps = dictionary.products(Vectors.multiply(axis.clone(), weights));
        Vectors.add(pullsLeft, -gain, overlaps);
        Vectors.add(left, -1, Vectors.multiply(overlaps, overlaps));
        pullsLeft[place] = 0;
        left[place] = Double.POSITIVE_INFINITY;
        strength += gain * gain;
        chosen.add(place);
        axes.add(axis);
        triangle.add(column);
        return true;
    }

    private List<Guess> trail() {
        List<Guess> trail = new ArrayList<>();
        while (!chosen.isEmpty()) {
            int size = chosen.size();
            double[][] inverse = inverse();
            double[] gains = new double[size];
            List<Monomial> terms = new ArrayList<>();
            for (int k = 0; k < size; k++) {
                Vectors.add(gains, pulls[chosen.get(k)], inverse[k]);
                terms.add(dictionary.term(chosen.get(k)));
            }
            double total = Vectors.dot(gains, gains);
            if (!(total > 0 && total < Double.POSITIVE_INFINITY)) {
                break;
            }
            double[] coefficients = new double[size];
            double[] spare = new double[size];
            for (int k = 0; k < size; k++) {
                coefficients[k] = Vectors.dot(inverse[k], gains) / total;
                spare[k] = -Math.abs(coefficients[k]) / Vectors.norm(inverse[k]);
            }
            trail.add(new Guess(terms, coefficients, 1 / Math.sqrt(total)));
            drop(Vectors.largest(spare));
        }
        return trail;
    }

    /** Returns the rows of the inverse of {@code R}. */
    private double[][] inverse() {
        int size = chosen.size();
        double[][] inverse = new double[size][size];
        for (int j = 0; j < size; j++) {
            double[] column = Arrays.copyOf(triangle.get(j), size);
            inverse[j][j] = 1 / column[j];
            for (int i = 0; i < j; i++) {
                inverse[i][j] = -Vectors.dot(inverse[i], column) / column[j];
            }
        }
        return inverse;
    }

    /** Removes a column of {@code R}, and makes it a triangle again by Givens rotations. */
    private void drop(int index) {
        chosen.remove(index);
        triangle.remove(index);
        for (int j = index; j < triangle.size(); j++) {
            double[] pivot = triangle.get(j);
            double length = Math.sqrt(pivot[j] * pivot[j] + pivot[j + 1] * pivot[j + 1]);
            double cos = pivot[j] / length;
            double sin = pivot[j + 1] / length;
            for (int later = j; later < triangle.size(); later++) {
                double[] column = triangle.get(later);
                double upper = column[j];
                column[j] = cos * upper + sin * column[j + 1];
                column[j + 1] = cos * column[j + 1] - sin * upper;
            }
            triangle.set(j, Arrays.copyOf(pivot, j + 1));
        }
    }
}
