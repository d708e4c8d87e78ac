package org.vanishingideal.laws.internal.kernel;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.vanishingideal.api.Frame;
import org.vanishingideal.laws.internal.syntax.Law;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Laws that are ready for one table: compiled, and told by its first rows how its cells are written. Every block of the
 * table is judged by the same kernel, so the blocks' sizes and places change nothing. Immutable and serializable.
 *
 * @param profiles one for each of the program's columns
 * @param words the categories that the laws or the first rows have, by their {@link Codes}
 */
public record Kernel(Program program, List<Profile> profiles, Map<Double, String> words, List<String> notices)
        implements Serializable {
    /** Prepares a program for a table with given first rows, and takes its cells to be as they are written. */
    public static Kernel asWritten(Program program, Frame head) {
        return new Calibration(program, head).kernel();
    }

    /** Returns it with other profiles, and with what the user should know of them. */
    public Kernel with(List<Profile> others, List<String> otherNotices) {
        return new Kernel(program, List.copyOf(others), words, List.copyOf(otherNotices));
    }

    /** Returns the number of cells in a row. */
    public int cells() {
        return profiles.size();
    }

    /** Returns the cells of a row of a block, whose first columns are the program's. */
    public Row read(Frame frame, int index) {
        Row row = new Row(program.width());
        for (int j = 0; j < profiles.size(); j++) {
            profiles.get(j)
                    .read(
                            frame.columns().get(j),
                            index,
                            row,
                            j,
                            program.literals().get(j));
        }
        if (hasNewDecimals(row)) {
            for (int j : Vectors.where(cells(), slot -> profiles.get(slot).isWhole() && !row.isGap(slot))) {
                row.rounding[j] = Math.min(
                        row.rounding[j],
                        frame.columns().get(j).decimal(index).ulp().doubleValue() / 2);
            }
        }
        return row;
    }

    /** Tells whether a row has decimals in a column that began with whole numbers. */
    private boolean hasNewDecimals(Row row) {
        for (int j = 0; j < cells(); j++) {
            if (row.rounding[j] < 0.5 && !row.isGap(j) && profiles.get(j).isWhole()) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns a column's profile for a new cell in one row. Where decimals have come to columns that began without, a
     * cell keeps those that it is written with, and a computed gap is not cut to a whole number.
     */
    public Profile profile(int column, Row row) {
        Profile profile = profiles.get(column);
        if (!profile.isWhole() || !hasNewDecimals(row)) {
            return profile;
        }
        Digits grid = row.isGap(column)
                ? Digits.NONE
                : Digits.fixed((int) -Math.round(Math.log10(2 * row.rounding[column])), false, 1);
        return profile.with(profile.digits(), grid);
    }

    /** Returns the law of a rule. */
    public Law law(Rule rule) {
        return program.laws().get(rule.law());
    }
}
