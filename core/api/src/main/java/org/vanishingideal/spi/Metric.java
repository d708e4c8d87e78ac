package org.vanishingideal.spi;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/** The normalization matrix {@code N} of one degree: symmetric and positive semidefinite, a row for each candidate. */
public final class Metric {
    private static final Metric IDENTITY = new Metric(null, null);

    private final @Nullable Matrix gram;
    private final @Nullable Supplier<Matrix> images;

    private Metric(@Nullable Matrix gram, @Nullable Supplier<Matrix> images) {
        this.gram = gram;
        this.images = images;
    }

    /** Returns {@code N = I}. */
    public static Metric identity() {
        return IDENTITY;
    }

    /** Returns the given {@code N}. */
    public static Metric ofGram(Matrix gram) {
        return new Metric(gram, null);
    }

    /**
     * Returns the given {@code N}, with a way to get a matrix {@code B} with {@code B'B = N} that was found without
     * forming {@code N}. The engine asks for it only when {@code N} has lost directions to rounding, as it does on data
     * in very large or very unlike units.
     */
    public static Metric ofGram(Matrix gram, Supplier<Matrix> images) {
        return new Metric(gram, images);
    }

    /** Returns {@code N = B'B}, where column {@code j} of {@code B} is the image of candidate {@code j}. */
    public static Metric ofImages(Matrix images, Workspace work) {
        return new Metric(work.gram(images), () -> images);
    }

    /** Returns {@code N}, unless it is the identity. */
    public Optional<Matrix> gram() {
        return Optional.ofNullable(gram);
    }

    /** Tells whether there is a way to get {@code B}. */
    public boolean hasImages() {
        return images != null;
    }

    /** Works out {@code B}, which needs {@link #hasImages()}. */
    public Matrix images() {
        if (images == null) {
            throw new IllegalStateException("This metric has no images");
        }
        return images.get();
    }
}
