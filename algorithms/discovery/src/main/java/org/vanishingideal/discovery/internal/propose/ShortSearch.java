package org.vanishingideal.discovery.internal.propose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vanishingideal.api.Monomials;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.discovery.internal.propose.Solver.Trial;
import org.vanishingideal.laws.internal.algebra.Monomial;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Proposes short polynomials. It tries to give each column in turn: as a sum of others, as a product of their powers,
 * as a quotient of sums, from the quadrics and cubics, and from the neighbours of the best of those.
 */
public final class ShortSearch {

    private final Batch batch;
    private final int maxDegree;
    private final List<Dictionary> dictionaries = new ArrayList<>();
    private final PowerLaws powerLaws;

    private ShortSearch(Batch batch, Budget budget) {
        this.batch = batch;
        maxDegree = budget.maxDegree();
        for (int degree = 1; degree <= Math.min(maxDegree, reach(batch.columns().length)); degree++) {
            List<Monomial> terms = new ArrayList<>(Monomial.upTo(batch.columns(), degree));
            terms.removeIf(term -> !batch.admits(term));
            dictionaries.add(Dictionary.of(terms, batch));
        }
        powerLaws = new PowerLaws(batch);
    }

    /** Returns the highest degree of which every monomial is open to a short law in so many columns. */
    public static int reach(int columns) {
        return Monomials.count(columns, 3) <= Budget.DICTIONARY
                ? 3
                : Monomials.count(columns, 2) <= Budget.DICTIONARY ? 2 : 1;
    }

    /**
     * Returns the proposals in some columns.
     *
     * @param draw tells different choices of rows apart
     */
    public static List<Sparse> of(Sample sample, int[] columns, Budget budget, int draw) {
        List<Sparse> proposals = new ArrayList<>();
        boolean[] done = new boolean[sample.width()];
        for (Batch batch : Batch.covering(sample, columns, Budget.PURSUIT_ROWS, draw)) {
            int[] open = Arrays.stream(batch.columns())
                    .filter(j -> !done[j] && sample.column(j).varies() && batch.size() > 3)
                    .toArray();
            ShortSearch search = new ShortSearch(batch, budget);
            Arrays.stream(open)
                    .parallel()
                    .mapToObj(j -> {
                        Batch own = batch.showing(j);
                        return (own.equals(batch) || own.size() < Budget.TERMS ? search : new ShortSearch(own, budget))
                                .giving(j);
                    })
                    .toList()
                    .forEach(proposals::addAll);
            Arrays.stream(open).forEach(j -> done[j] = true);
        }
        return within(budget, proposals);
    }

    /** Tells whether a polynomial is short enough for its neighbours to be tried. */
    public static boolean mayGrow(Sparse g) {
        return g.size() + Budget.FURTHER <= Budget.TERMS;
    }

    /** Returns proposals from the neighbours of a polynomial that gives a column, sought on the given rows. */
    public static List<Sparse> near(Sparse g, int column, Sample sample, int[] rows, Budget budget) {
        Batch batch = Batch.of(sample, rows, sample.changing());
        if (g.isShifted() || !Arrays.stream(g.columns()).allMatch(batch::has)) {
            return List.of();
        }
        Solver solver = new Solver(batch, column);
        double[] coefficients = Vectors.of(
                g.size(), t -> g.coefficient(t) * batch.unit(g.terms().get(t)));
        Trial start = solver.trial(g.terms(), coefficients);
        Lattice lattice = new Lattice(batch, column);
        solver.grow(start, lattice::around, Budget.FURTHER);
        growSquares(start, solver, lattice);
        return within(budget, solver.proposals());
    }

    private static List<Sparse> within(Budget budget, List<Sparse> proposals) {
        return proposals.stream().filter(g -> g.degree() <= budget.maxDegree()).toList();
    }

    private List<Sparse> giving(int column) {
        Solver solver = new Solver(batch, column);
        Trial plain = solver.power(1);
        List<Trial> seeds = new ArrayList<>(List.of(solver.pick(dictionaries.get(0), plain, Budget.CHEAP_TERMS)));
        if (maxDegree == 1) {
            return solver.proposals();
        }
        for (Monomial constant : powerLaws.with(column)) {
            seeds.add(powerLaw(constant, solver));
        }
        if (batch.columns().length > Budget.WIDE) {
            return solver.proposals();
        }
        solver.pick(quotients(column), plain, Budget.CHEAP_TERMS / 2);
        for (Dictionary dictionary : dictionaries.subList(1, dictionaries.size())) {
            for (int power = 1; power <= 2 && !solver.isSolved(); power++) {
                solver.pick(dictionary, solver.power(power), Budget.TERMS);
            }
        }
        seeds.add(0, solver.best());
        Lattice lattice = new Lattice(batch, column);
        for (Trial seed : seeds.stream().distinct().toList()) {
            if (!solver.isSolved()
                    && seed.terms().size() <= Budget.TERMS
                    && (batch.columns().length <= Budget.FEW_COLUMNS || solver.share(seed) < 0.7)) {
                solver.grow(seed, lattice::around, Budget.FURTHER);
            }
        }
        if (solver.share(solver.best()) < 0.1) {
            growSquares(solver.best(), solver, lattice);
        }
        return solver.proposals();
    }

    private static void growSquares(Trial start, Solver solver, Lattice lattice) {
        for (int others = 1; others <= 2 && !solver.isSolved(); others++) {
            start.squared(others).ifPresent(square -> solver.grow(square, lattice::around, Budget.FURTHER));
        }
    }

    /** Proposes that a monomial is constant, and returns that guess. */
    private Trial powerLaw(Monomial constant, Solver solver) {
        Monomial own = Monomial.of(solver.column(), constant.powerOf(solver.column()));
        List<Monomial> terms = List.of(own, own.over(constant));
        if (!batch.admits(terms.get(1))) {
            Monomial common = Monomial.common(terms);
            terms = List.of(own.over(common), terms.get(1).over(common));
        }
        double[] left = batch.values(terms.get(0));
        double[] right = batch.values(terms.get(1));
        int[] usable = Vectors.where(left.length, i -> left[i] != 0 && right[i] != 0);
        double ratio = usable.length == 0
                ? 1
                : Vectors.median(Vectors.of(usable.length, k -> left[usable[k]] / right[usable[k]]));
        double[] coefficients = {1, -ratio};
        Trial trial = solver.trial(terms, coefficients);
        if (solver.share(trial) < 0.5) {
            solver.proposals().add(batch.polynomial(terms, coefficients));
        }
        return trial;
    }

    /** Returns the monomials of {@code column * sum = sum}. */
    private Dictionary quotients(int column) {
        List<Monomial> terms = new ArrayList<>(Monomial.upTo(batch.columns(), 1));
        for (int other : batch.columns()) {
            if (other != column) {
                terms.add(Monomial.of(other, 1).times(Monomial.of(column, 1)));
            }
        }
        return Dictionary.of(terms, batch);
    }
}
