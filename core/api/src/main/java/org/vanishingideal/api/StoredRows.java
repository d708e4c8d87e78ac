package org.vanishingideal.api;

import java.io.Serializable;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;

/**
 * Rows of which any run can be read on this machine. A fold over them uses every core, and merges in a fixed order, so
 * its result is the same to the last bit wherever the rows are stored. An interrupt of the calling thread ends it with a
 * {@link java.util.concurrent.CancellationException}.
 */
public interface StoredRows extends Rows {
    /** Fills {@code block}, one point a row, with the rows from {@code first} on. Several threads call this at once. */
    void read(long first, Matrix block);

    @Override
    default <S extends Serializable> S fold(Fold<S> fold, EigenBackend backend) {
        return new OrderedFold<>(this, fold).run(backend);
    }
}
