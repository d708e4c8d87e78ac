package org.vanishingideal.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.Serializable;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.vanishingideal.Pipeline;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Layer;
import org.vanishingideal.api.Layers;
import org.vanishingideal.api.Monomials;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.spi.Metric;
import org.vanishingideal.spi.Normalization;
import org.vanishingideal.spi.Step;
import org.vanishingideal.spi.TermFamily;
import org.vanishingideal.spi.TermFunction;
import org.vanishingideal.spi.WeightedNormalization;

/** Each deliberately wrong plugin fails the check that is meant to catch it. */
class WrongPluginsTest {
    @Test
    void aRightNormalizationFailsNothing() {
        assertThat(failures(Right.class)).isEmpty();
    }

    @Test
    void aProductThatDoesNotCommuteIsInconsistent() {
        assertThat(failures(Lopsided.class)).containsExactly("isConsistentOnProducts");
    }

    @Test
    void aProductOfAbsoluteValuesIsNotLinear() {
        assertThat(failures(Absolute.class)).contains("isLinearInEachFactor");
    }

    @Test
    void theIdentityIsNoNormOfPolynomials() {
        assertThat(failures(Identity.class))
                .containsExactlyInAnyOrder("isLinearInTheLowerTerms", "isLinearInEachFactor", "isConsistentOnProducts");
    }

    @Test
    void anIndefiniteMatrixIsCaught() {
        assertThat(failures(Indefinite.class)).contains("isPositiveSemidefinite");
    }

    @Test
    void aBackendThatIgnoresBetaIsCaught() {
        assertThat(failures(Forgetful.class)).contains("multiplyScalesAndAccumulates");
    }

    @Test
    void anAlgorithmThatMisreadsEpsilonIsCaught() {
        assertThat(failures(Lenient.class)).contains("vanishingExtentsAreAtMostEpsilon");
    }

    @Test
    void aRightFamilyFailsNothing() {
        assertThat(failures(RightFamily.class)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Empty, hasValidAndDistinctNames",
        "Twins, hasValidAndDistinctNames",
        "Reserved, takesNoWordOfTheLanguage",
        "Namesake, takesNoNameOfAnInstalledFamily",
        "Nowhere, hasAValueSomewhere",
        "Throwing, throwsNothingOutsideItsDomain",
        "Steep, slopesAgreeWithCentralDifferences",
        "WrongInTheSecondPlace, slopesAgreeWithCentralDifferences",
        "Unserializable, survivesSerialization",
        "Transient, survivesSerialization"
    })
    void aFaultyFamilyFailsJustItsCheck(String family, String check) throws ClassNotFoundException {
        assertThat(failures(Class.forName(getClass().getName() + "$" + family))).containsExactly(check);
    }

    @Test
    void aNameThatNoLawCanSpellIsCaught() {
        assertThat(failures(Misspelt.class)).contains("hasValidAndDistinctNames");
    }

    @Test
    void aFunctionThatSortsItsInputsIsCaught() {
        assertThat(failures(Sorting.class)).contains("leavesItsInputsUnchanged");
    }

    @Test
    void aFunctionWithAMemoryIsCaught() {
        assertThat(failures(Counting.class)).contains("givesTheSameOnEveryCall");
    }

    @Test
    void aFunctionThatServesOneThreadIsCaught() {
        assertThat(failures(Confined.class))
                .contains("givesTheSameOnSeveralThreads")
                .doesNotContain("givesTheSameOnEveryCall");
    }

    private static List<String> failures(Class<?> suite) {
        return EngineTestKit.engine("junit-jupiter")
                .selectors(selectClass(suite))
                .execute()
                .testEvents()
                .failed()
                .stream()
                .map(event ->
                        ((MethodSource) event.getTestDescriptor().getSource().orElseThrow()).getMethodName())
                .toList();
    }

    static class Right extends NormalizationContract {
        @Override
        protected Normalization normalization() {
            return (WeightedNormalization) (exponents, degree) -> 1.0 + exponents[0];
        }
    }

    /** Coefficient normalization, but with the linear factor of each product altered. */
    private abstract static class AlteredProduct extends NormalizationContract implements WeightedNormalization {
        abstract double[] alter(double[] linear);

        @Override
        protected Normalization normalization() {
            return this;
        }

        @Override
        public double weight(int[] exponents, int degree) {
            return 1;
        }

        @Override
        public double[] product(double[] linear, double[] factor, int variables, int degree) {
            return Monomials.of(variables, degree).multiply(alter(linear), factor);
        }
    }

    static class Lopsided extends AlteredProduct {
        @Override
        double[] alter(double[] linear) {
            double[] altered = linear.clone();
            altered[1] *= 2;
            return altered;
        }
    }

    static class Absolute extends AlteredProduct {
        @Override
        double[] alter(double[] linear) {
            return Arrays.stream(linear).map(Math::abs).toArray();
        }
    }

    static class Identity extends NormalizationContract {
        @Override
        protected Normalization normalization() {
            return (candidates, work) -> Metric.identity();
        }
    }

    static class Indefinite extends NormalizationContract {
        @Override
        protected Normalization normalization() {
            return (candidates, work) ->
                    Metric.ofGram(Matrices.of(candidates.size(), candidates.size(), (i, j) -> i == j ? 1 : 2));
        }
    }

    static class Forgetful extends BackendContract {
        @Override
        protected EigenBackend backend() {
            return new ForgetfulBackend(Vanish.pipeline().backend());
        }
    }

