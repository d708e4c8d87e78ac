package org.vanishingideal.io;

/**
 * How far the reading of a table has come.
 *
 * @param rows the rows read so far
 * @param fraction the share of the file that has been read, from 0 to 1; NaN if its size is unknown
 */
public record ReadProgress(long rows, double fraction) {}
