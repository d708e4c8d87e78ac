package org.vanishingideal.api;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/**
 * The recipe for the polynomials of one degree: which products to form, and how to combine them into the nonvanishing
 * {@code F_t} and the vanishing {@code G_t}. {@code G_t} is the null space, if there is one, and then the explicit
 * combinations. Immutable.
 */
public final class Layer implements Serializable {
    private static final long serialVersionUID = 1;

    private final Products products;
    private final Combinations nonvanishing;
    private final Combinations vanishing;
    private final @Nullable NullSpace nullSpace;
    private final double[] rescaling;

    private Layer(
            Products products,
            Combinations nonvanishing,
            Combinations vanishing,
            @Nullable NullSpace nullSpace,
            double[] rescaling) {
        this.products = products;
        this.nonvanishing = nonvanishing;
        this.vanishing = vanishing;
        this.nullSpace = nullSpace;
        this.rescaling = rescaling;
    }

    /** Returns the layer with the given combinations of the lower polynomials and the products. */
    public static Layer of(Products products, Combinations nonvanishing, Combinations vanishing) {
        if (nonvanishing.weights().rows() != vanishing.weights().rows()
                || nonvanishing.weights().rows() <= products.size()) {
            throw new InputException("A layer's weights need a row for each lower polynomial and each product.");
        }
        double[] unchanged = new double[nonvanishing.size()];
        Arrays.fill(unchanged, 1);
        return new Layer(products, nonvanishing, vanishing, null, unchanged);
    }

    /** Returns this layer with a null space at the start of {@code G_t}. */
    public Layer with(NullSpace exact) {
        if (!exact.fits(lowerCount(), products.size())) {
            throw new InputException("The null space does not fit the layer's polynomials and products.");
        }
        return new Layer(products, nonvanishing, vanishing, exact, rescaling);
    }

    /**
     * Returns this layer with a note that {@code F_t} was rescaled after its extents were measured, as VCA does.
     *
     * @param factors for each {@code f}, the ratio of {@code ||f(X)||}, as the weights give it, to its extent
     */
    public Layer withRescaling(double[] factors) {
        if (factors.length != nonvanishing.size() || !Arrays.stream(factors).allMatch(factor -> factor > 0)) {
            throw new InputException("A layer needs one positive factor for each nonvanishing polynomial.");
        }
        return new Layer(products, nonvanishing, vanishing, nullSpace, factors.clone());
    }

    /** Returns the factors of {@link #withRescaling}; all 1 unless given. */
    public double[] rescaling() {
        return rescaling.clone();
    }

    /** Returns the products. */
    public Products products() {
        return products;
    }

    /** Returns {@code F_t}. */
    public Combinations nonvanishing() {
        return nonvanishing;
    }

    /** Returns the part of {@code G_t} that follows the null space. */
    public Combinations explicitVanishing() {
        return vanishing;
    }

    /** Returns the part of {@code G_t} that is kept in factored form. */
    public Optional<NullSpace> nullSpace() {
        return Optional.ofNullable(nullSpace);
    }

    /** Returns {@code |G_t|}. */
    public int vanishingCount() {
        return nullity() + vanishing.size();
    }

    /** Returns the extents of all of {@code G_t}. Those of the null space are 0. */
    public double[] vanishingExtents() {
        double[] extents = new double[vanishingCount()];
        System.arraycopy(vanishing.extents(), 0, extents, nullity(), vanishing.size());
        return extents;
    }

    /** Returns the weights of the polynomials of {@code G_t} from {@code from} to just before {@code to}. */
    public Matrix vanishingWeights(int from, int to, Workspace work) {
        Matrix weights = work.blank(lowerCount() + products.size(), to - from);
        int split = Math.max(from, Math.min(nullity(), to));
        if (nullSpace != null && split > from) {
            nullSpace.weights(from, weights.columns(0, split - from), work);
        }
        if (split < to) {
            weights.columns(split - from, to - from)
                    .assign(vanishing.weights().columns(split - nullity(), to - nullity()));
        }
        return weights;
    }

    int lowerCount() {
        return nonvanishing.weights().rows() - products.size();
    }

    /** As {@link Combinations#apply}, for all of {@code G_t}. */
    void applyVanishing(Matrix lower, Matrix images, Matrix into, Workspace work) {
        if (nullSpace != null) {
            nullSpace.apply(lower, images, into.columns(0, nullity()), work);
        }
        vanishing.apply(lower, images, into.columns(nullity(), into.columns()), work);
    }

    private int nullity() {
        return nullSpace == null ? 0 : nullSpace.size();
    }
}
