package org.vanishingideal.discovery.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanishingideal.api.Monomials;
import org.vanishingideal.discovery.internal.algebra.Ideal;
import org.vanishingideal.discovery.internal.algebra.Space;
import org.vanishingideal.discovery.internal.judge.Fit;
import org.vanishingideal.discovery.internal.judge.Judge;
import org.vanishingideal.discovery.internal.judge.Law;
import org.vanishingideal.discovery.internal.judge.Tolerance.Misses;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.discovery.internal.propose.DenseSearch;
import org.vanishingideal.discovery.internal.propose.ShortSearch;
import org.vanishingideal.discovery.internal.select.Elimination;
import org.vanishingideal.discovery.internal.select.Generators;
import org.vanishingideal.discovery.internal.select.Selection;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Runs the stages on a sample: propose, judge, select. It does so several times, because the laws so far tell where to
 * look next: past the columns that they give, past their multiples, and close by for a better form.
 */
public final class Search {
    /** The most draws of rows for the short search. Each after the second must follow a new exact law. */
    private static final int MOST_DRAWS = 4;

    /** The rows on which the neighbours of a law are tried, and how often. */
    private static final int POLISHING_ROWS = 500;

    private static final int MOST_POLISHES = 3;

    /** The long proposals that are fitted side by side. */
    private static final int DEAR_PROPOSALS = 2;

    private final Sample sample;
    private final Budget budget;
    private final DoubleConsumer progress;
    private final Judge judge;
    private final List<double[]> spectra = new ArrayList<>();
    private final Set<Object> polished = new HashSet<>();
    private List<Law> laws = List.of();

    private Search(Sample sample, Budget budget, DoubleConsumer progress) {
        this.sample = sample;
        this.budget = budget;
        this.progress = progress;
        judge = new Judge(sample, budget);
    }

    /** Searches a sample, and tells what share of the work is done. */
    public static Findings of(Sample sample, Budget budget, EigenBackend backend, DoubleConsumer progress) {
        Search search = new Search(sample, budget, progress);
        search.seekShort();
        search.polish();
        Findings.Limit limit;
        try (Workspace work = Workspace.open(backend)) {
            limit = search.seekDense(work);
        }
        search.polish();
        List<Law> laws = Generators.of(search.laws, sample, search.judge, budget);
        return new Findings(sample, budget, search.judge, laws, search.spectra, limit);
    }

    private void seekShort() {
        int[] columns = sample.changing();
        for (int draw = 0; draw < MOST_DRAWS && columns.length > 1; draw++) {
            report(0.6 * draw / (draw + 1));
            int before = columns.length;
            judge.screen(ShortSearch.of(sample, columns, budget, draw));
            laws = Selection.exact(sample, judge);
            columns = Elimination.solved(sample.changing(), laws, sample);
            if (columns.length == before && (draw > 0 || sample.size() <= Budget.PURSUIT_ROWS)) {
                break;
            }
        }
        laws = Selection.all(sample, judge);
    }

    /** Tries the neighbours of each approximate law, and of each exact one that some rows break. */
    private void polish() {
        for (int round = 0; round < MOST_POLISHES; round++) {
            List<Sparse> proposals = laws.stream()
                    .filter(law -> !law.isLong() && (!law.isExact() || law.broken() > 0))
                    .filter(law -> polished.add(law.polynomial().support()))
                    .toList()
                    .parallelStream()
                    .flatMap(law ->
                            ShortSearch.near(law.polynomial(), law.subject(), sample, rows(law), budget).stream())
                    .toList();
            if (judge.screen(Stream.concat(proposals.stream(), centred()).toList())
                    .isEmpty()) {
                return;
            }
            laws = Selection.all(sample, judge);
        }
    }

    /** Returns the curved laws about the middle of their rows, where that is far from 0. They may be shorter there. */
    private Stream<Sparse> centred() {
        return laws.stream()
                .map(Law::polynomial)
                .filter(g -> g.degree() > 1 && g.size() > 2 && g.size() <= Budget.CHEAP_TERMS)
                .map(g -> g.about(j -> sample.column(j).origin()))
                .filter(Sparse::isShifted);
    }

