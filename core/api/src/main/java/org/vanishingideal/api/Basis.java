package org.vanishingideal.api;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanishingideal.linalg.EigenBackend;

/**
 * The result of a fit: the vanishing polynomials {@code G}, with {@code ||g(X)|| <= epsilon}, and the nonvanishing
 * polynomials {@code F} from which they are built.
 *
 * <p>A basis takes points, and gives gradients and equations, in the user's units, whatever scaling the fit used. Columns
 * are matched as by {@link Points#matching}. It holds no training rows, and needs none of the plugins that made it.
 * Immutable and thread-safe.
 */
public final class Basis {
    private final List<String> variables;
    private final Scaling scaling;
    private final Layers layers;
    private final Provenance provenance;
    private final EigenBackend backend;
    private final Evaluation evaluation;
    private final Expansion expansion;

    private Basis(List<String> variables, Scaling scaling, Layers layers, Provenance provenance, EigenBackend backend) {
        this.variables = variables;
        this.scaling = scaling;
        this.layers = layers;
        this.provenance = provenance;
        this.backend = backend;
        evaluation = new Evaluation(scaling, layers, backend);
        expansion = new Expansion(variables, scaling, layers, provenance.data(), backend);
    }

    /**
     * Assembles a basis.
     *
     * @param layers polynomials in the scaled variables
     * @param backend evaluates them
     */
    public static Basis of(
            List<String> variables, Scaling scaling, Layers layers, Provenance provenance, EigenBackend backend) {
        int count = variables.size();
        if (scaling.scales().length != count
                || layers.variables() != count
                || provenance.data().means().length != count) {
            throw new InputException("The parts of a basis disagree about the number of variables.");
        }
        return new Basis(List.copyOf(variables), scaling, layers, provenance, backend);
    }

    /** Returns the names of the variables. */
    public List<String> variables() {
        return variables;
    }

    /** Returns the degrees, from 1 up. */
    public List<Degree> degrees() {
        return IntStream.rangeClosed(1, layers.degree()).mapToObj(this::degree).toList();
    }

    /** Returns one degree, counted from 1. */
    public Degree degree(int degree) {
        if (degree < 1 || degree > layers.degree()) {
            throw new InputException(
                    "There is no degree " + degree + ". This basis has the degrees 1 to " + layers.degree() + ".");
        }
        return new Degree(this, degree);
    }

    /** Returns {@code G}, lowest degree first. */
    public List<BasisPolynomial> vanishing() {
        return degrees().stream().flatMap(degree -> degree.vanishing().stream()).toList();
    }

    /** Returns {@code F}, lowest degree first. The first is the constant. */
    public List<BasisPolynomial> nonvanishing() {
        double extent = Math.abs(layers.constant()) * Math.sqrt((double) rows());
        return Stream.concat(
                        Stream.of(new BasisPolynomial(this, 0, 0, false, extent)),
                        degrees().stream().flatMap(degree -> degree.nonvanishing().stream()))
                .toList();
    }

    /**
     * Returns the polynomials that would change side if rescaled to a coefficient norm of 1: those that vanish only
     * because their coefficients are small, and those that do not only because theirs are large.
     */
    public List<BasisPolynomial> spurious() {
        return degrees().stream()
                .flatMap(degree -> Stream.concat(degree.vanishing().stream(), degree.nonvanishing().stream()))
                .filter(BasisPolynomial::isSpurious)
                .toList();
    }

    /** Returns {@code g(x)}: a row for each point, and a column for each polynomial of {@link #vanishing()}. */
    public double[][] values(Points points) {
        return evaluation.vanishing(points.matching(variables));
    }

    /** Returns the value of each polynomial of {@link #vanishing()} at one point. */
    public double[] values(double... point) {
        return values(Points.of(variables, point))[0];
    }

    /** Returns {@code f(x)}: a row for each point, and a column for each polynomial of {@link #nonvanishing()}. */
    public double[][] nonvanishingValues(Points points) {
        return evaluation.nonvanishing(points.matching(variables));
    }

    /** Returns the gradients of {@link #vanishing()}, indexed by point, polynomial and variable. */
    public double[][][] gradients(Points points) {
        return evaluation.gradients(points.matching(variables), true);
    }

    /** Returns the gradients of {@link #vanishing()} at one point, indexed by polynomial and variable. */
    public double[][] gradients(double... point) {
        return gradients(Points.of(variables, point))[0];
    }

    /**
     * Returns each point's estimated Euclidean distance from the common zeros of {@link #vanishing()}, in the user's
     * units. It is close for points near the zeros, and an anomaly score for those further off.
     */
    public double[] distances(Points points) {
        return Distances.of(evaluation, new Trust(layers, provenance), provenance.data(), points.matching(variables));
    }

    /** Returns this basis without the degrees above a limit: what the same fit gives with that degree limit. */
    public Basis upTo(int degree) {
        if (degree >= layers.degree()) {
            return this;
        }
        Provenance cut = new Provenance(provenance.data(), epsilon(), Stop.MAX_DEGREE, settings(), warnings());
        return new Basis(variables, scaling, layers.upTo(degree(degree).number()), cut, backend);
    }

    /** Returns the number of training rows. */
    public long rows() {
        return provenance.data().count();
    }

    /** Returns the threshold on the extent of vanishing. */
    public double epsilon() {
        return provenance.epsilon();
    }

    /** Returns why the fit ended. */
    public Stop stopped() {
        return provenance.stopped();
    }

    /** Returns the plugins and parameters of the fit. */
    public Map<String, String> settings() {
        return provenance.settings();
    }

    /** Returns what the user should know about this result, such as values too large for its accuracy. */
    public List<String> warnings() {
        return provenance.warnings();
    }

    /** Returns the whole record of how this basis was made. */
    public Provenance provenance() {
        return provenance;
    }

    /** Returns the change of units from the user's variables to those of the fit. */
    public Scaling scaling() {
        return scaling;
    }

    /** Returns the recipe for the polynomials, in the scaled variables. */
    public Layers layers() {
        return layers;
    }

    /** Returns the backend that evaluates this basis. */
    public EigenBackend backend() {
        return backend;
    }

    /** Returns a heading, and a table with a line for each degree. */
    @Override
    public String toString() {
        return BasisSummary.of(this);
    }

    Evaluation evaluation() {
        return evaluation;
    }

    Expansion expansion() {
        return expansion;
    }
}
