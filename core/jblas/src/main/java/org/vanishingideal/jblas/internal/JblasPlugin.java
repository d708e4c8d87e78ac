package org.vanishingideal.jblas.internal;

import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.Plugin;

/** Offers the jblas backend. Its native library is loaded only once it is chosen. */
public final class JblasPlugin implements Plugin<EigenBackend> {
    @Override
    public Class<EigenBackend> kind() {
        return EigenBackend.class;
    }

    @Override
    public String name() {
        return JblasBackend.NAME;
    }

    @Override
    public String description() {
        return "LAPACK from jblas, with matrix products in Java";
    }

    @Override
    public EigenBackend create(Arguments arguments) {
        JblasLibrary.require();
        return new JblasBackend();
    }
}
