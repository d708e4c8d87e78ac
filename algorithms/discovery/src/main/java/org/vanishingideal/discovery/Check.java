package org.vanishingideal.discovery;

import java.util.List;
import org.vanishingideal.laws.internal.print.Words;
import org.vanishingideal.laws.internal.run.Outcome;
import org.vanishingideal.laws.internal.run.Tally;

/**
 * What a check of a table against its {@link Laws} found. {@link #toString()} is a report for people. Immutable.
 *
 * @since 0.2
 */
public final class Check {
    /** The most violations that are kept. */
    static final int KEPT = 1000;

    /** The most that {@link #toString()} lists. */
    private static final int LISTED = 50;

    private final Laws laws;
    private final Outcome outcome;
    private final List<Violation> violations;
    private final List<String> kept;
    private final List<String> notices;

    Check(Laws laws, Outcome outcome, List<Violation> violations, List<String> kept, List<String> notices) {
        this.laws = laws;
        this.outcome = outcome;
        this.violations = List.copyOf(violations);
        this.kept = List.copyOf(kept);
        this.notices = List.copyOf(notices);
    }

    /** Returns the laws that the rows were held to. */
    public Laws laws() {
        return laws;
    }

    /** Returns the number of rows. */
    public long rows() {
        return outcome.tally().of(Tally.Count.ROWS);
    }

    /** Returns the number of rows that were held to at least one law. */
    public long checked() {
        return outcome.tally().of(Tally.Count.CHECKED);
    }

    /**
     * Returns the number of rows that were held to one of the {@link Laws#equations()}: those that meet its condition,
     * and have no gap in its columns.
     *
     * @since 0.3
     */
    public long checked(int law) {
        return outcome.tally().of(Tally.OfLaw.TESTED, law);
    }

    /** Returns the number of rows that break a law. */
    public long broken() {
        return outcome.tally().of(Tally.Count.BROKEN);
    }

    /**
     * Returns the number of rows that break one of the {@link Laws#equations()}.
     *
     * @since 0.3
     */
    public long broken(int law) {
        return outcome.tally().of(Tally.OfLaw.FAILED, law);
    }

    /**
     * Tells whether there is a law, and every law was tested on a row. If not, to find nothing means little.
     *
     * @since 0.3
     */
    public boolean isComplete() {
        return outcome.isComplete();
    }

    /**
     * Tells whether the check {@link #isComplete()}, and no row breaks a law.
     *
     * @since 0.3
     */
    public boolean passed() {
        return isComplete() && broken() == 0;
    }

    /**
     * Returns, for each law that no row could be held to, where it stands, why that is and what to do.
     *
     * @since 0.3
     */
    public List<String> untested() {
        return outcome.untested();
    }

    /** Returns the first 1,000 of the broken rows. A listener of the check gets them all. */
    public List<Violation> violations() {
        return violations;
    }

    /**
     * Returns the columns of each violation's {@link Violation#cells()}.
     *
     * @since 0.3
     */
    public List<String> kept() {
        return kept;
    }

    /** Returns what the user should know: the columns, rows and trends that were left out, and laws that seem too tight. */
    public List<String> notices() {
        return notices;
    }

    /** Returns a sentence or two on how many rows break a law, or that nothing was checked. */
    public String verdict() {
        return outcome.verdict();
    }

    /**
     * Returns a table of the laws, with the rows that were held to each and those that break it.
     *
     * @since 0.3
     */
    public String summary() {
        return outcome.table();
    }

    /**
     * Returns the first 50 violations, one a line as a compiler lists errors, and the {@link #verdict()}.
     *
     * @param source what stands before each line's number, such as the file's name and a colon
     */
    public String text(String source) {
        StringBuilder text = new StringBuilder();
        violations.stream().limit(LISTED).forEach(violation -> text.append(source + violation + "\n"));
        if (broken() > LISTED) {
            text.append("... and " + Words.count(broken() - LISTED, "more row") + ".\n");
        }
        return text + verdict();
    }

    @Override
    public String toString() {
        return text("line ");
    }
}
