package org.vanishingideal.laws.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.vanishingideal.api.Frame;
import org.vanishingideal.laws.internal.kernel.Digits;
import org.vanishingideal.laws.internal.kernel.Kernel;
import org.vanishingideal.laws.internal.kernel.Profile;
import org.vanishingideal.laws.internal.kernel.Program;
import org.vanishingideal.laws.internal.print.TextPrinter;
import org.vanishingideal.laws.internal.print.Words;
import org.vanishingideal.laws.internal.syntax.Expr;
import org.vanishingideal.laws.internal.syntax.Law;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Decides how many of the written digits a column's cells really have. The last may be padding: zeros, as in 12.3400 or
 * in a population of 45000, or the tail of a 32-bit float, as in 2.200000047683716. They are taken for that only where
 * a law shows it: many of the first rows fail at the written digits, and hold at those that the values have.
 */
final class Padding {
    /** So many different cells show that their last digits may be padding. Chance does so once in a million times. */
    private static final int DISTINCT = 6;

    /** A smaller share of the rows that only padding would excuse are taken to be wrong. */
    private static final double PADDED_ROWS = 0.05;

    /** Fewer rows cannot show such a share. */
    private static final int TELLING_ROWS = 40;

    private Padding() {}

    static Kernel resolve(Kernel written, Frame block) {
        Program program = written.program();
        Frame head = block.first(Profile.HEAD);
        List<Profile> fine = new ArrayList<>();
        List<Profile> coarse = new ArrayList<>();
        for (int slot = 0; slot < written.cells(); slot++) {
            Profile profile = written.profiles().get(slot);
            boolean tailed = profile.digits().precision().single()
                    && head.rows() >= TELLING_ROWS
                    && !isComputed(program, profile.name());
            fine.add(tailed ? profile.with(profile.digits().unrounded(), profile.grid()) : profile);
            coarse.add(withoutZeros(profile, head.columns().get(slot), head.rows()));
        }
        if (fine.equals(coarse)) {
            return written;
        }
        Tally before = tally(written, fine, head);
        Tally after = IntStream.range(0, program.laws().size()).allMatch(law -> before.of(Tally.OfLaw.FAILED, law) == 0)
                ? before
                : tally(written, coarse, head);
        Set<String> zeros = new LinkedHashSet<>();
        for (int law = 0; law < program.laws().size(); law++) {
            long failed = before.of(Tally.OfLaw.FAILED, law);
            long excused = failed - after.of(Tally.OfLaw.FAILED, law);
            if ((double) excused >= Math.max(2, PADDED_ROWS * (double) before.of(Tally.OfLaw.TESTED, law))
                    && 2 * excused > failed) {
                for (int slot : rounded(program, program.laws().get(law), coarse)) {
                    if (!coarse.get(slot).equals(fine.get(slot))
                            && !coarse.get(slot).digits().floating()) {
                        zeros.add(TextPrinter.name(program.columns().get(slot)));
                    }
                    fine.set(slot, coarse.get(slot));
                }
            }
        }
        String notice =
                " end in zeros that the laws show to be padding, so they are held only to the digits before those.";
        return written.with(
                fine,
                zeros.isEmpty()
                        ? List.of()
                        : List.of("The cells of " + Words.list(List.copyOf(zeros), "and") + notice));
    }

    /** A law that rounds a column to its own digits says so itself. */
    private static boolean isComputed(Program program, String column) {
        return program.laws().stream()
                .anyMatch(law -> law.within().isEmpty() && law.subject().equals(Optional.of(column)));
    }

    /** Returns the slots whose digits bear on a law. */
    private static int[] rounded(Program program, Law law, List<Profile> coarse) {
        return law.claim()
                .expressions()
                .flatMap(Expr::columns)
                .mapToInt(program.columns()::indexOf)
                .filter(slot -> !law.within().isEmpty()
                        || law.subject().equals(Optional.of(program.columns().get(slot)))
                        || coarse.get(slot).digits().floating())
                .toArray();
    }

    private static Tally tally(Kernel kernel, List<Profile> profiles, Frame head) {
        return Run.count(kernel.with(profiles, List.of()), head);
    }

    private static Profile withoutZeros(Profile profile, Frame.Column column, int rows) {
        if (profile.kind() != Frame.Kind.NUMBERS || profile.digits().floating()) {
            return profile;
        }
        double[] cells = Arrays.stream(Vectors.of(rows, column::number))
                .filter(cell -> !Double.isNaN(cell))
                .toArray();
        Digits digits = Digits.ofValues(cells);
        boolean coarser = Arrays.stream(cells).distinct().count() >= DISTINCT
                && digits.areKnown()
                && Arrays.stream(cells)
                        .anyMatch(cell -> digits.half(cell) + digits.storage(cell)
                                > 2 * profile.digits().half(cell));
        return coarser ? profile.with(digits, digits) : profile;
    }
}
