package org.vanishingideal.laws.internal.print;

import java.math.BigDecimal;
import java.util.List;

/**
 * Writes a script for Singular. Singular and its libraries take hundreds of plain words, such as {@code size} and
 * {@code degree}, so only a letter with digits keeps its name.
 */
public final class SingularPrinter extends Printer {
    private final List<String> columns;
    private final List<String> symbols;

    /** Makes the printer for the columns of a table. */
    public SingularPrinter(List<String> columns) {
        super("*");
        symbols = identifiers(columns, name -> name.matches("[A-Za-z][0-9]*"));
        this.columns = columns;
    }

    @Override
    public String document(List<String> polynomials) {
        StringBuilder script = new StringBuilder();
        for (int k = 0; k < columns.size(); k++) {
            if (!symbols.get(k).equals(columns.get(k))) {
                script.append("// " + symbols.get(k) + " is the column " + quoted(columns.get(k)) + "\n");
            }
        }
        script.append("ring columns = 0, (" + String.join(", ", symbols) + "), dp;\n");
        script.append("ideal equations =\n  ");
        return script.append(polynomials.isEmpty() ? "0" : String.join(",\n  ", polynomials))
                .append(";\n")
                .toString();
    }

    @Override
    String symbol(String column) {
        return symbols.get(columns.indexOf(column));
    }

    @Override
    String number(BigDecimal value) {
        return fraction(value, "%d/%d");
    }
}
