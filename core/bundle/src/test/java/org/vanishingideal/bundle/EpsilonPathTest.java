package org.vanishingideal.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.vanishingideal.EpsilonPath.Fit;
import org.vanishingideal.Pipeline;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Products;

class EpsilonPathTest {
    private final Pipeline pipeline = Vanish.pipeline().maxDegree(4);
    private final Points points = Samples.twistedCubic(1, 14, 0.01);
    private final List<Fit> fits = pipeline.path(points).fits().toList();

    @Test
    void theRangesCoverEveryEpsilonOnce() {
        assertThat(fits.get(0).to()).isInfinite();
        assertThat(fits.get(fits.size() - 1).from()).isZero();
        for (int i = 1; i < fits.size(); i++) {
            assertThat(fits.get(i).to()).isEqualTo(fits.get(i - 1).from());
            assertThat(fits.get(i).counts()).isNotEqualTo(fits.get(i - 1).counts());
        }
    }

    @Test
    void eachFitIsThePlainFitAtBothEndsOfItsRange() {
        for (Fit fit : fits) {
            Extents.assertSame(fit.basis(), pipeline.epsilon(fit.from()).fit(points));
            Extents.assertSame(
                    fit.basis(), pipeline.epsilon(Math.nextDown(fit.to())).fit(points));
        }
    }

    @Test
    void findsTheRangeOfTheTwistedCubicsThreeQuadrics() {
        List<Fit> wanted = fits.stream()
                .filter(fit ->
                        fit.counts().size() > 1 && fit.counts().subList(0, 2).equals(List.of(0, 3)))
                .toList();

        Fit found = pipeline.path(points).find(0, 3).orElseThrow();

        assertThat(found.to()).isEqualTo(wanted.get(0).to());
        assertThat(found.from()).isEqualTo(wanted.get(wanted.size() - 1).from());
        assertThat(found.counts()).startsWith(0, 3);
    }

    @Test
    void findsNothingForImpossibleCounts() {
        assertThat(pipeline.path(points).find(0, 7)).isEmpty(); // there are only six quadrics
    }

    @Test
    void neighboursShareTheirLowerDegrees() {
        AtomicInteger quadraticSteps = new AtomicInteger();
        Pipeline counting = pipeline.candidates(lower -> {
            quadraticSteps.addAndGet(lower.degree() == 1 ? 1 : 0);
            return Products.all(lower.count(1), lower.count(lower.degree()));
        });

        assertThat(counting.path(points).fits().toList()).hasSizeGreaterThan(10);
        assertThat(quadraticSteps).hasValue(3); // one for each size of F_1
    }
}
