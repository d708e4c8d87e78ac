package org.vanishingideal;

/**
 * How far a fit has come. A degree makes one or two passes over the rows.
 *
 * @param degree the degree being worked on; 0 while the columns are surveyed
 * @param rowsDone the rows that the current pass has seen; stays 0 where they are on other machines
 * @param rows all the rows
 */
public record Progress(int degree, long rowsDone, long rows) {}
