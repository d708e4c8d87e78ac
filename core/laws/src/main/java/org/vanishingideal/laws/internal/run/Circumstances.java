package org.vanishingideal.laws.internal.run;

import java.util.BitSet;

/**
 * What the other rows mean for one row.
 *
 * @param unchecked the terms of earlier rows whose cells no law vouched for
 * @param law a law that the row's whole group breaks, if this row is to be reported for it; else -1
 * @param others the other rows that fail only for that reason
 * @param doubtful whether the cause of a failure may as well lie in another row
 * @param troubled whether a row of its group breaks a law with a sum, so that the sum fills no gap
 * @param ungrouped whether the table has a row without a key
 */
record Circumstances(BitSet unchecked, int law, long others, boolean doubtful, boolean troubled, boolean ungrouped) {
    static final Circumstances NONE = new Circumstances(new BitSet(), -1, 0, false, false, false);

    Circumstances inTrouble(boolean doubt) {
        return new Circumstances(unchecked, law, others, doubtful || doubt, true, ungrouped);
    }

    Circumstances inDoubt(boolean doubt) {
        return new Circumstances(unchecked, law, others, doubtful || doubt, troubled, ungrouped);
    }

    /** Returns these for the row that is reported for its group. */
    Circumstances standingFor(int groupsLaw, long rows) {
        return new Circumstances(unchecked, groupsLaw, rows, doubtful, troubled, ungrouped);
    }
}
