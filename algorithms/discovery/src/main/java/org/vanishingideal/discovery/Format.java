package org.vanishingideal.discovery;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.vanishingideal.api.InputException;
import org.vanishingideal.laws.internal.print.LatexPrinter;
import org.vanishingideal.laws.internal.print.Printer;
import org.vanishingideal.laws.internal.print.SingularPrinter;
import org.vanishingideal.laws.internal.print.SympyPrinter;
import org.vanishingideal.laws.internal.print.TextPrinter;

/** The languages in which equations are exported. All give the same digits. */
public enum Format {
    /** One equation a line, such as {@code x^2 + y^2 - 1 = 0}. A name that is no plain word stands in backquotes. */
    TEXT,
    /** An {@code align*} environment, for the {@code amsmath} package. */
    LATEX,
    /** A Python script that defines the lists {@code variables} and {@code equations}, with rational coefficients. */
    SYMPY,
    /** A Singular script that defines a ring over the rationals and the ideal {@code equations}. */
    SINGULAR;

    /**
     * Returns the format with a name, in any letter case.
     *
     * @throws InputException if there is none
     */
    public static Format of(String name) {
        List<String> names = Arrays.stream(values()).map(Format::toString).toList();
        int index = names.indexOf(name.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw InputException.unknown("format", name, names);
        }
        return values()[index];
    }

    /** Returns {@code text}, {@code latex}, {@code sympy} or {@code singular}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    Printer printer(List<String> columns) {
        return switch (this) {
            case TEXT -> new TextPrinter();
            case LATEX -> new LatexPrinter();
            case SYMPY -> new SympyPrinter(columns);
            case SINGULAR -> new SingularPrinter(columns);
        };
    }
}
