package org.vanishingideal.discovery.internal.numeric;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Arithmetic and robust averages on arrays. */
public final class Vectors {
    /** The share of the rows that may be outliers. */
    public static final double TRIMMED = 0.1;

    private Vectors() {}

    /** Returns the vector with the given entries. */
    public static double[] of(int length, IntToDoubleFunction entry) {
        double[] vector = new double[length];
        Arrays.setAll(vector, entry);
        return vector;
    }

    /** Returns the indices below {@code length} that pass a test. */
    public static int[] where(int length, IntPredicate test) {
        return IntStream.range(0, length).filter(test).toArray();
    }

    /** Returns the entries with the given indices. */
    public static double[] pick(double[] values, int[] indices) {
        return of(indices.length, i -> values[indices[i]]);
    }

    /** Returns the rows with the given indices, uncopied. */
    public static double[][] pick(double[][] rows, int[] indices) {
        return Arrays.stream(indices).mapToObj(i -> rows[i]).toArray(double[][]::new);
    }

    /** Returns {@code a . b}. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Returns the Euclidean norm. */
    public static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** Adds {@code factor * other} to {@code target}. */
    public static void add(double[] target, double factor, double[] other) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * other[i];
        }
    }

    /** Returns {@code factor * vector}. */
    public static double[] times(double factor, double[] vector) {
        double[] product = new double[vector.length];
        add(product, factor, vector);
        return product;
    }

    /** Returns {@code a / b}, and 0 where {@code b} is 0. */
    public static double ratio(double a, double b) {
        return b == 0 ? 0 : a / b;
    }

    /** Returns the index of the largest entry; the first of several. */
    public static int largest(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] > values[best] ? i : best;
        }
        return best;
    }

    /** Returns the entry that would stand at a position, counted from 0, in ascending order. */
    public static double ranked(double[] values, int position) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[position];
    }

    /** Returns the median; of an even number of entries, the upper one. */
    public static double median(double[] values) {
        return ranked(values, values.length / 2);
    }

    /** Returns the root mean square. */
    public static double rms(double[] values) {
        return norm(values) / Math.sqrt(values.length);
    }

    /** Returns the root mean square without the {@link #TRIMMED} largest entries: 0.79 sigma for Gaussian noise. */
    public static double trimmedRms(double[] values) {
        double[] sizes = of(values.length, i -> Math.abs(values[i]));
        Arrays.sort(sizes);
        return rms(Arrays.copyOf(sizes, values.length - (int) (TRIMMED * values.length)));
    }

    /**
     * Returns the first-order distances {@code |g| / |grad g|} of points from {@code g = 0}. A tenth of the median
     * squared slope is added to each, because the quotient is meaningless at a singular point, such as a cusp.
     */
    public static double[] distances(double[] values, double[] squaredSlopes) {
        double floor = 0.1 * median(squaredSlopes) + Double.MIN_NORMAL;
        return of(values.length, i -> Math.abs(values[i]) / Math.sqrt(squaredSlopes[i] + floor));
    }
}
