package org.vanishingideal.spi;

import java.util.function.DoubleUnaryOperator;
import org.vanishingideal.api.Layers;
import org.vanishingideal.api.Products;
import org.vanishingideal.api.Rows;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/** What the engine hands to an algorithm for one fit: the rows, the other parts of the pipeline, and shared routines. */
public interface Problem {
    /** The parameter by which an algorithm offers the {@code alpha} of {@link #eigenSteps}. */
    Parameter ALPHA = new Parameter("alpha", 0.0, "adds this multiple of its mean eigenvalue to the diagonal of N");

    /** Returns the rows, already scaled. */
    Rows rows();

    /** Returns the backend. */
    EigenBackend backend();

    /** Returns the normalization, as it is before degree 1. */
    Normalization normalization();

    /** Returns the candidate generator. */
    CandidateGenerator generator();

    /** Returns the orthogonalizer. */
    Orthogonalizer orthogonalizer();

    /**
     * Makes one pass over the rows, and returns a stand-in {@code T} for {@code A = [F(X) C(X)]}: a matrix with the same
     * columns and {@code T'T = A'A}, whose number of rows does not grow with that of {@code X}. It has been found without
     * forming {@code A'A}, so small extents keep their digits.
     */
    Matrix standIn(Layers lower, Products products, Workspace work);

    /**
     * Returns the rounding error of each column of {@code [F(X) C(X)]}, as a norm. A combination of the columns that is
     * within about 100 times its share of these is zero.
     *
     * @param standIn the result of {@link #standIn}
     */
    double[] rounding(Layers lower, Products products, Matrix standIn, Workspace work);

    /**
     * Returns the first step of the paper's scheme: orthogonalize the products against all lower polynomials, solve
     * {@code C(X)'C(X) V = N V L}, and split by {@code sqrt(lambda)}.
     *
     * @param constant the value of {@code F_0}
     * @param rescaling gives the factor for a nonvanishing polynomial from its extent
     * @param alpha 0 to solve on the range of {@code N}; else this multiple of its mean eigenvalue is added to its diagonal
     */
    Step eigenSteps(double constant, DoubleUnaryOperator rescaling, double alpha);

    /**
     * Announces the memory that the current degree is about to take, native memory included.
     *
     * @throws OutOfMemoryError if that passes the limit; the engine reports it, with the finished degrees
     */
    void reserve(double bytes);

    /** Adds a warning to the basis. It should name the cause and the mend. */
    void warn(String warning);
}
