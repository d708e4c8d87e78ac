package org.vanishingideal.laws.internal.run;

import java.util.BitSet;

/**
 * What the other rows mean for a finding in one row.
 *
 * @param unchecked the terms of earlier rows whose cells no law vouched for
 * @param law a law that the row's whole group breaks, if this row is to be reported for it; else -1
 * @param others the other rows that fail only for that reason
 * @param doubtful whether the cause may as well lie in another row
 */
record Circumstances(BitSet unchecked, int law, long others, boolean doubtful) {
    static final Circumstances NONE = new Circumstances(new BitSet(), -1, 0, false);
}
