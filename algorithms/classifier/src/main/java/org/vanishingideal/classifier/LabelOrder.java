package org.vanishingideal.classifier;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** The order in which classes are listed: by value if all labels are numbers, so that 2 precedes 10; else as text. */
final class LabelOrder {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d*)?([eE][-+]?\\d+)?");

    private LabelOrder() {}

    static List<String> distinct(Collection<String> labels) {
        List<String> classes = labels.stream().distinct().sorted().toList();
        return classes.stream().allMatch(NUMBER.asMatchPredicate())
                ? classes.stream()
                        .sorted(Comparator.comparingDouble(Double::parseDouble))
                        .toList()
                : classes;
    }
}
