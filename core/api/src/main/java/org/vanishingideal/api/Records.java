package org.vanishingideal.api;

import java.util.Optional;
import java.util.OptionalInt;
import org.vanishingideal.linalg.Matrix;

/**
 * Rows that came from a file. They know their place in it, and may have gaps. If there is a gap, {@link #read} and
 * {@link #fold} throw an {@link InputException} that names it, so that a fit sees only finite values.
 *
 * @since 0.2
 */
public interface Records extends StoredRows {
    /** As {@link #read}, but a gap is NaN. No value is infinite. */
    void readWithGaps(long first, Matrix block);

    /** Returns the file's line or the sheet's row, counted from 1, of the row with this index from 0. */
    long line(long row);

    /**
     * Returns what the row with this index from 0 is called, such as its cell in a column {@code Name}. It is empty if
     * no column names the rows, if that cell is empty, or if the names were too many to keep.
     */
    Optional<String> name(long row);

    /**
     * Returns the decimals with which every cell of a column is written, if that is known. They tell more than the values
     * do where cells end in zeros, such as {@code 12.00}.
     *
     * @param column an index into {@link #columns()}
     * @since 0.3
     */
    default OptionalInt decimals(int column) {
        return OptionalInt.empty();
    }
}
