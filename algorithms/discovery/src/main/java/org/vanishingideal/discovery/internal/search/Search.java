package org.vanishingideal.discovery.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanishingideal.discovery.internal.numeric.MonomialSpace;
import org.vanishingideal.discovery.internal.numeric.Polynomials;
import org.vanishingideal.discovery.internal.numeric.Span;
import org.vanishingideal.discovery.internal.numeric.Variety;
import org.vanishingideal.discovery.internal.numeric.Vectors;
import org.vanishingideal.discovery.internal.search.Screening.Candidate;
import org.vanishingideal.linalg.Workspace;

/**
 * Finds the laws of a sample, degree by degree. A polynomial is a law if it is
 *
 * <ol>
 *   <li>thin: see {@link Screening};
 *   <li>new: it cuts down the zeros of the laws of lower degree;
 *   <li>not rough: no tighter polynomials, of this degree or any higher one, show its values to be misfit.
 * </ol>
 */
public final class Search {
    /** A distance below this many scales is rounding error. */
    public static final double EXACT = Spectrum.ROUNDING;

    /** A linear law this tight that is no worse than the rounding of its columns is not rough. */
    private static final double MOST_ROUNDING = 0.03;

    /** The witnesses against a loose polynomial are taken to have at least this noise, or that polynomial's if less. */
    private static final double WITNESS_NOISE = 0.01;

    private final Sample sample;
    private final Budget budget;
    private final Workspace work;
    private final List<Laws> verdicts = new ArrayList<>();
    private final List<Laws> nonlinear = new ArrayList<>();
    private final Map<Integer, Screening> screenings = new HashMap<>();
    private final Map<List<Integer>, Witness> witnesses = new HashMap<>();
    /** For each degree that was looked at before the latest law, the rows that are no outliers. */
    private final Map<Integer, int[]> inliers = new HashMap<>();

    private int[] columns;

    private Search(Sample sample, Budget budget, Workspace work) {
        this.sample = sample;
        this.budget = budget;
        this.work = work;
        columns = sample.varyingColumns();
    }

    /**
     * The outcome of a search.
     *
     * @param degrees the verdict on each degree that was searched, from 1 up
     * @param limit what ended the search
     */
    public record Result(List<Laws> degrees, Budget.Limit limit) {
        /** Returns the degrees that have laws. */
        public List<Laws> found() {
            return degrees.stream().filter(laws -> laws.size() > 0).toList();
        }
    }

    /** Searches as many of the first rows of a sample as that takes. */
    public static Result of(Sample sample, Budget budget, Workspace work) {
        return new Search(sample.first(budget.rows(sample.varyingColumns().length)), budget, work).run();
    }

    private Result run() {
        for (int degree = 1; ; degree++) {
            if (columns.length == 0 || (!nonlinear.isEmpty() && lowerLaws().codimension() == columns.length)) {
                return new Result(verdicts, Budget.Limit.COMPLETE);
            }
            if (!isAffordable(degree)) {
                return new Result(verdicts, budget.limit(columns.length, degree, sample.size()));
            }
            accept(judge(screening(degree)));
        }
    }

    private Laws judge(Screening screening) {
        List<Candidate> accepted = new ArrayList<>();
        List<Candidate> implied = new ArrayList<>();
        for (Candidate candidate : screening.thin()) {
            Polynomials g = screening.polynomials(List.of(candidate));
            if (!nonlinear.isEmpty() && !lowerLaws().isCutBy(g)) {
                implied.add(candidate);
            } else if (!isRough(g, candidate.noise())) {
                accepted.add(candidate);
            }
        }
        return new Laws(screening, isOneSurface(screening, accepted) ? accepted.subList(0, 1) : accepted, implied);
    }

