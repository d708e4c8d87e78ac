package org.vanishingideal.laws.internal.print;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes LaTeX. */
public final class LatexPrinter extends Printer {
    private static final Set<String> GREEK = Set.of(
            ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi"
                            + " psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")
                    .split(" "));

    /** Makes the printer. */
    public LatexPrinter() {
        super("\\,");
    }

    @Override
    public String document(List<String> polynomials) {
        if (polynomials.isEmpty()) {
            return "% No equation was found.\n";
        }
        return polynomials.stream()
                .map(polynomial -> "  " + polynomial + " &= 0")
                .collect(Collectors.joining(" \\\\\n", "\\begin{align*}\n", "\n\\end{align*}\n"));
    }

    @Override
    String number(BigDecimal value) {
        return decimal(value, "%s \\cdot 10^{%d}");
    }

    @Override
    String power(String exponent) {
        return "^{" + exponent + "}";
    }

    @Override
    String symbol(String name) {
        if (name.matches("[A-Za-z][0-9]*")) {
            return name.length() == 1 ? name : name.charAt(0) + "_{" + name.substring(1) + "}";
        }
        return GREEK.contains(name)
                ? "\\" + name
                : name.codePoints().mapToObj(LatexPrinter::escaped).collect(Collectors.joining("", "\\text{", "}"));
    }

    private static String escaped(int letter) {
        return switch (letter) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + Character.toString(letter);
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            default -> Character.isISOControl(letter) ? " " : Character.toString(letter);
        };
    }
}
