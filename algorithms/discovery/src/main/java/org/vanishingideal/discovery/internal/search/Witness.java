package org.vanishingideal.discovery.internal.search;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.discovery.internal.numeric.Polynomials;
import org.vanishingideal.discovery.internal.numeric.Variety;
import org.vanishingideal.discovery.internal.numeric.Vectors;
import org.vanishingideal.linalg.Workspace;

/** The zeros of some trusted polynomials, as a means to judge another polynomial {@code g}. */
final class Witness {
    /** Below this share of its squared gradient along the zeros, {@code g} only repeats the trusted polynomials. */
    private static final double LEAST_NEW = 0.06;

    /** Above this share, {@code g} is about something else; below {@link #COVERED}, it is about nothing else. */
    private static final double UNRELATED = 0.6;

    private static final double COVERED = 0.02;

    /** A rough fit keeps more than this share of its squared values when the points are moved onto the zeros. */
    private static final double LEAST_MISFIT = 0.25;

    /** And the move accounts for less than this share. */
    private static final double MOST_NOISE = 0.7;

    private final Sample sample;
    private final Variety atData;
    private final Workspace work;
    private @Nullable Variety elsewhere;

    Witness(List<Polynomials> trusted, double noise, Sample sample, Workspace work) {
        this.sample = sample;
        this.work = work;
        atData = Variety.of(trusted, sample.probes(), noise, work);
    }

    int codimension() {
        return atData.codimension();
    }

    /** Tells whether {@code g} cuts the zeros down further, and the points follow that cut. */
    boolean isCutBy(Polynomials g) {
        View view = new View(atData, g, work);
        return view.tangentialShare() >= LEAST_NEW && isThinWithin(g, view);
    }

    /**
     * Tells whether the values of {@code g} are misfit rather than noise: it only approximates the zeros.
     *
     * @param sheets how many times the trusted polynomials may understate a distance
     */
    boolean refutes(Polynomials g, double sheets) {
        View view = new View(atData, g, work);
        double share = view.tangentialShare();
        return view.misfitShare() > LEAST_MISFIT
                && view.shareOfValues(view.noise) * sheets * sheets < MOST_NOISE
                && share < UNRELATED
                && (share < COVERED || !isThinWithin(g, view));
    }

    /** The test of {@link Screening}, with points and distances confined to the zeros. */
    private boolean isThinWithin(Polynomials g, View view) {
        if (elsewhere == null) {
            elsewhere = atData.projecting(Arrays.copyOf(sample.jittered(), sample.jittered().length / 2), work);
        }
        View reference = new View(elsewhere, g, work);
        double typical = Vectors.median(Vectors.of(
                reference.values.length,
                i -> Vectors.ratio(Math.abs(reference.remaining[i]), Math.sqrt(reference.tangentialSquares[i]))));
        double noise = Vectors.trimmedRms(Vectors.distances(view.remaining, view.tangentialSquares));
        return Screening.JITTER_WEIGHT * typical > Screening.LEAST_CONTRAST * Math.max(noise, Spectrum.ROUNDING);
    }

    /** The values of {@code g} at points, split into what the displacement from the zeros explains and what remains. */
    private static final class View {
        private final double[] values;
        private final double[] noise;
        private final double[] remaining;
        private final double[] squares;
        private final double[] tangentialSquares;

        View(Variety variety, Polynomials g, Workspace work) {
            double[][] gradients = g.gradients(variety.points(), work)[0];
            int count = gradients.length;
            values = g.values(g.space().values(variety.points()), work)[0];
            noise = Vectors.of(count, i -> Vectors.dot(gradients[i], variety.displacement(i)));
            remaining = Vectors.of(count, i -> values[i] - noise[i]);
            squares = Vectors.of(count, i -> Vectors.dot(gradients[i], gradients[i]));
            tangentialSquares = Vectors.of(count, i -> Math.pow(Vectors.norm(variety.tangential(i, gradients[i])), 2));
        }

        double tangentialShare() {
            return Vectors.median(Vectors.of(squares.length, i -> Vectors.ratio(tangentialSquares[i], squares[i])));
        }

        /** At a double zero a Newton step goes only half way, so twice the step is tried as well. */
        double misfitShare() {
            double[] beyond = Vectors.of(values.length, i -> remaining[i] - noise[i]);
            return Math.min(shareOfValues(remaining), shareOfValues(beyond));
        }

        double shareOfValues(double[] part) {
            return Math.pow(Vectors.trimmedRms(part) / Math.max(Vectors.trimmedRms(values), Spectrum.ROUNDING), 2);
        }
    }
}
