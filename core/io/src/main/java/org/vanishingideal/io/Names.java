package org.vanishingideal.io;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vanishingideal.api.InputException;

/** Matches the names that users type to those in a file, and writes users' text in messages. */
final class Names {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_QUOTED = 60;

    private Names() {}

    /**
     * Finds a name: as it is, else in any letter case, else with any spaces and punctuation between its words.
     *
     * @return its index, or -1
     * @throws InputException if it fits several equally well
     */
    static int find(String name, List<String> known) {
        int index = find(name, known, UnaryOperator.identity());
        index = index >= 0 ? index : find(name, known, Names::folded);
        return index >= 0 ? index : find(name, known, Names::letters);
    }

    /** As {@link #find}, but a number from 1 up also names a place, and an unknown name is an error. */
    static int require(String kind, String name, List<String> known) {
        int index = find(name, known);
        if (index < 0 && name.matches("[1-9]\\d{0,8}") && Integer.parseInt(name) <= known.size()) {
            return Integer.parseInt(name) - 1;
        }
        if (index < 0) {
            throw InputException.unknown(
                    kind,
                    name,
                    known.stream()
                            .filter(word -> !word.isEmpty())
                            .map(Names::plain)
                            .toList());
        }
        return index;
    }

    private static int find(String name, List<String> known, UnaryOperator<String> form) {
        String wanted = form.apply(name);
        int[] found = IntStream.range(0, wanted.isEmpty() ? 0 : known.size())
                .filter(j -> form.apply(known.get(j)).equals(wanted))
                .toArray();
        if (found.length > 1) {
            throw new InputException("The name " + quote(name) + " fits both number " + (found[0] + 1) + " and number "
                    + (found[1] + 1) + ". Give the number instead, or rename one of them.");
        }
        return found.length == 0 ? -1 : found[0];
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    }

    private static String letters(String name) {
        return folded(name).replaceAll("[\\s_.-]", "");
    }

    /** Returns a cell's text in quotes, cut short, and without characters that would steer a terminal. */
    static String quote(String text) {
        return "'" + plain(text) + "'";
    }

    /** Returns names with commas between them, and only the first few of many. */
    static String list(List<String> names) {
        String listed = names.stream().limit(MOST_LISTED).map(Names::plain).collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED ? listed + " and " + (names.size() - MOST_LISTED) + " more" : listed;
    }

    private static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        text.codePoints()
                .limit(LONGEST_QUOTED)
                .forEach(letter -> plain.appendCodePoint(Character.isISOControl(letter) ? ' ' : letter));
        return plain.length() < text.length() ? plain + "..." : plain.toString();
    }
}
