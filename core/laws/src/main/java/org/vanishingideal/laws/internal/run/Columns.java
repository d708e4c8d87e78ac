package org.vanishingideal.laws.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.vanishingideal.api.Frame;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Records;
import org.vanishingideal.api.StoredRows;
import org.vanishingideal.io.Frames;
import org.vanishingideal.io.Table;
import org.vanishingideal.io.TableReader;
import org.vanishingideal.laws.internal.kernel.Profile;
import org.vanishingideal.laws.internal.kernel.Program;
import org.vanishingideal.laws.internal.print.TextPrinter;
import org.vanishingideal.laws.internal.print.Words;
import org.vanishingideal.laws.internal.syntax.LawFile;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.internal.Vectors;

/** Finds the columns of a program among those of a table, and puts them first in its frames. */
public final class Columns {
    /** The rows of a frame that is cut from stored rows, unless they are wide. */
    private static final int ROWS = 4096;

    private static final int CELLS = 1 << 20;

    /** A shorter name is one slip away from too many others. */
    private static final int TELLING_LETTERS = 5;

    private Columns() {}

    /**
     * Returns the place among some names of each of some columns, or -1. A name matches as it is, or else in any
     * letter case and with any spaces and punctuation.
     */
    public static List<Integer> places(List<String> columns, List<String> names) {
        List<String> folded = names.stream().map(Columns::folded).toList();
        return columns.stream()
                .map(column -> {
                    int loose = folded.indexOf(folded(column));
                    boolean sure = loose >= 0
                            && loose == folded.lastIndexOf(folded(column))
                            && !columns.contains(names.get(loose));
                    return names.contains(column) ? names.indexOf(column) : sure ? loose : -1;
                })
                .toList();
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_.-]", "");
    }

    /**
     * Refuses a table that lacks a column.
     *
     * @param filling whether it may lack those that can be added, as long as it has another and none looks like a slip
     * @throws InputException at the column's first mention in the laws
     */
    public static void require(Program program, List<Integer> places, List<String> names, boolean filling) {
        List<String> unused = IntStream.range(0, names.size())
                .filter(j -> !places.contains(j) && !names.get(j).isEmpty())
                .mapToObj(names::get)
                .toList();
        for (int slot : Vectors.where(places.size(), k -> places.get(k) < 0)) {
            String column = program.columns().get(slot);
            Optional<String> near = InputException.nearest(column, unused);
            boolean meant =
                    program.file().notes().containsKey(column) || near.isEmpty() || column.length() < TELLING_LETTERS;
            boolean addable = meant
                    && program.uses().get(slot) != Program.Use.KEY
                    && places.stream().anyMatch(j -> j >= 0);
            if (!filling || !addable) {
                String quoted = "`" + column.replaceAll("\\p{C}", " ") + "`";
                throw program.file()
                        .slipAt(
                                column,
                                "The table has no column " + quoted
                                        + near.map(name -> "; did you mean `" + name + "`?")
                                                .orElse(". Rename it to one of " + Words.list(some(names), "or")
                                                        + ", or remove its laws."));
            }
        }
    }

    private static List<String> some(List<String> names) {
        List<String> shown =
                new ArrayList<>(names.stream().limit(20).map(TextPrinter::name).toList());
        if (names.size() > shown.size()) {
            shown.add((names.size() - shown.size()) + " more");
        }
        return shown.isEmpty() ? List.of("its columns") : shown;
    }

    /** Opens a file for a program, as {@link #require} allows. */
    public static Frames open(Program program, TableReader reader, Path file, boolean filling) {
        Frames frames = reader.variables(program.columns())
                .categories(program.textual())
                .frames(file);
        try {
            require(program, frames.places(), frames.names(), filling);
            return frames;
        } catch (InputException e) {
            frames.close();
            throw e;
        }
    }

    /** Returns laws with other names for some columns. Of each pair, the name that the laws have gives way. */
    public static LawFile renamed(LawFile file, Map<String, String> pairs) {
        List<String> columns = file.withTrends().columns();
        Map<String, String> names = new HashMap<>();
        pairs.forEach((first, second) -> {
            List<Integer> places = places(List.of(first, second), columns);
            if (Collections.max(places) < 0) {
                throw InputException.unknown("column of the laws", first, columns);
            }
            names.put(columns.get(places.get(places.get(0) < 0 ? 1 : 0)), places.get(0) < 0 ? first : second);
        });
        Set<String> distinct = new HashSet<>();
        for (String column : columns) {
            if (!distinct.add(names.getOrDefault(column, column))) {
                throw new InputException("That would give two columns of the laws the name '"
                        + names.getOrDefault(column, column) + "'. Rename the other one too.");
            }
        }
        return file.renamed(name -> names.getOrDefault(name, name));
    }

    /** Returns a frame with the program's columns, and after them some to keep. */
    public static Frame first(Program program, Frame frame, List<String> kept) {
        List<String> names = frame.columns().stream().map(Frame.Column::name).toList();
        List<Integer> places = places(program.columns(), names);
        require(program, places, names, false);
        List<Frame.Column> columns = new ArrayList<>();
        places.forEach(place -> columns.add(frame.columns().get(place)));
        kept.forEach(name ->
                columns.add(frame.column(name).orElseThrow(() -> InputException.unknown("column", name, names))));
        List<String> rowNames = IntStream.range(0, frame.rows())
                .mapToObj(i -> frame.name(i).orElse(""))
                .toList();
        return Frame.of(
                columns, IntStream.range(0, frame.rows()).mapToLong(frame::line).toArray(), Frame.column("", rowNames));
    }

    /**
     * Returns stored rows as frames of the program's columns. A table gives its categories too.
     *
     * @param variables what unnamed columns stand for, in order
     */
    public static Iterator<Frame> of(Program program, StoredRows rows, List<String> variables) {

        Map<String, List<String>> words = rows instanceof Table table ? table.categories() : Map.of();
        List<String> names = Stream.concat(names(rows, variables).stream(), words.keySet().stream())
                .toList();
        List<Integer> places = places(program.columns(), names);
        require(program, places, names, false);
        int size = Math.max(Profile.HEAD, Math.min(ROWS, CELLS / Math.max(1, names.size())));
        return LongStream.iterate(0, first -> first < rows.count(), first -> first + size)
                .mapToObj(first -> frame(
                        rows, first, (int) Math.min(size, rows.count() - first), places, List.copyOf(words.values())))
                .iterator();
    }

    /** Returns what the columns of some rows stand for: their names, or if they have none of their own, the variables. */
    public static List<String> names(StoredRows rows, List<String> variables) {
        boolean unnamed = rows.columns().equals(Points.defaultNames(variables.size()))
                && !rows.columns().containsAll(variables);
        return unnamed ? variables : rows.columns();
    }

    private static Frame frame(StoredRows rows, long first, int count, List<Integer> places, List<List<String>> words) {
        int width = rows.columns().size();
        Matrix block = Matrix.zeros(count, width);
        long[] lines = LongStream.rangeClosed(first + 1, first + count).toArray();
        Frame.Column names = null;
        if (rows instanceof Records records) {
            records.readWithGaps(first, block);
            Arrays.setAll(lines, i -> records.line(first + i));
            names = Frame.column(
                    "",
                    IntStream.range(0, count)
                            .mapToObj(i -> records.name(first + i).orElse(""))
                            .toList());
        } else {
            rows.read(first, block);
        }
        List<Frame.Column> columns = places.stream()
                .map(place -> Frame.column(
                        "",
                        place < width
                                ? Arrays.stream(block.column(place)).boxed().toList()
                                : words.get(place - width).subList((int) first, (int) first + count)))
                .toList();
        return Frame.of(columns, lines, names);
    }
}
