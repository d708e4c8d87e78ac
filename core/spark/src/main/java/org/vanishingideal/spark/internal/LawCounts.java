package org.vanishingideal.spark.internal;

import java.util.List;
import java.util.stream.Stream;
import org.vanishingideal.laws.internal.print.Words;
import org.vanishingideal.laws.internal.run.Job;
import org.vanishingideal.laws.internal.run.Outcome;
import org.vanishingideal.laws.internal.run.Tally;

/** The merged counts of a run, and what they mean for its job. Immutable. */
public final class LawCounts {
    private final Job job;
    private final Outcome outcome;
    private final long misfits;
    private final List<String> notices;

    LawCounts(Job job, Outcome outcome, Totals totals, List<String> earlier) {
        this.job = job;
        this.outcome = outcome;
        misfits = totals.misfits();
        List<String> advice = LawSchema.isCheck(job) ? outcome.hints(job == Job.STRICT) : outcome.caveats(job);
        notices = Stream.of(earlier, advice, totals.notices())
                .flatMap(List::stream)
                .toList();
    }

    /** Returns the kernel's counts, which are of the rows as they came. */
    public Tally tally() {
        return outcome.tally();
    }

    /** Returns the cells that got a new value. */
    public long changed() {
        return tally().of(Tally.Count.FILLED) + tally().of(Tally.Count.REPAIRED) - misfits;
    }

    /** Returns the broken rows that are not repaired. */
    public long stillBroken() {
        return job == Job.REPAIR ? tally().of(Tally.Count.UNCLEAR) + misfits : tally().of(Tally.Count.BROKEN);
    }

    /** Returns the cause and a mend for each law that no row was held to. */
    public List<String> untested() {
        return outcome.untested();
    }

    /** Tells whether every law was tested. A law that fills a whole column cannot be, so to fill a gap is enough. */
    public boolean isComplete() {
        return outcome.isComplete() || (job == Job.FILL && changed() > 0);
    }

    /** Returns what the user should know. */
    public List<String> notices() {
        return notices;
    }

    /** Returns the result in the words of one machine. */
    @Override
    public String toString() {
        if (LawSchema.isCheck(job)) {
            return outcome.verdict() + "\n\n" + outcome.table();
        }
        return (job == Job.FILL ? outcome.filled() : outcome.repaired())
                + (misfits == 0
                        ? ""
                        : " But " + Words.count(misfits, "new cell") + " did not fit the column's type, and "
                                + (misfits == 1 ? "is" : "are") + " left out.");
    }
}
