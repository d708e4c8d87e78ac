package org.vanishingideal.spark.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.types.StructField;
import org.vanishingideal.laws.internal.print.Words;
import org.vanishingideal.laws.internal.run.Tally;

/** The counts of some partitions: the kernel's, and those of new cells that their column's type cannot hold. */
final class Totals implements Serializable {
    private static final long serialVersionUID = 1;

    private final Tally tally;
    private final Map<String, Misfits> misfits = new TreeMap<>();

    /** Of two examples the lesser is kept, so that the order of merging changes nothing. */
    private record Misfits(long count, String type, String example) implements Serializable {
        Misfits and(Misfits other) {
            return new Misfits(
                    count + other.count, type, example.compareTo(other.example) < 0 ? example : other.example);
        }
    }

    Totals(int laws) {
        tally = new Tally(laws);
    }

    Tally tally() {
        return tally;
    }

    void addMisfit(StructField column, String text) {
        misfits.merge(column.name(), new Misfits(1, column.dataType().simpleString(), text), Misfits::and);
    }

    /** Adds the counts of other rows, and returns this. */
    Totals merge(Totals other) {
        tally.merge(other.tally);
        other.misfits.forEach((column, more) -> misfits.merge(column, more, Misfits::and));
        return this;
    }

    long misfits() {
        return misfits.values().stream().mapToLong(Misfits::count).sum();
    }

    /** Returns the cause and a mend for each column with such cells. */
    List<String> notices() {
        return misfits.entrySet().stream()
                .map(entry -> "Column '" + entry.getKey() + "' holds "
                        + entry.getValue().type() + ", which has no room for "
                        + Words.count(entry.getValue().count(), "new cell") + ", such as "
                        + entry.getValue().example() + ". Cast it to a wider type first.")
                .toList();
    }
}
