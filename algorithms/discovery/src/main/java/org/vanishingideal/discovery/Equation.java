package org.vanishingideal.discovery;

import java.util.ArrayList;
import java.util.List;
import org.vanishingideal.api.Notation;
import org.vanishingideal.api.Polynomial;
import org.vanishingideal.api.Records;
import org.vanishingideal.api.Rows;
import org.vanishingideal.discovery.internal.select.Accuracy;
import org.vanishingideal.discovery.internal.write.Written;
import org.vanishingideal.laws.internal.print.Words;

/**
 * One discovered equation {@code g = 0}, in the user's column names and units. Every figure is measured on all the rows
 * that have no gap in its columns, with the coefficients of {@link #text()}. Immutable.
 */
public final class Equation {
    /** The most rows that {@link #accuracy()} names. */
    private static final int NAMED = 5;

    private final List<String> columns;
    private final Written written;
    private final Accuracy accuracy;
    private final List<Long> lines;
    private final String lineWord;
    private final boolean partial;

    Equation(Rows rows, Written written, Accuracy accuracy) {
        columns = rows.columns();
        this.written = written;
        this.accuracy = accuracy;
        lines = accuracy.broken().stream()
                .map(row -> rows instanceof Records records ? records.line(row) : row + 1)
                .toList();
        lineWord = rows instanceof Records ? "line" : "row";
        partial = accuracy.rows() < rows.count();
    }

    /** Returns the degree. */
    public int degree() {
        return written.formula().polynomial().degree();
    }

    /**
     * Returns {@code g} multiplied out. Far from the origin its terms cancel, and lose digits that {@link #text()} and
     * {@link Discovery#basis()} keep.
     */
    public Polynomial polynomial() {
        return written.formula().polynomial().expanded(columns);
    }

    /** Returns {@code g} as plain text, such as {@code (x - 1000)^2 + y^2 - 1}. */
    public String text() {
        return text(Format.TEXT);
    }

    /** Returns {@code g} as it stands in {@link Discovery#export}. */
    public String text(Format format) {
        return format.printer(columns).expression(written.formula().expression(columns));
    }

    /**
     * Returns the equation as a person would write it: solved for a column where that is simple, such as {@code bmi =
     * 10000*wt/ht^2}, and else as {@link #toString()}.
     *
     * @since 0.2
     */
    public String law() {
        return written.text();
    }

    /**
     * Returns the same with its tolerance, as a file of laws has it, but without the {@code #} of a comment.
     *
     * @since 0.3
     */
    public String line() {
        return written.full();
    }

    /**
     * Tells whether a check holds rows to it. A loose trend and a constant column are written as comments.
     *
     * @since 0.3
     */
    public boolean isChecked() {
        return written.line().law() != null;
    }

    /**
     * Returns the numbers in it that were fitted, rather than found to be round.
     *
     * @since 0.3
     */
    public List<FittedNumber> parameters() {
        return written.parameters();
    }

    /**
     * Tells whether it holds to the rounding of the cells. If not, it is approximate.
     *
     * @since 0.2
     */
    public boolean isExact() {
        return written.isExact();
    }

    /**
     * Returns the number of rows that have no gap in its columns.
     *
     * @since 0.2
     */
    public long rows() {
        return accuracy.rows();
    }

    /** Returns the extent of vanishing {@code ||g(X)||}, outliers included. */
    public double extent() {
        return accuracy.extent();
    }

    /** Returns the RMS of {@code |g| / |grad g|}, the rows' distance from {@code g = 0}, without the outliers. */
    public double distance() {
        return accuracy.distance();
    }

    /** Returns the number of rows that miss the equation by more than their rounding and six times the noise. */
    public long outliers() {
        return accuracy.outliers();
    }

    /**
     * Returns where the first 100 outliers are: their lines in the file, or else their places among the rows. Both count
     * from 1.
     *
     * @since 0.2
     */
    public List<Long> outlierLines() {
        return lines;
    }

    /**
     * Returns how closely it holds, and where it does not, such as {@code exact; broken on line 11}.
     *
     * @since 0.2
     */
    public String accuracy() {
        List<String> parts =
                new ArrayList<>(List.of(closeness() + (partial ? " in " + Words.count(rows(), "row") : "")));
        if (outliers() > 0) {
            parts.add("broken " + (lineWord.equals("line") ? "on " : "in ")
                    + Words.some(lineWord, lines.subList(0, Math.min(NAMED, lines.size())), outliers()));
        }
        return String.join("; ", parts);
    }

    /** Returns the equation, such as {@code x^2 + y^2 - 1 = 0}. */
    @Override
    public String toString() {
        return text() + " = 0";
    }

    private String closeness() {
        if (isExact()) {
            return "exact";
        }
        return "approximate, " + written.closeness().orElseGet(() -> "RMS distance " + Notation.number(distance(), 2));
    }

    Written written() {
        return written;
    }

    /** Returns {@link #distance()} with each column in units of its spread. */
    double scaledDistance() {
        return accuracy.scaledDistance();
    }
}
