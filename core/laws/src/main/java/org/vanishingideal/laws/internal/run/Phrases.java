package org.vanishingideal.laws.internal.run;

import java.math.BigDecimal;
import java.math.MathContext;
import org.vanishingideal.api.Frame;
import org.vanishingideal.api.Notation;
import org.vanishingideal.laws.internal.kernel.Kernel;
import org.vanishingideal.laws.internal.kernel.Profile;
import org.vanishingideal.laws.internal.print.TextPrinter;
import org.vanishingideal.laws.internal.repair.Cell;
import org.vanishingideal.laws.internal.syntax.Expr;
import org.vanishingideal.laws.internal.syntax.Law;

/** How a finding writes cells. Numbers are plain, without a sign of money or trailing zeros. */
final class Phrases {
    private static final int MISS_DIGITS = 3;

    /** The digits that a double surely has. */
    private static final MathContext DOUBLE = new MathContext(15);

    /** The law of a fit may have thousands of terms. */
    private static final int LONGEST_LAW = 200;

    private Phrases() {}

    /** Returns a law without its tolerance, cut short if it is very long. */
    static String law(Law law) {
        return shortened(law.statement());
    }

    static String shortened(String text) {
        return text.length() <= LONGEST_LAW
                ? text
                : text.substring(0, Math.max(text.lastIndexOf(' ', LONGEST_LAW), LONGEST_LAW / 2)) + " ...";
    }

    /** Returns such as {@code country is "DE"}. */
    static String cell(Kernel kernel, Frame block, int index, int slot) {
        return TextPrinter.name(kernel.program().columns().get(slot)) + " is "
                + shown(kernel.profiles().get(slot), plain(kernel, block, index, slot));
    }

    /** Returns a cell of a block without quotes; empty for a gap. */
    static String plain(Kernel kernel, Frame block, int index, int slot) {
        Frame.Column column = block.columns().get(slot);
        boolean number =
                kernel.profiles().get(slot).kind() == Frame.Kind.NUMBERS && !Double.isNaN(column.number(index));
        return number
                ? number(column.decimal(index), kernel.profiles().get(slot))
                : column.isGap(index) ? "" : column.text(index);
    }

    /** Returns a new cell without quotes. */
    static String plain(Kernel kernel, Cell cell) {
        return cell.profile().kind() == Frame.Kind.NUMBERS ? number(cell.number(), cell.profile()) : cell.text(kernel);
    }

    /** Returns such a text as a sentence has it. */
    static String shown(Profile profile, String plain) {
        return plain.isEmpty() ? "empty" : profile.kind() == Frame.Kind.CATEGORIES ? quoted(plain) : plain;
    }

    static String quoted(String text) {
        return TextPrinter.of(new Expr.Text(text));
    }

    /** Returns by how much two sides differ: in full if that is short, as a wrong amount is, and else to three digits. */
    static String miss(double size) {
        BigDecimal full = new BigDecimal(size).round(DOUBLE).stripTrailingZeros();
        return full.scale() <= 2 && size < 1e15 ? full.toPlainString() : Notation.number(size, MISS_DIGITS);
    }

    private static String number(BigDecimal number, Profile profile) {
        boolean single = profile.digits().precision().single() && Float.isFinite(number.floatValue());
        BigDecimal meant = single
                ? new BigDecimal(Float.toString(number.floatValue()))
                : profile.digits().floating() ? number.round(DOUBLE) : number;
        BigDecimal digits = meant.stripTrailingZeros();
        return digits.scale() > -16 && digits.scale() - digits.precision() < 16
                ? digits.toPlainString()
                : digits.toString();
    }
}
