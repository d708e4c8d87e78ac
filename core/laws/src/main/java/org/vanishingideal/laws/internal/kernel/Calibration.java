package org.vanishingideal.laws.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vanishingideal.api.Frame;
import org.vanishingideal.laws.internal.print.TextPrinter;
import org.vanishingideal.laws.internal.syntax.Codes;
import org.vanishingideal.laws.internal.syntax.ColumnNote;
import org.vanishingideal.linalg.internal.Vectors;

/** Learns from the first rows of a table what a {@link Kernel} must know of it. */
final class Calibration {
    /** So many cells without a number show that a column holds text, and not a few stray words. */
    private static final int WORDS = 6;

    private final Program program;
    private final Frame head;
    private final int rows;
    private final List<Profile> profiles = new ArrayList<>();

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
        Kernel kernel = new Kernel(program, profiles, words(), List.of());
        if (rows > 0) {
            Row first = kernel.read(head, 0);
            program.rules().stream().filter(Rule::isEquation).forEach(rule -> dateBlankColumns(rule, first));
        }
        return kernel.with(profiles, List.of());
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
        if (written.length >= WORDS && Arrays.stream(written).allMatch(i -> Double.isNaN(column.number(i)))) {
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

    /** A column without a cell holds dates if an equation has it move by a day when all its dates do. */
    private void dateBlankColumns(Rule rule, Row first) {
        int[] cells = Arrays.stream(rule.compared())
                .filter(slot -> slot < profiles.size())
                .toArray();
        int[] dates = Arrays.stream(cells)
                .filter(slot -> profiles.get(slot).kind() == Frame.Kind.DATES)
                .toArray();
        for (int slot : dates.length == 0 ? dates : cells) {
            if (profiles.get(slot).digits().cells() == 0) {
                Row row = first.copy();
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
}
