package org.vanishingideal.discovery;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.vanishingideal.api.Notation;

/** Writes {@link Format#TEXT}. */
final class TextPrinter extends Printer {
    TextPrinter(List<String> columns) {
        super(columns.stream().map(Notation::name).toList(), "*");
    }

    @Override
    String document(List<String> polynomials) {
        return polynomials.stream().map(polynomial -> polynomial + " = 0\n").collect(Collectors.joining());
    }

    @Override
    String number(BigDecimal value) {
        return decimal(value, "%se%d");
    }
}
