package org.vanishingideal.io;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.vanishingideal.api.InputException;

/**
 * The columns that a reading takes from a layout.
 *
 * @param numeric the places of the columns that are read as numbers
 * @param names what the result calls them
 * @param label the place of the labels, or -1
 * @param kept the places of the columns that are kept as text, by the names that the user gave
 * @param leftOut the places of the columns that were left out for what the sample showed in them
 */
record Selection(
        List<Integer> numeric, List<String> names, int label, Map<String, Integer> kept, List<Integer> leftOut) {
    static Selection of(Layout layout, ReadOptions options, List<String> notices) {
        List<String> all = layout.names();
        NameIndex index = new NameIndex(all);
        int label = options.label == null ? -1 : index.require("column", options.label);
        Map<String, Integer> kept = new LinkedHashMap<>();
        options.kept.forEach(name -> kept.put(name, index.require("column", name)));
        Set<Integer> excluded = new HashSet<>(places(options.ignored, index));
        excluded.add(label);
        boolean listed = !options.columns.isEmpty();
        List<Integer> open = (listed
                        ? places(options.columns, index).stream()
                        : IntStream.range(0, all.size()).boxed())
                .filter(j -> !excluded.contains(j))
                .toList();
        List<Integer> numeric = open.stream()
                .filter(j -> listed || layout.columns().get(j).kind() == Layout.Kind.NUMBERS)
                .toList();
        if (!options.variables.isEmpty()) {
            List<Integer> matched =
                    new VariableMatch(options.variables, layout, open).columns(numeric, listed, notices);
            return new Selection(matched, options.variables, label, kept, List.of());
        }
        List<Integer> leftOut = open.stream()
                .filter(j -> !listed && layout.columns().get(j).kind() != Layout.Kind.NUMBERS)
                .toList();
        List<String> names = numeric.stream().map(all::get).toList();
        requireSome(names, layout, leftOut);
        requireDistinct(names, numeric);
        return new Selection(numeric, names, label, kept, leftOut);
    }

    private static List<Integer> places(List<String> names, NameIndex index) {
        return names.stream().map(name -> index.require("column", name)).toList();
    }

    private static void requireSome(List<String> names, Layout layout, List<Integer> leftOut) {
        if (names.isEmpty() && leftOut.isEmpty()) {
            throw new InputException("No column is left to read as numbers. Leave out fewer columns.");
        }
        if (names.isEmpty()) {
            Cells row = layout.body().get(0);
            throw new InputException("It has no column of numbers: line " + row.line() + " starts with "
                    + Names.quote(row.text(leftOut.get(0))) + ". If the cells are split wrongly, give --separator;"
                    + " otherwise write the numbers without units or other signs.");
        }
    }

    private static void requireDistinct(List<String> names, List<Integer> places) {
        Map<String, Integer> seen = new HashMap<>();
        for (int k = 0; k < names.size(); k++) {
            Integer earlier = seen.put(names.get(k), places.get(k));
            if (places.get(k).equals(earlier)) {
                throw new InputException("--columns lists " + Names.quote(names.get(k)) + " twice. List it once.");
            }
            if (earlier != null) {
                throw new InputException("Columns " + (earlier + 1) + " and " + (places.get(k) + 1) + " are both named "
                        + Names.quote(names.get(k)) + ". Rename one, or leave it out with --ignore "
                        + (places.get(k) + 1) + ".");
            }
        }
    }
}
