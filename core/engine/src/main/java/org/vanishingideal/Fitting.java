package org.vanishingideal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.vanishingideal.api.ColumnSummary;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Layers;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Products;
import org.vanishingideal.api.Rows;
import org.vanishingideal.api.Scaling;
import org.vanishingideal.internal.solver.EigenScheme;
import org.vanishingideal.internal.solver.MemoryBudget;
import org.vanishingideal.internal.solver.RoundingProbe;
import org.vanishingideal.internal.solver.StandIns;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.spi.CandidateGenerator;
import org.vanishingideal.spi.Normalization;
import org.vanishingideal.spi.Orthogonalizer;
import org.vanishingideal.spi.Problem;
import org.vanishingideal.spi.Step;

/** One fit as its algorithm sees it: the scaled rows, the parts, the memory budget and the warnings. */
final class Fitting implements Problem {
    private final EigenBackend backend;
    private final Normalization normalization;
    private final CandidateGenerator generator;
    private final Orthogonalizer orthogonalizer;
    private final WatchedRows watched;
    private final ColumnSummary data;
    private final Scaling scaling;
    private final Rows rows;
    private final StandIns standIns;
    private final RoundingProbe probe;
    private final MemoryBudget budget;
    private final List<Warning> warnings = new ArrayList<>();

    Fitting(Recipe recipe, Parts parts, Rows source) {
        if (source.count() < 1) {
            throw new InputException("There are no rows to fit. Give at least one.");
        }
        backend = parts.get(Kind.BACKEND);
        normalization = parts.get(Kind.NORMALIZATION);
        generator = recipe.filters.apply(parts.get(Kind.CANDIDATES));
        orthogonalizer = parts.get(Kind.ORTHOGONALIZER);
        watched = new WatchedRows(source, recipe.onProgress);
        data = ColumnSummary.of(watched, backend);
        if (!Arrays.stream(data.deviations()).allMatch(Double::isFinite)) {
            throw new InputException("The rows hold NaN, infinity or numbers too large to add up. Correct those rows.");
        }
        scaling = Scaling.learn(recipe.scale, watched, backend);
        rows = scaling.apply(watched);
        standIns = new StandIns(rows, backend);
        probe = new RoundingProbe(rows, divided(data.magnitudes()), backend);
        long held = source instanceof Points ? source.count() * source.columns().size() * Double.BYTES : 0;
        budget = new MemoryBudget(recipe.memoryLimit, held);
    }

    /** Starts the degree after the given ones. */
    void begin(Layers finished) {
        watched.enter(finished.degree() + 1);
        warnings.removeIf(warning -> warning.degree() > finished.degree());
        budget.begin(finished);
    }

    ColumnSummary data() {
        return data;
    }

    /** Returns the summary of the columns in the units of the fit. */
    ColumnSummary scaled() {
        double[][] points = scaling.apply(Matrix.ofRows(data.minima(), data.maxima(), data.means()))
                .toRows();
        return ColumnSummary.of(data.count(), points[0], points[1], points[2], divided(data.deviations()));
    }

    private double[] divided(double[] lengths) {
        double[] scales = scaling.scales();
        Arrays.setAll(lengths, k -> lengths[k] / scales[k]);
        return lengths;
    }

    Scaling scaling() {
        return scaling;
    }

    List<String> warningsUpTo(int degree) {
        return warnings.stream()
                .filter(warning -> warning.degree() <= degree)
                .map(Warning::text)
                .distinct()
                .toList();
    }

    @Override
    public Rows rows() {
        return rows;
    }

    @Override
    public EigenBackend backend() {
        return backend;
    }

    @Override
    public Normalization normalization() {
        return normalization;
    }

    @Override
    public CandidateGenerator generator() {
        return generator;
    }

    @Override
    public Orthogonalizer orthogonalizer() {
        return orthogonalizer;
    }

    @Override
    public Matrix standIn(Layers lower, Products products, Workspace work) {
        reserve(standIns.bytes(lower.size() + products.size()));
        return standIns.accurate(lower, products, work);
    }

    @Override
    public double[] rounding(Layers lower, Products products, Matrix standIn, Workspace work) {
        return probe.errors(lower, products, standIn.columnNorms(), work);
    }

    @Override
    public Step eigenSteps(double constant, DoubleUnaryOperator rescaling, double alpha) {
        if (!(alpha >= 0) || Double.isInfinite(alpha)) {
            throw new InputException("Parameter 'alpha' must be finite and not negative, but is " + alpha + ".");
        }
        return new EigenScheme(this, standIns, scaled(), rescaling, alpha).start(constant);
    }

    @Override
    public void reserve(double bytes) {
        budget.reserve(bytes);
    }

    @Override
    public void warn(String warning) {
        warnings.add(new Warning(watched.degree(), warning));
    }

    private record Warning(int degree, String text) {}
}
