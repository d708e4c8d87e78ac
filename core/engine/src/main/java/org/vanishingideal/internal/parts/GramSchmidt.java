package org.vanishingideal.internal.parts;

import java.util.Arrays;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.Orthogonalizer;
import org.vanishingideal.spi.Plugin;

/** Subtracts the projection on each lower polynomial. One pass leaves too much behind, so it makes two. */
public final class GramSchmidt implements Plugin<Orthogonalizer>, Orthogonalizer {
    @Override
    public Class<Orthogonalizer> kind() {
        return Orthogonalizer.class;
    }

    @Override
    public String name() {
        return "gram-schmidt";
    }

    @Override
    public String description() {
        return "Classical Gram-Schmidt, twice";
    }

    @Override
    public Orthogonalizer create(Arguments arguments) {
        return this;
    }

    @Override
    public Result orthogonalize(Matrix lower, Matrix products, Workspace work) {
        double[] shrink =
                Arrays.stream(lower.columnNorms()).map(norm -> 1 / norm).toArray();
        lower.scaleColumns(shrink);
        Matrix projection = work.zeros(lower.columns(), products.columns());
        for (int pass = 0; pass < 2; pass++) {
            Matrix overlap = work.times(lower.transpose(), products);
            work.multiply(-1, lower, overlap, 1, products);
            projection.add(1, overlap);
        }
        projection.transpose().scaleColumns(shrink);
        return new Result(projection, products);
    }
}
