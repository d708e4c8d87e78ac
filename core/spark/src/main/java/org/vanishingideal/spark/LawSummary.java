package org.vanishingideal.spark;

import java.util.List;
import org.vanishingideal.laws.internal.run.Tally;
import org.vanishingideal.spark.internal.LawCounts;

/**
 * What a {@link LawTransformer} makes of a whole table. Rows are counted as they come, before any cell is changed. A law
 * is given by its place among the laws, from 0. {@link #toString()} is a report for people. Immutable.
 *
 * @since 0.3
 */
public final class LawSummary {
    private final LawCounts counts;

    LawSummary(LawCounts counts) {
        this.counts = counts;
    }

    /** Returns the number of rows. */
    public long rows() {
        return counts.tally().of(Tally.Count.ROWS);
    }

    /** Returns the number of rows that were held to a law: they meet its condition, and have no gap in its columns. */
    public long checked(int law) {
        return counts.tally().of(Tally.OfLaw.TESTED, law);
    }

    /** Returns the number of rows that break any law. */
    public long broken() {
        return counts.tally().of(Tally.Count.BROKEN);
    }

    /** Returns the number of rows that break a law. */
    public long broken(int law) {
        return counts.tally().of(Tally.OfLaw.FAILED, law);
    }

    /** Returns the number of cells that are filled or repaired. */
    public long changed() {
        return counts.changed();
    }

    /** Returns, for each law that no row could be held to, where it stands, why that is and what to do. */
    public List<String> untested() {
        return counts.untested();
    }

    /**
     * Tells whether no law is {@link #untested()}, and no row breaks one but those that are repaired. A law that fills a
     * whole column cannot be tested, so a fill that changes a cell may leave laws untested.
     */
    public boolean passed() {
        return counts.isComplete() && counts.stillBroken() == 0;
    }

    /** Returns what the user should know, such as laws that seem too tight, and new cells that a type cannot hold. */
    public List<String> notices() {
        return counts.notices();
    }

    @Override
    public String toString() {
        return counts.toString();
    }
}
