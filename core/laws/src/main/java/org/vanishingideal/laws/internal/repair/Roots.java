package org.vanishingideal.laws.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.laws.internal.kernel.Profile;
import org.vanishingideal.laws.internal.kernel.Row;
import org.vanishingideal.laws.internal.kernel.Test;
import org.vanishingideal.laws.internal.kernel.Value;
import org.vanishingideal.laws.internal.syntax.Claim;

/**
 * Solves a comparison for one slot, with the rest of its row as it is. A linear one takes Newton's method. Any other is
 * scanned on a grid, and each change of sign, of its value or of its slope, is closed in by bisection.
 */
public final class Roots {
    /** The powers of ten that the grid spans on either side of 0, with two points in each. */
    private static final int LEAST_POWER = -12;

    private static final int GREATEST_POWER = 18;

    /** The further points across the column's bulk, and as many on either side of it. */
    private static final int NEAR = 12;

    /** Two Newton steps from a double reach all 31 digits. The third mends a start that was far off. */
    private static final int POLISHES = 3;

    /** A periodic law has any number of roots. So many of the nearest are kept. */
    private static final int MOST = 8;

    private static final double[] FAR = IntStream.rangeClosed(2 * LEAST_POWER, 2 * GREATEST_POWER)
            .mapToDouble(half -> Math.pow(10, half / 2.0))
            .flatMap(size -> DoubleStream.of(-size, size))
            .toArray();

    private final Test.Comparison equation;
    private final Row row;
    private final int slot;
    private final @Nullable Profile profile;
    private final List<Double> found = new ArrayList<>();

    private record Point(double x, double value, double slope) {}

    private Roots(Test.Comparison comparison, Row row, int slot, @Nullable Profile profile) {
        equation = new Test.Comparison(comparison.miss(), Claim.Relation.EQUAL, comparison.allowed());
        this.row = row.copy();
        this.slot = slot;
        this.profile = profile;
    }

    /**
     * Returns the roots, nearest to the column's middle first. Among them are turning points at which the law holds,
     * where rounding may have lifted a double root.
     *
     * @param profile that of the slot's column; null for a sum
     */
    public static List<Root> of(Test.Comparison comparison, Row row, int slot, @Nullable Profile profile) {
        Roots roots = new Roots(comparison, row, slot, profile);
        boolean known = profile != null && profile.distribution().isKnown();
        double start =
                profile != null && known ? profile.distribution().at(0.5) : row.isGap(slot) ? 1 : row.value(slot);
        switch (comparison.miss().degree(slot)) {
            case 0 -> {}
            case 1 -> roots.found.add(0.0);
            default -> roots.scan(start, known);
        }
        return roots.found.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(x -> Math.abs(x - start)))
                .limit(MOST)
                .flatMap(x -> roots.polished(x).stream())
                .toList();
    }

    private void scan(double start, boolean known) {
        double reach = profile != null && known ? 2 * profile.distribution().spread(start) : Math.abs(start) / 4;
        DoubleStream near =
                IntStream.rangeClosed(-3 * NEAR / 2, 3 * NEAR / 2).mapToDouble(k -> start + 2 * k * reach / NEAR);
        double[] grid = DoubleStream.concat(DoubleStream.concat(Arrays.stream(FAR), DoubleStream.of(0)), near)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        Point before = at(grid[0]);
        for (int k = 1; k < grid.length; k++) {
            Point next = at(grid[k]);
            search(before, next);
            before = next;
        }
    }

    private void search(Point from, Point to) {
        Predicate<Point> defined = point -> Double.isFinite(point.value);
        if (!defined.test(from) && !defined.test(to)) {
            return;
        }
        Point a = defined.test(from) ? from : last(to, from, defined);
        Point b = defined.test(to) ? to : last(from, to, defined);
        if (!defined.test(from) || !defined.test(to)) {
            found.add(defined.test(from) ? b.x : a.x);
        }
        if (a.slope * b.slope >= 0 || Double.isNaN(a.slope * b.slope)) {
            cross(a, b);
            return;
        }
        Point turn = last(a, b, point -> point.slope * a.slope > 0);
        boolean crossed = cross(a, turn);
        if (!cross(turn, b) && !crossed && Math.abs(turn.value) <= Math.min(Math.abs(a.value), Math.abs(b.value))) {
            found.add(turn.x);
        }
    }

    /** A change of sign at which the value grows is a pole. */
    private boolean cross(Point a, Point b) {
        if (a.value != 0 && b.value != 0 && a.value < 0 == b.value < 0) {
            return false;
        }
        Point root = a.value == 0 ? a : b.value == 0 ? b : last(a, b, point -> point.value * Math.signum(a.value) > 0);
        if (Math.abs(root.value) <= Math.min(Math.abs(a.value), Math.abs(b.value))) {
            found.add(root.x);
        }
        return true;
    }

    /** Returns the point nearest to {@code outside} that still passes a test. It halves the doubles between, not the way. */
    private Point last(Point inside, Point outside, Predicate<Point> test) {
        Point in = inside;
        double out = outside.x;
        while (true) {
            long bits = (Double.doubleToLongBits(Math.abs(in.x)) + Double.doubleToLongBits(Math.abs(out))) >>> 1;
            double middle = Math.copySign(Double.longBitsToDouble(bits), in.x + out);
            if (middle == in.x || middle == out) {
                return in;
            }
            Point point = at(middle);
            in = test.test(point) ? point : in;
            out = test.test(point) ? out : middle;
        }
    }

    private Optional<Root> polished(double start) {
        boolean linear = equation.miss().degree(slot) == 1;
        put(start);
        for (int step = 0; step < POLISHES; step++) {
            Value value = equation.miss().at(row, slot);
            double move = -value.high() / value.slope();
            if (!Double.isFinite(move) || (!linear && Math.abs(move) > 1e-9 * Math.abs(start))) {
                break;
            }
            row.add(slot, move, 0, 0, 0);
        }
        double high = row.value(slot);
        double low = row.rest(slot);
        put(high);
        row.add(slot, 0, low, 0, 0);
        if (!Double.isFinite(high) || equation.at(row) != Test.Truth.TRUE) {
            return Optional.empty();
        }
        double limit = equation.limit(row);
        double guess = limit / Math.abs(equation.miss().at(row, slot).slope());
        double extent = linear ? guess : Math.max(extent(high, -1, guess, limit), extent(high, 1, guess, limit));
        double window = Double.isFinite(extent) && guess < extent ? guess : extent;
        return Optional.of(new Root(high, low, Double.isNaN(window) ? Double.POSITIVE_INFINITY : window));
    }

    /** Steps outward until the law fails. At a double root, or on a plateau, the slope does not tell where that is. */
    private double extent(double root, int side, double guess, double limit) {
        double least = 4 * Math.ulp(root);
        double step = Math.max(least, guess < Math.abs(root) / 4 ? guess : 1e-9 * (1 + Math.abs(root)));
        for (double growth = 1.01; Double.isFinite(step); growth = Math.min(2, growth * growth * growth)) {
            Point point = at(root + side * step);
            if (point.slope == 0) {
                return Double.POSITIVE_INFINITY;
            }
            if (!(Math.abs(point.value) < limit)) {
                return step == least && guess < least ? guess : step;
            }
            step *= growth;
        }
        return step;
    }

    private Point at(double x) {
        put(x);
        Value value = equation.miss().at(row, slot);
        return new Point(x, value.high(), value.slope());
    }

    private void put(double x) {
        if (profile == null) {
            row.set(slot, x, 0, row.error(slot), row.rounding(slot));
        } else {
            profile.set(row, slot, x, 0, 0);
        }
    }
}
