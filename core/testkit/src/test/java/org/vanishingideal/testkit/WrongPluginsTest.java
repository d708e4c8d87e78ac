package org.vanishingideal.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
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
}
