package org.vanishingideal.discovery.internal.search;

import org.vanishingideal.api.Monomials;

/**
 * How far a search goes. Its time grows with the cube of the number of monomials.
 *
 * @param maxDegree the highest degree
 * @param mostMonomials the most monomials of a degree above 2
 */
public record Budget(int maxDegree, int mostMonomials) {
    /** Keeps a search to a second or two. */
    public static final Budget DEFAULT = new Budget(8, 300);

    /** Enough for the quadrics in 40 columns. */
    private static final int MOST_QUADRATIC_MONOMIALS = 900;

    private static final int FEWEST_ROWS = 600;

    /** Monomials of a higher degree are dependent at the precision of a double. */
    private static final int HIGHEST_DEGREE = 20;

    /** What keeps a degree from being searched. */
    public enum Limit {
        /** Nothing does. */
        NONE,
        /** The laws found leave only isolated points. */
        COMPLETE,
        /** The degree is above the highest. */
        DEGREE,
        /** It has so many monomials that some polynomial would pass through all the rows. */
        ROWS,
        /** It has too many monomials for the time allowed. */
        COST
    }

    /** Returns the budget for a degree that the user asks for, which only the size of the sample limits. */
    public static Budget upTo(int maxDegree) {
        return new Budget(Math.min(maxDegree, HIGHEST_DEGREE), Sample.MOST_ROWS);
    }

    /** Returns the rows that a search needs: three for each monomial of its largest degree, and never few. */
    int rows(int columns) {
        int degree = 1;
        while (degree < maxDegree && affords(columns, degree + 1)) {
            degree++;
        }
        // Degree 1 is cheap, and its laws may bring degree 2 within reach.
        return degree == 1 ? Sample.MOST_ROWS : (int) Math.max(FEWEST_ROWS, 3 * Monomials.count(columns, degree));
    }

    /** Tells whether the monomials of a degree are few enough. */
    public boolean affords(int columns, int degree) {
        return degree == 1
                || Monomials.count(columns, degree)
                        <= Math.max(mostMonomials, degree == 2 ? MOST_QUADRATIC_MONOMIALS : 0);
    }

    Limit limit(int columns, int degree, int rows) {
        if (degree > maxDegree) {
            return Limit.DEGREE;
        }
        if (Monomials.count(columns, degree) >= rows && (rows < FEWEST_ROWS || affords(columns, degree))) {
            return Limit.ROWS;
        }
        return affords(columns, degree) ? Limit.NONE : Limit.COST;
    }
}
