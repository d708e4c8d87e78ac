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
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Chooses laws greedily by their {@link Score}, given those already chosen. The most promising proposal meets the ones
 * that would then say nothing new. The best of them is taken, if it beats stating none, and so on.
 */
public final class Selection {
    /** The most approximate laws that may be only trends. */
    private static final int TRENDS = 5;

    private final Normals none;
    private final Judge judge;
    private final List<Law> chosen = new ArrayList<>();
    private final Set<Fit> beaten = new HashSet<>();
    private Normals normals;

    private Selection(Sample sample, Judge judge) {
        this.judge = judge;
        none = Normals.of(sample, List.of());
        normals = none;
    }

    /** Returns the laws among the proposals that the judge has seen. */
    public static List<Law> of(Sample sample, Judge judge) {
        Selection selection = new Selection(sample, judge);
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

    /** A longer form that is not twice as close as a line or a power is no law, even where that one is too coarse to be one. */
    private boolean restates(Fit fit, Fit plain) {
        return Arrays.equals(fit.polynomial().columns(), plain.polynomial().columns())
                && fit.polynomial().size() > plain.polynomial().size()
                && !fit.polynomial().isLinear()
                && fit.score().bits() < plain.score().bits() + 1
                && none.with(plain.polynomial(), plain.noise()).imply(fit.polynomial(), fit.noise());
    }

    private void choose(Stream<Fit> fits, ToDoubleFunction<Fit> turn, boolean exact) {
        List<Fit> open = fresh(fits.filter(fit -> !beaten.contains(fit))
                .sorted(Comparator.comparingDouble(turn))
                .toList());
        for (int failed = 0; !open.isEmpty() && (exact || failed < Budget.FINALISTS); ) {
            Fit favourite = open.get(0);
            List<Fit> rivals = rivals(open, exact ? none : normals);
            Optional<Law> winner = winner(rivals, exact);
            List<Fit> losers = rivals.stream()
                    .filter(fit -> winner.isEmpty() || !judge.judge(fit).equals(winner))
                    .toList();
            // A winner other than the favourite stays, to meet its own rivals when its turn comes.
            open = open.stream().skip(1).filter(fit -> !losers.contains(fit)).toList();
            if (winner.isEmpty()) {
                failed += rivals.size();
                continue;
            }
            beaten.addAll(losers);
            if (judge.judge(favourite).equals(winner)) {
                chosen.add(winner.get());
                normals = normals.with(winner.get().polynomial(), winner.get().noise());
                open = fresh(open);
            }
        }
    }

    private List<Fit> fresh(List<Fit> fits) {
        return fits.parallelStream()
                .filter(fit -> !normals.imply(fit.polynomial(), fit.noise()))
                .toList();
    }

    /** Returns the first proposal, and of those that it and some laws imply, the most promising, more if they are closer, and each that is the cheapest yet. */
    private List<Fit> rivals(List<Fit> open, Normals given) {
        Fit favourite = open.get(0);
        Normals with = given.with(favourite.polynomial(), favourite.noise());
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
                    || fit.score().price() < cheapest) {
                rivals.add(fit);
                cheapest = Math.min(cheapest, fit.score().price());
            }
        }
        return rivals;
    }

    private Optional<Law> winner(List<Fit> rivals, boolean exact) {
        Law winner = null;
        Score best = Score.NOTHING;
        for (Law law : rivals.parallelStream()
                .flatMap(fit -> judge.judge(fit).stream())
                .filter(law -> (law.isExact() || !exact) && !normals.imply(law.polynomial(), law.noise()))
                .sorted(Comparator.comparingDouble(law -> law.score().price()))
                .toList()) {
            double left = normals.left(law.polynomial(), law.noise(), law.savings());
            // A blend with chosen laws repeats their noise and hides its roots, so its overlap counts twice, and few
            // rows do.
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
        return !law.isTrend() || chosen.stream().filter(Law::isTrend).count() < TRENDS;
    }
}
