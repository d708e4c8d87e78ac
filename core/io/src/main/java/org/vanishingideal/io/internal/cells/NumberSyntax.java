package org.vanishingideal.io.internal.cells;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.CharBuffer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a table writes its numbers.
 *
 * @param mark the decimal mark, a point or a comma
 * @param grouped whether the other mark is known to group thousands, which settles a number such as {@code 1,234}
 */
public record NumberSyntax(char mark, boolean grouped) implements Serializable {
    public static final NumberSyntax POINT = new NumberSyntax('.', false);
    public static final NumberSyntax COMMA = new NumberSyntax(',', false);

    public static final NumberSyntax GROUPED_POINT = new NumberSyntax('.', true);
    public static final NumberSyntax GROUPED_COMMA = new NumberSyntax(',', true);

    /** Fortran drops the letter before an exponent of three digits, as in {@code 0.1234-105}. */
    private static final Pattern WITHOUT_LETTER = Pattern.compile("([-+]?\\d?\\.\\d{3,})([-+][1-3]\\d\\d)");

    private static final int WIDE_EXPONENT = "-105".length();

    private static final char MINUS_SIGN = '−';
    private static final int FULL_WIDTH_OFFSET = '０' - '0';
    private static final int LONGEST = 1100; // the exact decimal form of any double is shorter

    /** Returns the correctly rounded value of the text from {@code from} to just before {@code to}, or NaN. */
    public double parse(char[] text, int from, int to) {
        if (mark == '.' && isPlain(text, from, to)) {
            return JavaDoubleParser.parseDouble(text, from, to - from);
        }
        if (to == from || to - from > LONGEST || Character.isLetter(text[from])) {
            return Double.NaN;
        }
        if (text[from] == '(' && text[to - 1] == ')' && (Character.isDigit(text[from + 1]) || text[from + 1] == mark)) {
            return 0 - parse(text, from + 1, to - 1); // as a ledger writes a loss
        }
        if (to - from > WIDE_EXPONENT && afterSign(text, to - WIDE_EXPONENT, to) > to - WIDE_EXPONENT) {
            Matcher fortran = WITHOUT_LETTER.matcher(CharBuffer.wrap(text, from, to - from));
            if (fortran.matches()) {
                return parse(fortran.group(1) + "e" + fortran.group(2));
            }
        }
        char[] plain = new char[to - from];
        int length = simplify(text, from, plain);
        replaceFortranExponent(plain, length);
        return isPlain(plain, 0, length) ? JavaDoubleParser.parseDouble(plain, 0, length) : Double.NaN;
    }

    /** Returns the value of a whole text, or NaN. */
    public double parse(String text) {
        return parse(text.toCharArray(), 0, text.length());
    }

    /** Returns the value that a text was parsed to, with the digits that the text has. */
    public BigDecimal decimal(String text, double value) {
        boolean bracketed = text.startsWith("(");
        char[] written = (bracketed ? text.substring(1, text.length() - 1) : text).toCharArray();
        char[] plain = new char[written.length];
        int length = simplify(written, 0, plain);
        replaceFortranExponent(plain, length);
        boolean tiny = value == 0 && text.toLowerCase(Locale.ROOT).matches(".*[de].*");
        if (tiny || !isPlain(plain, 0, length)) {
            return tiny ? BigDecimal.ZERO : BigDecimal.valueOf(value);
        }
        BigDecimal exact = new BigDecimal(plain, 0, length);
        return bracketed ? exact.negate() : exact;
    }

    /** Fortran writes {@code 1.0D+00}. Without a point or a sign, as in {@code 3D4}, it is more likely a code. */
    private static void replaceFortranExponent(char[] plain, int length) {
        boolean point = false;
        for (int i = 0; i < length - 1; i++) {
            point |= plain[i] == '.';
            if ((plain[i] == 'D' || plain[i] == 'd') && (point || afterSign(plain, i + 1, length) > i + 1)) {
                plain[i] = 'e';
            }
        }
    }

    /** Matches {@code [+-] digits [. digits] [e [+-] digits]}. Java's parser alone would also take "1f" and "0x1p3". */
    private static boolean isPlain(char[] text, int from, int to) {
        int start = afterSign(text, from, to);
        int at = afterDigits(text, start, to);
        int digits = at - start;
        if (at < to && text[at] == '.') {
            int fraction = at + 1;
            at = afterDigits(text, fraction, to);
            digits += at - fraction;
        }
        if (at < to && (text[at] == 'e' || text[at] == 'E')) {
            int exponent = afterSign(text, at + 1, to);
            at = afterDigits(text, exponent, to);
            digits = at > exponent ? digits : 0;
        }
        return digits > 0 && at == to;
    }

    /** Rewrites a number in ASCII, with a point and without groups. Returns its length; 0 if the groups are wrong. */
    private int simplify(char[] text, int from, char[] plain) {
        int length = 0;
        int groups = 0;
        boolean certain = grouped;
        for (int i = 0; i < plain.length; i++) {
            char letter = ascii(text[from + i]);
            if (isGroupMark(letter)) {
                int digits = length - afterSign(plain, 0, length);
                boolean afterWhole = afterDigits(plain, length - digits, length) == length;
                boolean leads = groups > 0 || (digits >= 1 && digits <= 3 && plain[length - digits] != '0');
                if (!afterWhole || !leads || afterDigits(text, from + i + 1, from + plain.length) != from + i + 4) {
                    return 0;
                }
                certain |= ++groups > 1 || (letter != '.' && letter != ',');
            } else {
                certain |= letter == mark;
                plain[length++] = letter == mark ? '.' : letter;
            }
        }
        return groups == 0 || certain ? length : 0;
    }

    private boolean isGroupMark(char letter) {
        return letter == (mark == '.' ? ',' : '.')
                || letter == '\''
                || letter == '’'
                || (letter != ' ' && Character.isSpaceChar(letter));
    }

    private static char ascii(char letter) {
        if (letter >= '＋' && letter <= '９') {
            return (char) (letter - FULL_WIDTH_OFFSET);
        }
        return letter == MINUS_SIGN ? '-' : letter;
    }

    private static int afterSign(char[] text, int from, int to) {
        return from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
    }

    private static int afterDigits(char[] text, int from, int to) {
        int at = from;
        while (at < to && text[at] >= '0' && text[at] <= '9') {
            at++;
        }
        return at;
    }
}
