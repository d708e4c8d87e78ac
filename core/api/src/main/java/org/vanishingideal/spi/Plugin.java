package org.vanishingideal.spi;

import java.util.List;

/**
 * A named part of a pipeline. List the implementing class, which needs a public constructor without arguments, in
 * {@code META-INF/services/org.vanishingideal.spi.Plugin}. The built-in parts are found in the same way.
 *
 * @param <T> {@link Algorithm}, {@link Normalization}, {@link CandidateGenerator}, {@link Orthogonalizer},
 *     {@link EpsilonRule}, {@link TermFamily} or {@link org.vanishingideal.linalg.EigenBackend}
 */
public interface Plugin<T> {
    /** Returns the interface that the part implements. */
    Class<T> kind();

    /** Returns the name by which users choose it, unique within its kind. */
    String name();

    /**
     * Returns the part, which must be immutable or otherwise thread-safe.
     *
     * @throws org.vanishingideal.api.InputException if a parameter is out of range
     * @throws LinkageError if a backend's native library cannot load; another backend is then used
     */
    T create(Arguments arguments);

    /** Returns one line that says what it does. */
    default String description() {
        return "";
    }

    /** Returns the parameters that it takes. */
    default List<Parameter> parameters() {
        return List.of();
    }
}
