package org.vanishingideal.discovery.internal.judge;

import org.vanishingideal.discovery.internal.Thresholds;

/**
 * What a law is worth, by Rissanen's principle of minimum description length: the bits that it saves in writing down the
 * rows, less the bits to write it down. This one comparison admits a law, and decides between rivals. See
 * Rissanen, "Modeling by shortest data description", 1978.
 *
 * @param bits those that it saves in a row
 * @param rows how many rows count as independent evidence
 * @param price the bits for its terms and numbers
 */
public record Score(double bits, double rows, double price) {
    /** The score of stating no law. */
    public static final Score NOTHING = new Score(0, 0, 0);

    /** Tells whether it saves more bits than a cheaper one, by enough to pay for what it has more. */
    public boolean beats(Score cheaper) {
        return rows * (bits - cheaper.bits) > price - cheaper.price;
    }

    /** Returns the score with other savings, as when the laws already chosen save some of the same. */
    public Score saving(double fewer) {
        return new Score(fewer, rows, price);
    }

    /** Returns the score as it is where small gains are no evidence, however many rows show them. */
    public Score countingFew() {
        return new Score(bits, Math.min(rows, Thresholds.ROUGH_ROWS), price);
    }

    /** Returns the bits a row that are left once the price is shared out. */
    public double net() {
        return bits - price / rows;
    }
}
