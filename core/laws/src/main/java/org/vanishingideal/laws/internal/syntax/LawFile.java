package org.vanishingideal.laws.internal.syntax;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanishingideal.api.InputException;
import org.vanishingideal.laws.internal.print.Words;
import org.vanishingideal.linalg.internal.Vectors;

/** A file of laws, line by line. An edit leaves all other lines as they are written. Immutable. */
public record LawFile(List<Line> lines) implements Serializable {
    /** The most bytes of a file, and the most characters of a text. */
    public static final int MOST_BYTES = 1 << 20;

    /** A file without lines. */
    public static final LawFile EMPTY = new LawFile(List.of());

    /** Copies the list. */
    public LawFile {
        lines = List.copyOf(lines);
    }

    /**
     * Reads a text.
     *
     * @param source the file's name, or empty
     * @throws InputException at the first slip, with its line and place
     */
    public static LawFile parse(String text, String source, Vocabulary vocabulary) {
        requireSmall(text.length(), source);
        List<Line> lines = new ArrayList<>();
        text.replaceFirst("^\uFEFF", "")
                .lines()
                .forEach(line -> lines.add(Line.parse(new Origin(source, lines.size() + 1, line), vocabulary)));
        return new LawFile(lines);
    }

    /** The same for bytes of UTF-8, or of UTF-16 after its byte-order mark, as Windows' shell writes it. */
    public static LawFile parse(byte[] bytes, String source, Vocabulary vocabulary) {
        requireSmall(bytes.length, source);
        boolean wide = bytes.length > 1 && (bytes[0] & bytes[1] & 0xFE) == 0xFE;
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        try {
            String text = (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(buffer)
                    .toString();
            return parse(text, source, vocabulary);
        } catch (CharacterCodingException e) {
            long line = 1
                    + IntStream.range(0, buffer.position())
                            .filter(k -> bytes[k] == '\n')
                            .count();
            throw new InputException(
                    source + ":" + line + ": This is neither text in UTF-8 nor a model."
                            + " Save the laws as UTF-8, or name another file.",
                    e);
        }
    }

    private static void requireSmall(int size, String source) {
        if (size > MOST_BYTES) {
            throw new InputException((source.isEmpty() ? "The text" : source) + " is larger than " + (MOST_BYTES >> 20)
                    + " MiB, which is the limit for laws. If it is a table, name the laws instead; else split it.");
        }
    }

    /** Returns the lines that hold a law. */
    public List<Line> stated() {
        return lines.stream().filter(line -> line.law() != null).toList();
    }

    /** Returns the laws. */
    public List<Law> laws() {
        return lines.stream().flatMap(line -> Stream.ofNullable(line.law())).toList();
    }

    /** Returns it with its loose trends as laws. */
    public LawFile withTrends() {
        return new LawFile(lines.stream().map(Line::awake).toList());
    }

    /** Returns the notes by their columns. Of two for one column, the later holds. */
    public Map<String, ColumnNote> notes() {
        Map<String, ColumnNote> notes = new LinkedHashMap<>();
        lines.stream().flatMap(line -> Stream.ofNullable(line.note())).forEach(note -> notes.put(note.name(), note));
        return notes;
    }

    /** Returns the columns that the laws use: those with a note in the order of the notes, and then the others. */
    public List<String> columns() {
        Set<String> used = new LinkedHashSet<>();
        laws().forEach(law -> used.addAll(law.columns()));
        return Stream.concat(notes().keySet().stream().filter(used::contains), used.stream())
                .distinct()
                .toList();
    }

    /** Returns the error for a column, at its first mention in a law. */
    public InputException slipAt(String column, String message) {
        return stated().stream()
                .filter(line -> Objects.requireNonNull(line.law()).columns().contains(column))
                .findFirst()
                .orElseThrow()
                .origin()
                .slipAt(column, message);
    }

    /** Returns it with more lines, which go after the last law if there is one. */
    public LawFile with(List<Line> more) {
        List<Line> all = new ArrayList<>(lines);
        int count = laws().size();
        all.addAll(count == 0 ? lines.size() : place(count - 1) + 1, more);
        return new LawFile(all);
    }

    /** Returns it with the laws, trends and notes of another file that it lacks. */
    public LawFile and(LawFile other) {
        Set<String> texts = lines.stream().map(Line::text).collect(Collectors.toSet());
        List<Line> fresh = other.lines.stream()
                .filter(line -> !texts.contains(line.text()))
                .toList();
        List<Line> all = new ArrayList<>(with(fresh.stream()
                        .filter(line -> line.law() != null || line.trend() != null)
                        .toList())
                .lines);
        Set<String> noted = notes().keySet();
        List<Line> notes = fresh.stream()
                .filter(line ->
                        line.note() != null && !noted.contains(line.note().name()))
                .toList();
        if (noted.isEmpty() && !notes.isEmpty()) {
            all.add(Line.comment(""));
        }
        all.addAll(notes);
        return new LawFile(all);
    }

    /** Returns the index among the {@link #laws()} of one that is given as text, whatever its tolerance. */
    public int indexOf(String text, Vocabulary vocabulary) {
        List<String> statements = laws().stream().map(Law::statement).toList();
        String wanted =
                parse(text, "", vocabulary).laws().stream().map(Law::statement).collect(Collectors.joining("; "));
        if (!statements.contains(wanted)) {
            throw InputException.unknown("law", wanted, statements);
        }
        return statements.indexOf(wanted);
    }

    /** Returns it without the law that has an index among the {@link #laws()}. */
    public LawFile without(int law) {
        List<Line> all = new ArrayList<>(lines);
        all.remove(place(law));
        return new LawFile(all);
    }

    /** Returns it with another tolerance for a law, given as it is written after {@code within}. */
    public LawFile within(int law, String tolerance, Vocabulary vocabulary) {
        int place = place(law);
        Law old = laws().get(law);
        Cursor cursor = new Cursor(new Origin("", 1, tolerance));
        cursor.skip("within");
        List<Allowance> within = new Parser(cursor, vocabulary).tolerance(old.claim());
        cursor.requireEnd();
        List<Line> all = new ArrayList<>(lines);
        all.set(place, lines.get(place).with(old.within(within)));
        return new LawFile(all);
    }

    /** Returns it with other names for its columns. */
    public LawFile renamed(UnaryOperator<String> names) {
        return new LawFile(lines.stream().map(line -> line.renamed(names)).toList());
    }

    private int place(int law) {
        int[] places = Vectors.where(lines.size(), k -> lines.get(k).law() != null);
        if (law < 0 || law >= places.length) {
            throw new InputException("There is no law " + law + " among " + Words.count(places.length, "law")
                    + ". They are counted from 0.");
        }
        return places[law];
    }

    /** Returns its text. */
    @Override
    public String toString() {
        return lines.stream().map(line -> line.text() + "\n").collect(Collectors.joining());
    }
}
