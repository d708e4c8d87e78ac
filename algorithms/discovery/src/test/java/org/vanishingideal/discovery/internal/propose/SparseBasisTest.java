package org.vanishingideal.discovery.internal.propose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Points;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Workspace;

/** Several laws that hold together are given one by one, and not as blends. */
class SparseBasisTest {
    @Test
    void eachLinkOfAChainGetsItsOwnQuadric() {
        // Three points in the plane, each at the distance 1 from the one before, and the first from the origin.
        Random random = new Random(1);
        double[][] rows = new double[300][6];
        for (double[] row : rows) {
            for (int k = 0; k < 6; k += 2) {
                double angle = 2 * Math.PI * random.nextDouble();
                row[k] = (k == 0 ? 0 : row[k - 2]) + Math.cos(angle);
                row[k + 1] = (k == 0 ? 0 : row[k - 1]) + Math.sin(angle);
            }
            Arrays.setAll(row, k -> Math.rint(1e4 * row[k]) / 1e4);
        }
        EigenBackend backend = Vanish.pipeline().backend();
        Sample sample = Sample.of(Points.of(Points.defaultNames(6), rows), backend);

        try (Workspace work = Workspace.open(backend)) {
            SparseBasis basis = new SparseBasis(
                    sample, IntStream.range(0, 300).toArray(), sample.space(sample.changing(), 2), List.of(), work);

            assertThat(basis.proposals(0))
                    .extracting(g -> Arrays.toString(g.columns()))
                    .contains("[0, 1]", "[0, 1, 2, 3]", "[2, 3, 4, 5]");
        }
    }
}
