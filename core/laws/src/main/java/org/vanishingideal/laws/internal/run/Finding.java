package org.vanishingideal.laws.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Frame;
import org.vanishingideal.laws.internal.kernel.Kernel;
import org.vanishingideal.laws.internal.kernel.Profile;
import org.vanishingideal.laws.internal.kernel.Row;
import org.vanishingideal.laws.internal.kernel.Rule;
import org.vanishingideal.laws.internal.kernel.Term;
import org.vanishingideal.laws.internal.kernel.Test;
import org.vanishingideal.laws.internal.print.TextPrinter;
import org.vanishingideal.laws.internal.print.Words;
import org.vanishingideal.laws.internal.repair.Blame;
import org.vanishingideal.laws.internal.repair.Cell;
import org.vanishingideal.laws.internal.repair.Slip;
import org.vanishingideal.laws.internal.repair.Suspects;

/** A row that breaks laws. Its blame is worked out when it is first asked for. Immutable. */
public final class Finding {
    /** The most suspects that a sentence names, and the most cells. */
    private static final int NAMED = 3;

    private static final int LISTED = 6;

    private final Kernel kernel;
    private final Row row;
    private final List<String> cells;
    private final List<Rule> broken;
    private final List<Coverage.Flaw> flaws;
    private final Circumstances circumstances;
    private volatile @Nullable Blame blame;

    /**
     * A cell that may be wrong.
     *
     * @param column its name; for a cell of an earlier row, the term that repeats it
     * @param written what it holds, and {@code wanted} what would fit, as text
     * @param value the same as numbers: days for a date, and NaN for a category
     */
    public record Suspicion(
            String column,
            Frame.Kind kind,
            String written,
            String wanted,
            double value,
            double expected,
            Optional<String> slip) {}

    Finding(
            Kernel kernel,
            Row row,
            List<String> cells,
            List<Rule> broken,
            List<Coverage.Flaw> flaws,
            Circumstances circumstances) {
        this.kernel = kernel;
        this.row = row;
        this.cells = cells;
        this.broken = broken;
        this.flaws = flaws;
        this.circumstances = circumstances;
    }

    /** Returns the same with further reasons. */
    Finding with(List<Coverage.Flaw> more) {
        Finding finding = new Finding(kernel, row, cells, broken, more, circumstances);
        finding.blame = blame;
        return finding;
    }

    /** Returns the indices of the laws that it concerns. */
    public List<Integer> laws() {
        return Stream.concat(failed().stream(), flaws.stream().flatMap(flaw -> flaw.laws().stream()))
                .distinct()
                .sorted()
                .toList();
    }

    private List<Integer> failed() {
        return Stream.concat(
                        broken.stream().map(Rule::law),
                        Stream.of(circumstances.law()).filter(law -> law >= 0))
                .distinct()
                .toList();
    }

    Blame blame() {
        Blame known = blame;
        if (known == null) {
            known = failed().isEmpty() ? Blame.NONE : Suspects.of(kernel, row, cells, circumstances.unchecked());
            blame = known;
        }
        return known;
    }

    /** Tells whether one cell of this row is clearly the wrong one, and the laws give its value. */
    public boolean isClear() {
        return blame().clear()
                && !circumstances.doubtful()
                && blame().changes().get(0).cell().slot() < kernel.cells();
    }

    /** Returns the suspects, the likeliest first. */
    public List<Suspicion> suspects() {
        return blame().changes().stream().map(this::describe).toList();
    }

    private Suspicion describe(Blame.Change change) {
        Cell cell = change.cell();
        int slot = cell.slot();
        boolean words = cell.profile().kind() == Frame.Kind.CATEGORIES;
        boolean own = slot < kernel.cells();
        return new Suspicion(
                own ? cell.profile().name() : label(slot),
                cell.profile().kind(),
                own ? cells.get(slot) : Phrases.plain(kernel, Cell.of(slot, cell.profile(), row.value(slot))),
                Phrases.plain(kernel, cell),
                words ? Double.NaN : row.value(slot),
                words ? Double.NaN : cell.value(),
                change.slip().map(Slip::toString));
    }

