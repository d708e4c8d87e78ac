package org.vanishingideal.discovery.internal;

import java.util.List;
import java.util.function.Predicate;
import org.vanishingideal.discovery.internal.judge.Fit;
import org.vanishingideal.discovery.internal.judge.Judge;
import org.vanishingideal.discovery.internal.judge.Law;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.discovery.internal.select.Selection;
import org.vanishingideal.laws.internal.algebra.Sparse;

/** The proposals of a search so far, and the laws that are chosen from them. It serves one thread. */
final class Pool {
    private final Sample sample;
    private final Judge judge;
    private List<Law> laws = List.of();
    private int considered;

    Pool(Sample sample) {
        this.sample = sample;
        judge = new Judge(sample);
    }

    /** Adds the wanted fits of some proposals, and tells whether any was new. */
    boolean offer(List<Sparse> proposals, Predicate<Fit> wanted) {
        return !judge.screen(proposals, wanted).isEmpty();
    }

    /** Returns the laws, chosen anew if there are new fits. */
    List<Law> laws() {
        if (considered < judge.fits().size()) {
            laws = Selection.of(sample, judge, laws);
            considered = judge.fits().size();
        }
        return laws;
    }

    List<Law> exact() {
        return laws().stream().filter(Law::isExact).toList();
    }

    Judge judge() {
        return judge;
    }
}
