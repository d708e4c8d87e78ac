package org.vanishingideal.discovery.internal;

import org.vanishingideal.api.Monomials;

/**
 * How much work a search may do. It is counted, never timed, so a result does not depend on the machine.
 *
 * @param maxDegree the highest degree of any law
 * @param denseDegree the highest degree of which all monomials are tried together
 * @param mostMonomials the most monomials that are tried together, above degree 2
 */
public record Budget(int maxDegree, int denseDegree, int mostMonomials) {
    /** Monomials of a higher degree are dependent at the precision of a double. */
    private static final int HIGHEST_DEGREE = 20;

    /** Keeps a search to a few seconds. */
    public static final Budget DEFAULT = new Budget(HIGHEST_DEGREE, 8, 300);

    /** The distinct rows that are sampled. */
    public static final int SAMPLE_ROWS = 2000;

    /** The rows on which every proposal gets a first fit. Half: three noisy ellipses are lost. */
    public static final int SCREENING_ROWS = 256;

    /** The rows that tell one kind of noise from another, and on which neighbours and long laws are sought. */
    public static final int TELLING_ROWS = 2 * SCREENING_ROWS;

    /** The rows on which short laws are sought. Half: noisy curves lose laws. */
    public static final int PURSUIT_ROWS = 96;

    /** The rows at which gradients are compared. Half: two noisy minors may seem to say the same. */
    public static final int PROBES = 41;

    /** The most columns that vary. The search for sums alone grows with their square. */
    public static final int COLUMNS = 1000;

    /** A search in more columns tries only sums and products of powers. */
    public static final int WIDE = 150;

    /** In up to so many columns, every guess is varied, and by any two of them. */
    public static final int FEW_COLUMNS = 12;

    /** The most monomials from which short laws are picked: the cubics in 30 columns, or the quadrics in 100. */
    public static final int DICTIONARY = 5500;

    /** Enough monomials for the quadrics in 40 columns. */
    private static final int QUADRATIC_MONOMIALS = 900;

    /** The most terms of a short guess other than a sum. */
    public static final int TERMS = 12;

    /** The terms that one round adds to a guess from its neighbours. */
    public static final int FURTHER = 4;

    /** The most terms of a proposal that is fitted whatever became of the others. The work grows with their square. */
    public static final int CHEAP_TERMS = 40;

    /** The highest root in a product of powers. Half: Kleiber's law is lost. */
    public static final int HIGHEST_ROOT = 4;

    /** The most times that a search is repeated on what it gave. */
    public static final int ROUNDS = 4;

    /** The most steps of a fit that weighs its rows anew each time. With 8, a rotation matrix may lose a quadric. */
    public static final int STEPS = 12;

    /** The first of them give outliers less weight instead of none, since a poor start does not tell which they are. */
    public static final int SOFT_STEPS = 2;

    /** The ways to round a short formula that are followed together. */
    public static final int BEAM = 3;

    /** The proposals that compete for one place. */
    public static final int RIVALS = 8;

    /** The candidates of one ranking that are worked out in full before it is given up. Half: real laws are lost. */
    public static final int FINALISTS = 40;

    /** Returns the budget for a degree that the user asks for, which only the size of the sample limits. */
    public static Budget upTo(int maxDegree) {
        int degree = Math.min(maxDegree, HIGHEST_DEGREE);
        return new Budget(degree, degree, SAMPLE_ROWS);
    }

    /** Tells whether all the monomials up to a degree may be tried together. */
    public boolean affords(int columns, int degree) {
        return Monomials.count(columns, degree) <= Math.max(mostMonomials, degree <= 2 ? QUADRATIC_MONOMIALS : 0);
    }
}
