package org.vanishingideal.io.internal.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.vanishingideal.api.InputException;
import org.vanishingideal.io.internal.NameIndex;
import org.vanishingideal.io.internal.Names;
import org.vanishingideal.io.internal.ReadOptions;
import org.vanishingideal.io.internal.Wording;

/** Finds the column that stands for each variable of a model: by name, or by position where no name speaks against it. */
final class VariableMatch {
    private final List<String> variables;
    private final Wording wording;
    private final boolean framed;
    private final Layout layout;
    private final List<Integer> open;
    private final List<String> names;

    /** For each variable, its index among the open columns, or -1. */
    private final List<Integer> found = new ArrayList<>();

    /** Looks among the {@code open} columns, which are those that the user did not exclude. */
    VariableMatch(ReadOptions options, Layout layout, List<Integer> open) {
        variables = options.variables;
        wording = options.wording;
        framed = options.framed;
        this.layout = layout;
        this.open = open;
        names = open.stream().map(layout.names()::get).toList();
        NameIndex index = new NameIndex(names);
        List<String> plain =
                open.stream().map(j -> layout.columns().get(j).plain()).toList();
        Set<Integer> taken = new HashSet<>();
        for (String variable : variables) {
            int place = index.find(variable);
            if (place < 0 && plain.indexOf(variable) == plain.lastIndexOf(variable)) {
                place = plain.indexOf(variable);
            }
            found.add(taken.add(place) ? place : -1);
        }
    }

    /**
     * Returns the place of each variable's column.
     *
     * @param usual the columns that would be read without a model
     * @param listed whether the user listed those
     * @param optional whether a variable may be absent, which gives it the place -1
     */
    List<Integer> columns(List<Integer> usual, boolean listed, boolean optional, List<String> notices) {
        List<Integer> numeric = listed || usual.size() == variables.size()
                ? usual
                : Selection.ofKind(layout, open, kind -> kind == Kind.NUMBERS || kind == Kind.COUNTER);
        boolean countsAgree = numeric.size() == variables.size();
        boolean headerless = layout.header().names().isEmpty();
        if (!found.contains(-1) && !(headerless && countsAgree)) {
            return found.stream().map(open::get).toList();
        }
        boolean unnamed = !layout.header().certain() || variables.stream().allMatch(name -> name.matches("x\\d+"));
        boolean noneFound = found.stream().allMatch(place -> place < 0);
        if (!countsAgree || !(listed || headerless || (unnamed && noneFound))) {
            if (framed || (optional && !noneFound)) {
                return found.stream().map(k -> k < 0 ? -1 : open.get(k)).toList();
            }
            throw absent();
        }
        List<String> taken = numeric.stream().map(layout.names()::get).toList();
        if (!listed && !taken.equals(variables)) {
            notices.add("Took the columns " + Names.list(taken) + " for " + Names.list(variables) + ", by position.");
        }
        return numeric;
    }

    private InputException absent() {
        List<String> absent = IntStream.range(0, variables.size())
                .filter(k -> found.get(k) < 0)
                .mapToObj(variables::get)
                .toList();
        String mend = layout.columns().size() < variables.size()
                ? "Give a table with all of " + Names.list(variables) + "."
                : "Rename the columns, or list with " + wording.of("columns") + " those that stand for "
                        + Names.list(variables) + ", in that order.";
        return new InputException("The model needs the column" + (absent.size() == 1 ? " " : "s ") + Names.list(absent)
                + ", but the table has " + Names.list(names) + ". " + mend);
    }
}
