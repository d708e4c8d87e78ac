package org.vanishingideal.classifier;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a user should be told about labelled rows that can be used, but not well. */
final class Warnings {
    private static final int TINY_CLASS = 2;
    private static final int MOST_LISTED = 8;

    private Warnings() {}

    static List<String> aboutTraining(LabelledPoints data) {
        int[] sizes = data.classSizes();
        List<String> tiny = IntStream.range(0, sizes.length)
                .filter(target -> sizes[target] <= TINY_CLASS)
                .mapToObj(data.classes()::get)
                .toList();
        return about(tiny, "only one or two training rows, too few to learn from reliably.");
    }

    static List<String> aboutTest(LabelledPoints test, List<String> known) {
        List<String> unseen =
                test.classes().stream().filter(label -> !known.contains(label)).toList();
        return about(unseen, "test rows but no training rows. Those rows count as errors.");
    }

    private static List<String> about(List<String> classes, String what) {
        if (classes.isEmpty()) {
            return List.of();
        }
        String names = classes.stream()
                .limit(MOST_LISTED)
                .map(name -> "'" + name + "'")
                .collect(Collectors.joining(", "));
        String more = classes.size() > MOST_LISTED ? " and " + (classes.size() - MOST_LISTED) + " more" : "";
        return List.of(
                classes.size() == 1 ? "Class " + names + " has " + what : "Classes " + names + more + " have " + what);
    }
}