    private record ForgetfulBackend(EigenBackend real) implements EigenBackend {
        @Override
        public String name() {
            return "forgetful";
        }

        @Override
        public void multiply(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
            c.assign(Matrices.scaled(alpha, Matrices.times(a, b)));
        }

        @Override
        public double[] eigen(Matrix symmetric) {
            return real.eigen(symmetric);
        }

        @Override
        public double[] qr(Matrix a) {
            return real.qr(a);
        }

        @Override
        public boolean isNative() {
            return real.isNative();
        }

        @Override
        public DoubleBuffer allocate(int size) {
            return real.allocate(size);
        }

        @Override
        public void free(DoubleBuffer memory) {
            real.free(memory);
        }
    }

    static class Lenient extends AlgorithmContract {
        @Override
        protected Pipeline pipeline() {
            return Vanish.pipeline().algorithm(problem -> new LenientStep(problem.eigenSteps(1, extent -> 1, 0)));
        }
    }

    private record LenientStep(Step step) implements Step {
        @Override
        public Layers lower() {
            return step.lower();
        }

        @Override
        public Layer split(double epsilon) {
            return step.split(Math.sqrt(10 * epsilon));
        }

        @Override
        public Step next(Layer layer) {
            return new LenientStep(step.next(layer));
        }
    }

    private abstract static class Family extends TermFamilyContract implements TermFamily {
        @Override
        protected TermFamily family() {
            return this;
        }
    }

    /** Has a kink, jumps, a flat inflection, slopes that are left to estimate, a narrow domain, and every scope. */
    static class RightFamily extends Family {
        @Override
        public List<TermFunction> functions() {
            return List.of(
                    TermFunction.of("ramp", x -> Math.max(x, 0)).withSlope(x -> x > 0 ? 1 : 0),
                    TermFunction.of("floor", Math::floor).withSlope(x -> 0),
                    TermFunction.of("cube", x -> x * x * x).withSlope(x -> 3 * x * x),
                    TermFunction.of("wave", StrictMath::sin),
                    TermFunction.of("narrow", x -> Math.sqrt(1 - Math.abs(x - 1000))),
                    TermFunction.of("e", 0, 0, inputs -> Math.E),
                    TermFunction.ofEarlierRows("total", (own, x) -> Double.isNaN(own) ? x : own + x)
                            .withSlopes((inputs, place) -> 1),
                    TermFunction.ofGroup("pairs", 0, (sum, count) -> count * (count - 1) / 2));
        }

        @Override
        protected double[] arguments() {
            return new double[] {1000.5};
        }
    }

    static class Empty extends Family {
        @Override
        public List<TermFunction> functions() {
            return List.of();
        }
    }

    static class Misspelt extends Family {
        @Override
        public List<TermFunction> functions() {
            return List.of(TermFunction.of("cube root", Math::cbrt));
        }
    }

    static class Twins extends Family {
        @Override
        public List<TermFunction> functions() {
            return List.of(TermFunction.of("root", Math::sqrt), TermFunction.of("root", Math::cbrt));
        }
    }

    static class Reserved extends Family {
        @Override
        public List<TermFunction> functions() {
            return List.of(TermFunction.of("rounding", Math::rint));
        }
    }

    static class Namesake extends Family {
        @Override
        public List<TermFunction> functions() {
            return List.of(TermFunction.of("log", StrictMath::log10));
        }
    }

    static class Nowhere extends Family {
        @Override
        public List<TermFunction> functions() {
            return List.of(TermFunction.of("never", x -> Double.NaN));
        }
    }

    static class Throwing extends Family {
        @Override
        public List<TermFunction> functions() {
            return List.of(TermFunction.of("whole", x -> Math.toIntExact((long) x)));
        }
    }

    static class Sorting extends Family {
        @Override
        public List<TermFunction> functions() {
            return List.of(TermFunction.of("median", 3, 3, inputs -> {
                Arrays.sort(inputs);
                return inputs[1];
            }));
        }
    }

    static class Steep extends Family {
        @Override
        public List<TermFunction> functions() {
            return List.of(TermFunction.of("square", x -> x * x).withSlope(x -> 2.001 * x));
        }
    }

    static class WrongInTheSecondPlace extends Family {
        @Override
        public List<TermFunction> functions() {
            return List.of(TermFunction.of("minus", 2, 2, inputs -> inputs[0] - inputs[1])
                    .withSlopes((inputs, place) -> 1));
        }
    }

    static class Counting extends Family {
        @Override
        public List<TermFunction> functions() {
            AtomicLong calls = new AtomicLong();
            return List.of(TermFunction.of("row", x -> (double) calls.incrementAndGet()));
        }
    }

    static class Confined extends Family {
        @Override
        public List<TermFunction> functions() {
            String maker = Thread.currentThread().getName();
            return List.of(TermFunction.of(
                    "mine", x -> Thread.currentThread().getName().equals(maker) ? x : 0));
        }
    }

    static class Unserializable extends Family {
        @Override
        public List<TermFunction> functions() {
            Optional<Double> rate = Optional.of(0.19);
            return List.of(TermFunction.of("vat", x -> x * rate.orElseThrow()));
        }
    }

    static class Transient extends Family {
        @Override
        public List<TermFunction> functions() {
            Rate rate = new Rate();
            return List.of(TermFunction.of("vat", x -> x * rate.share));
        }
    }

    private static final class Rate implements Serializable {
        private static final long serialVersionUID = 1;

        private transient double share = 0.19;
    }
}
