package org.vanishingideal.laws.internal.run;

import java.util.List;
import org.vanishingideal.api.Frame;

/** Takes what a run finds, in the order of the rows. */
public interface Sink {
    /** Takes a row that breaks a law, which has an index in its block. */
    default void finding(Frame block, int row, Finding finding) {}

    /** Takes each block when all its rows are judged, with its new cells. */
    default void block(Frame block, List<Edit> edits) {}
}
