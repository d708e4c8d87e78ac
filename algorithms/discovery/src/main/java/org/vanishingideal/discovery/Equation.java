package org.vanishingideal.discovery;

import java.util.List;
import org.vanishingideal.api.Polynomial;
import org.vanishingideal.api.Term;
import org.vanishingideal.discovery.internal.simplify.Formula;
import org.vanishingideal.discovery.internal.simplify.Origins;

/**
 * One discovered equation {@code g = 0}, in the user's column names and units. Every figure is measured on all the rows,
 * with the coefficients exactly as they are printed. Immutable.
 */
public final class Equation {
    private final List<String> columns;
    private final Formula formula;
    private final Accuracy accuracy;

    Equation(List<String> columns, Formula formula, Accuracy accuracy) {
        this.columns = columns;
        this.formula = formula;
        this.accuracy = accuracy;
    }

    /** Returns the degree. */
    public int degree() {
        return formula.degree();
    }

    /**
     * Returns {@code g} multiplied out. Far from the origin its terms cancel, and lose digits that {@link #text()} and
     * {@link Discovery#basis()} keep.
     */
    public Polynomial polynomial() {
        return new Polynomial(
                columns,
                formula.about(Origins.zero(columns.size())).terms().entrySet().stream()
                        .map(term -> new Term(term.getValue().doubleValue(), term.getKey()))
                        .toList());
    }

    /** Returns {@code g} as plain text, such as {@code (x - 1000)^2 + y^2 - 1}. */
    public String text() {
        return text(Format.TEXT);
    }

    /** Returns {@code g} as it stands in {@link Discovery#export}. */
    public String text(Format format) {
        return format.printer(columns).polynomial(formula);
    }

    /** Returns the extent of vanishing {@code ||g(X)||}, outliers included. */
    public double extent() {
        return accuracy.extent();
    }

    /** Returns the RMS of {@code |g| / |grad g|}, the rows' distance from {@code g = 0}, without the outliers. */
    public double distance() {
        return accuracy.distance();
    }

    /** Returns the number of rows that miss the equation by more than about six times the noise. */
    public long outliers() {
        return accuracy.outliers();
    }

    /** Returns the equation, such as {@code x^2 + y^2 - 1 = 0}. */
    @Override
    public String toString() {
        return text() + " = 0";
    }

    Formula formula() {
        return formula;
    }

    /** Returns {@link #distance()} with each column in units of its spread. */
    double scaledDistance() {
        return accuracy.scaledDistance();
    }
}
