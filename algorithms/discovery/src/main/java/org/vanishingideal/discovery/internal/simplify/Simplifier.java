package org.vanishingideal.discovery.internal.simplify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vanishingideal.discovery.internal.numeric.MonomialSpace;
import org.vanishingideal.discovery.internal.numeric.Variety;
import org.vanishingideal.discovery.internal.numeric.Vectors;
import org.vanishingideal.discovery.internal.search.Budget;
import org.vanishingideal.discovery.internal.search.Laws;
import org.vanishingideal.discovery.internal.search.Sample;
import org.vanishingideal.linalg.Workspace;

/** Writes laws as formulas in the user's units: sparse, refitted, rounded, and about 0 or about the data if shorter. */
public final class Simplifier {
    /** Monomials about 0 are tried only while they are at most this many times the values that they cancel to. */
    private static final double MOST_CANCELLATION = 1e7;

    /** What writing about another origin costs a formula, in the units of {@link Rounding#cost()}. */
    private static final double SHIFTED = 4;

    private static final int PROBES = 100;

    private final Sample sample;
    private final List<Laws> found;
    private final Budget budget;
    private final Workspace work;

    private Simplifier(Sample sample, List<Laws> found, Budget budget, Workspace work) {
        this.sample = sample;
        this.found = found;
        this.budget = budget;
        this.work = work;
    }

    /** Returns one formula for each law. */
    public static List<Formula> formulas(Sample sample, List<Laws> found, Budget budget, Workspace work) {
        Simplifier simplifier = new Simplifier(sample, found, budget, work);
        List<Formula> formulas = found.stream()
                .flatMap(simplifier::shortest)
                .map(Priced::formula)
                .toList();
        // Among several nonlinear laws, each is fixed only up to multiples of the others.
        return formulas.stream().filter(formula -> formula.degree() > 1).count() == 1
                ? formulas.stream().map(simplifier::orPowerLaw).toList()
                : formulas;
    }

    private Formula orPowerLaw(Formula formula) {
        List<BigDecimal> zero = Origins.zero(sample.width());
        return PowerLaws.replacing(
                        formula,
                        sample,
                        budget.maxDegree(),
                        fit -> rounded(fit, zero, 0).formula())
                .orElse(formula);
    }

    private record Priced(Formula formula, double cost) {}

    private Stream<Priced> shortest(Laws laws) {
        List<BigDecimal> zero = Origins.zero(sample.width());
        List<BigDecimal> near = Origins.near(sample);
        if (near.equals(zero)) {
            return about(zero, laws, 0).stream();
        }
        double furthest = Arrays.stream(Origins.offsets(sample, zero))
                .map(Math::abs)
                .max()
                .orElseThrow();
        List<List<Priced>> ways = new ArrayList<>();
        if (Math.pow(furthest, laws.degree()) < MOST_CANCELLATION) {
            ways.add(about(zero, laws, 0));
        }
        ways.add(about(near, laws, SHIFTED));
        return ways.stream()
                .min(Comparator.comparingDouble(
                        way -> way.stream().mapToDouble(Priced::cost).sum()))
                .orElseThrow()
                .stream();
    }

    private List<Priced> about(List<BigDecimal> origins, Laws laws, double surcharge) {
        double[] offsets = Origins.offsets(sample, origins);
        // A column that a linear law made needless may still give the shortest form.
        int[] columns = budget.affords(sample.varyingColumns().length, laws.degree())
                ? sample.varyingColumns()
                : laws.polynomials().space().columns();
        MonomialSpace space = MonomialSpace.of(columns, laws.degree()).shifted(Vectors.pick(offsets, columns));
        double[][] points = Vectors.pick(sample.points(), inliers(laws));
        double[][] shifted = Origins.shifted(sample, origins);
        return SparseBasis.of(laws, space, points, lowerZeros(laws, points), work).stream()
                .map(coefficients -> rounded(refitted(space, coefficients, shifted), origins, surcharge))
                .toList();
    }

    /** Returns the rows that break no law, or if those are too few, the rows that do not break these. */
    private int[] inliers(Laws laws) {
        int[] common = Arrays.stream(laws.rows())
                .filter(row -> found.stream().allMatch(other -> Arrays.binarySearch(other.rows(), row) >= 0))
                .toArray();
        return common.length > 2 * laws.polynomials().space().size() ? common : laws.rows();
    }

    private Variety lowerZeros(Laws laws, double[][] points) {
        List<Laws> lower = found.subList(0, found.indexOf(laws));
        return Variety.of(
                lower.stream().map(Laws::polynomials).toList(),
                Arrays.copyOf(points, Math.min(PROBES, points.length)),
                Laws.largestExtent(lower),
                work);
    }

    private GeometricFit refitted(MonomialSpace space, double[] coefficients, double[][] points) {
        int[] support = Arrays.stream(Vectors.where(space.size(), j -> coefficients[j] != 0))
                .boxed()
                .sorted(Comparator.comparing(j -> boxed(space.exponents(j)), Formula.READING_ORDER))
                .mapToInt(Integer::intValue)
                .toArray();
        int[][] exponents = new int[support.length][sample.width()];
        for (int j = 0; j < support.length; j++) {
            for (int k = 0; k < space.columns().length; k++) {
                exponents[j][space.columns()[k]] = space.exponents(support[j])[k];
            }
        }
        return GeometricFit.of(exponents, Vectors.pick(coefficients, support), points);
    }

    private Priced rounded(GeometricFit fit, List<BigDecimal> origins, double surcharge) {
        int[][] exponents = fit.exponents();
        Rounding rounding = Rounding.of(fit.estimate().scaled(Vectors.of(exponents.length, j -> unit(exponents[j]))));
        Map<List<Integer>, BigDecimal> terms = new HashMap<>();
        List<BigDecimal> coefficients = rounding.coefficients();
        for (int j = 0; j < exponents.length; j++) {
            terms.put(boxed(exponents[j]), coefficients.get(j));
        }
        return new Priced(new Formula(origins, terms), rounding.cost() + surcharge);
    }

    /** Returns the factor that turns a monomial's coefficient from scales into the user's units. */
    private double unit(int[] exponents) {
        double unit = 1;
        for (int k = 0; k < exponents.length; k++) {
            unit /= Math.pow(sample.scale(k), exponents[k]);
        }
        return unit;
    }

    private static List<Integer> boxed(int[] exponents) {
        return Arrays.stream(exponents).boxed().toList();
    }
}
