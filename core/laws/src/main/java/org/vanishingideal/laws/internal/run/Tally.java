package org.vanishingideal.laws.internal.run;

import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** The counts of a run. Those of two parts of a table {@link #merge} to those of the whole. It serves one thread. */
public final class Tally implements Serializable {
    private static final long serialVersionUID = 1;

    /** The share of a law's rows, and of its failures, from which rounded inputs are the likelier cause. */
    private static final double ROUNDED_ROWS = 0.1;

    private static final double ROUNDED_FAILURES = 0.5;

    /** What is counted of the whole table. */
    public enum Count {
        ROWS,
        /** Rows that were held to a law. */
        CHECKED,
        /** Rows that were held to none, because of a gap. */
        GAPPED,
        /** Rows that were held to none, and are reported all the same. */
        ONLY_FLAWED,
        BROKEN,
        /** Rows with a category that no law covers. */
        UNCOVERED,
        /** Rows with a gap in a column that names groups. */
        UNGROUPED,
        FILLED,
        /** Gaps that are left, for any reason. */
        LEFT,
        AMBIGUOUS,
        CONFLICTING,
        /** New cells that lie outside the range of their column's note, or come from cells that do. */
        BEYOND,
        REPAIRED,
        /** Broken rows that were not repaired. */
        UNCLEAR
    }

    /** What is counted of each law. */
    public enum OfLaw {
        /** Rows that meet its condition, or may. */
        APPLIED,
        TESTED,
        FAILED,
        /** Failures that the rounding of the inputs would explain. */
        NEAR
    }

    private final Map<Count, long[]> counts = new EnumMap<>(Count.class);
    private final Map<OfLaw, long[]> ofLaws = new EnumMap<>(OfLaw.class);

    /** Starts at 0, for so many laws. */
    public Tally(int laws) {
        Arrays.stream(Count.values()).forEach(count -> counts.put(count, new long[1]));
        Arrays.stream(OfLaw.values()).forEach(count -> ofLaws.put(count, new long[laws]));
    }

    /** Returns a count. */
    public long of(Count count) {
        return Objects.requireNonNull(counts.get(count))[0];
    }

    /** Returns a count of a law. */
    public long of(OfLaw count, int law) {
        return Objects.requireNonNull(ofLaws.get(count))[law];
    }

    /** Adds 1 to a count, if something is so. */
    public void add(Count count, boolean so) {
        if (so) {
            Objects.requireNonNull(counts.get(count))[0]++;
        }
    }

    void add(OfLaw count, int law, boolean so) {
        if (so) {
            Objects.requireNonNull(ofLaws.get(count))[law]++;
        }
    }

    /** Adds the counts of other rows, and returns this. */
    public Tally merge(Tally other) {
        counts.forEach((count, sum) -> sum[0] += other.of(count));
        ofLaws.forEach((count, sums) -> Arrays.setAll(sums, law -> sums[law] + other.of(count, law)));
        return this;
    }

    /** Tells whether many rows fail a law, and most of them by no more than the rounding of its inputs. */
    public boolean suggestsRounding(int law) {
        long near = of(OfLaw.NEAR, law);
        return near > 1
                && (double) near >= ROUNDED_ROWS * (double) of(OfLaw.TESTED, law)
                && (double) near > ROUNDED_FAILURES * (double) of(OfLaw.FAILED, law);
    }
}
