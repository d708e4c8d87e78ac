package org.vanishingideal.laws.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vanishingideal.api.Frame;
import org.vanishingideal.laws.internal.kernel.Kernel;
import org.vanishingideal.laws.internal.kernel.Program;
import org.vanishingideal.laws.internal.kernel.Row;
import org.vanishingideal.laws.internal.kernel.Rule;
import org.vanishingideal.laws.internal.kernel.Term;
import org.vanishingideal.laws.internal.kernel.Test;
import org.vanishingideal.laws.internal.print.TextPrinter;
import org.vanishingideal.laws.internal.print.Words;
import org.vanishingideal.laws.internal.repair.Blame;
import org.vanishingideal.laws.internal.repair.Cell;
import org.vanishingideal.laws.internal.repair.Filling;
import org.vanishingideal.linalg.internal.Vectors;

/** Judges rows one by one, repairs and fills them if the job says so, and counts. It serves one thread. */
final class Inspector {
    private final Kernel kernel;
    private final Program program;
    private final Job job;
    private final Sink sink;
    private final Coverage coverage;
    private final Tally tally;
    private final Rule[] rules;
    private final Rule.Verdict[] verdicts;

    /** The cells that a law compares or tests, and those of them for which two laws or rows could want different values. */
    private final int[] cells;

    private final int[] shared;
    private final int[] carried;
    private final int[] keys;
    private List<Edit> edits = new ArrayList<>();

    /** Whether the row that was judged last was held to a law, and whether only gaps kept it from that. */
    private boolean checkedLast;

    private boolean gappedLast;

    Inspector(Kernel kernel, Job job, Sink sink) {
        this.kernel = kernel;
        this.job = job;
        this.sink = sink;
        program = kernel.program();
        coverage = new Coverage(kernel);
        tally = new Tally(program.laws().size());
        rules = program.rules().toArray(Rule[]::new);
        verdicts = new Rule.Verdict[rules.length];
        carried = program.feeding(false);
        keys = program.keys().stream()
                .flatMap(List::stream)
                .mapToInt(program.columns()::indexOf)
                .toArray();
        cells = Vectors.where(kernel.cells(), slot -> having(slot) > 0);
        shared = Vectors.where(kernel.cells(), slot -> having(slot) > 1 || Vectors.indexOf(carried, slot) >= 0);
    }

    private long having(int slot) {
        return Arrays.stream(rules).filter(rule -> rule.uses(slot)).count();
    }

    Tally tally() {
        return tally;
    }

    /** Inspects a block whose rows need nothing of each other. */
    void inspect(Frame block) {
        for (int i = 0; i < block.rows(); i++) {
            inspect(block, i, kernel.read(block, i), Circumstances.NONE);
        }
        finish(block);
    }

    /** Hands on a block whose rows have all been inspected. */
    void finish(Frame block) {
        sink.block(block, edits);
        edits = new ArrayList<>();
    }

    /** Inspects a row, and returns it as the next rows of its groups are to see it. */
    Row inspect(Frame block, int index, Row row, Circumstances circumstances) {
        List<Rule> broken = judge(row);
        List<Coverage.Flaw> flaws = coverage.uncovered(block, index, verdicts);
        tally.add(Tally.Count.UNCOVERED, !flaws.isEmpty());
        if (job == Job.STRICT) {
            flaws.addAll(coverage.gaps(block, index, row, verdicts));
        } else {
            flaws.clear();
        }
        boolean fails = !broken.isEmpty() || circumstances.law() >= 0;
        boolean fills = row.hasGap(job == Job.FILL ? cells : shared);
        if (!fails && !fills && flaws.isEmpty()) {
            tally.add(Tally.Count.GAPPED, gappedLast);
            return row;
        }
        Circumstances around = circumstances.inDoubt(circumstances.ungrouped()
                && broken.stream().allMatch(rule -> kernel.law(rule).spansRows()));
        Row written = row.copy();
        Finding finding = fails ? finding(block, index, written, broken, around) : null;
        boolean repaired = finding != null && job == Job.REPAIR && repair(index, row, finding);
        if (fills) {
            if (circumstances.troubled()) {
                program.terms().stream().filter(Term::isSum).forEach(sum -> row.clear(sum.slot()));
            }
            flaws.addAll(fill(index, row));
        }
        boolean reported = finding != null || !flaws.isEmpty();
        tally.add(Tally.Count.GAPPED, gappedLast && !reported);
        tally.add(Tally.Count.ONLY_FLAWED, !checkedLast && reported);
        if (reported) {
            finding = finding == null ? finding(block, index, written, broken, circumstances) : finding;
            tally.add(Tally.Count.BROKEN, true);
            tally.add(Tally.Count.UNCLEAR, !repaired);
            sink.finding(block, index, finding.with(flaws));
            if (fails && !repaired && carried.length > 0) {
                excuseNextRow(row, finding);
            }
        }
        return row;
    }

