package org.vanishingideal.border.internal;

import java.util.BitSet;

/** What sets ABM and OAVI apart: how to find the polynomial that a border term leads. */
@FunctionalInterface
interface Oracle {
    /**
     * Returns the polynomial that joins {@code G} if the threshold accepts it. If not, the term joins {@code O}.
     *
     * @param members the numbers of the terms of the current {@code O}
     */
    Relation examine(Regression regression, BitSet members, Threshold threshold);
}
