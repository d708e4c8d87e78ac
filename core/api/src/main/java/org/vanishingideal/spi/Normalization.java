package org.vanishingideal.spi;

import java.util.Optional;
import java.util.OptionalInt;
import org.vanishingideal.api.Layers;
import org.vanishingideal.linalg.Workspace;

/**
 * Says how large a polynomial is apart from its values, so that none vanishes merely by being small. It supplies the
 * matrix {@code N} of the paper's step 3.
 *
 * <p>Most new normalizations should implement {@link LinearNormalization} or {@link WeightedNormalization}, and leave the
 * bookkeeping to them. A normalization is immutable; what it carries from degree to degree, it returns from
 * {@link #after}.
 */
@FunctionalInterface
public interface Normalization {
    /** Returns the inner products of one degree's candidates. */
    Metric metric(Candidates candidates, Workspace work);

    /**
     * Returns the normalization for the next degree.
     *
     * @param layers all degrees so far; the last has just been split
     */
    default Normalization after(Layers layers, Workspace work) {
        return this;
    }

    /** Returns the form of this normalization that weighs each monomial by itself, if it has one. ABM needs it. */
    default Optional<MonomialWeights> monomialWeights() {
        return Optional.empty();
    }

    /** Returns the length of the vector that is carried for each polynomial, where that depends on the data. */
    default OptionalInt length() {
        return OptionalInt.empty();
    }
}
