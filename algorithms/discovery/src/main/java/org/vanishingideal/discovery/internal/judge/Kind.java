package org.vanishingideal.discovery.internal.judge;

import org.vanishingideal.discovery.internal.Thresholds;

/**
 * What a law's misses are. The columns of a real table go together without any law, so a law must save more than some
 * least bits a row. The less its misses prove, or the more it claims, the more it must save.
 */
public enum Kind {
    /** The rounding of the cells. */
    ROUNDING(Thresholds.EXACT_BITS),

    /** Gaussian noise that is independent from row to row. */
    NOISE(Thresholds.NOISE_BITS),

    /** Independent, but of uneven size, or too few to tell. */
    SCATTER(Thresholds.TREND_BITS),

    /** What is left of some other function, which the law only comes close to. */
    MISFIT(Thresholds.TREND_BITS);

    private final double leastBits;

    Kind(double leastBits) {
        this.leastBits = leastBits;
    }

    /** Returns the least bits a row that a law of this kind must save. */
    double leastBits() {
        return leastBits;
    }

    /** Tells whether the law leaves nothing to explain. */
    boolean isPure() {
        return this == ROUNDING || this == NOISE;
    }
}