    /** Fills {@link #verdicts} and counts them. The rules of one law stand together. */
    List<Rule> judge(Row row) {
        List<Rule> broken = List.of();
        boolean checked = false;
        boolean open = false;
        for (int k = 0; k < rules.length; ) {
            int law = rules[k].law();
            boolean applied = false;
            boolean tested = false;
            boolean failed = false;
            for (; k < rules.length && rules[k].law() == law; k++) {
                verdicts[k] = rules[k].at(row);
                applied |= verdicts[k] != Rule.Verdict.IDLE;
                tested |= verdicts[k] == Rule.Verdict.HOLDS || verdicts[k] == Rule.Verdict.FAILS;
                if (verdicts[k] == Rule.Verdict.FAILS) {
                    failed = true;
                    broken = Stream.concat(broken.stream(), Stream.of(rules[k])).toList();
                    tally.add(Tally.OfLaw.NEAR, law, isNear(k, row));
                }
            }
            tally.add(Tally.OfLaw.APPLIED, law, applied);
            tally.add(Tally.OfLaw.TESTED, law, tested);
            tally.add(Tally.OfLaw.FAILED, law, failed);
            checked |= tested;
            open |= applied;
        }
        tally.add(Tally.Count.ROWS, true);
        tally.add(Tally.Count.CHECKED, checked);
        checkedLast = checked;
        gappedLast = !checked && open && (row.hasGap(cells) || row.hasGap(keys));
        tally.add(Tally.Count.UNGROUPED, row.hasGap(keys));
        return broken;
    }

    private boolean isNear(int rule, Row row) {
        Test loose = program.rounded().get(rule);
        return loose != null && !rules[rule].hidesSign(row) && loose.at(row) == Test.Truth.TRUE;
    }

    private Finding finding(Frame block, int index, Row row, List<Rule> broken, Circumstances circumstances) {
        List<String> texts = IntStream.range(0, kernel.cells())
                .mapToObj(slot -> Phrases.plain(kernel, block, index, slot))
                .toList();
        return new Finding(kernel, row, texts, broken, List.of(), circumstances);
    }

    private boolean repair(int index, Row row, Finding finding) {
        if (!finding.isClear()) {
            return false;
        }
        Blame.Change change = finding.blame().changes().get(0);
        change.cell().put(row);
        String reason = finding.failure()
                + change.slip().map(slip -> " It looks like " + slip + ".").orElse("");
        edits.add(new Edit(index, change.cell(), change.cell().text(kernel), reason));
        tally.add(Tally.Count.REPAIRED, true);
        return true;
    }

    /**
     * Decides what later rows see of a broken one. They see its likeliest change if that is clear, or mends the next row
     * too. Where a gap keeps the next row from telling, they see no cell that is in doubt.
     */
    private void excuseNextRow(Row row, Finding finding) {
        Blame blame = finding.blame();
        if (!blame.changes().isEmpty()
                && (blame.clear() || blame.changes().get(0).mended().contains(Rule.Role.NEXT_ROW))) {
            blame.changes().get(0).cell().put(row);
        } else if (program.rulesFor(row).stream()
                .anyMatch(rule -> rule.role() == Rule.Role.NEXT_ROW && rule.at(row) == Rule.Verdict.OPEN)) {
            blame.changes().forEach(change -> row.clear(change.cell().slot()));
        }
    }

    /** Fills a row, and returns a flaw for each gap that no value fits. */
    private List<Coverage.Flaw> fill(int index, Row row) {
        Filling filling = Filling.of(kernel, row, job == Job.FILL);
        if (job == Job.FILL) {
            filling.filled().forEach(filled -> note(index, row, filled));
            for (int slot : cells) {
                tally.add(Tally.Count.LEFT, row.isGap(slot));
                tally.add(Tally.Count.AMBIGUOUS, filling.isAmbiguous(slot));
            }
            filling.conflicts().forEach(conflict -> tally.add(Tally.Count.CONFLICTING, true));
        }
        List<Coverage.Flaw> flaws = filling.conflicts().stream().map(this::flaw).toList();
        flaws.stream()
                .flatMap(flaw -> flaw.laws().stream())
                .distinct()
                .forEach(law -> tally.add(Tally.OfLaw.FAILED, law, true));
        return flaws;
    }

    private void note(int index, Row row, Filling.Filled filled) {
        List<String> beyond = Arrays.stream(filled.rule().compared())
                .filter(slot ->
                        slot < kernel.cells() && kernel.profiles().get(slot).isBeyondNote(row.value(slot)))
                .mapToObj(slot -> TextPrinter.name(program.columns().get(slot)))
                .toList();
        String reason = Phrases.law(kernel.law(filled.rule())) + " gives it."
                + (beyond.isEmpty()
                        ? ""
                        : " The law was learnt on another range of " + Words.list(beyond, "and") + ".");
        edits.add(new Edit(index, filled.cell(), filled.cell().text(kernel), reason));
        tally.add(Tally.Count.FILLED, true);
        tally.add(Tally.Count.BEYOND, !beyond.isEmpty());
    }

    private Coverage.Flaw flaw(Filling.Conflict conflict) {
        Cell cell = conflict.given().cell();
        Rule giving = conflict.given().rule();
        return new Coverage.Flaw(
                "No value fits the gap in " + TextPrinter.name(cell.profile().name()) + ": " + cited(giving) + " gives "
                        + Phrases.shown(cell.profile(), Phrases.plain(kernel, cell)) + ", which breaks "
                        + cited(conflict.other()) + ".",
                Stream.of(giving.law(), conflict.other().law()).distinct().toList());
    }

    private String cited(Rule rule) {
        return Phrases.law(kernel.law(rule)) + (rule.role() == Rule.Role.NEXT_ROW ? " in the next row" : "");
    }
}
