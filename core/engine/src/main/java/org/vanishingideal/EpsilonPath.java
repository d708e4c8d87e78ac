package org.vanishingideal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Layers;
import org.vanishingideal.api.Notation;

/**
 * The fits of one set of rows for all thresholds.
 *
 * <p>A fit is the same for every epsilon from its largest vanishing extent to just below its smallest nonvanishing one.
 * So the distinct fits are listed exactly, with no grid. They are worked out on demand, and each reuses the lower degrees
 * that it shares with the one before. Thread-safe, though calls take turns.
 */
public final class EpsilonPath {
    private final DegreeLoop loop;

    EpsilonPath(DegreeLoop loop) {
        this.loop = loop;
    }

    /** Returns the fit at one threshold. */
    public Basis at(double epsilon) {
        Pipeline.requireEpsilon(epsilon);
        return loop.run(epsilon);
    }

    /** Returns all distinct fits, from the largest epsilon down to 0. The stream is lazy; the last fits cost the most. */
    public Stream<Fit> fits() {
        return fits(0, Double.MAX_VALUE);
    }

    /** Returns the distinct fits for the thresholds from {@code from} to {@code to}, the largest epsilon first. */
    public Stream<Fit> fits(double from, double to) {
        Pipeline.requireEpsilon(from);
        if (!(to >= from)) {
            throw new InputException("The range of epsilon, " + from + " to " + to + ", is empty. Swap its ends.");
        }
        return Stream.iterate(
                        Optional.of(fit(Math.min(to, Double.MAX_VALUE))),
                        Optional::isPresent,
                        last -> last.filter(fit -> fit.from() > from).map(fit -> fit(Math.nextDown(fit.from()))))
                .map(Optional::orElseThrow);
    }

    /**
     * Finds the range of epsilon that gives a wanted number of vanishing polynomials at each of the first degrees. If
     * there are several ranges, it is the highest.
     *
     * @param vanishing {@code |G_1|, |G_2|} and so on; higher degrees are free
     * @return the range, with the fit at its middle; empty if no epsilon gives these counts
     */
    public Optional<Fit> find(int... vanishing) {
        if (vanishing.length == 0 || Arrays.stream(vanishing).anyMatch(count -> count < 0)) {
            throw new InputException("Give the wanted number of vanishing polynomials for each degree from 1 on.");
        }
        double from = Double.NaN;
        double to = Double.NaN;
        for (double epsilon = Double.MAX_VALUE; epsilon >= 0; ) {
            DegreeLoop.Range range = untilMismatch(vanishing, epsilon);
            if (matches(range.layers(), vanishing, vanishing.length)) {
                to = Double.isNaN(to) ? range.to() : to;
                from = range.from();
            } else if (!Double.isNaN(to)) {
                break;
            }
            epsilon = Math.nextDown(range.from());
        }
        return Double.isNaN(to) ? Optional.empty() : Optional.of(new Fit(from, to, at(middle(from, to))));
    }

    /** Stops at the first degree with a wrong count: whatever lies above it, the whole of its range is ruled out. */
    private DegreeLoop.Range untilMismatch(int[] vanishing, double epsilon) {
        DegreeLoop.Range range = loop.upTo(1, epsilon);
        for (int degree = 2; degree <= vanishing.length && matches(range.layers(), vanishing, degree - 1); degree++) {
            range = loop.upTo(degree, epsilon);
        }
        return range;
    }

    private static boolean matches(Layers layers, int[] vanishing, int degrees) {
        return IntStream.rangeClosed(1, degrees)
                .allMatch(t -> vanishing[t - 1]
                        == (t > layers.degree() ? 0 : layers.get(t).vanishingCount()));
    }

    /** The basis is made at the middle of the range, so that the epsilon it records is a safe one to use again. */
    private Fit fit(double epsilon) {
        DegreeLoop.Range range = loop.upTo(Integer.MAX_VALUE, epsilon);
        return new Fit(range.from(), range.to(), at(middle(range.from(), range.to())));
    }

    private static double middle(double from, double to) {
        double middle = Double.isInfinite(to) ? 2 * from : from + (to - from) / 2;
        return middle < to ? middle : from;
    }

    @Override
    public String toString() {
        return "an epsilon path: try at(epsilon), fits() or find(counts...)";
    }

    /**
     * A range of epsilon, and a fit from within it.
     *
     * @param from the smallest epsilon of the range
     * @param to the first epsilon above it; may be infinite
     * @param basis the fit at the middle of the range
     */
    public record Fit(double from, double to, Basis basis) {
        /** Returns the number of vanishing polynomials at each degree, from 1 on. */
        public List<Integer> counts() {
            return basis.degrees().stream()
                    .map(degree -> degree.vanishingExtents().length)
                    .toList();
        }

        @Override
        public String toString() {
            return "epsilon in [" + Notation.number(from) + ", " + Notation.number(to) + "): vanishing by degree "
                    + counts();
        }
    }
}