    private String label(int slot) {
        return kernel.program()
                .term(slot)
                .map(Term::label)
                .orElseGet(() -> TextPrinter.name(kernel.program().columns().get(slot)));
    }

    /** Returns which law fails and by how much, and any other reason to report the row. */
    public String failure() {
        List<Integer> failed = failed();
        Stream<String> others = flaws.stream().map(Coverage.Flaw::sentence);
        if (failed.isEmpty()) {
            return others.collect(Collectors.joining(" "));
        }
        String sentence = Phrases.law(kernel.program().laws().get(failed.get(0)))
                + (broken.isEmpty() ? " fails in its group" : how(broken.get(0)))
                + (failed.size() == 1 ? "" : ", and " + Words.count(failed.size() - 1, "more law") + " with it")
                + "."
                + (circumstances.others() == 0
                        ? ""
                        : " It also explains " + Words.count(circumstances.others(), "more row") + " of its group.");
        return Stream.concat(Stream.of(sentence), others).collect(Collectors.joining(" "));
    }

    private String how(Rule rule) {
        if (rule.claim().at(row) == Test.Truth.TRUE) {
            return " holds only with a sign that no other row has";
        }
        if (!(rule.claim() instanceof Test.Comparison test) || comparesWords(rule)) {
            return " fails";
        }
        double miss = Math.abs(test.miss().at(row).high());
        return !Double.isFinite(miss) ? " has no value" : miss == 0 ? " fails" : " fails by " + Phrases.miss(miss);
    }

    private boolean comparesWords(Rule rule) {
        return Arrays.stream(rule.compared())
                .anyMatch(slot ->
                        slot < kernel.cells() && kernel.profiles().get(slot).kind() == Frame.Kind.CATEGORIES);
    }

    /** Returns which cell is likely wrong and what would fit, or that the evidence does not tell; or nothing. */
    public String advice() {
        if (broken.isEmpty() && blame().changes().isEmpty()) {
            return "";
        }
        List<Blame.Change> changes = blame().changes();
        if (changes.isEmpty() || !changes.get(0).determined()) {
            boolean bounded = broken.stream().noneMatch(Rule::isEquation);
            return bounded ? listed() : "No change of one cell would fit.";
        }
        String whole = changes.get(0).left() == 0 ? "" : "No one cell explains it all. ";
        String elsewhere = circumstances.doubtful() ? " The cause may also lie in another row of its group." : "";
        int likely = blame().likely();
        if (likely == 1) {
            return whole + phrase(changes.get(0), "%s is %s; %s would fit.") + elsewhere;
        }
        return whole + "The evidence does not tell which cell is wrong: "
                + changes.stream()
                        .limit(Math.min(likely, NAMED))
                        .map(change -> phrase(change, "%s (%s for %s)"))
                        .collect(Collectors.joining(", "))
                + (likely > NAMED ? " or " + (likely - NAMED) + " more." : ".")
                + elsewhere;
    }

    private String phrase(Blame.Change change, String pattern) {
        Suspicion suspect = describe(change);
        Profile profile = change.cell().profile();
        return pattern.formatted(
                label(change.cell().slot()),
                Phrases.shown(profile, suspect.written),
                Phrases.shown(profile, suspect.wanted));
    }

    /** A bound or a list gives no value that would fit, so the cells speak for themselves. */
    private String listed() {
        List<String> named = broken.stream()
                .flatMapToInt(rule -> Arrays.stream(rule.compared()))
                .filter(slot -> slot < kernel.cells())
                .distinct()
                .limit(LISTED)
                .mapToObj(slot ->
                        label(slot) + " is " + Phrases.shown(kernel.profiles().get(slot), cells.get(slot)))
                .toList();
        return named.isEmpty() ? "" : Words.list(named, "and") + ".";
    }
}
