package org.vanishingideal.classifier;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Scaling;

/**
 * Turns points into features by one basis for each class: the paper's {@code F(x)}. A class's features are small at
 * points that resemble it. Under {@link Protocol#DEFAULT}, {@code asinh} of each standardized column may follow them.
 * Immutable and thread-safe.
 */
public final class FeatureMap {
    private final List<String> variables;
    private final Map<String, Basis> bases;
    private final boolean pooled;
    private final @Nullable Scaling columns;

    FeatureMap(List<String> variables, Map<String, Basis> bases, boolean pooled) {
        this(variables, bases, pooled, null);
    }

    private FeatureMap(List<String> variables, Map<String, Basis> bases, boolean pooled, @Nullable Scaling columns) {
        if (bases.isEmpty()) {
            throw new InputException("Features need a basis. Give one for each class.");
        }
        if (pooled && bases.values().stream().anyMatch(basis -> basis.epsilon() == 0)) {
            throw new InputException("Pooled features divide by epsilon. Use an epsilon above 0.");
        }
        this.variables = List.copyOf(variables);
        this.bases = Collections.unmodifiableMap(new LinkedHashMap<>(bases));
        this.pooled = pooled;
        this.columns = columns;
    }

    /**
     * Returns the features {@code |g(x)|}, one for each vanishing polynomial of each class.
     *
     * @param bases the basis of each class, in the order that the features should have
     */
    public static FeatureMap absolute(Map<String, Basis> bases) {
        return new FeatureMap(variablesOf(bases), bases, false);
    }

    /**
     * Returns the features {@code log(1 + sum of m p(x)^2 / (||p(X)||^2 + epsilon^2))}, one for each class and degree.
     * The sum is over the class's polynomials {@code p} from degree 1 up to that degree, and {@code X} is its {@code m}
     * rows. So each polynomial is measured against its spread within its class, and those that vanish weigh most. At
     * degree 1 the sum is a regularized Mahalanobis distance, squared.
     *
     * @param bases the basis of each class, in the order that the features should have; each with an epsilon above 0
     */
    public static FeatureMap pooled(Map<String, Basis> bases) {
        return new FeatureMap(variablesOf(bases), bases, true);
    }

    /** Returns the features of bases that are in the order of the data's classes. */
    static FeatureMap of(LabelledPoints data, List<Basis> bases, boolean pooled) {
        Map<String, Basis> named = new LinkedHashMap<>();
        bases.forEach(basis -> named.put(data.classes().get(named.size()), basis));
        return new FeatureMap(data.points().columns(), named, pooled);
    }

    /** Returns these features, followed by {@code asinh} of each variable under the given scaling. */
    FeatureMap withColumns(Scaling scaling) {
        return new FeatureMap(variables, bases, pooled, scaling);
    }

    Optional<Scaling> columns() {
        return Optional.ofNullable(columns);
    }

    private static List<String> variablesOf(Map<String, Basis> bases) {
        return bases.values().stream()
                .flatMap(basis -> basis.variables().stream())
                .distinct()
                .toList();
    }

    /** Returns the columns that points must have. They are matched as by {@link Points#matching}. */
    public List<String> variables() {
        return variables;
    }

    /** Returns the basis of each class. Each takes points, and gives equations, in the user's units. */
    public Map<String, Basis> bases() {
        return bases;
    }

    /** Tells whether the features are {@link #pooled}, rather than {@link #absolute}. */
    public boolean isPooled() {
        return pooled;
    }

    /** Returns the number of features. */
    public int size() {
        return bases.values().stream().mapToInt(this::size).sum() + (columns == null ? 0 : variables.size());
    }

    private int size(Basis basis) {
        return pooled ? basis.layers().degree() : basis.layers().vanishingCount();
    }

    /** Returns a name for each feature, such as {@code setosa_degree2}, {@code setosa_g7} or {@code asinh_width}. */
    public List<String> names() {
        Stream<String> ofBases = bases.entrySet().stream()
                .flatMap(entry -> IntStream.rangeClosed(1, size(entry.getValue()))
                        .mapToObj(number -> entry.getKey() + (pooled ? "_degree" : "_g") + number));
        Stream<String> ofColumns =
                columns == null ? Stream.empty() : variables.stream().map(name -> "asinh_" + name);
        return Stream.concat(ofBases, ofColumns).toList();
    }

    /** Returns the features: a row for each point, and a column for each of {@link #names()}. All are finite. */
    public double[][] values(Points points) {
        Points matched = points.matching(variables);
        List<Basis> each = List.copyOf(bases.values());
        List<double[][]> tables = new ArrayList<>(Tasks.map(each.size(), i -> values(each.get(i), matched)));
        columns().ifPresent(scaling -> tables.add(BasisFeatures.columns(scaling, matched)));
        return BasisFeatures.join(tables, points.size());
    }

    private double[][] values(Basis basis, Points points) {
        return pooled ? BasisFeatures.pooled(basis, points) : BasisFeatures.absolute(basis, points);
    }

    @Override
    public String toString() {
        return size() + (pooled ? " pooled features" : " features |g(x)|") + " from " + bases.size() + " bases"
                + (columns == null ? "" : " and the columns");
    }
}
