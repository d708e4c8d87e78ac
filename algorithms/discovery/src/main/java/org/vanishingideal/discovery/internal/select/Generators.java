package org.vanishingideal.discovery.internal.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.vanishingideal.api.Monomials;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.algebra.Ideal;
import org.vanishingideal.discovery.internal.judge.Fit;
import org.vanishingideal.discovery.internal.judge.Judge;
import org.vanishingideal.discovery.internal.judge.Law;
import org.vanishingideal.discovery.internal.profile.Column;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Completes the laws of a shape. Independent gradients fix the rows locally, which is enough where one may divide by a
 * column. Where the columns pass through 0, or the laws are long, the zeros of those few laws have other branches beside
 * the rows. There a law is left out only if it is a sum of multiples of the others, of no higher degree.
 */
public final class Generators {
    private final Sample sample;
    private final Judge judge;
    private final List<Law> group;
    private final int[] columns;

    private Generators(Sample sample, Judge judge, List<Law> group) {
        this.sample = sample;
        this.judge = judge;
        this.group = group;
        columns = columns(group);
    }

    /** Returns the laws, with each group that shares columns and is a shape replaced by its generators. */
    public static List<Law> of(List<Law> laws, Sample sample, Judge judge, Budget budget) {
        List<Law> pure = laws.stream().filter(Law::pure).toList();
        List<Law> all = new ArrayList<>();
        for (int[] places : Sparse.linked(pure.stream().map(Law::polynomial).toList(), j -> true)) {
            List<Law> group = Arrays.stream(places).mapToObj(pure::get).toList();
            Generators generators = new Generators(sample, judge, group);
            all.addAll(generators.mayHaveBranches(budget) ? generators.completed() : group);
        }
        laws.stream().filter(law -> !law.pure()).forEach(all::add);
        return all;
    }

    /** Returns the share of a vector of coefficients that must be new beside some laws. */
    public static double tolerance(List<Law> laws) {
        return Thresholds.independence(laws.stream()
                        .mapToDouble(law -> law.formula().measured() == 0 && law.isExact() ? 0 : law.noise())
                        .max()
                        .orElse(0))
                / 2;
    }

    private static int[] columns(List<Law> laws) {
        return Sparse.columnsOf(laws.stream().map(Law::polynomial).toList());
    }

    /** Tells whether the laws are curved, and either long or in columns that pass through 0. */
    private boolean mayHaveBranches(Budget budget) {
        List<Law> curved = curved();
        List<Column> all =
                Arrays.stream(columns(curved)).mapToObj(sample::column).toList();
        // The lowest and highest cells are those of the bulk, so a column that starts at 0 has its lowest a little
        // above.
        boolean throughZero = all.stream().allMatch(c -> c.lowest() < c.scale() / 2 && c.highest() > -c.scale() / 2)
                && 2 * all.stream().filter(c -> !c.keepsSign()).count() >= all.size();
        return curved.size() > 1 && (isDense() || throughZero) && budget.affords(columns.length, 2);
    }

    private List<Law> curved() {
        return group.stream().filter(law -> law.polynomial().degree() > 1).toList();
    }

    private boolean isDense() {
        return curved().stream()
                .allMatch(law -> law.formula().isLong() && law.formula().measured() > 1);
    }

    /** A shape of a dimension that one can picture gets all its generators; any other those that some rows need. */
    private boolean isWanted(Sparse g, Normals normals) {
        return isDense() || columns.length - group.size() <= 3 || normals.leaveOpen(g);
    }

    private double most(ToDoubleFunction<Law> figure) {
        return group.stream().mapToDouble(figure).max().orElseThrow();
    }

    private List<Law> completed() {
        int highest = (int) most(law -> law.polynomial().degree());
        boolean anyLong = group.stream().anyMatch(law -> law.formula().isLong());
        boolean allExact = group.stream().allMatch(Law::isExact);
        double noise = 2 * most(Law::noise) + Thresholds.independence(0);
        double terms = 3 * most(law -> law.polynomial().size());
        double freedom =
                anyLong ? Double.POSITIVE_INFINITY : most(law -> law.formula().freedom()) + 0.3;
        Normals normals = Normals.of(sample, group);
        List<Law> kept = new ArrayList<>();
        for (int degree = 1; degree <= highest; degree++) {
            int own = degree;
            Map<Fit, Law> chosen = new LinkedHashMap<>();
            group.stream().filter(law -> law.polynomial().degree() == own).forEach(law -> chosen.put(law.fit(), law));
            if (Monomials.count(columns.length, degree) > Budget.SAMPLE_ROWS) {
                // Noise turns the gradient of so high a degree too far to show that it is new among the same columns.
                int[] covered = columns(kept);
                chosen.values().stream()
                        .filter(law -> law.isExact()
                                || Arrays.stream(law.polynomial().columns())
                                        .anyMatch(j -> Vectors.indexOf(covered, j) < 0))
                        .forEach(kept::add);
                continue;
            }
            var space = sample.space(columns, degree);
            Ideal ideal = new Ideal(space, tolerance(group));
            kept.forEach(law -> ideal.add(law.polynomial()));
            Stream<Fit> others = judge.fits().stream()
                    .filter(fit ->
                            fit.polynomial().degree() == own && fit.polynomial().size() <= terms)
                    .filter(fit -> fit.noise() < noise && (fit.rounded() || !allExact));
            // A blend of generators may save more than they do, so the cheapest come first, chosen or not.
            for (Fit fit : Stream.concat(chosen.keySet().stream(), others)
                    .filter(fit -> space.contains(fit.polynomial()))
                    .sorted(Comparator.comparingDouble(fit -> fit.score().price()))
                    .toList()) {
                Optional<Law> next = Optional.ofNullable(chosen.get(fit));
                if (next.isEmpty() && !ideal.contains(fit.polynomial()) && isWanted(fit.polynomial(), normals)) {
                    next = judge.judge(fit)
                            .filter(law ->
                                    law.pure() && law.formula().freedom() <= freedom && (law.isExact() || !allExact));
                }
                next.filter(law -> space.contains(law.polynomial()) && !ideal.contains(law.polynomial()))
                        .ifPresent(law -> {
                            ideal.add(law.polynomial());
                            kept.add(law);
                        });
            }
        }
        return kept;
    }
}
