package org.vanishingideal.discovery.internal.search;

import java.util.Arrays;
import java.util.List;
import org.vanishingideal.discovery.internal.numeric.Polynomials;
import org.vanishingideal.discovery.internal.numeric.Vectors;
import org.vanishingideal.discovery.internal.search.Screening.Candidate;

/** The verdict on one degree: the polynomials that vanish and are new, if any, and those that do not vanish. */
public final class Laws {
    /** A polynomial that lower laws imply vanishes too, if it is within this factor of a new law's extent. */
    private static final double ALIKE = 2;

    private final Spectrum spectrum;
    private final double contrast;
    private final int[] vanishing;
    private final int[] nonvanishing;

    /**
     * Records a verdict.
     *
     * @param implied the thin polynomials that add nothing to the laws of lower degree
     */
    Laws(Screening screening, List<Candidate> accepted, List<Candidate> implied) {
        spectrum = screening.spectrum();
        vanishing = accepted.stream().mapToInt(Candidate::index).sorted().toArray();
        contrast = accepted.stream().mapToDouble(Candidate::contrast).min().orElse(0);
        double[] extents = spectrum.extents();
        double limit = Math.max(ALIKE * extent(), 100 * Spectrum.ROUNDING);
        nonvanishing = Vectors.where(
                spectrum.size(),
                j -> Arrays.binarySearch(vanishing, j) < 0
                        && (extents[j] > limit || implied.stream().noneMatch(other -> other.index() == j)));
    }

    /** Returns the largest extent of any of the laws; 0 if there are none. */
    public static double largestExtent(List<Laws> all) {
        return all.stream().mapToDouble(Laws::extent).max().orElse(0);
    }

    /** Returns the degree. */
    public int degree() {
        return spectrum.polynomials().space().degree();
    }

    /** Returns the number of laws. */
    public int size() {
        return vanishing.length;
    }

    /** Returns the laws, with orthonormal gradients. */
    public Polynomials polynomials() {
        return spectrum.polynomials().pick(vanishing);
    }

    /** Returns the polynomials that do not vanish. Their values are orthogonal on {@link #rows()}, and have mean 0. */
    public Polynomials nonvanishing() {
        return spectrum.polynomials().pick(nonvanishing);
    }

    /** Returns the laws' RMS distances in scales, ascending. */
    public double[] extents() {
        return Vectors.pick(spectrum.extents(), vanishing);
    }

    /** Returns the same for {@link #nonvanishing()}. */
    public double[] nonvanishingExtents() {
        return Vectors.pick(spectrum.extents(), nonvanishing);
    }

    /** Returns the largest of {@link #extents()}; 0 if there are none. */
    public double extent() {
        return Arrays.stream(extents()).max().orElse(0);
    }

    /** Returns the rows of the sample that are no outliers, ascending. */
    public int[] rows() {
        return spectrum.rows();
    }

    /** Returns how many times closer the rows are to the weakest law than points without structure. */
    public double contrast() {
        return contrast;
    }
}
