package org.vanishingideal.discovery.internal.judge;

import java.io.Serializable;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Sparse;

/** All that it takes to test a row: a polynomial, and how far its cells may be off. */
public record Rule(Sparse polynomial, Tolerance tolerance) implements Serializable {
    /** Measures the rule at the sampled rows that have no gap in its columns. */
    public Misses whole(Sample sample) {
        return tolerance.of(polynomial.at(sample.whole(polynomial.columns(), sample.size())));
    }

    /** Measures the rule at some rows, given the cells of each column of the table. */
    public Misses at(double[][] table) {
        return tolerance.of(polynomial.at(polynomial.own(table)));
    }
}
