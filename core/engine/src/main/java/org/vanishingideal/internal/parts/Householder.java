package org.vanishingideal.internal.parts;

import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Qr;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.Orthogonalizer;
import org.vanishingideal.spi.Plugin;

/** With {@code F = [Q_1 Q_2] [R; 0]}, the projection is {@code R^-1 Q_1'C} and the residual {@code Q_2'C}. The residual has {@code |F|} fewer rows than the products, which makes the late degrees of a wide fit cheap. */
public final class Householder implements Plugin<Orthogonalizer>, Orthogonalizer {
    @Override
    public Class<Orthogonalizer> kind() {
        return Orthogonalizer.class;
    }

    @Override
    public String name() {
        return "householder";
    }

    @Override
    public String description() {
        return "Householder QR, which also shrinks the residual";
    }

    @Override
    public Orthogonalizer create(Arguments arguments) {
        return this;
    }

    @Override
    public Result orthogonalize(Matrix lower, Matrix products, Workspace work) {
        // With more products than rows, it is cheaper to write the whole map out, and apply it by one product.
        boolean wide = products.columns() > 2 * products.rows();
        Matrix mapped = wide ? work.identity(products.rows()) : products;
        try (Workspace scope = work.scope()) {
            Qr qr = scope.qr(lower);
            qr.q().applyTranspose(mapped, scope);
            scope.solve(qr.r(), mapped.rows(0, lower.columns()));
        }
        Matrix result = wide ? work.times(mapped, products) : mapped;
        return new Result(result.rows(0, lower.columns()), result.rows(lower.columns(), result.rows()));
    }
}
