package org.vanishingideal.spi;

/** A way to build a basis degree by degree. The engine runs the loop; an algorithm supplies its steps. */
@FunctionalInterface
public interface Algorithm {
    /** Returns the step of degree 1. */
    Step start(Problem problem);

    /** Returns the name of the normalization to use where the user names none. */
    default String defaultNormalization() {
        return "coefficient";
    }
}
