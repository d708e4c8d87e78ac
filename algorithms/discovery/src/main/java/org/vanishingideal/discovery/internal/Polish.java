package org.vanishingideal.discovery.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanishingideal.discovery.internal.judge.Law;
import org.vanishingideal.discovery.internal.judge.Misses;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.discovery.internal.propose.ShortSearch;
import org.vanishingideal.laws.internal.algebra.Sparse;

/** A local search about the chosen laws, for a term that they lack or a shorter form. It tries each law once. */
final class Polish {
    private final Sample sample;
    private final Budget budget;
    private final Pool pool;
    private final Set<Object> tried = new HashSet<>();

    Polish(Sample sample, Budget budget, Pool pool) {
        this.sample = sample;
        this.budget = budget;
        this.pool = pool;
    }

    void run() {
        boolean found = true;
        for (int round = 1; round < Budget.ROUNDS && found; round++) {
            List<Law> laws = pool.laws();
            Stream<Sparse> near = laws.stream()
                    .filter(law -> law.fit().noise() > Thresholds.FLOAT || law.broken() > 0)
                    .filter(law -> ShortSearch.mayGrow(law.polynomial())
                            && tried.add(law.polynomial().support()))
                    .toList()
                    .parallelStream()
                    .flatMap(this::neighbours);
            found = pool.offer(
                    Stream.concat(near, laws.stream().flatMap(this::centred)).toList(), fit -> true);
        }
    }

    private Stream<Sparse> neighbours(Law law) {
        return ShortSearch.near(law.polynomial(), law.subject(), sample, rows(law), budget).stream();
    }

    /** Returns a curved law about the middle of its rows, if that is far from 0. It may be shorter there. */
    private Stream<Sparse> centred(Law law) {
        return Stream.of(law.polynomial())
                .filter(g -> !law.formula().isLineOrPower() && g.size() <= Budget.CHEAP_TERMS)
                .map(g -> g.about(j -> sample.column(j).origin()))
                .filter(Sparse::isShifted);
    }

    /** The rows that break an exact law may show a term that is mostly 0, so they make up half of its rows. */
    private int[] rows(Law law) {
        int[] whole = sample.wholeRows(law.polynomial().columns(), sample.size());
        if (!law.isExact() || law.broken() == 0) {
            return Arrays.copyOf(whole, Math.min(whole.length, Budget.TELLING_ROWS));
        }
        Misses misses = law.rule().at(sample.cells());
        return IntStream.concat(
                        Arrays.stream(whole).filter(i -> !misses.holds(i)).limit(Budget.PURSUIT_ROWS / 2),
                        Arrays.stream(whole).filter(misses::holds).limit(Budget.PURSUIT_ROWS / 2))
                .toArray();
    }
}
