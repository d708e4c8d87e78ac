package org.vanishingideal.discovery.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A subspace that grows one vector at a time, by Gram-Schmidt. For sizes too small to be worth a LAPACK call. */
public final class Span {
    private final List<double[]> axes = new ArrayList<>();

    /** Returns the dimension. */
    public int size() {
        return axes.size();
    }

    /** Returns an orthonormal basis. An axis is zero where a dependent vector was added. */
    public List<double[]> axes() {
        return axes;
    }

    /** Returns the part of a vector that is orthogonal to this subspace. */
    public double[] residual(double[] vector) {
        double[] rest = vector.clone();
        for (int pass = 0; pass < 2; pass++) {
            for (double[] axis : axes) {
                Vectors.add(rest, -Vectors.dot(axis, rest), axis);
            }
        }
        return rest;
    }

    /** Adds a vector, and returns its distance from the subspace as it was. */
    public double add(double[] vector) {
        double[] rest = residual(vector);
        double length = Vectors.norm(rest);
        axes.add(Vectors.times(Vectors.ratio(1, length), rest));
        return length;
    }

    /** Adds {@code count} of the vectors, each time the one furthest from the subspace, and returns their indices. */
    public int[] addFurthest(double[][] vectors, int count) {
        return addFurthest(vectors, count, 1);
    }

    /** The same, but takes the first vector that is at least {@code share} times as far away as the furthest. */
    public int[] addFurthest(double[][] vectors, int count, double share) {
        double[][] rests = Arrays.stream(vectors).map(this::residual).toArray(double[][]::new);
        double[] lengths = Vectors.of(rests.length, j -> Vectors.norm(rests[j]));
        int[] chosen = new int[count];
        for (int step = 0; step < count; step++) {
            double enough = share * lengths[Vectors.largest(lengths)];
            while (lengths[chosen[step]] < enough) {
                chosen[step]++;
            }
            add(rests[chosen[step]]);
            lengths[chosen[step]] = -1;
            double[] axis = axes.get(size() - 1);
            for (int j = 0; j < rests.length; j++) {
                if (lengths[j] >= 0) {
                    Vectors.add(rests[j], -Vectors.dot(axis, rests[j]), axis);
                    lengths[j] = Vectors.norm(rests[j]);
                }
            }
        }
        return chosen;
    }
}
