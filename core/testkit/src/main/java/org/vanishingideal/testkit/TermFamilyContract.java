package org.vanishingideal.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.vanishingideal.Vanish;
import org.vanishingideal.spi.TermFamily;
import org.vanishingideal.spi.TermFunction;

/**
 * What every {@link TermFamily} must do: name functions that a law can call, whose values depend on nothing but their
 * inputs. The checks run on ordinary numbers and dates, and on the extremes of a double. They cannot know which values
 * are right, so test some yourself.
 *
 * @since 0.3
 */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // a loop over the days up to 1e300 never ends
public abstract class TermFamilyContract {
    /** The words of the language of laws. */
    static final Set<String> RESERVED = Set.of("within", "if", "over", "by", "and", "or", "in", "pi", "rounding");

    /** The last three are dates: in 1968, on the leap day of 2024, and in the morning of a day in 2025. */
    private static final double[] ORDINARY = {
        -7.3, -2, -1, -0.71, -0.23, 0, 0.17, 0.62, 1, 1.9, 3, 4.4, 23.7, 360, -400.6, 19_782, 20_100.4
    };

    private static final double[] EXTREME = {
        -0.0,
        Double.MIN_VALUE,
        1e-300,
        3e9,
        -3e9,
        1e19,
        -1e19,
        Double.MAX_VALUE,
        -Double.MAX_VALUE,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY
    };

    /** Near the cube root of a double's precision, where a central difference is best. */
    private static final double STEP = 1e-5;

    /** The step stops growing at this input, so that it stays far below a day or a period of the sine. */
    private static final double LARGE = 100;

    /** If the slopes to the left and to the right differ by more than this share, there is a kink or a jump. */
    private static final double KINK = 0.01;

    private static final double TOLERANCE = 1e-6;
    private static final int ROUNDS = 3;

    /** Creates the suite. */
    protected TermFamilyContract() {}

    /** Returns the family to check. An installed family of the same class is taken to be this one. */
    protected abstract TermFamily family();

    /** Returns further arguments to try; by default none. A function with a narrow domain needs some from within it. */
    protected double[] arguments() {
        return new double[0];
    }

    /** A {@link TermFunction} cannot be made with a name that a law cannot spell. */
    @Test
    final void hasValidAndDistinctNames() {
        assertThat(names(family())).isNotEmpty().doesNotHaveDuplicates();
    }

    @Test
    final void takesNoWordOfTheLanguage() {
        assertThat(names(family())).as("the names, beside the words of laws").noneMatch(RESERVED::contains);
    }

    @Test
    final void takesNoNameOfAnInstalledFamily() {
        TermFamily family = family();
        Vanish.plugins().termFamilies().forEach((plugin, other) -> {
            if (other.getClass() != family.getClass()) {
                assertThat(names(family))
                        .as("the names, beside those of the plugin '%s'", plugin)
                        .noneMatch(names(other)::contains);
            }
        });
    }

    /** Without one, the other checks would pass and show nothing. */
    @Test
    final void hasAValueSomewhere() {
        for (TermFunction function : family().functions()) {
            assertThat(Call.of(List.of(function), ordinary()).stream().anyMatch(call -> Double.isFinite(call.value())))
                    .withFailMessage("%s has no value at any input tried. Give some from arguments().", function)
                    .isTrue();
        }
    }

    @Test
    final void givesTheSameOnEveryCall() {
        List<Call> calls = calls(family().functions());
        List<List<Double>> first = results(calls);
        for (int k = calls.size() - 1; k >= 0; k--) {
            assertThat(calls.get(k).results()).as("%s, again", calls.get(k)).isEqualTo(first.get(k));
        }
        assertResults(calls(family().functions()), first, "made anew");
    }

    @Test
    final void givesTheSameOnSeveralThreads() {
        List<Call> calls = calls(family().functions());
        List<List<Double>> alone = results(calls);
        Threads.runAtOnce(thread -> {
            for (int round = 0; round < ROUNDS; round++) {
                assertResults(calls, alone, "on thread " + thread);
            }
        });
    }

