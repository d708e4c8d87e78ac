package org.vanishingideal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.Points;

/** Small fits to save and load. */
final class Fits {
    private Fits() {}

    /** Returns Gaussian points whose columns differ in scale and offset. */
    static Points cloud(int rows, int columns, long seed) {
        Random random = new Random(seed);
        double[][] points = new double[rows][columns];
        for (double[] point : points) {
            Arrays.setAll(point, j -> j + (j + 1) * random.nextGaussian());
        }
        return Points.of(points);
    }

    /** Returns a basis with more candidates than rows, so that part of it is a null space in factored form. */
    static Basis wide() {
        return Vanish.pipeline().scale("standard").epsilon(0.01).fit(cloud(12, 8, 1));
    }

    static byte[] bytes(Basis basis, Path folder) throws IOException {
        Path file = folder.resolve("saved.vanish");
        Models.save(basis, file);
        return Files.readAllBytes(file);
    }
}
