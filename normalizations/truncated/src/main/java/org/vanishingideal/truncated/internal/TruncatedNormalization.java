package org.vanishingideal.truncated.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Coefficients;
import org.vanishingideal.api.Layer;
import org.vanishingideal.api.Layers;
import org.vanishingideal.api.Products;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.spi.Candidates;
import org.vanishingideal.spi.Metric;
import org.vanishingideal.spi.MonomialWeights;
import org.vanishingideal.spi.Normalization;

/**
 * The paper's coefficient truncation. After each degree, only the weightiest monomials of that degree are kept, and
 * {@code N} is divided by the product of the {@code gamma}s to make up for the rest. Evaluations stay exact.
 *
 * <p>Products bring back the monomials that earlier degrees cut, so by that rule alone the vectors fill up below their
 * top degree, and grow almost as fast as exact ones. Past a limit, the lightest of those monomials are cut too.
 *
 * @param lowerLimit the most monomials to keep below the top degree, unless there are more polynomials
 * @param carried null before degree 2
 */
record TruncatedNormalization(
        double theta, int lowerLimit, @Nullable Carried carried) implements Normalization {
    @Override
    public Metric metric(Candidates candidates, Workspace work) {
        Carried known = known(candidates.lower());
        double size = candidates.size();
        candidates.problem().reserve(Double.BYTES * size * (known.support.size() + size));
        Matrix images = known.products(candidates.lower(), candidates.products(), work);
        work.multiply(-1, known.lower, candidates.projection(), 1, images.rows(0, known.lower.rows()));
        if (known.gammas == 1) {
            return Metric.ofImages(images, work);
        }
        // A truncated norm can be 0 on any polynomial, so there is nothing for the engine to recover from the images.
        return Metric.ofGram(work.gram(images).scale(1 / known.gammas));
    }

    /** A single monomial has nothing to truncate. */
    @Override
    public Optional<MonomialWeights> monomialWeights() {
        return Optional.of(MonomialWeights.UNIT);
    }

    @Override
    public Normalization after(Layers layers, Workspace work) {
        int degree = layers.degree();
        Carried known = known(layers);
        Layer layer = layers.get(degree);
        Matrix all = work.zeros(known.support.size(), layers.size());
        Matrix older = all.columns(0, layers.offset(degree));
        Matrix newest = all.columns(layers.offset(degree), layers.size());
        older.rows(0, known.lower.rows()).assign(known.lower);
        layer.nonvanishing()
                .apply(older, known.products(layers.upTo(degree - 1), layer.products(), work), newest, work);

        int[] top = known.positions(degree, degree).toArray();
        double[] masses = masses(newest, work);
        Truncation cut =
                Truncation.of(Arrays.stream(top).mapToDouble(i -> masses[i]).toArray(), theta, newest.columns());
        int[] below = known.positions(0, degree - 1).toArray();
        int[] keptBelow = theta == 1 ? below : heaviest(below, Math.max(lowerLimit, layers.size()), all, work);
        int[] keptTop = cut.kept().stream().mapToInt(i -> top[i]).toArray();
        int[] kept = IntStream.concat(Arrays.stream(keptBelow), Arrays.stream(keptTop))
                .toArray();
        double share =
                keptBelow.length == below.length ? 1 : sum(masses, kept) / (sum(masses, below) + sum(masses, keptTop));
        return new TruncatedNormalization(
                theta,
                lowerLimit,
                new Carried(
                        known.support.keep(kept),
                        work.select(work.copy(all.transpose()), kept)
                                .transpose()
                                .frozen(),
                        degree == 1 ? newest.frozen() : known.linear,
                        known.gammas * cut.gamma() * (share > 0 ? share : 1)));
    }

    /** Returns each monomial's sum of squared coefficients. */
    private static double[] masses(Matrix coefficients, Workspace work) {
        return Arrays.stream(work.copy(coefficients.transpose()).columnNorms())
                .map(norm -> norm * norm)
                .toArray();
    }

    private static int[] heaviest(int[] positions, int count, Matrix coefficients, Workspace work) {
        if (positions.length <= count) {
            return positions;
        }
        double[] masses = masses(coefficients, work);
        return Arrays.stream(positions)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -masses[i]))
                .limit(count)
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }

    private static double sum(double[] masses, int[] positions) {
        return Arrays.stream(positions).mapToDouble(i -> masses[i]).sum();
    }

    @Override
    public OptionalInt length() {
        return OptionalInt.of(carried == null ? 1 : carried.lower.rows());
    }

    private Carried known(Layers layers) {
        Matrix constant = Matrix.ofRows(new double[] {layers.constant()});
        return carried != null ? carried : new Carried(Support.linear(layers.variables()), constant, constant, 1);
    }

    /**
     * What is carried from degree to degree.
     *
     * @param lower the coefficients of all nonvanishing polynomials on the kept monomials
     * @param linear those of {@code F_1}, which stays whole as a multiplier
     * @param gammas the product of the rescaling factors so far
     */
    record Carried(Support support, Matrix lower, Matrix linear, double gammas) {
        Matrix products(Layers layers, Products products, Workspace work) {
            if (layers.degree() == 0) {
                Matrix variables = work.zeros(support.size(), products.size());
                IntStream.range(0, products.size()).forEach(j -> variables.set(1 + products.left(j), j, 1));
                return variables;
            }
            Matrix result = work.blank(support.size(), products.size());
            Matrix last = lower.columns(layers.offset(layers.degree()), layers.size());
            Coefficients.multiply(linear, last, products, support.successors(), result, work);
            return result;
        }

        IntStream positions(int lowestDegree, int highestDegree) {
            return IntStream.range(0, support.size())
                    .filter(i -> support.degree(i) >= lowestDegree && support.degree(i) <= highestDegree);
        }
    }
}
