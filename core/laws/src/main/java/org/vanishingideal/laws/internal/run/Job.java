package org.vanishingideal.laws.internal.run;

/** What a run does to each row. */
public enum Job {
    /** It judges the row. */
    CHECK,
    /** It also fails the row for a gap in a law's column, or for a category that no law covers. */
    STRICT,
    /** It fills the gaps that the laws determine. */
    FILL,
    /** It replaces a cell that is clearly the wrong one. */
    REPAIR
}
