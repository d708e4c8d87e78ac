package org.vanishingideal.laws.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanishingideal.laws.internal.kernel.Program;
import org.vanishingideal.laws.internal.print.TextPrinter;
import org.vanishingideal.laws.internal.print.Words;
import org.vanishingideal.laws.internal.syntax.Allowance;
import org.vanishingideal.laws.internal.syntax.Expr;
import org.vanishingideal.laws.internal.syntax.Law;
import org.vanishingideal.laws.internal.syntax.Origin;

/** The counts of a finished run, in words. */
public record Outcome(Program program, Tally tally) {
    /** Tells whether there is a law, and each was tested on a row. */
    public boolean isComplete() {
        return !program.laws().isEmpty() && untested().isEmpty();
    }

    /** Returns, for each law that no row could be held to, its place, the cause and a mend. */
    public List<String> untested() {
        return laws(law -> tally.of(Tally.OfLaw.TESTED, law) == 0)
                .mapToObj(law -> place(law) + "No row could be held to " + text(law) + ": " + cause(law))
                .toList();
    }

    private String cause(int index) {
        Law law = program.laws().get(index);
        if (tally.of(Tally.Count.ROWS) == 0) {
            return "the table has none. Give one with rows.";
        }
        if (tally.of(Tally.OfLaw.APPLIED, index) == 0) {
            return "none meets its condition. Correct the condition, or put # before the law.";
        }
        String columns =
                Words.list(law.columns().stream().map(TextPrinter::name).toList(), "or");
        return (law.spansRows() ? "each lacks the other rows that it needs, or has a gap in " : "each has a gap in ")
                + columns + ". Fill in the empty cells, or put # before the law.";
    }

    /** Returns a sentence or two on how many rows break a law, or that nothing was checked. */
    public String verdict() {
        int all = program.laws().size();
        long checked = tally.of(Tally.Count.CHECKED);
        long broken = tally.of(Tally.Count.BROKEN);
        if (all == 0 || (checked == 0 && broken == 0)) {
            return "Nothing was checked: "
                    + (all == 0 ? "there is no law that the rows must keep." : "no row could be held to a law.");
        }
        int untested = untested().size();
        long gapped = tally.of(Tally.Count.GAPPED);
        String rows = Words.count(checked + tally.of(Tally.Count.ONLY_FLAWED), "row");
        return (broken == 0
                        ? "None of " + rows + " breaks "
                        : broken + " of " + rows + (broken == 1 ? " breaks " : " break "))
                + (all == 1 ? "the law." : untested > 0 ? "a law." : "one of the " + all + " laws.")
                + (untested == 0
                        ? ""
                        : " But " + untested + " of the " + Words.count(all, "law") + " could not be tested.")
                + (gapped == 0 ? "" : " Gaps kept " + Words.count(gapped, "row") + " from being checked.");
    }

    /** Returns a line for each law, with the rows that it was tested on and those that break it. */
    public String table() {
        int width = Math.max(
                "tested".length(), Long.toString(tally.of(Tally.Count.ROWS)).length());
        String pattern = "%" + width + "s  %" + width + "s  %s";
        return Stream.concat(
                        Stream.of(pattern.formatted("tested", "broken", "law")),
                        laws(law -> true)
                                .mapToObj(law -> pattern.formatted(
                                        tally.of(Tally.OfLaw.TESTED, law),
                                        tally.of(Tally.OfLaw.FAILED, law),
                                        Phrases.shortened(
                                                program.laws().get(law).toString()))))
                .collect(Collectors.joining("\n"));
    }

    /** Returns what a check suggests: that a law is too tight, or that rows slip past the conditions. */
    public List<String> hints(boolean strict) {
        List<String> hints = new ArrayList<>();
        laws(tally::suggestsRounding)
                .forEach(law -> hints.add(place(law) + tally.of(Tally.OfLaw.NEAR, law) + " of the "
                        + Words.count(tally.of(Tally.OfLaw.FAILED, law), "row") + " that break " + text(law)
                        + " miss by no more than the rounding of their inputs. If those were rounded afterwards, write: "
                        + program.laws().get(law).within(List.of(Allowance.of(new Expr.Rounding(List.of()))))));
        long uncovered = tally.of(Tally.Count.UNCOVERED);
        if (uncovered > 0 && !strict) {
            hints.add("In " + Words.count(uncovered, "row") + ", a column has laws for other categories only."
                    + " A strict check reports such rows.");
        }
        long ungrouped = tally.of(Tally.Count.UNGROUPED);
        if (ungrouped > 0 && !strict) {
            hints.add("A column after 'by' has a gap in " + Words.count(ungrouped, "row")
                    + ". Such a row is in no group, which may make its true group fail. A strict check reports it.");
        }
        return hints;
    }

    /** Returns what the user should know of the new cells. */
    public List<String> caveats(Job job) {
        if (job == Job.REPAIR) {
            return Stream.concat(untested().stream(), hints(true).stream()).toList();
        }
        long beyond = tally.of(Tally.Count.BEYOND);
        long broken = tally.of(Tally.Count.BROKEN);
        return Stream.of(
                        beyond == 0
                                ? ""
                                : "For " + Words.count(beyond, "filled cell")
                                        + ", the row lies outside the range that the law was learnt on.",
                        broken == 0
                                ? ""
                                : Words.count(broken, "row") + (broken == 1 ? " breaks" : " break")
                                        + " a law, and no gap was filled from a doubtful cell. A check lists them.")
                .filter(notice -> !notice.isEmpty())
                .toList();
    }

    /** Returns what became of the gaps. */
    public String filled() {
        long ambiguous = tally.of(Tally.Count.AMBIGUOUS);
        long conflicting = tally.of(Tally.Count.CONFLICTING);
        return "Filled " + Words.count(tally.of(Tally.Count.FILLED), "gap") + "."
                + left(tally.of(Tally.Count.LEFT) - ambiguous - conflicting, "gap", "that the laws do not determine")
                + left(ambiguous, "gap", "where several values fit")
                + left(conflicting, "gap", "that two laws would fill differently");
    }

    /** Returns what became of the broken rows. */
    public String repaired() {
        return "Repaired " + Words.count(tally.of(Tally.Count.REPAIRED), "cell") + "."
                + left(tally.of(Tally.Count.UNCLEAR), "broken row", "in which no cell is clearly the wrong one");
    }

    static String left(long count, String noun, String why) {
        return count == 0 ? "" : " Left " + Words.count(count, noun) + " " + why + ".";
    }

    private IntStream laws(IntPredicate test) {
        return IntStream.range(0, program.laws().size()).filter(test);
    }

    private String text(int law) {
        return Phrases.law(program.laws().get(law));
    }

    private String place(int law) {
        Origin origin = program.file().stated().get(law).origin();
        return origin.source().isEmpty() ? "" : origin + ": ";
    }
}
