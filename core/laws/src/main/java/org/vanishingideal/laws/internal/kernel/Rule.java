package org.vanishingideal.laws.internal.kernel;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.laws.internal.syntax.Claim;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * One compiled test that a row must pass. A law gives one rule for each relation in its chain. Immutable.
 *
 * @param law its index among the laws
 * @param compared the slots of its claim
 * @param slots those, and the slots of its condition and its tolerance
 * @param choices for a claim {@code column in (...)}, the listed values
 * @param signs for each of {@code compared}, the sign that its column is noted to have, or 0
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Rule(
        int law,
        Role role,
        Test claim,
        @Nullable Test condition,
        int[] compared,
        int[] slots,
        List<Node> choices,
        int[] signs)
        implements Serializable {

    /** Whose rule it is. Only a row's own can break it; the others tell which of its cells is wrong. */
    public enum Role {
        OWN,
        /** A law of the group's next row, which looks back at this one. */
        NEXT_ROW,
        /** The sum that the group's other rows imply. */
        OTHER_ROWS
    }

    /** What a row says to a rule. */
    public enum Verdict {
        HOLDS,
        FAILS,
        /** The condition is false. */
        IDLE,
        /** A gap, the lack of an earlier row, or a form such as 0/0 keeps the row from being held to it. */
        OPEN
    }

    /** Judges a row. */
    public Verdict at(Row row) {
        Test.Truth applies = condition == null ? Test.Truth.TRUE : condition.at(row);
        if (applies != Test.Truth.TRUE) {
            return applies == Test.Truth.FALSE ? Verdict.IDLE : Verdict.OPEN;
        }
        return switch (claim.at(row)) {
            case TRUE -> hidesSign(row) ? Verdict.FAILS : Verdict.HOLDS;
            case FALSE -> Verdict.FAILS;
            case UNKNOWN -> Verdict.OPEN;
        };
    }

    /** Tells whether its condition is true of a row. */
    public boolean applies(Row row) {
        return condition == null || condition.at(row) == Test.Truth.TRUE;
    }

    /** Returns its claim, if that compares two sides. */
    public Optional<Test.Comparison> comparison() {
        return claim instanceof Test.Comparison comparison ? Optional.of(comparison) : Optional.empty();
    }

    /** Tells whether its claim is an equation. */
    public boolean isEquation() {
        return claim instanceof Test.Comparison comparison && comparison.relation() == Claim.Relation.EQUAL;
    }

    /** Returns the claim of an equation. */
    public Test.Comparison equation() {
        return (Test.Comparison) claim;
    }

    /** Tells whether its claim has a slot. */
    public boolean compares(int slot) {
        return Vectors.indexOf(compared, slot) >= 0;
    }

    /** Tells whether it depends on a slot in any way. */
    public boolean uses(int slot) {
        return Vectors.indexOf(slots, slot) >= 0;
    }

    /** Tells whether a cell has the sign that its column never has, where the equation is blind to it, as a square is. */
    public boolean hidesSign(Row row) {
        for (int k = 0; k < signs.length; k++) {
            if (signs[k] * row.value(compared[k]) < 0 && isEquation()) {
                Row mirrored = row.copy();
                mirrored.high[compared[k]] *= -1;
                mirrored.low[compared[k]] *= -1;
                if (equation().miss().at(mirrored).high == equation().miss().at(row).high) {
                    return true;
                }
            }
        }
        return false;
    }
}