    @Test
    final void leavesItsInputsUnchanged() {
        for (Call call : calls(family().functions())) {
            double[] given = call.inputs();
            call.value(given);
            Arrays.stream(call.places()).forEach(place -> call.slope(given, place));
            assertThat(given).as("the inputs after %s", call).isEqualTo(call.inputs());
        }
    }

    /** Outside its domain a formula returns NaN, or an infinity where that is its limit. */
    @Test
    final void throwsNothingOutsideItsDomain() {
        for (Call call : calls(family().functions())) {
            assertThatCode(() -> {
                        call.function().value(call.inputs());
                        Arrays.stream(call.places())
                                .forEach(place -> call.function().slope(call.inputs(), place));
                    })
                    .as("%s; return NaN where there is no value", call)
                    .doesNotThrowAnyException();
        }
    }

    /** Kinks, jumps and the ends of the domain are passed over. */
    @Test
    final void slopesAgreeWithCentralDifferences() {
        for (Call call : Call.of(family().functions(), ordinary())) {
            Arrays.stream(call.places())
                    .filter(place -> isDeclared(call, place))
                    .forEach(place -> assertSlope(call, place));
        }
    }

    @Test
    final void survivesSerialization() throws IOException, ClassNotFoundException {
        List<TermFunction> functions = family().functions();
        List<TermFunction> copies = new ArrayList<>();
        for (TermFunction function : functions) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                assertThatCode(() -> out.writeObject(function))
                        .as("serializing %s; its formula may hold only what is serializable", function)
                        .doesNotThrowAnyException();
            }
            try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
                copies.add((TermFunction) in.readObject());
            }
        }
        assertResults(calls(copies), results(calls(functions)), "after serialization");
    }

    /** A function that declares no slope has that of its bare formula. */
    private static boolean isDeclared(Call call, int place) {
        double[] inputs = call.inputs();
        TermFunction bare = TermFunction.of("bare", inputs.length, inputs.length, at -> call.value(at.clone()));
        double estimate = bare.slope(inputs, place);
        return Double.compare(estimate, call.slope(inputs, place)) != 0;
    }

    private static void assertSlope(Call call, int place) {
        double input = Math.abs(call.inputs()[place]);
        double step = Math.scalb(1.0, Math.getExponent(STEP * (input == 0 ? 1 : Math.min(input, LARGE))));
        double value = call.value();
        double left = (value - call.moved(place, -step).value()) / step;
        double right = (call.moved(place, step).value() - value) / step;
        double central = (left + right) / 2;
        double bend = Math.abs(right - left);
        double rounding = 8 * (Math.ulp(value) + Math.ulp(input) * Math.abs(central)) / step;
        if (Double.isFinite(central) && bend <= KINK * Math.abs(central) + rounding) {
            assertThat(call.slope(call.inputs(), place))
                    .as("the slope of %s by input %d", call, place)
                    .isCloseTo(central, within(TOLERANCE * Math.abs(central) + bend + rounding + STEP * STEP));
        }
    }

    private static void assertResults(List<Call> calls, List<List<Double>> expected, String when) {
        assertThat(calls.size()).as("the number of calls, %s", when).isEqualTo(expected.size());
        for (int k = 0; k < calls.size(); k++) {
            assertThat(calls.get(k).results()).as("%s, %s", calls.get(k), when).isEqualTo(expected.get(k));
        }
    }

    private static List<List<Double>> results(List<Call> calls) {
        return calls.stream().map(Call::results).toList();
    }

    private static List<String> names(TermFamily family) {
        return family.functions().stream().map(TermFunction::name).toList();
    }

    private List<Call> calls(List<TermFunction> functions) {
        return Call.of(functions, joined(ordinary(), EXTREME));
    }

    private double[] ordinary() {
        return joined(ORDINARY, arguments());
    }

    private static double[] joined(double[] first, double[] second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }
}
