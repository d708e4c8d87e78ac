package org.vanishingideal.discovery.internal.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.vanishingideal.discovery.internal.Budget;
import org.vanishingideal.discovery.internal.Thresholds;
import org.vanishingideal.discovery.internal.judge.Fit;
import org.vanishingideal.discovery.internal.judge.Judge;
import org.vanishingideal.discovery.internal.judge.Law;
import org.vanishingideal.discovery.internal.judge.Price;
import org.vanishingideal.discovery.internal.judge.Score;
import org.vanishingideal.discovery.internal.profile.Sample;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Chooses laws greedily by their {@link Score}, given those already chosen. The most promising proposal meets the ones
 * that would then say nothing new. The best of them is taken, if it beats stating none, and so on.
 */
public final class Selection {
    private final Normals none;
    private final Judge judge;
    private final Set<Fit> incumbents;
    private final List<Law> chosen = new ArrayList<>();
    private final Set<Fit> beaten = new HashSet<>();
    private Normals normals;

    private Selection(Sample sample, Judge judge, List<Law> before) {
        incumbents = judge.sources(before);
        this.judge = judge;
        none = Normals.of(sample, List.of());
        normals = none;
    }

    /**
     * Returns the laws among the proposals that the judge has seen.
     *
     * @param before those that were chosen from fewer proposals. Each competes for its place, however many rivals it has now
     */
    public static List<Law> of(Sample sample, Judge judge, List<Law> before) {
        Selection selection = new Selection(sample, judge, before);
        List<Fit> plain = judge.fits().stream()
                .filter(fit -> fit.rounded()
                        && (fit.polynomial().isLinear() || fit.polynomial().size() == 2))
                .toList();
        List<Fit> fits = judge.fits().stream()
                .filter(fit ->
                        fit.score().net() > 0 && plain.stream().noneMatch(other -> selection.restates(fit, other)))
                .toList();
        // Any generators of one ideal save the same bits in all, so the exact ones come up by their price for a bit.
        selection.choose(
                fits.stream().filter(Fit::rounded),
                fit -> Vectors.log2(fit.noise()) / fit.score().price(),
                true);
        // So do the others, by their savings less the charge for length.
        selection.choose(
                fits.stream(),
                fit -> Price.byTheRow(fit.score().price()) - fit.score().net(),
                false);
        return selection.chosen;
    }

    /** Where a line or a power is too coarse to be exact, so is a longer form of it that is not twice as close. */
    private boolean restates(Fit fit, Fit plain) {
        return haveSameColumns(fit.polynomial(), plain.polynomial())
                && fit.polynomial().size() > plain.polynomial().size()
                && !fit.polynomial().isLinear()
                && fit.score().bits() < plain.score().bits() + 1
                && none.with(plain.polynomial(), plain.noise()).imply(fit.polynomial(), fit.noise())
                && judge.judge(plain).filter(Law::isExact).isEmpty();
    }

    private static boolean haveSameColumns(Sparse a, Sparse b) {
        return Arrays.equals(a.columns(), b.columns());
    }

    private void choose(Stream<Fit> fits, ToDoubleFunction<Fit> turn, boolean exact) {
        List<Fit> open = fresh(fits.filter(fit -> !beaten.contains(fit))
                .sorted(Comparator.comparingDouble(turn))
                .toList());
        Set<Fit> waiting = new HashSet<>();
        for (int failed = 0; !open.isEmpty(); ) {
            Fit favourite = open.get(0);
            Normals with = (exact ? none : normals).with(favourite.polynomial(), favourite.noise());
            List<Fit> rivals = rivals(open, with);
            // Fitting and rounding may leave another law of a rival, which is then none.
            Optional<Law> winner = winner(rivals.parallelStream()
                    .flatMap(fit -> judge.judge(fit).stream()
                            .filter(law -> fit.equals(favourite) || with.imply(law.polynomial(), law.noise())))
                    .filter(law -> law.isExact() || !exact));
            List<Fit> losers = rivals.stream()
                    .filter(fit -> winner.isEmpty() || !judge.judge(fit).equals(winner))
                    .toList();
            open = open.stream().skip(1).filter(fit -> !losers.contains(fit)).toList();
            if (winner.isEmpty()) {
                failed += rivals.size();
            } else if (haveSameColumns(winner.get().polynomial(), favourite.polynomial())
                    || judge.judge(favourite).equals(winner)) {
                beaten.addAll(rivals);
                chosen.add(winner.get());
                normals = normals.with(winner.get().polynomial(), winner.get().noise());
                open = fresh(open);
            } else {
                // A winner in other columns stays, to meet its own rivals when its turn comes.
                beaten.addAll(losers);
                waiting.addAll(rivals);
            }
            if (!exact && failed >= Budget.FINALISTS) {
                open = open.stream().filter(waiting::contains).toList();
            }
        }
    }

    private List<Fit> fresh(List<Fit> fits) {
        return fits.parallelStream()
                .filter(fit -> !normals.imply(fit.polynomial(), fit.noise()))
                .toList();
    }

    /**
     * Returns the first proposal and its rivals. They are among those that it implies: the most promising, more if they are
     * closer, each that was chosen before, and each that is the cheapest yet.
     */
    private List<Fit> rivals(List<Fit> open, Normals with) {
        Fit favourite = open.get(0);
        int sure = favourite.polynomial().size() > Budget.CHEAP_TERMS ? 2 : Budget.RIVALS;
        List<Fit> rivals = new ArrayList<>(List.of(favourite));
        double closer = judge.judge(favourite)
                .map(law -> favourite.score().bits() + Thresholds.OVERLAP_BITS)
                .orElse(Double.POSITIVE_INFINITY);
        double cheapest = favourite.score().price();
        for (Fit fit : open.subList(1, open.size()).parallelStream()
                .filter(fit -> with.imply(fit.polynomial(), fit.noise()))
                .sorted(Comparator.comparingDouble(fit -> -fit.score().net()))
                .toList()) {
            if (rivals.size() < (fit.score().bits() > closer ? Budget.FINALISTS : sure)
                    || incumbents.contains(fit)
                    || fit.score().price() < cheapest) {
                rivals.add(fit);
                cheapest = Math.min(cheapest, fit.score().price());
            }
        }
        return rivals;
    }

    private Optional<Law> winner(Stream<Law> rivals) {
        Law winner = null;
        Score best = Score.NOTHING;
        for (Law law : rivals.filter(law -> !normals.imply(law.polynomial(), law.noise()))
                .sorted(Comparator.comparingDouble(law -> law.score().price()))
                .toList()) {
            double left = normals.left(law.polynomial(), law.noise(), law.savings());
            // A blend with chosen laws repeats their noise, so its overlap counts twice, and only a few rows do.
            Score own = law.score();
            Score score = (!law.isExact() && left < own.bits() ? own.countingFew() : own).saving(2 * left - own.bits());
            if (law.isWorth(left, false) && (winner == null || law.displaces(score, winner, best))) {
                winner = law;
                best = score;
            }
        }
        return Optional.ofNullable(winner).filter(this::hasRoom);
    }

    private boolean hasRoom(Law law) {
        return !law.isTrend() || chosen.stream().filter(Law::isTrend).count() < Thresholds.TRENDS;
    }
}
