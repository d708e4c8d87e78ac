package org.vanishingideal.discovery;

import java.util.List;

/**
 * What became of a table that {@link Laws} filled, repaired or projected. {@link #toString()} says it in words. Immutable.
 *
 * @since 0.2
 */
public final class Repairs {
    private final long changed;
    private final long left;
    private final long ambiguous;
    private final String words;
    private final List<String> notices;

    Repairs(long changed, long left, long ambiguous, String words, List<String> notices) {
        this.changed = changed;
        this.left = left;
        this.ambiguous = ambiguous;
        this.words = words;
        this.notices = List.copyOf(notices);
    }

    /** Returns the gaps that were filled, the cells that were replaced, or the rows that were moved. */
    public long changed() {
        return changed;
    }

    /**
     * Returns the gaps that are left in the laws' columns, the broken rows in which no cell is clearly the wrong one, or
     * the rows for which no nearest point was found.
     */
    public long left() {
        return left;
    }

    /** Returns those of the gaps that are left because several values fit. */
    public long ambiguous() {
        return ambiguous;
    }

    /** Returns what the user should know about the reading of the table, the new cells, and laws that were left out. */
    public List<String> notices() {
        return notices;
    }

    @Override
    public String toString() {
        return words;
    }
}
