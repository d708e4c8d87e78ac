package org.vanishingideal.laws.internal.print;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/** Writes a script for SymPy. Each symbol bears its column's name, whatever the Python variable is called. */
public final class SympyPrinter extends Printer {
    private static final Set<String> TAKEN = Set.of(
            ("False None True and as assert async await break class continue def del elif else except finally for from"
                            + " global if import in is lambda nonlocal not or pass raise return try while with yield"
                            + " Rational Symbol variables equations")
                    .split(" "));

    private final List<String> columns;
    private final List<String> symbols;

    /** Makes the printer for the columns of a table. */
    public SympyPrinter(List<String> columns) {
        super("*");
        symbols = identifiers(columns, name -> name.matches("[A-Za-z][A-Za-z0-9_]*") && !TAKEN.contains(name));
        this.columns = columns;
    }

    @Override
    public String document(List<String> polynomials) {
        StringBuilder script = new StringBuilder("from sympy import Rational, Symbol\n\n");
        for (int k = 0; k < columns.size(); k++) {
            script.append(symbols.get(k) + " = Symbol(" + quoted(columns.get(k)) + ")\n");
        }
        script.append("variables = [" + String.join(", ", symbols) + "]\n");
        script.append("equations = [\n");
        polynomials.forEach(polynomial -> script.append("    " + polynomial + ",\n"));
        return script.append("]\n").toString();
    }

    @Override
    String symbol(String column) {
        return symbols.get(columns.indexOf(column));
    }

    @Override
    String number(BigDecimal value) {
        return fraction(value, "Rational(%d, %d)");
    }

    @Override
    String power(String exponent) {
        return "**" + exponent;
    }
}
