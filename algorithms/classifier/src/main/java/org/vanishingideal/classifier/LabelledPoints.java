package org.vanishingideal.classifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Points;
import org.vanishingideal.io.Table;

/** Points, each with the label of its class. Immutable. */
public final class LabelledPoints {
    private final Points points;
    private final List<String> labels;
    private final List<String> classes;
    private final int[] targets;

    private LabelledPoints(Points points, List<String> labels) {
        this.points = points;
        this.labels = labels;
        classes = LabelOrder.distinct(labels);
        Map<String, Integer> numbers = new HashMap<>();
        classes.forEach(label -> numbers.put(label, numbers.size()));
        targets = labels.stream().mapToInt(numbers::get).toArray();
    }

    /**
     * Pairs each point with a label.
     *
     * @param labels one for each row; two labels are the same class if they print the same
     * @throws InputException if the counts differ, or a label is null or blank
     */
    public static LabelledPoints of(Points points, List<?> labels) {
        if (labels.size() != points.size()) {
            throw new InputException("There are " + labels.size() + " labels for " + points.size()
                    + " points. Give one label for each point.");
        }
        List<String> texts =
                labels.stream().map(label -> Objects.toString(label, "")).toList();
        for (int row = 0; row < texts.size(); row++) {
            if (texts.get(row).isBlank()) {
                throw new InputException("Row " + (row + 1) + " has no label. Give it one, or leave that row out.");
            }
        }
        return new LabelledPoints(points, texts);
    }

    /** Returns the rows of a table that was read with a label, as by {@code Tables.reader().label("class")}. */
    public static LabelledPoints of(Table table) {
        return of(table.points(), table.labels());
    }

    /** Returns the points. */
    public Points points() {
        return points;
    }

    /** Returns the label of each row. */
    public List<String> labels() {
        return labels;
    }

    /** Returns the distinct labels, sorted by value if all are numbers, and as text otherwise. */
    public List<String> classes() {
        return classes;
    }

    /** Returns the number of rows. */
    public int size() {
        return targets.length;
    }

    /** Returns the points of one class. */
    public Points points(String label) {
        int target = classes.indexOf(label);
        if (target < 0) {
            throw InputException.unknown("class", label, classes);
        }
        return points.pick(rows(row -> targets[row] == target));
    }

    /**
     * Splits the rows at random, each class in the same proportion. Every class keeps a row for training.
     *
     * @param trainingShare above 0 and below 1
     */
    public Split split(double trainingShare, long seed) {
        if (!(trainingShare > 0 && trainingShare < 1)) {
            throw new InputException("The training share must lie between 0 and 1, but is " + trainingShare + ".");
        }
        IntPredicate training = draw(rows -> (int) Math.max(1, Math.round(trainingShare * rows)), seed);
        if (rows(training).length == size()) {
            throw new InputException("The " + size() + " rows are too few to keep any of the " + classes.size()
                    + " classes for testing. Check that the labels are classes, and give each class more rows.");
        }
        return new Split(where(training), where(training.negate()));
    }

    /**
     * Two parts of one set of rows.
     *
     * @param training the rows to learn from
     * @param test the rest
     */
    public record Split(LabelledPoints training, LabelledPoints test) {}

    @Override
    public String toString() {
        return points + ", in " + classes.size() + (classes.size() == 1 ? " class" : " classes");
    }

    /** Returns each row's class, as a position in {@link #classes()}. */
    int[] targets() {
        return targets.clone();
    }

    int[] classSizes() {
        int[] sizes = new int[classes.size()];
        Arrays.stream(targets).forEach(target -> sizes[target]++);
        return sizes;
    }

    /** Returns the rows that are the only ones of their class. */
    int[] loneRows() {
        int[] sizes = classSizes();
        return rows(row -> sizes[targets[row]] == 1);
    }

    int[] rows(IntPredicate test) {
        return IntStream.range(0, size()).filter(test).toArray();
    }

    LabelledPoints where(IntPredicate test) {
        int[] rows = rows(test);
        return new LabelledPoints(
                points.pick(rows), Arrays.stream(rows).mapToObj(labels::get).toList());
    }

    /** Draws from each class as many rows as {@code count} gives for its size, and tells which were drawn. */
    IntPredicate draw(IntUnaryOperator count, long seed) {
        int[] places = shuffledPlaces(seed);
        int[] counts = Arrays.stream(classSizes()).map(count).toArray();
        return row -> places[row] < counts[targets[row]];
    }

    /** Returns each row's place within its class, from 0, after a shuffle. */
    int[] shuffledPlaces(long seed) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, size()).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        int[] places = new int[size()];
        int[] seen = new int[classes.size()];
        order.forEach(row -> places[row] = seen[targets[row]]++);
        return places;
    }
}
