package org.vanishingideal.discovery.internal;

import java.util.Arrays;
import java.util.List;
import org.vanishingideal.api.Notation;
import org.vanishingideal.discovery.internal.judge.Judge;
import org.vanishingideal.discovery.internal.judge.Law;
import org.vanishingideal.discovery.internal.judge.Misses;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * The outcome of a {@link Search}. Discovery and {@code epsilon("auto")} share it.
 *
 * @param spectra for each degree of the dense search, the extents of all but the laws and their multiples, in scales
 * @param limit what ended the dense search
 */
public record Findings(Sample sample, Budget budget, Judge judge, List<Law> laws, List<double[]> spectra, Limit limit) {
    /** The contrast from which evidence is called clear. */
    public static final double CLEAR = 6;

    /** Fewer distinct rows show no law between columns. */
    public static final int FEWEST_ROWS = 5;

    /** What keeps the next degree from being searched. */
    public enum Limit {
        /** The laws leave at most one column free. */
        COMPLETE,
        /** The degree is above the highest. */
        DEGREE,
        /** It has so many monomials that some polynomial would pass through all the rows. */
        ROWS,
        /** It has too many monomials for the work allowed. */
        COST
    }

    /** Returns the highest degree of which all monomials were tried together; 0 if there is none. */
    public int searchedDegree() {
        return spectra.size();
    }

    /** Returns the extents of the polynomials up to a degree that do not vanish, ascending. */
    public double[] nonvanishing(int degree) {
        if (degree == 0 || degree > searchedDegree()) {
            return new double[0];
        }
        // A polynomial that the laws imply may be left in the spectrum, and is then about as close as they are.
        double limit = laws.stream()
                .filter(law -> law.polynomial().degree() <= degree
                        && (law.pure() || law.polynomial().degree() == degree))
                .mapToDouble(law -> Math.max(1.5 * law.noise(), 1e-6))
                .max()
                .orElse(0);
        return Arrays.stream(spectra.get(degree - 1))
                .filter(extent -> extent > limit)
                .toArray();
    }

    /** Returns {@code |F_degree|}: how many more polynomials do not vanish than up to the degree before. */
    public int nonvanishingCount(int degree) {
        return Math.max(0, nonvanishing(degree).length - nonvanishing(degree - 1).length);
    }

    /** Returns the median noise of the laws, in spreads; 0 if there are none. */
    public double noise() {
        return laws.isEmpty()
                ? 0
                : Vectors.median(laws.stream().mapToDouble(this::noise).toArray());
    }

    private double noise(Law law) {
        return law.rule().whole(sample).distance(sample.spreads(law.polynomial().columns()));
    }

    /** Returns the contrast of the weakest of some laws; infinite if there is none. */
    public double contrast(List<Law> some) {
        return some.stream().mapToDouble(this::contrast).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** Returns how many times further from a law the rows are, when its best column is moved on by one row. */
    private double contrast(Law law) {
        Sparse g = law.polynomial();
        double[][] cells = sample.whole(g.columns(), sample.size());
        int place = Vectors.largest(law.savings());
        double[] own = cells[place];
        cells[place] = Vectors.of(own.length, i -> own[(i + 1) % own.length]);
        Misses misses = law.tolerance().of(g.at(cells));
        double[] sizes = Vectors.quotients(misses.reading().values(), misses.deviations());
        return Vectors.quantile(sizes, Thresholds.TRUSTED)
                / Thresholds.TRUSTED_SIZE
                / law.fit().leftOut();
    }

    /** Returns the verdict where there is no equation. */
    public String noStructure() {
        return sample.size() < FEWEST_ROWS
                ? "No equation: there are too few rows to show any structure."
                : searchedDegree() == 0
                        ? "No equation: the rows show no short law."
                        : "No equation: the rows show no short law, and no other structure up to degree "
                                + searchedDegree() + ".";
    }

    /** Returns two sentences on the noise, given in spreads, and on the evidence. */
    public static String verdict(double noise, double contrast) {
        return "The noise is about " + Notation.number(100 * noise, 2) + "% of the columns' spread. The evidence is "
                + (contrast >= CLEAR ? "clear" : "weak") + ": the rows are " + Notation.number(contrast, 2)
                + " times closer than points without structure.";
    }
}
