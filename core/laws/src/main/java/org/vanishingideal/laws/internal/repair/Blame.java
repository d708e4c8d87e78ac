package org.vanishingideal.laws.internal.repair;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vanishingideal.laws.internal.kernel.Rule;

/**
 * The cells of a row that may be the wrong one.
 *
 * @param changes the best change of each cell that mends as much as any does, the likeliest first
 * @param likely how many of them are about as likely as the first
 * @param clear whether the first mends the whole row, with a value that the laws determine, and stands out
 */
public record Blame(List<Change> changes, int likely, boolean clear) {
    /** That of a row with no suspect. */
    public static final Blame NONE = new Blame(List.of(), 0, false);

    /** The logarithm of the odds by which a change must beat the next to be named alone, and to be made unasked. */
    private static final double NAMED = Math.log(5);

    private static final double CLEAR = Math.log(20);

    /**
     * One change of one cell.
     *
     * @param left the row's own rules that it leaves broken, and all rules that it breaks
     * @param gain the rules that it mends, less those that it breaks
     * @param odds the logarithm of those that it is the right one, against the row being right as it is
     * @param determined whether an equation or a misspelling gives its value
     * @param mended whose rules it mends
     */
    public record Change(
            Cell cell,
            Optional<Slip> slip,
            int left,
            int gain,
            double odds,
            boolean determined,
            Set<Rule.Role> mended) {
        /** The better change first. */
        public static final Comparator<Change> BEST_FIRST =
                Comparator.comparingInt((Change change) -> -change.gain).thenComparingDouble(change -> -change.odds);

        /** Tells whether it keeps a better one from being clear. */
        public boolean rivals(Change better) {
            return isWithin(CLEAR, better);
        }

        private boolean isWithin(double margin, Change better) {
            return gain == better.gain && odds + margin > better.odds;
        }
    }

    /** Ranks all the changes that were tried. */
    static Blame of(List<Change> tried) {
        if (tried.isEmpty()) {
            return NONE;
        }
        List<Change> ranked = tried.stream().sorted(Change.BEST_FIRST).toList();
        Change best = ranked.get(0);
        Set<Integer> slots = new HashSet<>();
        List<Change> changes = ranked.stream()
                .filter(change -> change.gain == best.gain && slots.add(change.cell.slot()))
                .toList();
        boolean alone = ranked.stream().allMatch(change -> !change.rivals(best) || change.cell.agrees(best.cell));
        return new Blame(
                changes,
                Math.max(1, (int) changes.stream()
                        .filter(change -> change.isWithin(NAMED, best))
                        .count()),
                alone && best.left == 0 && best.determined && best.cell.onGrid());
    }
}
