package org.vanishingideal.spi;

import java.util.function.Predicate;
import org.vanishingideal.api.Layers;
import org.vanishingideal.api.Products;

/** Chooses the products of {@code F_1} and {@code F_(t-1)} that are the candidates of a degree {@code t}, from 2 on. */
@FunctionalInterface
public interface CandidateGenerator {
    /** Returns the candidates of the degree after the given layers. */
    Products products(Layers lower);

    /** Returns a generator that keeps only the candidates of this one that pass a test. */
    default CandidateGenerator filter(Predicate<Candidate> test) {
        return lower -> {
            Products all = products(lower);
            double[] left = lower.get(1).nonvanishing().extents();
            double[] right = lower.get(lower.degree()).nonvanishing().extents();
            return all.keep(i -> test.test(new Candidate(
                    lower.degree() + 1, all.left(i), all.right(i), left[all.left(i)], right[all.right(i)])));
        };
    }

    /**
     * One product, as a filter sees it.
     *
     * @param degree {@code t}
     * @param left the index of its factor in {@code F_1}
     * @param right the index of its factor in {@code F_(t-1)}
     * @param leftExtent the extent of the left factor
     * @param rightExtent the extent of the right factor
     */
    record Candidate(int degree, int left, int right, double leftExtent, double rightExtent) {}
}