    /** The rows that break an exact law may show a term that is mostly 0, so they make up half of its rows. */
    private int[] rows(Law law) {
        int[] whole = sample.wholeRows(law.polynomial().columns(), sample.size());
        if (!law.isExact()) {
            return Arrays.copyOf(whole, Math.min(whole.length, POLISHING_ROWS));
        }
        Misses misses = law.rule().at(sample.cells());
        return IntStream.concat(
                        Arrays.stream(whole).filter(i -> !misses.holds(i)).limit(Budget.PURSUIT_ROWS / 2),
                        Arrays.stream(whole).filter(misses::holds).limit(Budget.PURSUIT_ROWS / 2))
                .toArray();
    }

    private Findings.Limit seekDense(Workspace work) {
        for (int degree = 1; degree <= budget.denseDegree(); degree++) {
            report(0.6 + 0.4 * (degree - 1) / degree);
            double[] extents;
            int before;
            do {
                int[] columns = denseColumns(degree);
                if (columns.length < 2) {
                    return Findings.Limit.COMPLETE;
                }
                if (!budget.affords(columns.length, degree)) {
                    return Findings.Limit.COST;
                }
                if (sample.wholeRows(columns, sample.size()).length <= Monomials.count(columns.length, degree)) {
                    return Findings.Limit.ROWS;
                }
                List<Law> known = Generators.of(laws, sample, judge, budget).stream()
                        .filter(Law::pure)
                        .toList();
                Space space = sample.space(columns, degree);
                Ideal ideal = new Ideal(space, Generators.tolerance(known));
                known.stream().map(Law::polynomial).filter(space::contains).forEach(ideal::add);
                DenseSearch search = new DenseSearch(sample, soundRows(space, known), space, ideal, work);
                extents = search.extents();
                before = (int) laws.stream().filter(Law::pure).count();
                laws = screenDense(search.proposals()) ? Selection.all(sample, judge) : laws;
                spectra.subList(degree - 1, spectra.size()).clear();
                spectra.add(extents);
            } while (laws.stream().filter(Law::pure).count() > before);
        }
        return Findings.Limit.DEGREE;
    }

    /** Returns the whole rows, without those that the laws so far show to be wrong, if enough are left. */
    private int[] soundRows(Space space, List<Law> known) {
        int[] whole = sample.wholeRows(space.columns(), sample.size());
        List<Misses> misses = known.stream()
                .filter(law -> law.broken() > 0)
                .map(law -> law.rule().at(sample.cells()))
                .toList();
        int[] sound = Arrays.stream(whole)
                .filter(i -> misses.stream().allMatch(law -> law.holds(i) || !law.isWhole(i)))
                .toArray();
        return sound.length > 2 * space.size() ? sound : whole;
    }

    /** Tells whether any proposal was new. Long ones are dear to fit, so each few must bring a law for more to be tried. */
    private boolean screenDense(List<Sparse> proposals) {
        int before = judge.fits().size();
        judge.screen(
                proposals.stream().filter(g -> g.size() <= Budget.CHEAP_TERMS).toList());
        List<Sparse> dear =
                proposals.stream().filter(g -> g.size() > Budget.CHEAP_TERMS).toList();
        for (int from = 0; from < dear.size(); from += DEAR_PROPOSALS) {
            List<Fit> fits = judge.screen(dear.subList(from, Math.min(from + DEAR_PROPOSALS, dear.size())));
            if (fits.parallelStream()
                            .filter(fit -> judge.judge(fit).isPresent())
                            .count()
                    == 0) {
                break;
            }
        }
        return judge.fits().size() > before;
    }

    /** Leaves out the columns that linear laws give, and the emptiest ones while they leave too few whole rows. */
    private int[] denseColumns(int degree) {
        int[] varying = Vectors.where(sample.width(), j -> sample.column(j).varies());
        int[] columns = Elimination.linear(varying, laws, sample);
        while (columns.length > 2 && budget.affords(columns.length, degree)) {
            int[] all = columns;
            int emptiest = Arrays.stream(all)
                    .boxed()
                    .min(Comparator.comparingInt(j -> sample.column(j).present()))
                    .orElseThrow();
            if (2 * sample.column(emptiest).present() > sample.size()) {
                break;
            }
            columns = Arrays.stream(all).filter(j -> j != emptiest).toArray();
        }
        return columns;
    }

    private void report(double share) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The search for laws was interrupted.");
        }
        progress.accept(share);
    }
}
