package org.vanishingideal.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Layer;
import org.vanishingideal.api.Layers;
import org.vanishingideal.api.Products;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/** A {@link LinearNormalization} in the midst of a fit: the map, and the image of each nonvanishing polynomial so far. */
final class CarriedImages implements Normalization {
    private final LinearNormalization map;
    private final List<double[]> images;

    private CarriedImages(LinearNormalization map, List<double[]> images) {
        this.map = map;
        this.images = images;
    }

    static CarriedImages start(LinearNormalization map, Layers layers) {
        double[] constant = Arrays.stream(map.constant(layers.variables()))
                .map(entry -> entry * layers.constant())
                .toArray();
        return new CarriedImages(map, List.of(constant));
    }

    @Override
    public Metric metric(Candidates candidates, Workspace work) {
        Layers lower = candidates.lower();
        double length = candidates.size() == 0 ? 0 : product(lower, candidates.products(), 0).length;
        candidates.problem().reserve(3 * Double.BYTES * length * (lower.size() + candidates.size()));
        Matrix all = withProducts(lower, candidates.products(), work);
        Matrix result = work.multiply(
                -1, all.columns(0, lower.size()), candidates.projection(), 1, all.columns(lower.size(), all.columns()));
        double[] weights = map.weights(all.rows(), lower.variables(), candidates.degree());
        if (weights.length != all.rows() || !Arrays.stream(weights).allMatch(w -> w >= 0 && Double.isFinite(w))) {
            throw new InputException("The normalization must give " + all.rows() + " weights at degree "
                    + candidates.degree() + ", each finite and not negative.");
        }
        result.transpose().scaleColumns(Arrays.stream(weights).map(Math::sqrt).toArray());
        return Metric.ofImages(result, work);
    }

    @Override
    public Normalization after(Layers layers, Workspace work) {
        Layer layer = layers.get(layers.degree());
        Matrix all = withProducts(layers.upTo(layers.degree() - 1), layer.products(), work);
        List<double[]> longer = new ArrayList<>(images);
        longer.addAll(List.of(
                work.times(all, layer.nonvanishing().weights()).transpose().toRows()));
        return new CarriedImages(map, longer);
    }

    /** Returns the images of the lower polynomials and then of the products, padded to one length. */
    private Matrix withProducts(Layers lower, Products products, Workspace work) {
        List<double[]> columns = new ArrayList<>(images);
        for (int j = 0; j < products.size(); j++) {
            columns.add(product(lower, products, j));
        }
        int length = columns.stream().mapToInt(image -> image.length).max().orElse(0);
        Matrix all = work.blank(length, columns.size());
        for (int j = 0; j < columns.size(); j++) {
            all.setColumn(j, Arrays.copyOf(columns.get(j), length));
        }
        return all;
    }

    private double[] product(Layers lower, Products products, int j) {
        if (lower.degree() == 0) {
            return map.variable(products.left(j), lower.variables());
        }
        double[] factor = images.get(lower.offset(lower.degree()) + products.right(j));
        return map.product(images.get(1 + products.left(j)), factor, lower.variables(), lower.degree() + 1);
    }
}
