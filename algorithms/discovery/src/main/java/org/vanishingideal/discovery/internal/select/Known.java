package org.vanishingideal.discovery.internal.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.judge.Law;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.kernel.Rule.Verdict;
import org.vanishingideal.laws.internal.run.Columns;
import org.vanishingideal.laws.internal.run.Probe;
import org.vanishingideal.laws.internal.syntax.Allowance;
import org.vanishingideal.laws.internal.syntax.Claim;
import org.vanishingideal.laws.internal.syntax.Expr;
import org.vanishingideal.laws.internal.syntax.LawFile;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * What some given laws already say of a sample. They may be any equations among its columns, with functions too. The
 * laws that give one column under different conditions count as one, which in each row is the one that holds there.
 */
public final class Known {
    private final Sample sample;
    private final List<int[]> columns = new ArrayList<>();
    private Normals normals;

    /** Reads the laws of a file. Those that look at other rows, dates or categories say nothing that the search could. */
    public Known(LawFile file, Sample sample) {
        this.sample = sample;
        normals = Normals.of(sample, List.of());
        List<Integer> places = Columns.places(file.columns(), sample.names());
        LawFile own = file.renamed(name -> {
            int index = file.columns().indexOf(name);
            return index < 0 || places.get(index) < 0 ? name : sample.names().get(places.get(index));
        });
        own.laws().stream()
                .filter(law -> law.equation().isPresent() && !law.spansRows())
                .map(law -> new Case(law.claim(), law.within(), law.condition() != null))
                .filter(each -> !each.columns().isEmpty() && sample.names().containsAll(each.columns()))
                .filter(each -> each.claim.expressions().flatMap(Expr::all).noneMatch(Expr.Text.class::isInstance))
                .collect(Collectors.groupingBy(Case::kind, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(this::add);
    }

    private record Case(Claim claim, List<Allowance> within, boolean conditional) {
        List<String> columns() {
            return Stream.concat(claim.expressions(), within.stream().map(Allowance::amount))
                    .flatMap(Expr::columns)
                    .toList();
        }

        Object kind() {
            return conditional ? claim.expressions().findFirst().orElseThrow() : claim;
        }
    }

    private void add(List<Case> cases) {
        int[] used = cases.stream()
                .flatMap(each -> each.claim.expressions())
                .flatMap(Expr::columns)
                .mapToInt(sample.names()::indexOf)
                .distinct()
                .sorted()
                .toArray();
        List<Probe> probes = cases.stream()
                .map(each -> new Probe(
                        each.claim,
                        each.within,
                        name -> sample.cells()[sample.names().indexOf(name)]))
                .toList();
        double[][] directions = new double[sample.size()][sample.width()];
        double[] distances = new double[sample.size()];
        for (int i = 0; i < sample.size(); i++) {
            int row = i;
            probes.stream()
                    .filter(probe -> probe.at(row) == Verdict.HOLDS || !cases.get(0).conditional)
                    .findFirst()
                    .ifPresent(probe -> distances[row] = direction(probe, row, used, directions[row]));
        }
        normals = normals.with(used, row -> directions[row].clone(), Vectors.quantile(distances, Thresholds.TRUSTED));
        columns.add(used);
    }

    /** Writes a law's gradient at a row, in scales and of length 1, and returns the row's distance from the law. */
    private double direction(Probe probe, int row, int[] used, double[] target) {
        double[] gradient = Vectors.of(
                used.length,
                k -> probe.slope(row, sample.names().get(used[k]))
                        * sample.column(used[k]).scale());
        double length = Vectors.norm(gradient);
        double distance = Math.abs(probe.miss(row)) / length;
        if (!Double.isFinite(length + distance)) {
            return 0;
        }
        IntStream.range(0, used.length).forEach(k -> target[used[k]] = gradient[k] / length);
        return distance;
    }

    /** Returns those of some found laws that say something new, beside the known ones and those before them. */
    public List<Law> beyond(List<Law> found) {
        List<Law> fresh = new ArrayList<>();
        Normals all = normals;
        for (Law law : found) {
            // The generators of a shape may be more than it has independent gradients, so only a linked law is tested.
            boolean linked = columns.stream()
                    .flatMapToInt(Arrays::stream)
                    .anyMatch(j -> law.polynomial().place(j) >= 0);
            if (!linked || !all.imply(law.polynomial(), law.noise())) {
                fresh.add(law);
                all = all.with(law.polynomial(), law.noise());
            }
        }
        return fresh;
    }

    /** Tells whether a known law gives the value of a constant column. */
    public boolean says(Constants constant) {
        return columns.stream()
                .anyMatch(used ->
                        Arrays.equals(used, constant.formula().polynomial().columns()));
    }
}
