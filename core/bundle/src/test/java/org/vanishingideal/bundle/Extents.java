package org.vanishingideal.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.Degree;

/** Compares extents: counts exactly, and values to 1e-6 relative or 1e-7 absolute. */
final class Extents {
    private Extents() {}

    static void assertSame(Basis actual, Basis expected) {
        assertThat(actual.degrees()).hasSameSizeAs(expected.degrees());
        for (Degree degree : expected.degrees()) {
            assertSame(actual.degree(degree.number()), degree.vanishingExtents(), degree.nonvanishingExtents());
        }
    }

    static void assertSame(Degree actual, double[] vanishing, double[] nonvanishing) {
        assertClose(actual.vanishingExtents(), vanishing, "vanishing, degree " + actual.number());
        assertClose(actual.nonvanishingExtents(), nonvanishing, "nonvanishing, degree " + actual.number());
    }

    static void assertClose(double[] actual, double[] expected, String what) {
        assertThat(actual).as(what).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            assertThat(actual[i]).as(what).isCloseTo(expected[i], within(Math.max(1e-7, 1e-6 * Math.abs(expected[i]))));
        }
    }

    static List<Integer> nonvanishingCounts(Basis basis) {
        return basis.degrees().stream()
                .map(degree -> degree.nonvanishingExtents().length)
                .toList();
    }

    static List<Integer> vanishingCounts(Basis basis) {
        return basis.degrees().stream()
                .map(degree -> degree.vanishingExtents().length)
                .toList();
    }
}