    /** A hypersurface has one equation. Any more are approximations that the noise did not let us refute. */
    private boolean isOneSurface(Screening screening, List<Candidate> accepted) {
        return accepted.size() > 1
                && nonlinear.isEmpty()
                && Variety.isHypersurface(
                        screening.polynomials(accepted),
                        sample.probes(),
                        accepted.get(accepted.size() - 1).noise(),
                        work);
    }

    private void accept(Laws laws) {
        verdicts.add(laws);
        if (laws.size() == 0) {
            return;
        }
        if (laws.degree() == 1) {
            columns = freeColumns(laws.polynomials());
        } else {
            nonlinear.add(laws);
            screenings.forEach((degree, screening) ->
                    inliers.put(degree, screening.spectrum().rows()));
        }
        screenings.clear();
        witnesses.clear();
    }

    /** Each linear law gives one column in terms of the others, so higher degrees can do without it. */
    private int[] freeColumns(Polynomials linear) {
        double[][] weights = new double[columns.length][];
        Arrays.setAll(weights, k -> Vectors.of(linear.size(), j -> linear.coefficients(j)[k + 1]));
        int[] solved = new Span().addFurthest(weights, linear.size());
        return IntStream.range(0, columns.length)
                .filter(k -> Arrays.stream(solved).noneMatch(other -> other == k))
                .map(k -> columns[k])
                .toArray();
    }

    private boolean isRough(Polynomials g, double noise) {
        int degree = g.space().degree();
        if (degree == 1 && isWithinRounding(g.coefficients(0), noise)) {
            return false;
        }
        for (int higher = degree; isAffordable(higher); higher++) {
            Screening ahead = screening(higher);
            double limit = noise / (ahead.scatter() * sheets(degree, higher));
            List<Candidate> tighter =
                    ahead.thin().stream().filter(other -> other.noise() < limit).toList();
            if (!tighter.isEmpty() && witness(higher, tighter, noise).refutes(g, sheets(degree, higher))) {
                return true;
            }
        }
        return false;
    }

    /** A higher degree can lay several sheets through the noise around one surface, and gain that factor for nothing. */
    private static double sheets(int degree, int higher) {
        return higher == degree + 1 && degree > 1 ? 1 : (double) higher / degree;
    }

    /** A sum of rounded columns misses by a whole number of units, and a higher degree would fit each miss exactly. */
    private boolean isWithinRounding(double[] linear, double noise) {
        int[] involved = Vectors.where(columns.length, k -> Math.abs(linear[k + 1]) > noise);
        double[] errors =
                Vectors.of(involved.length, i -> linear[involved[i] + 1] * sample.resolution(columns[involved[i]]));
        return noise < Math.min(MOST_ROUNDING, Vectors.norm(errors) / 2)
                && Arrays.stream(errors).allMatch(error -> error != 0);
    }

    private Witness lowerLaws() {
        return witnesses.computeIfAbsent(List.of(), key -> witness(Stream.of(), 0));
    }

    private Witness witness(int degree, List<Candidate> tighter, double judgedNoise) {
        double noise = Math.max(tighter.get(tighter.size() / 2).noise(), Math.min(WITNESS_NOISE, judgedNoise));
        return witnesses.computeIfAbsent(
                List.of(degree, tighter.size(), Math.getExponent(noise)),
                key -> witness(Stream.of(screening(degree).polynomials(tighter)), noise));
    }

    private Witness witness(Stream<Polynomials> extra, double noise) {
        List<Polynomials> trusted =
                Stream.concat(extra, nonlinear.stream().map(Laws::polynomials)).toList();
        return new Witness(trusted, Math.max(noise, Laws.largestExtent(nonlinear)), sample, work);
    }

    private Screening screening(int degree) {
        return screenings.computeIfAbsent(
                degree,
                key -> Screening.of(sample, MonomialSpace.of(columns, degree), nonlinear, inliers.get(degree), work));
    }

    private boolean isAffordable(int degree) {
        return budget.limit(columns.length, degree, sample.size()) == Budget.Limit.NONE;
    }
}
