package org.vanishingideal.laws.internal.repair;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.vanishingideal.api.Frame;
import org.vanishingideal.laws.internal.kernel.Kernel;
import org.vanishingideal.laws.internal.kernel.Profile;
import org.vanishingideal.laws.internal.kernel.Row;

/**
 * A new value for a slot, with the digits that it would be written with.
 *
 * @param error the most by which the true cell may differ from it
 * @param onGrid whether it has no more digits than its column
 */
public record Cell(int slot, Profile profile, BigDecimal number, double error, boolean onGrid) {
    /** Fewer than double-double arithmetic has, so that a tie at half a cent is seen as one. */
    private static final MathContext EXACT = new MathContext(28);

    /** The digits that are left of a computed double without its rounding error. */
    private static final int COMPUTED_DIGITS = 14;

    private static final double TIE = 1 + 1e-6;

    /** Returns a value that is given, not solved for. */
    public static Cell of(int slot, Profile profile, double value) {
        BigDecimal number = profile.kind() == Frame.Kind.NUMBERS ? BigDecimal.valueOf(value) : new BigDecimal(value);
        return new Cell(
                slot,
                profile,
                number,
                0,
                profile.kind() != Frame.Kind.NUMBERS || profile.grid().allow(value));
    }

    /**
     * Rounds a root, half up, as its column is rounded, if it then still keeps its law. A measured value is rounded so
     * only where that adds little to its error. Any other gets two digits of its error.
     */
    static Cell of(int slot, Profile profile, Root root, boolean exact) {
        double step = profile.grid().step(root.high());
        if (profile.kind() != Frame.Kind.NUMBERS) {
            double whole = Math.rint(root.high() / step) * step;
            return new Cell(
                    slot, profile, new BigDecimal(whole), error(Math.abs(whole - root.high()), step, root), true);
        }
        BigDecimal value = exactly(root);
        if (profile.grid().areKnown() && step > 0 && (exact || step <= root.window() / 3)) {
            BigDecimal rounded = value.setScale((int) -Math.round(Math.log10(step)), RoundingMode.HALF_UP);
            double moved = rounded.subtract(value).abs().doubleValue();
            if (moved <= TIE * root.window()) {
                return new Cell(slot, profile, rounded, error(moved, step, root), true);
            }
        }
        BigDecimal shorter = value.round(new MathContext(COMPUTED_DIGITS));
        boolean inexact = root.window() > 0 && Double.isFinite(root.window());
        int places = inexact ? (int) -Math.floor(Math.log10(root.window() / 10)) : Integer.MAX_VALUE;
        if (profile.grid().areKnown() || !exact || root.window() > 1e-11 * Math.abs(root.high())) {
            shorter = places < shorter.scale() ? value.setScale(places, RoundingMode.HALF_UP) : shorter;
        }
        BigDecimal number = value.stripTrailingZeros().scale() <= 0 ? value : shorter;
        double error = root.window() + number.subtract(value).abs().doubleValue();
        return new Cell(slot, profile, number, error, !exact || profile.grid().allow(number.doubleValue()));
    }

    static BigDecimal exactly(Root root) {
        return new BigDecimal(root.high()).add(new BigDecimal(root.low())).round(EXACT);
    }

    /** A value that is the only one on the grid to keep its law is the true cell. */
    private static double error(double moved, double step, Root root) {
        return step - moved > TIE * root.window() ? 0 : root.window() + moved;
    }

    /** Returns the nearest double. */
    public double value() {
        return number.doubleValue();
    }

    /** Puts it into a row. */
    public void put(Row row) {
        put(row, error);
    }

    /** Returns a copy of a row with it, as if it were written there. */
    Row writtenIn(Row row) {
        Row changed = row.copy();
        put(changed, 0);
        return changed;
    }

    private void put(Row row, double doubt) {
        double high = value();
        profile.set(row, slot, high, number.subtract(new BigDecimal(high)).doubleValue(), doubt);
    }

    /** Tells whether another may stand for the same true cell. */
    boolean agrees(Cell other) {
        return slot == other.slot && number.subtract(other.number).abs().doubleValue() <= error + other.error;
    }

    /** Tells whether it can be written: a category that no law and none of the first rows has cannot. */
    boolean hasText(Kernel kernel) {
        return Double.isFinite(value())
                && (profile.kind() != Frame.Kind.CATEGORIES || kernel.words().containsKey(value()));
    }

    /** Returns it as its column would have it. */
    public String text(Kernel kernel) {
        if (profile.kind() == Frame.Kind.CATEGORIES) {
            return kernel.words().getOrDefault(value(), "");
        }
        BigDecimal plain = number.stripTrailingZeros();
        int least = profile.grid().aligned()
                ? (int) -Math.round(Math.log10(profile.grid().step(value())))
                : 0;
        return profile.model().write(plain.setScale(Math.max(plain.scale(), Math.max(least, 0))));
    }
}
