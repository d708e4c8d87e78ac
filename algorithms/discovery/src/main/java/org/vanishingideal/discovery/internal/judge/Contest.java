package org.vanishingideal.discovery.internal.judge;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.judge.Tolerance.Misses;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/** Decides between approximate laws that say the same. The dearer one must save more bits on the rows than it costs. */
public final class Contest {
    private final Sample sample;

    /** Makes a contest on a sample. */
    public Contest(Sample sample) {
        this.sample = sample;
    }

    /** Returns the best of some laws, of which there is at least one. */
    public Law winner(List<Law> laws) {
        return laws.stream()
                .sorted(Comparator.comparingDouble(Law::price))
                .reduce((best, dearer) -> pays(dearer, best) ? dearer : best)
                .orElseThrow();
    }

    private boolean pays(Law dearer, Law cheaper) {
        double rows = Math.min(
                Thresholds.weighedRows(dearer.pure() || cheaper.pure()), Math.max(dearer.rows(), cheaper.rows()));
        double needed = (dearer.price() - cheaper.price()) / rows;
        double gain = gain(dearer, cheaper);
        return gain > needed && (gain > needed + Thresholds.LONG_GAIN || mirrored(dearer, cheaper) > needed);
    }

    /** Laws with noise in one column are compared in the column that they give best, since other slopes are uncertain. */
    private double gain(Law law, Law other) {
        if (law.tolerance().onlyNoisy() < 0 && other.tolerance().onlyNoisy() < 0) {
            return other.thickness() - law.thickness();
        }
        return Stream.of(law, other)
                .flatMap(either -> Stream.of(either.subject(), noisy(either)))
                .filter(j ->
                        law.polynomial().place(j) >= 0 && other.polynomial().place(j) >= 0)
                .min(Comparator.comparingDouble(j -> law.width(j)
                        + other.width(j)
                        - 2 * Vectors.log2(sample.column(j).spread())))
                .map(j -> other.width(j) - law.width(j))
                .orElse(other.thickness() - law.thickness());
    }

    private static int noisy(Law law) {
        int place = law.tolerance().onlyNoisy();
        return place < 0 ? -1 : law.polynomial().columns()[place];
    }

    /**
     * Returns the bits a row that a law surely loses when each row is mirrored in the zeros of another. If the other is true,
     * the mirrored rows are as likely as the real ones. So a multiple of it, which seems closer only because it has more
     * zeros, loses nothing, while a law that mends its misfit loses four times what it gained.
     */
    private double mirrored(Law law, Law mirror) {
        Sparse g = mirror.polynomial();
        int[] columns = Sparse.columnsOf(List.of(g, law.polynomial()));
        int[] rows = sample.wholeRows(columns, Thresholds.WEIGHED_ROWS);
        double[][] table = new double[sample.width()][];
        Arrays.stream(columns).forEach(j -> table[j] = Vectors.pick(sample.cells()[j], rows));
        double[] scales = sample.scales(law.polynomial().columns());
        double[] before = law.rule().at(table).costs(scales);
        Misses misses = mirror.rule().at(table);
        double[][] feet = misses.feet(0);
        IntStream.range(0, feet.length).forEach(k -> {
            double[] cells = table[g.columns()[k]];
            table[g.columns()[k]] = Vectors.of(rows.length, i -> 2 * feet[k][i] - cells[i]);
        });
        double[] losses = law.rule().at(table).costs(scales);
        Vectors.add(losses, -1, before);
        double mean = Vectors.mean(losses);
        return mean - Thresholds.ERRORS * Math.sqrt((Math.pow(Vectors.rms(losses), 2) - mean * mean) / rows.length);
    }
}
