package org.vanishingideal.discovery;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Rows;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Findings;
import org.vanishingideal.discovery.internal.Search;
import org.vanishingideal.discovery.internal.judge.Law;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.discovery.internal.select.Accuracy;
import org.vanishingideal.discovery.internal.select.Constants;
import org.vanishingideal.discovery.internal.select.Known;
import org.vanishingideal.discovery.internal.select.OneHot;
import org.vanishingideal.discovery.internal.select.Refit;
import org.vanishingideal.discovery.internal.write.Written;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.laws.internal.syntax.LawFile;
import org.vanishingideal.laws.internal.syntax.Vocabulary;
import org.vanishingideal.linalg.EigenBackend;

/**
 * Finds the laws of a table, with nothing to tune.
 *
 * <pre>{@code
 * Discovery found = Discoverer.create().discover(points);
 * found.equations(); // [x^2 + y^2 - 1 = 0]
 * }</pre>
 *
 * <p>The search works on a sample of at most 2,000 distinct rows. Its results are refitted and measured on all rows,
 * which need not fit in memory. The same rows give the same equations in any order. Immutable and thread-safe.
 */
public final class Discoverer {
    private static final Comparator<Written> SIMPLEST_FIRST = Comparator.<Written>comparingInt(
                    written -> polynomial(written).degree())
            .thenComparing(written -> !written.isExact())
            .thenComparingInt(written -> Math.min(2, polynomial(written).columns().length))
            .thenComparingInt(written -> polynomial(written).size())
            .thenComparing(written -> polynomial(written).terms().get(0));

    private final Budget budget;
    private final EigenBackend backend;
    private final boolean exactOnly;
    private final LawFile knownLaws;
    private final DoubleConsumer progress;

    private Discoverer(
            Budget budget, EigenBackend backend, boolean exactOnly, LawFile knownLaws, DoubleConsumer progress) {
        this.knownLaws = knownLaws;
        this.budget = budget;
        this.backend = backend;
        this.exactOnly = exactOnly;
        this.progress = progress;
    }

    /**
     * Returns a discoverer on the default backend. It seeks short laws up to degree 20, and long ones up to degree 8 or
     * as far as a few seconds allow.
     */
    public static Discoverer create() {
        return create(Vanish.pipeline().backend());
    }

    /** Returns the same on a given backend. */
    public static Discoverer create(EigenBackend backend) {
        return new Discoverer(Budget.DEFAULT, backend, false, LawFile.EMPTY, share -> {});
    }

    /**
     * Returns a discoverer that searches to a given degree however long it takes, up to degree 20 and 2,000 monomials.
     *
     * @throws InputException if the degree is below 1
     */
    public Discoverer maxDegree(int degree) {
        if (degree < 1) {
            throw new InputException("The degree limit must be at least 1, but is " + degree + ".");
        }
        return new Discoverer(Budget.upTo(degree), backend, exactOnly, knownLaws, progress);
    }

    /**
     * Returns a discoverer that leaves out the approximate equations, or does not.
     *
     * @since 0.2
     */
    public Discoverer exact(boolean only) {
        return new Discoverer(budget, backend, only, knownLaws, progress);
    }

    /**
     * Returns a discoverer that gives only the equations which some known laws do not already say. To have all in one
     * file, {@linkplain Laws#add(Laws) add} what it finds to those.
     *
     * @since 0.3
     */
    public Discoverer knowing(Laws laws) {
        return new Discoverer(budget, backend, exactOnly, laws.program().file(), progress);
    }

    /**
     * Returns a discoverer that tells a listener, on the calling thread, about what share of a search is done.
     *
     * @since 0.2
     */
    public Discoverer onProgress(DoubleConsumer listener) {
        return new Discoverer(budget, backend, exactOnly, knownLaws, listener);
    }

    /**
     * Finds the equations. If the rows are {@link org.vanishingideal.api.Records} with gaps, a gap costs its row only
     * to the laws that use its column.
     *
     * @throws InputException if more than 1,000 columns vary, or one varies by more than 1e30, or by less than 1e-30
     *     without being constant
     */
    public Discovery discover(Rows rows) {
        Sample sample = Sample.of(rows, backend);
        Findings findings = Search.of(sample, budget, backend, progress);
        Known known = new Known(knownLaws, sample);
        List<Law> fresh = known.beyond(findings.laws());
        List<Law> chosen =
                fresh.stream().filter(law -> law.isExact() || !exactOnly).toList();
        List<Law> laws = rows.count() > Budget.SAMPLE_ROWS ? Refit.of(chosen, rows, findings.judge(), backend) : chosen;
        Vocabulary vocabulary = Vocabulary.of(List.of());
        List<Written> ofLaws =
                laws.stream().map(law -> Written.of(law, sample, vocabulary)).toList();
        List<Written> all = Stream.concat(
                        Stream.of(Constants.exact(sample), Constants.noisy(sample, laws), OneHot.of(sample))
                                .flatMap(List::stream)
                                .filter(constant -> !known.says(constant))
                                .map(constant -> Written.of(constant, sample)),
                        ofLaws.stream())
                .sorted(SIMPLEST_FIRST)
                .toList();
        List<Accuracy> accuracies = Accuracy.of(all.stream().map(Written::rule).toList(), rows, sample, backend);
        List<Equation> equations = IntStream.range(0, all.size())
                .filter(k -> accuracies.get(k).isEnough())
                .mapToObj(k -> new Equation(rows, all.get(k), accuracies.get(k)))
                .toList();

        List<Written> kept = equations.stream().map(Equation::written).toList();
        List<Law> upheld = IntStream.range(0, laws.size())
                .filter(k -> kept.contains(ofLaws.get(k)))
                .mapToObj(laws::get)
                .toList();
        return new Discovery(
                findings,
                upheld,
                equations,
                fresh.size() - chosen.size(),
                findings.laws().size() - fresh.size(),
                vocabulary,
                backend);
    }

    @Override
    public String toString() {
        return "Discoverer " + Discovery.settings(budget, backend);
    }

    private static Sparse polynomial(Written written) {
        return written.formula().polynomial();
    }
}
