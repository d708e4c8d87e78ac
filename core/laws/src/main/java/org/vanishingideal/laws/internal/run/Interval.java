package org.vanishingideal.laws.internal.run;

import org.vanishingideal.laws.internal.syntax.Claim;

/** By how much a group's sum may change while so many of its rows keep their laws. */
record Interval(double from, double to, double rows) {
    static final Interval ANY = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);

    /** Returns that of one row, to first order, about a change at which its law misses by {@code miss}. */
    static Interval of(Claim.Relation relation, double change, double miss, double slope, double limit) {
        boolean below = relation == Claim.Relation.LESS || relation == Claim.Relation.AT_MOST;
        boolean above = relation == Claim.Relation.GREATER || relation == Claim.Relation.AT_LEAST;
        double a = change + ((below ? Double.NEGATIVE_INFINITY : -limit) - miss) / slope;
        double b = change + ((above ? Double.POSITIVE_INFINITY : limit) - miss) / slope;
        return slope == 0 || Double.isNaN(a) || Double.isNaN(b) ? ANY : new Interval(Math.min(a, b), Math.max(a, b), 1);
    }

    boolean meets(Interval other) {
        return from <= other.to && other.from <= to;
    }

    Interval and(Interval other) {
        return new Interval(Math.max(from, other.from), Math.min(to, other.to), rows + other.rows);
    }

    Interval with(double otherRows) {
        return new Interval(from, to, otherRows);
    }

    /** Returns its middle; if it has only one end, a change just inside that. */
    double middle() {
        if (Double.isFinite(from) && Double.isFinite(to)) {
            return from / 2 + to / 2;
        }
        return (Double.isFinite(from) ? from : to) * (1 + 1e-9);
    }

    /** Returns how far a true change may be from the middle. A double has only 16 of the digits of an exact sum. */
    double radius() {
        return (Double.isFinite(to - from) ? (to - from) / 2 : 0) + 4 * Math.ulp(middle());
    }
}
