package org.vanishingideal.discovery.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.vanishingideal.api.Monomials;
import org.vanishingideal.discovery.internal.algebra.Ideal;
import org.vanishingideal.discovery.internal.algebra.Space;
import org.vanishingideal.discovery.internal.judge.Fit;
import org.vanishingideal.discovery.internal.judge.Judge;
import org.vanishingideal.discovery.internal.judge.Law;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.discovery.internal.propose.DenseSearch;
import org.vanishingideal.discovery.internal.propose.SparseBasis;
import org.vanishingideal.discovery.internal.select.Elimination;
import org.vanishingideal.discovery.internal.select.Generators;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.Workspace;
import org.vanishingideal.linalg.internal.Vectors;

/** Seeks laws among all the monomials of a degree, apart from the multiples of the laws so far. */
final class LongSearch {
    private final Sample sample;
    private final Budget budget;
    private final Pool pool;
    private final Workspace work;
    private final List<double[]> spectra = new ArrayList<>();
    private final Set<Object> thinned = new HashSet<>();

    LongSearch(Sample sample, Budget budget, Pool pool, Workspace work) {
        this.sample = sample;
        this.budget = budget;
        this.pool = pool;
        this.work = work;
    }

    /**
     * Takes the linear and quadratic laws first where many hold together, since their blends would mislead the short
     * search. Tells whether long quadrics then leave only a surface, on which every short guess would seem close.
     */
    boolean findsSurface() {
        int degree = 1;
        while (degree <= Math.min(2, budget.denseDegree()) && seek(degree, true)) {
            degree++;
        }
        return sample.changing().length - pool.laws().size() <= 2
                && pool.laws().stream()
                        .anyMatch(law ->
                                law.formula().isLong() && !law.polynomial().isLinear());
    }

    /** Goes through the degrees, and returns what ended that. */
    Findings.Limit run(DoubleConsumer progress) {
        spectra.clear();
        for (int degree = 1; degree <= budget.denseDegree(); degree++) {
            progress.accept((degree - 1.0) / degree);
            seek(degree, false);
            Optional<Findings.Limit> limit = limit(columns(degree), degree);
            if (limit.isPresent()) {
                return limit.get();
            }
        }
        return Findings.Limit.DEGREE;
    }

    /** Returns, for each degree that was searched, the extents of all but the laws and their multiples. */
    List<double[]> spectra() {
        return spectra;
    }

    /** Searches one degree for as long as that gives pure laws, and tells whether it gave any. */
    private boolean seek(int degree, boolean onlyBlends) {
        boolean found = false;
        for (int[] columns = columns(degree); limit(columns, degree).isEmpty(); columns = columns(degree)) {
            long before = pool.laws().stream().filter(Law::pure).count();
            List<Law> known = Generators.of(pool.laws(), sample, pool.judge(), budget).stream()
                    .filter(Law::pure)
                    .toList();
            Space space = sample.space(columns, degree);
            Ideal ideal = new Ideal(space, Generators.tolerance(known));
            known.stream().map(Law::polynomial).filter(space::contains).forEach(ideal::add);
            DenseSearch search =
                    new DenseSearch(sample, sample.wholeRows(space.columns(), sample.size()), space, ideal, work);
            spectra.subList(degree - 1, spectra.size()).clear();
            spectra.add(search.extents());
            boolean blended = degree <= 2
                    && space.size() > 2 * Thresholds.SHORT_TERMS
                    && Vectors.countUpTo(search.extents(), Thresholds.NEARLY_EXACT) > (found ? 0 : 1);
            if (!(blended && thin(degree)) && (!onlyBlends || (degree == 1 && (blended || found)))) {
                offer(search.proposals());
            }
            if (pool.laws().stream().filter(Law::pure).count() <= before) {
                break;
            }
            found = true;
        }
        return found;
    }

    private Optional<Findings.Limit> limit(int[] columns, int degree) {
        if (columns.length < 2) {
            return Optional.of(Findings.Limit.COMPLETE);
        }
        if (!budget.affords(columns.length, degree)) {
            return Optional.of(Findings.Limit.COST);
        }
        boolean enough = sample.wholeRows(columns, sample.size()).length > Monomials.count(columns.length, degree);
        return enough ? Optional.empty() : Optional.of(Findings.Limit.ROWS);
    }

    /** Tells whether the short polynomials among those that nearly vanish give further exact laws. */
    private boolean thin(int degree) {
        List<Law> exact = pool.exact();
        if (limit(varying(), degree).isPresent() || !thinned.add(List.of(degree, exact.size()))) {
            return false;
        }
        Space space = sample.space(varying(), degree);
        List<Sparse> known =
                exact.stream().map(Law::polynomial).filter(space::contains).toList();
        SparseBasis basis =
                new SparseBasis(sample, sample.wholeRows(space.columns(), sample.size()), space, known, work);
        return IntStream.range(0, SparseBasis.ATTEMPTS)
                .anyMatch(attempt -> pool.offer(basis.proposals(attempt), Fit::rounded)
                        && pool.exact().size() > exact.size());
    }

    /** Very long proposals are costly to fit, so each two must bring a law for more to be tried. */
    private void offer(List<Sparse> proposals) {
        Judge judge = pool.judge();
        pool.offer(
                proposals.stream().filter(g -> g.size() <= Budget.CHEAP_TERMS).toList(), fit -> true);
        List<Sparse> costly =
                proposals.stream().filter(g -> g.size() > Budget.CHEAP_TERMS).toList();
        for (int from = 0; from < costly.size(); from += 2) {
            List<Fit> fits = judge.screen(costly.subList(from, Math.min(from + 2, costly.size())), fit -> true);
            if (fits.parallelStream()
                    .flatMap(fit -> judge.judge(fit).stream())
                    .toList()
                    .isEmpty()) {
                break;
            }
        }
    }

    /** Leaves out the columns that linear laws give, and the emptiest ones while they leave too few whole rows. */
    private int[] columns(int degree) {
        int[] columns = Elimination.linear(varying(), pool.laws(), sample);
        while (columns.length > 2 && budget.affords(columns.length, degree)) {
            int emptiest = Arrays.stream(columns)
                    .boxed()
                    .min(Comparator.comparingInt(j -> sample.column(j).present()))
                    .orElseThrow();
            if (2 * sample.column(emptiest).present() > sample.size()) {
                break;
            }
            columns = Arrays.stream(columns).filter(j -> j != emptiest).toArray();
        }
        return columns;
    }

    private int[] varying() {
        return Vectors.where(sample.width(), j -> sample.column(j).varies());
    }
}
