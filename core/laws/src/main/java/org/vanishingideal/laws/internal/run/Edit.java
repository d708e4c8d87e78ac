package org.vanishingideal.laws.internal.run;

import org.vanishingideal.laws.internal.repair.Cell;

/**
 * A new cell.
 *
 * @param row its index in its block
 * @param text as its column would have it
 * @param reason the law that gives it, and what else the user should know
 */
public record Edit(int row, Cell cell, String text, String reason) {}
