package org.vanishingideal.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.vanishingideal.spi.TermFunction;

/** A function at inputs that a check could give it. */
final class Call {
    /** The calls for each count of inputs, where there are too many to try every combination. */
    private static final int DRAWS = 2000;

    private static final int[] GROUP_SIZES = {1, 2, 7, 1_000_000};

    private final TermFunction function;
    private final double[] inputs;

    private Call(TermFunction function, double... inputs) {
        this.function = function;
        this.inputs = inputs;
    }

    /** Returns calls of each function with arguments from some numbers. They are the same every time. */
    static List<Call> of(List<TermFunction> functions, double[] numbers) {
        return functions.stream()
                .flatMap(function -> inputs(function, numbers).stream().map(inputs -> new Call(function, inputs)))
                .toList();
    }

    private static List<double[]> inputs(TermFunction function, double[] numbers) {
        List<double[]> all = new ArrayList<>();
        switch (function.scope()) {
            case ROW -> {
                int fewest = function.fewestArguments();
                IntStream.rangeClosed(fewest, Math.min(function.mostArguments(), fewest + 2))
                        .forEach(count -> all.addAll(tuples(count, numbers)));
            }
            case EARLIER_ROWS -> {
                Arrays.stream(numbers).forEach(argument -> all.add(new double[] {Double.NaN, argument}));
                all.addAll(tuples(2, numbers));
            }
            case GROUP -> {
                for (int size : GROUP_SIZES) {
                    double[] sums = function.mostArguments() == 0 ? new double[] {size} : numbers;
                    Arrays.stream(sums).forEach(sum -> all.add(new double[] {sum, size}));
                }
            }
        }
        return all;
    }

    private static List<double[]> tuples(int count, double[] numbers) {
        double combinations = Math.pow(numbers.length, count);
        Random random = new Random(count);
        List<double[]> tuples = new ArrayList<>();
        for (int k = 0; k < Math.min(combinations, DRAWS); k++) {
            double[] tuple = new double[count];
            for (int place = 0, rest = k; place < count; place++, rest /= numbers.length) {
                tuple[place] = numbers[combinations > DRAWS ? random.nextInt(numbers.length) : rest % numbers.length];
            }
            tuples.add(tuple);
        }
        return tuples;
    }

    TermFunction function() {
        return function;
    }

    /** Returns a copy. */
    double[] inputs() {
        return inputs.clone();
    }

    /** Returns the same call with one input moved. */
    Call moved(int place, double step) {
        double[] moved = inputs();
        moved[place] += step;
        return new Call(function, moved);
    }

    double value() {
        return value(inputs());
    }

    /** An exception counts as NaN here and in the slopes, so that it fails only the check that looks for it. */
    double value(double[] given) {
        try {
            return function.value(given);
        } catch (RuntimeException e) {
            return Double.NaN;
        }
    }

    double slope(double[] given, int place) {
        try {
            return function.slope(given, place);
        } catch (RuntimeException e) {
            return Double.NaN;
        }
    }

    /** Returns the places by which a check may ask for a slope: those of the numbers, where there is a value. */
    int[] places() {
        return IntStream.range(0, Double.isFinite(value()) ? inputs.length : 0)
                .filter(place -> !Double.isNaN(inputs[place]))
                .toArray();
    }

    /** Returns the value, and then the slope by each of the {@link #places()}. */
    List<Double> results() {
        List<Double> results = new ArrayList<>(List.of(value()));
        Arrays.stream(places()).forEach(place -> results.add(slope(inputs(), place)));
        return results;
    }

    @Override
    public String toString() {
        return function.name() + " at " + Arrays.toString(inputs);
    }
}
