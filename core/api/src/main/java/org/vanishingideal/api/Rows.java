package org.vanishingideal.api;

import java.io.Serializable;
import java.util.List;
import org.vanishingideal.linalg.EigenBackend;

/**
 * A table of numbers that is reached only by folding over blocks of its rows. It may be in memory ({@link Points}), in a
 * file, or on a cluster. It has at least one row and one column, and every value is finite.
 */
public interface Rows {
    /** Returns the names of the columns, which are the variables of the polynomials. */
    List<String> columns();

    /** Returns the number of rows, the paper's {@code |X|}. */
    long count();

    /** Makes one pass over the rows, with workspaces on the given backend, and returns the merged summary. */
    <S extends Serializable> S fold(Fold<S> fold, EigenBackend backend);
}
