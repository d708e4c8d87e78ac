package org.vanishingideal.io.internal.cells;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.InputException;
import org.vanishingideal.io.internal.Limits;

/**
 * One row of a table, before it is understood. A source fills the same object again for each row, so that reading
 * allocates nothing. Cells are trimmed, and those past the end are blank.
 */
public final class Cells {
    /** The text of a formula's cell that has no value. */
    public static final String UNCALCULATED = "a formula that was never calculated";

    public static final String RECALCULATE = "Open the workbook in a spreadsheet program, recalculate it and save it.";

    private static final int QUOTED = 1;
    private static final int MISSING = 2;
    private static final int APART = 4;

    /** Above the flags lies the code of the content, once it is known. The search for a layout asks for it often. */
    private static final int CLASSIFIED = 8;

    private long line;
    private int lineEnds;
    private int count;
    private @Nullable InputException fault;
    private char[] chars = new char[64];
    private int[] ends = new int[8];
    private int[] flags = new int[8];

    /** The value of a cell that the file holds in binary; NaN for one that it holds as text. */
    private double[] values = new double[8];

    public void start(long number) {
        line = number;
        lineEnds = 0;
        count = 0;
    }

    public void add(String text) {
        add(text.toCharArray(), 0, text.length(), false);
    }

    public void add(char[] source, int offset, int length, boolean inQuotes) {
        int from = offset;
        int to = offset + length;
        while (from < to && isPadding(source[from])) {
            from++;
        }
        while (to > from && isPadding(source[to - 1])) {
            to--;
        }
        int start = begin(count);
        makeRoom(start + to - from);
        System.arraycopy(source, from, chars, start, to - from);
        ends[count] = start + to - from;
        flags[count] = inQuotes ? QUOTED : 0;
        values[count++] = Double.NaN;
    }

    public void add(double value) {
        if (Double.isFinite(value)) {
            add(chars, 0, 0, false);
            values[count - 1] = value;
        } else {
            add(Double.toString(value));
        }
    }

    private static boolean isPadding(char letter) {
        return letter <= ' '
                || (letter >= 0xA0 && (Character.isSpaceChar(letter) || letter == 0xFEFF || letter == 0x200B));
    }

    private void makeRoom(int length) {
        if (length > Limits.LINE_CHARS) {
            throw tooLong(line);
        }
        if (count == Limits.COLUMNS) {
            throw new InputException("Line " + line + " has more than " + Limits.COLUMNS
                    + " columns, which is the limit. Give each point a row, and each variable a column.");
        }
        if (length > chars.length) {
            chars = Arrays.copyOf(chars, 2 * length);
        }
        if (count == ends.length) {
            ends = Arrays.copyOf(ends, 2 * count + 1);
            flags = Arrays.copyOf(flags, ends.length);
            values = Arrays.copyOf(values, ends.length);
        }
    }

    public static InputException tooLong(long line) {
        return new InputException("Line " + line + " is longer than " + Limits.LINE_CHARS
                + " characters, which is the limit. Look there for a quote that is never closed.");
    }

    /** Adds blank cells, or drops cells, until there are so many. */
    public void resize(int cells) {
        while (count < cells) {
            add("");
        }
        count = cells;
    }

    /** Returns what stands in a sample for a line that cannot be split: a row of one word. */
    public static Cells unreadable(long line, InputException fault) {
        Cells row = new Cells();
        row.start(line);
        row.add("\"");
        row.fault = fault;
        return row;
    }

    public boolean isUnreadable() {
        return fault != null;
    }

    public void requireReadable() {
        if (fault != null) {
            throw fault;
        }
    }

    /** Returns the line after the row's last. A quoted cell may have line ends in it. */
    public long nextLine() {
        return line + 1 + lineEnds;
    }

    /** Notes that the row goes on to another line. */
    public void continueLine() {
        lineEnds++;
    }

    public Cells copy() {
        Cells copy = new Cells();
        copy.line = line;
        copy.lineEnds = lineEnds;
        copy.count = count;
        copy.fault = fault;
        copy.chars = Arrays.copyOf(chars, begin(count));
        copy.ends = Arrays.copyOf(ends, count);
        copy.flags = Arrays.copyOf(flags, count);
        copy.values = Arrays.copyOf(values, count);
        return copy;
    }

    /** Returns the number, from 1, of the line on which the row starts. */
    public long line() {
        return line;
    }

    public int count() {
        return count;
    }

    /** Returns the number of cells without the blank ones at the end. It is 0 for an empty row. */
    public int used() {
        int used = count;
        while (used > 0 && isBlank(used - 1)) {
            used--;
        }
        return used;
    }

