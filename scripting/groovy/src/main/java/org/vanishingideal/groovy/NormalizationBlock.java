package org.vanishingideal.groovy;

import groovy.lang.Closure;
import groovy.transform.stc.ClosureParams;
import groovy.transform.stc.FromString;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.InputException;
import org.vanishingideal.spi.LinearNormalization;
import org.vanishingideal.spi.Metric;
import org.vanishingideal.spi.Normalization;
import org.vanishingideal.spi.WeightedNormalization;

/**
 * The words that define a normalization in a script. Give {@link #weight}; or {@link #constant}, {@link #variable} and
 * {@link #product}, with {@link #weights} if wanted; or {@link #gram}. A closure may leave out trailing parameters.
 *
 * <pre>{@code
 * normalization {
 *     weight { exponents, degree -> 2 ** exponents.sum() }
 * }
 * }</pre>
 */
public final class NormalizationBlock extends Block {
    private static final Set<String> LINEAR = Set.of("constant", "variable", "product");

    private final Map<String, Closure<?>> parts = new HashMap<>();

    private NormalizationBlock() {}

    static Normalization define(Closure<?> body) {
        NormalizationBlock block = new NormalizationBlock();
        block.run(body);
        return block.build();
    }

    /** Sets {@code w} in {@code ||g||^2 = sum w(a) g_a^2}, from a monomial's exponents and the degree of {@code g}. */
    public void weight(@ClosureParams(value = FromString.class, options = "int[],int") Closure<?> weight) {
        parts.put("weight", weight);
    }

    /** Sets the image of the polynomial 1, from the number of variables. */
    public void constant(@ClosureParams(value = FromString.class, options = "int") Closure<?> image) {
        parts.put("constant", image);
    }

    /** Sets the image of a variable, from its index and the number of variables. */
    public void variable(@ClosureParams(value = FromString.class, options = "int,int") Closure<?> image) {
        parts.put("variable", image);
    }

    /** Sets the image of a product, from those of its linear and its other factor, the variables and the degree. */
    public void product(
            @ClosureParams(value = FromString.class, options = "double[],double[],int,int") Closure<?> image) {
        parts.put("product", image);
    }

    /** Sets the weight of each entry of an image, from its length, the number of variables and the degree. */
    public void weights(@ClosureParams(value = FromString.class, options = "int,int,int") Closure<?> weights) {
        parts.put("weights", weights);
    }

    /** Sets the matrix {@code N} itself, from one degree's candidates and a workspace. */
    public void gram(
            @ClosureParams(
                            value = FromString.class,
                            options = "org.vanishingideal.spi.Candidates,org.vanishingideal.linalg.Workspace")
                    Closure<?> gram) {
        parts.put("gram", gram);
    }

    private Normalization build() {
        Definition definition = new Definition(Map.copyOf(parts));
        Set<String> given = new TreeSet<>(parts.keySet());
        if (given.equals(Set.of("weight"))) {
            return (WeightedNormalization) (exponents, degree) ->
                    Values.number(definition.call("weight", exponents, degree), "The result of weight");
        }
        if (given.equals(Set.of("gram"))) {
            return (candidates, work) -> Metric.ofGram(Values.matrix(
                    definition.call("gram", candidates, work),
                    candidates.size(),
                    candidates.size(),
                    "The result of gram"));
        }
        if (given.containsAll(LINEAR) && !given.contains("weight") && !given.contains("gram")) {
            return new LinearMap(definition);
        }
        throw new InputException("A normalization needs 'weight', or 'gram', or all of 'constant', 'variable' and"
                + " 'product', but this one has " + (given.isEmpty() ? "none" : String.join(", ", given)) + ".");
    }

    private record Definition(Map<String, Closure<?>> parts) {
        @Nullable
        Object call(String word, Object... arguments) {
            return Closures.call(Objects.requireNonNull(parts.get(word)), arguments);
        }

        double[] vector(String word, Object... arguments) {
            return Values.numbers(call(word, arguments), "The result of " + word);
        }
    }

    private record LinearMap(Definition definition) implements LinearNormalization {
        @Override
        public double[] constant(int variables) {
            return definition.vector("constant", variables);
        }

        @Override
        public double[] variable(int index, int variables) {
            return definition.vector("variable", index, variables);
        }

        @Override
        public double[] product(double[] linear, double[] factor, int variables, int degree) {
            return definition.vector("product", linear.clone(), factor.clone(), variables, degree);
        }

        @Override
        public double[] weights(int length, int variables, int degree) {
            return definition.parts().containsKey("weights")
                    ? definition.vector("weights", length, variables, degree)
                    : LinearNormalization.super.weights(length, variables, degree);
        }
    }
}
