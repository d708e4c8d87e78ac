package org.vanishingideal.discovery.internal.algebra;

import java.util.Arrays;
import java.util.List;
import org.vanishingideal.linalg.internal.Vectors;

/** The span of some vectors, by Gram-Schmidt. For sizes too small to be worth a LAPACK call. Immutable. */
public final class Span {
    /** The span of no vector. */
    public static final Span NONE = new Span(new double[0][], new double[0][]);

    private final double[][] axes;

    /** For each axis, the combination of the vectors up to its own that gives it. */
    private final double[][] recipes;

    private Span(double[][] axes, double[][] recipes) {
        this.axes = axes;
        this.recipes = recipes;
    }

    /**
     * Takes from a vector its part within this subspace.
     *
     * @return the combination of the spanning vectors that was taken
     */
    public double[] reduce(double[] vector) {
        double[] taken = new double[axes.length];
        for (int k = 0; k < axes.length; k++) {
            double part = Vectors.dot(axes[k], vector);
            Vectors.add(vector, -part, axes[k]);
            Vectors.add(taken, part, recipes[k], 0, k + 1);
        }
        return taken;
    }

    /** Returns an orthonormal basis. Its arrays are shared, and must not be changed. */
    public List<double[]> axes() {
        return Arrays.stream(axes).filter(axis -> Vectors.norm(axis) > 0).toList();
    }

    /** Returns the span with one more vector. If no more than some length of it is new, it adds no direction. */
    public Span with(double[] vector, double least) {
        double[] rest = vector.clone();
        double[] taken = reduce(rest);
        Vectors.add(taken, 1, reduce(rest)); // a second pass keeps the axes orthogonal
        double length = Vectors.norm(rest);
        double factor = length > least ? 1 / length : 0;
        Span wider = new Span(Arrays.copyOf(axes, axes.length + 1), Arrays.copyOf(recipes, axes.length + 1));
        wider.axes[axes.length] = Vectors.times(factor, rest);
        wider.recipes[axes.length] = Vectors.of(axes.length + 1, k -> k < taken.length ? -factor * taken[k] : factor);
        return wider;
    }
}
