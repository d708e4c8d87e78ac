package org.vanishingideal.api;

import java.io.Serializable;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/**
 * One pass over the rows: each block of rows gives a small summary, and summaries merge. The result must not depend on
 * where the blocks are cut, apart from rounding.
 *
 * <p>Blocks are summarized on several threads, or on several machines. So a fold is immutable, holds only serializable
 * values, and returns summaries that live on the Java heap.
 *
 * @param <S> the summary
 */
public interface Fold<S extends Serializable> extends Serializable {
    /** The rows of a block, unless a fold asks otherwise: few enough to stay in the processor's cache. */
    int BLOCK_ROWS = 1024;

    /**
     * Summarizes one block.
     *
     * @param block at least one row, one point a row; may be overwritten
     * @param work closed after the call
     */
    S summarize(Matrix block, Workspace work);

    /** Merges the summaries of two runs of rows. Either may be changed and returned. */
    S merge(S first, S second, Workspace work);

    /** Returns the most rows that a block should have. */
    default int blockRows() {
        return BLOCK_ROWS;
    }
}