    public boolean isBlank(int cell) {
        return cell >= count || (ends[cell] == begin(cell) && !isBinary(cell));
    }

    public boolean isQuoted(int cell) {
        return has(cell, QUOTED);
    }

    private boolean has(int cell, int flag) {
        return cell < count && (flags[cell] & flag) != 0;
    }

    /** Makes a cell count as missing. It keeps its text. */
    void markMissing(int cell) {
        flags[cell] |= MISSING;
    }

    /** Tells whether a cell holds a value that the user has declared to be missing. */
    public boolean isMarkedMissing(int cell) {
        return has(cell, MISSING);
    }

    /** Notes that more than one space stands before the last cell. */
    public void markApart() {
        flags[count - 1] |= APART;
    }

    public boolean isApart(int cell) {
        return has(cell, APART);
    }

    /** Empties the first cells. */
    public void clearFirst(int cells) {
        int cleared = Math.min(cells, count);
        int removed = begin(cleared);
        System.arraycopy(chars, removed, chars, 0, begin(count) - removed);
        for (int cell = 0; cell < count; cell++) {
            ends[cell] = Math.max(ends[cell] - removed, 0);
        }
        Arrays.fill(flags, 0, cleared, 0);
        Arrays.fill(values, 0, cleared, Double.NaN);
    }

    /** Returns the characters of a cell that the file holds as text. */
    public int length(int cell) {
        return cell < count ? ends[cell] - begin(cell) : 0;
    }

    public boolean startsWithLetter(int cell) {
        return length(cell) > 0 && Character.isLetter(chars[begin(cell)]);
    }

    /** Tells at a glance that a cell may well be a number: it is binary, or ends in a digit. */
    public boolean endsInDigit(int cell) {
        return length(cell) > 0 ? chars[ends[cell] - 1] >= '0' && chars[ends[cell] - 1] <= '9' : isBinary(cell);
    }

    /** Tells whether a cell starts with the given character. */
    public boolean startsWith(int cell, char letter) {
        return length(cell) > 0 && chars[begin(cell)] == letter;
    }

    public boolean isBinary(int cell) {
        return cell < count && !Double.isNaN(values[cell]);
    }

    /** Tells whether the row starts as a comment does, or as a Markdown fence. MATLAB's mark must stand alone. */
    public boolean looksLikeComment() {
        if (count == 0 || ends[0] == 0 || isQuoted(0)) {
            return false;
        }
        return switch (chars[0]) {
            case '#' -> content(0) != Content.MISSING;
            case '%' -> ends[0] == 1;
            case '`' -> text(0).startsWith("```");
            default -> false;
        };
    }

    public String text(int cell) {
        if (isBinary(cell)) {
            return textOf(values[cell]);
        }
        return cell >= count ? "" : new String(chars, begin(cell), ends[cell] - begin(cell));
    }

    /** Returns the text of a number that a file holds in binary. */
    public static String textOf(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    /** Appends the characters of a cell that the file holds as text. */
    public void appendTo(StringBuilder target, int cell) {
        if (cell < count) {
            target.append(chars, begin(cell), length(cell));
        }
    }

    public List<String> texts() {
        return IntStream.range(0, used()).mapToObj(this::text).toList();
    }

    /** Returns a cell's number, or NaN if it holds none in that syntax. */
    public double number(int cell, NumberSyntax syntax) {
        if (cell >= count || isMarkedMissing(cell)) {
            return Double.NaN;
        }
        return isBinary(cell) ? values[cell] : syntax.parse(chars, begin(cell), ends[cell]);
    }

    /** Classifies a cell. A number with either decimal mark counts as one. */
    public Content content(int cell) {
        if (isBlank(cell)) {
            return Content.BLANK;
        }
        if (isMarkedMissing(cell)) {
            return Content.MISSING;
        }
        if (flags[cell] < CLASSIFIED) {
            boolean number =
                    !Double.isNaN(number(cell, NumberSyntax.POINT)) || !Double.isNaN(number(cell, NumberSyntax.COMMA));
            flags[cell] += CLASSIFIED * (number ? Content.NUMBER : Content.ofText(text(cell))).code;
        }
        return Content.coded(flags[cell] / CLASSIFIED);
    }

    /** Counts the cells with the given content. */
    public int count(Content content) {
        int found = 0;
        for (int cell = 0; cell < count; cell++) {
            found += content(cell) == content ? 1 : 0;
        }
        return found;
    }

    private int begin(int cell) {
        return cell == 0 ? 0 : ends[cell - 1];
    }
}
