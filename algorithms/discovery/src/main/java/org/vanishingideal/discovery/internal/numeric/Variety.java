package org.vanishingideal.discovery.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vanishingideal.linalg.Workspace;

/**
 * The common zeros of noisy polynomials, as seen from some points: at each, the normal space and the Gauss-Newton step
 * from the zeros. There may be more polynomials than normal directions, as for the twisted cubic.
 */
public final class Variety {
    private static final int NEWTON_STEPS = 3;
    private static final double NEARLY_ALL = 0.7;

    private final List<Polynomials> equations;
    private final double[][] points;
    private final int codimension;
    private final Span[] normals;
    private final double[][] steps;

    private Variety(List<Polynomials> equations, double[][] points, int codimension, Jets jets) {
        this.equations = equations;
        this.points = points;
        this.codimension = codimension;
        normals = new Span[points.length];
        steps = new double[points.length][];
        for (int i = 0; i < points.length; i++) {
            normals[i] = normalSpace(jets.gradientsAt(i), codimension);
            steps[i] = step(jets.gradientsAt(i), jets.valuesAt(i), normals[i], points[i].length);
        }
    }

    /**
     * Returns the zeros of polynomials whose gradients have a mean square of 1.
     *
     * @param noise the typical distance of the points from the zeros
     */
    public static Variety of(List<Polynomials> equations, double[][] points, double noise, Workspace work) {
        Jets jets = new Jets(equations, points, work);
        return new Variety(equations, points, (int) Vectors.median(ranks(jets, points, independence(noise))), jets);
    }

    /**
     * Returns the share of a gradient that must be new for it to count as independent. Noise alone tilts a gradient by a
     * few times the noise, and an independent one stands off by about 1; this is their geometric mean.
     */
    public static double independence(double noise) {
        return Math.min(0.3, Math.max(1e-3, Math.sqrt(noise)));
    }

    /** Returns the number of independent gradients at a typical point. */
    public int codimension() {
        return codimension;
    }

    /** Returns the points from which the zeros are seen. */
    public double[][] points() {
        return points;
    }

    /** Returns the vector from the nearest zero to a point. */
    public double[] displacement(int point) {
        return steps[point];
    }

    /** Returns the part of a vector that is tangent to the zeros near a point. */
    public double[] tangential(int point, double[] vector) {
        return normals[point].residual(vector);
    }

    /** Returns the same zeros, seen from other points after these have been moved onto them. */
    public Variety projecting(double[][] others, Workspace work) {
        Variety view = new Variety(equations, others, codimension, new Jets(equations, others, work));
        for (int round = 0; round < NEWTON_STEPS; round++) {
            double[][] moved = new double[others.length][];
            for (int i = 0; i < moved.length; i++) {
                moved[i] = view.points[i].clone();
                Vectors.add(moved[i], -1 / Math.max(1, Vectors.norm(view.steps[i])), view.steps[i]);
            }
            view = new Variety(equations, moved, codimension, new Jets(equations, moved, work));
        }
        return view;
    }

    /** Tells whether the gradients are parallel at nearly all the points. The arguments are as for {@link #of}. */
    public static boolean isHypersurface(Polynomials equations, double[][] points, double noise, Workspace work) {
        double[] ranks = ranks(new Jets(List.of(equations), points, work), points, independence(noise));
        return Vectors.ranked(ranks, (int) (NEARLY_ALL * points.length)) <= 1;
    }

    private static double[] ranks(Jets jets, double[][] points, double threshold) {
        int most = Math.min(jets.values.size(), points[0].length);
        double[] ranks = new double[points.length];
        for (int i = 0; i < points.length && most > 0; i++) {
            double[][] gradients = jets.gradientsAt(i);
            Span span = new Span();
            int[] order = span.addFurthest(gradients, most);
            double least = threshold * Vectors.norm(gradients[order[0]]);
            ranks[i] = (double) IntStream.range(0, most)
                    .filter(a -> Vectors.dot(span.axes().get(a), gradients[order[a]]) > least)
                    .count();
        }
        return ranks;
    }

    /** Starts from the strongest gradients, and averages in the others by one step of subspace iteration. */
    private static Span normalSpace(double[][] gradients, int dimension) {
        Span start = new Span();
        start.addFurthest(gradients, dimension);
        Span refined = new Span();
        for (double[] axis : start.axes()) {
            double[] image = new double[axis.length];
            for (double[] gradient : gradients) {
                Vectors.add(image, Vectors.dot(gradient, axis), gradient);
            }
            refined.add(image);
        }
        return refined;
    }

    private static double[] step(double[][] gradients, double[] values, Span normals, int width) {
        double[][] slopes = normals.axes().stream()
                .map(axis -> Vectors.of(gradients.length, j -> Vectors.dot(gradients[j], axis)))
                .toArray(double[][]::new);
        Estimate lengths = Estimate.of(slopes, values);
        double[] step = new double[width];
        for (int a = 0; a < slopes.length; a++) {
            Vectors.add(step, lengths.value(a), normals.axes().get(a));
        }
        return step;
    }

    /** The values and gradients of all the polynomials at all the points. */
    private static final class Jets {
        private final List<double[]> values = new ArrayList<>();
        private final List<double[][]> gradients = new ArrayList<>();

        Jets(List<Polynomials> equations, double[][] points, Workspace work) {
            for (Polynomials group : equations) {
                values.addAll(Arrays.asList(group.values(group.space().values(points), work)));
                gradients.addAll(Arrays.asList(group.gradients(points, work)));
            }
        }

        double[] valuesAt(int point) {
            return Vectors.of(values.size(), j -> values.get(j)[point]);
        }

        double[][] gradientsAt(int point) {
            return gradients.stream().map(all -> all[point]).toArray(double[][]::new);
        }
    }
}
