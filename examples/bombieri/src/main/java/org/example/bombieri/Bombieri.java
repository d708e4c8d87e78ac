package org.example.bombieri;

import java.util.Arrays;
import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.Normalization;
import org.vanishingideal.spi.Plugin;
import org.vanishingideal.spi.WeightedNormalization;

/**
 * The Bombieri norm, {@code ||g||^2 = sum g_a^2 a! (d - |a|)! / d!} for {@code g} of degree {@code d}. Unlike the plain
 * coefficient norm, it does not change when the axes are rotated.
 */
public final class Bombieri implements Plugin<Normalization>, WeightedNormalization {
    @Override
    public Class<Normalization> kind() {
        return Normalization.class;
    }

    @Override
    public String name() {
        return "bombieri";
    }

    @Override
    public String description() {
        return "The Bombieri norm, which no rotation of the axes changes";
    }

    @Override
    public Normalization create(Arguments arguments) {
        return this;
    }

    @Override
    public double weight(int[] exponents, int degree) {
        double weight = factorial(degree - Arrays.stream(exponents).sum()) / factorial(degree);
        for (int exponent : exponents) {
            weight *= factorial(exponent);
        }
        return weight;
    }

    private static double factorial(int n) {
        return n <= 1 ? 1 : n * factorial(n - 1);
    }
}
