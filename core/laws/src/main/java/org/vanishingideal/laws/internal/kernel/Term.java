package org.vanishingideal.laws.internal.kernel;

import java.io.Serializable;

/**
 * A slot that other rows of a group fill. For a function of earlier rows it holds that function's value. For a function
 * of the group it holds the sum over the <em>other</em> rows, so that a law's slopes and roots in a row's own cells
 * come out right.
 *
 * @param key the index of the columns that name the group
 * @param label how a law writes it
 * @param source gives the slot of the group's next row; or what this row adds to the sum
 * @param inputs the slots that the source depends on
 * @param implied for a sum, the slot for what the laws of the other rows say that it is; else -1
 * @param column the cell's slot if the argument is a bare column; else -1
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Term(int slot, int key, String label, Node source, int[] inputs, int implied, int column)
        implements Serializable {
    /** Tells whether it is a sum. */
    public boolean isSum() {
        return implied >= 0;
    }

    /** Puts the source's value at a row, with its bounds, into a slot of another. */
    public void write(Row row, Row target, int place) {
        Value value = source.at(row);
        if (Double.isFinite(value.high)) {
            double rounding = column >= 0 && source instanceof Node.Slot
                    ? row.rounding[column]
                    : new Reach.Rounding(source, inputs).at(row).high;
            target.set(place, value.high, value.low, value.error, rounding);
        } else {
            target.clear(place);
        }
    }
}
