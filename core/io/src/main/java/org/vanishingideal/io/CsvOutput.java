package org.vanishingideal.io;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Writes CSV in which no text can turn into a spreadsheet formula, and every number reads back to the same double.
 *
 * <pre>{@code
 * CsvOutput csv = CsvOutput.to(writer);
 * csv.text("name").text("score").endRow();
 * csv.text("=1+1").number(-0.5).endRow().flush();   // '=1+1,-0.5
 * }</pre>
 */
public final class CsvOutput {
    private static final String FORMULA_STARTS = "=+-@＝＋－＠";

    /** A signed number or amount, or the dashes that stand for none. It has no name, bracket or operator that could act. */
    private static final Pattern SIGNED_NUMBER = Pattern.compile(
            "-+|[+-](\\p{Sc}\\h?)?[.,]?\\d[\\d.,'’\\u00a0\\u202f]*+([eEdD][+-]?\\d+)?(\\h?[%‰\\p{Sc}])?");

    private final CsvWriter writer;
    private final List<String> row = new ArrayList<>();

    private CsvOutput(CsvWriter writer) {
        this.writer = writer;
    }

    /** Returns an output that writes to {@code target}, and never closes it. */
    public static CsvOutput to(Writer target) {
        return to(target, ',');
    }

    /**
     * The same with another separator, such as the semicolon that goes with a decimal comma.
     *
     * @since 0.2
     */
    public static CsvOutput to(Writer target, char separator) {
        return new CsvOutput(CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(new Quoting())
                .build(target));
    }

    /**
     * Adds a cell of text. One that starts with {@code =}, {@code +}, {@code -} or {@code @}, also after spaces or
     * control characters, gets an apostrophe before it. A number such as {@code -1} or {@code -$8.72} stays as it is.
     */
    public CsvOutput text(String text) {
        row.add(couldBeFormula(text) ? "'" + text : text);
        return this;
    }

    /** Adds a number, with the fewest digits that identify it. */
    public CsvOutput number(double value) {
        row.add(NumberOutput.toString(value, true));
        return this;
    }

    /** Ends the row. */
    public CsvOutput endRow() {
        writer.writeRecord(row);
        row.clear();
        return this;
    }

    /** Passes the finished rows on to the target, and flushes that. */
    public void flush() {
        try {
            writer.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean couldBeFormula(String text) {
        int first = text.chars()
                .filter(letter -> letter == '\t' || letter == '\r' || (letter > ' ' && !Character.isSpaceChar(letter)))
                .findFirst()
                .orElse(' ');
        return first == '\t'
                || first == '\r'
                || (FORMULA_STARTS.indexOf(first) >= 0
                        && !SIGNED_NUMBER.matcher(text).matches());
    }

    /** Also quotes text with a semicolon or a tab, at which a spreadsheet in another locale would start a new cell. */
    private static final class Quoting implements QuoteStrategy {
        @Override
        public boolean quoteValue(int line, int index, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
    }
}
