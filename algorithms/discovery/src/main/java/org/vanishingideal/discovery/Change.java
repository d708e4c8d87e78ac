package org.vanishingideal.discovery;

/**
 * A cell, and another text for it.
 *
 * @param line the row's line in its file, counted from 1
 * @param from what the cell holds; empty for a gap
 * @param reason why, in words; it may be empty
 * @since 0.3
 */
public record Change(long line, String column, String from, String to, String reason) {}
