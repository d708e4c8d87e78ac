package org.vanishingideal.discovery.internal;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.vanishingideal.discovery.internal.judge.Law;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.discovery.internal.propose.ShortSearch;
import org.vanishingideal.discovery.internal.select.Elimination;
import org.vanishingideal.discovery.internal.select.Generators;
import org.vanishingideal.linalg.EigenBackend;
import org.vanishingideal.linalg.Workspace;

/**
 * Runs the stages on a sample: propose, judge, select. It does so several times, because the laws so far tell where to
 * look next: past the columns that they give, past their multiples, and close by for a better form.
 */
public final class Search {
    private final Sample sample;
    private final Budget budget;
    private final DoubleConsumer progress;
    private final Pool pool;

    private Search(Sample sample, Budget budget, DoubleConsumer progress) {
        this.sample = sample;
        this.budget = budget;
        this.progress = progress;
        pool = new Pool(sample);
    }

    /** Searches a sample, and tells what share of the work is done. */
    public static Findings of(Sample sample, Budget budget, EigenBackend backend, DoubleConsumer progress) {
        try (Workspace work = Workspace.open(backend)) {
            return new Search(sample, budget, progress).run(work);
        }
    }

    private Findings run(Workspace work) {
        report(0);
        LongSearch longSearch = new LongSearch(sample, budget, pool, work);
        Polish polish = new Polish(sample, budget, pool);
        if (!longSearch.findsSurface()) {
            seekShort();
        }
        polish.run();
        Findings.Limit limit = longSearch.run(share -> report(0.6 + 0.4 * share));
        polish.run();
        List<Law> laws = Generators.of(pool.laws(), sample, pool.judge(), budget);
        return new Findings(sample, budget, pool.judge(), laws, longSearch.spectra(), limit);
    }

    /** Each draw of rows after the second must follow a new exact law. */
    private void seekShort() {
        int[] columns = sample.changing();
        for (int draw = 0; draw < Budget.ROUNDS && columns.length > 1; draw++) {
            report(0.6 * draw / (draw + 1));
            int before = columns.length;
            pool.offer(ShortSearch.of(sample, columns, budget, draw), fit -> true);
            columns = Elimination.solved(sample.changing(), pool.exact());
            if (columns.length == before && (draw > 0 || sample.size() <= Budget.PURSUIT_ROWS)) {
                break;
            }
        }
    }

    private void report(double share) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The search for laws was interrupted.");
        }
        progress.accept(share);
    }
}
