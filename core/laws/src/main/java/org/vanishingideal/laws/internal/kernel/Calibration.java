package org.vanishingideal.laws.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.vanishingideal.api.Frame;
import org.vanishingideal.laws.internal.print.TextPrinter;
import org.vanishingideal.laws.internal.print.Words;
import org.vanishingideal.laws.internal.syntax.Codes;
import org.vanishingideal.laws.internal.syntax.ColumnNote;
import org.vanishingideal.linalg.internal.Vectors;

/** Learns from the first rows of a table what a {@link Kernel} must know of it. */
final class Calibration {
    /** So many different cells show that their trailing zeros may be padding. Chance does so once in a million times. */
    private static final int DISTINCT = 6;

    /** A smaller share of the rows that only padding would excuse are taken to be wrong. */
    private static final double PADDED_ROWS = 0.05;

    private final Program program;
    private final Frame head;
    private final int rows;
    private final List<Profile> profiles = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    Calibration(Program program, Frame head) {
        this.program = program;
        this.head = head;
        rows = Math.min(head.rows(), Profile.HEAD);
    }

    Kernel kernel() {
        Map<String, ColumnNote> notes = program.file().notes();
        for (int j = 0; j < program.columns().size(); j++) {
            String name = program.columns().get(j);
            profiles.add(Profile.of(name, head.columns().get(j), rows, kind(j), notes.get(name)));
        }
        List<Row> first = read(profiles);
        program.rules().stream().filter(Rule::isEquation).forEach(rule -> dateBlankColumns(rule, first));
        dropPadding(first);
        return new Kernel(program, List.copyOf(profiles), words(), List.copyOf(notices));
    }

    private Map<Double, String> words() {
        Map<Double, String> words = new HashMap<>();
        for (int slot : Vectors.where(profiles.size(), j -> profiles.get(j).kind() == Frame.Kind.CATEGORIES)) {
            Frame.Column column = head.columns().get(slot);
            IntStream.range(0, rows).mapToObj(column::text).forEach(text -> words.putIfAbsent(Codes.of(text), text));
            words.putAll(program.literals().get(slot));
        }
        return words;
    }

    private Frame.Kind kind(int slot) {
        Frame.Column column = head.columns().get(slot);
        Program.Use use = program.uses().get(slot);
        if (use == Program.Use.KEY || use == Program.Use.CATEGORY) {
            return Frame.Kind.CATEGORIES;
        }
        if (use == Program.Use.ANY || column.kind() != Frame.Kind.CATEGORIES) {
            return column.kind();
        }
        int[] written = Vectors.where(rows, i -> !column.isGap(i));
        if (written.length >= DISTINCT && Arrays.stream(written).allMatch(i -> Double.isNaN(column.number(i)))) {
            String name = program.columns().get(slot);
            throw program.file()
                    .slipAt(
                            name,
                            "This needs numbers or dates, but " + TextPrinter.name(name)
                                    + " holds text such as '"
                                    + column.text(written[0]).replaceAll("\\p{C}", " ")
                                    + "'. Write numbers without units, and dates as 2026-01-31, with the year first.");
        }
        return Frame.Kind.NUMBERS;
    }

    private List<Row> read(List<Profile> by) {
        Kernel kernel = new Kernel(program, by, Map.of(), List.of());
        return IntStream.range(0, rows).mapToObj(i -> kernel.read(head, i)).toList();
    }

    /** A column without a cell holds dates if an equation has it move by a day when all its dates do. */
    private void dateBlankColumns(Rule rule, List<Row> first) {
        int[] cells = Arrays.stream(rule.compared())
                .filter(slot -> slot < profiles.size())
                .toArray();
        int[] dates = Arrays.stream(cells)
                .filter(slot -> profiles.get(slot).kind() == Frame.Kind.DATES)
                .toArray();
        for (int slot : dates.length == 0 ? dates : cells) {
            if (profiles.get(slot).digits().cells() == 0 && !first.isEmpty()) {
                Row row = first.get(0).copy();
                Arrays.stream(rule.compared()).filter(row::isGap).forEach(gap -> row.set(gap, 1, 0, 0, 0));
                Node miss = rule.equation().miss();
                double others = Arrays.stream(dates)
                        .mapToDouble(date -> miss.at(row, date).slope)
                        .sum();
                if (others != 0 && others + miss.at(row, slot).slope == 0) {
                    profiles.set(slot, profiles.get(slot).datedAs(profiles.get(dates[0])));
                }
            }
        }
    }

    /**
     * Zeros at the end of every cell may be padding, as in 12.3400 or in a population of 45000. They are taken for that
     * only where a law shows it: many rows fail at the written digits, and hold at those that the values have.
     */
    private void dropPadding(List<Row> first) {
        List<Profile> coarse = IntStream.range(0, profiles.size())
                .mapToObj(slot -> unpadded(slot, first))
                .toList();
        if (coarse.equals(profiles)) {
            return;
        }
        List<Row> loose = read(coarse);
        Set<Integer> padded = new TreeSet<>();
        for (Rule rule : program.rules()) {
            int[] failing = Vectors.where(rows, i -> rule.at(first.get(i)) == Rule.Verdict.FAILS);
            int[] excused = Arrays.stream(failing)
                    .filter(i -> rule.at(loose.get(i)) == Rule.Verdict.HOLDS)
                    .toArray();
            if (excused.length >= Math.max(2, PADDED_ROWS * rows) && 2 * excused.length > failing.length) {
                Arrays.stream(rule.compared())
                        .filter(slot ->
                                slot < profiles.size() && !coarse.get(slot).equals(profiles.get(slot)))
                        .filter(slot ->
                                Arrays.stream(excused).anyMatch(i -> matters(rule, slot, first.get(i), loose.get(i))))
                        .forEach(padded::add);
            }
        }
        padded.forEach(slot -> profiles.set(slot, coarse.get(slot)));
        if (!padded.isEmpty()) {
            List<String> names = padded.stream().map(program.columns()::get).toList();
            notices.add(
                    "The cells of " + Words.list(names, "and")
                            + " end in zeros that the laws show to be padding, so they are held only to the digits before those.");
        }
    }

    private static boolean matters(Rule rule, int slot, Row written, Row loose) {
        Row mixed = written.copy();
        mixed.set(slot, loose, slot);
        return rule.comparison()
                .filter(test -> test.limit(mixed) > test.limit(written))
                .isPresent();
    }

    private Profile unpadded(int slot, List<Row> first) {
        Profile profile = profiles.get(slot);
        double[] cells = first.stream()
                .mapToDouble(row -> row.value(slot))
                .filter(cell -> !Double.isNaN(cell))
                .toArray();
        if (profile.kind() != Frame.Kind.NUMBERS
                || profile.digits().floating()
                || Arrays.stream(cells).distinct().count() < DISTINCT) {
            return profile;
        }
        Precision values = Precision.of(cells);
        Digits digits = new Digits(values, values.single(), false, cells.length);
        boolean coarser = !values.isFull()
                && Arrays.stream(cells)
                        .anyMatch(cell -> digits.half(cell) + digits.storage(cell)
                                > 2 * profile.digits().half(cell));
        return coarser ? profile.with(digits) : profile;
    }
}
