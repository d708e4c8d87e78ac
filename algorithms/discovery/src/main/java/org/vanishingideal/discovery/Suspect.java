package org.vanishingideal.discovery;

import java.util.Optional;
import org.vanishingideal.api.Notation;
import org.vanishingideal.laws.internal.print.Words;

/**
 * A cell that may be wrong.
 *
 * @param value what it holds
 * @param expected what would fit the laws
 * @param slip the common slip that turns the one into the other, such as {@code a shifted decimal point}
 * @since 0.2
 */
public record Suspect(String column, double value, double expected, Optional<String> slip) {
    /** Returns a sentence such as {@code HP is 440; 44 would fit}. */
    @Override
    public String toString() {
        return Notation.name(column) + " is " + Words.number(value) + "; " + Words.number(expected) + " would fit";
    }
}
