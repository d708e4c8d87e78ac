package org.vanishingideal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vanishingideal.api.InputException;
import org.vanishingideal.report.Series.Kind;

/**
 * A plot of lines, points, bands and bars. Every method returns a new plot:
 *
 * <pre>{@code
 * Plot.of("Coefficient norms").axes("degree", "norm").logY()
 *         .line("VCA", degrees, means).band("VCA", degrees, lows, highs)
 *         .level("unit norm", 1)
 *         .save("norms.svg");
 * }</pre>
 *
 * <p>Series of one name share a colour and an entry in the legend, and those with an empty name have no entry. A value
 * that is NaN or infinite leaves a gap. On a logarithmic axis, zero gets a place of its own below all other values.
 */
public final class Plot extends Picture {
    private static final int SMALLEST_SIDE = 200;
    private static final int LARGEST_SIDE = 4000;

    private final String title;
    private final AxisStyle x;
    private final AxisStyle y;
    private final Frame frame;
    private final List<Series> series;

    private Plot(String title, AxisStyle x, AxisStyle y, Frame frame, List<Series> series) {
        this.title = title;
        this.x = x;
        this.y = y;
        this.frame = frame;
        this.series = series;
    }

    /** Returns an empty plot of 560 by 420 pixels. The title may be empty. */
    public static Plot of(String title) {
        return new Plot(title, AxisStyle.PLAIN, AxisStyle.PLAIN, Frame.USUAL, List.of());
    }

    /** Returns this plot under another title. */
    public Plot title(String text) {
        return new Plot(text, x, y, frame, series);
    }

    /** Names the horizontal and the vertical axis. */
    public Plot axes(String xLabel, String yLabel) {
        return new Plot(title, x.labelled(xLabel), y.labelled(yLabel), frame, series);
    }

    /** Makes the horizontal axis logarithmic. */
    public Plot logX() {
        return new Plot(title, x.asLogarithmic(), y, frame, series);
    }

    /** Makes the vertical axis logarithmic. */
    public Plot logY() {
        return new Plot(title, x, y.asLogarithmic(), frame, series);
    }

    /** Gives a unit the same length on both axes, so that circles are round. */
    public Plot equalAxes() {
        return view(Frame.View.EQUAL);
    }

    /** Sets the size in pixels, each side from 200 to 4,000. */
    public Plot size(int width, int height) {
        if (Math.min(width, height) < SMALLEST_SIDE || Math.max(width, height) > LARGEST_SIDE) {
            throw new InputException("A plot cannot be " + width + " by " + height + " pixels. Give each side from "
                    + SMALLEST_SIDE + " to " + LARGEST_SIDE + ".");
        }
        return new Plot(title, x, y, new Frame(width, height, frame.view()), series);
    }

    /** Adds a line through the points {@code (xs[i], ys[i])}. */
    public Plot line(String name, double[] xs, double[] ys) {
        return with(Kind.LINE, name, inkOf(name), trace(name, xs, ys));
    }

    /** As {@link #line(String, double[], double[])}. */
    public Plot line(String name, List<? extends Number> xs, List<? extends Number> ys) {
        return line(name, doubles(xs), doubles(ys));
    }

    /** Adds a dashed line through the points {@code (xs[i], ys[i])}. */
    public Plot dashed(String name, double[] xs, double[] ys) {
        return with(Kind.DASHED, name, inkOf(name), trace(name, xs, ys));
    }

    /** As {@link #dashed(String, double[], double[])}. */
    public Plot dashed(String name, List<? extends Number> xs, List<? extends Number> ys) {
        return dashed(name, doubles(xs), doubles(ys));
    }

    /** Adds a dot at each point {@code (xs[i], ys[i])}. */
    public Plot scatter(String name, double[] xs, double[] ys) {
        return with(Kind.DOTS, name, inkOf(name), trace(name, xs, ys));
    }

    /** As {@link #scatter(String, double[], double[])}. */
    public Plot scatter(String name, List<? extends Number> xs, List<? extends Number> ys) {
        return scatter(name, doubles(xs), doubles(ys));
    }

    /** Shades the range from {@code lows[i]} to {@code highs[i]} at each {@code xs[i]}. Gaps are bridged. */
    public Plot band(String name, double[] xs, double[] lows, double[] highs) {
        Trace lower = trace(name, xs, lows);
        Trace upper = trace(name, xs, highs);
        List<double[]> outline = new ArrayList<>();
        for (int i : lower.drawn()) {
            if (!upper.isGap(i)) {
                int middle = outline.size() / 2;
                outline.addAll(middle, List.of(new double[] {xs[i], lows[i]}, new double[] {xs[i], highs[i]}));
            }
        }
        return with(Kind.AREA, name, inkOf(name).faded(0.18), Trace.of(outline));
    }

    /** As {@link #band(String, double[], double[], double[])}. */
    public Plot band(
            String name, List<? extends Number> xs, List<? extends Number> lows, List<? extends Number> highs) {
        return band(name, doubles(xs), doubles(lows), doubles(highs));
    }

    /** Adds a bar for each category, in the map's order. The bars of several calls stand side by side. */
    public Plot bars(String name, Map<?, ? extends Number> heights) {
        List<String> given = heights.keySet().stream().map(String::valueOf).toList();
        List<String> all = Stream.concat(x.categories().stream(), given.stream())
                .distinct()
                .toList();
        double[] places = given.stream().mapToDouble(all::indexOf).toArray();
        Trace tops = new Trace(places, doubles(new ArrayList<>(heights.values())));
        return categories(all).with(Kind.BARS, name, inkOf(name), tops);
    }

    /** Adds a dashed line across the plot at the given height, such as a threshold. */
    public Plot level(String name, double height) {
        return with(Kind.LEVEL, name, Ink.MUTED, Trace.through(Double.NaN, height));
    }

    /** Puts the given names on the horizontal axis, at 0, 1, 2 and so on. */
    Plot categories(List<String> names) {
        return new Plot(title, x.withCategories(names), y, frame, series);
    }

    Plot view(Frame.View view) {
        return new Plot(title, x, y, new Frame(frame.width(), frame.height(), view), series);
    }

    Plot with(Kind kind, String name, Ink ink, Trace trace) {
        Stream<Series> longer = Stream.concat(series.stream(), Stream.of(new Series(kind, name, ink, trace)));
        return new Plot(title, x, y, frame, longer.toList());
    }

    private Ink inkOf(String name) {
        List<Series> coloured =
                series.stream().filter(one -> one.kind() != Kind.LEVEL).toList();
        return coloured.stream()
                .filter(one -> one.name().equals(name))
                .map(one -> new Ink(one.ink().rgb(), 1))
                .findFirst()
                .orElseGet(() -> Ink.series(
                        (int) coloured.stream().map(Series::name).distinct().count()));
    }

    private static Trace trace(String name, double[] xs, double[] ys) {
        if (xs.length != ys.length) {
            throw new InputException("The series '" + name + "' has " + xs.length + " x values and " + ys.length
                    + " y values. Give as many of each.");
        }
        return new Trace(xs, ys);
    }

    /** A script's {@code null}, as from the maximum of an empty list, is a gap. */
    static double[] doubles(List<? extends Number> numbers) {
        return numbers.stream()
                .mapToDouble(number -> number == null ? Double.NaN : number.doubleValue())
                .toArray();
    }

    List<Series> series() {
        return series;
    }

    @Override
    int width() {
        return frame.width();
    }

    @Override
    int height() {
        return frame.height();
    }

    @Override
    void draw(Canvas canvas, double left, double top) {
        new Chart(title, x, y, frame, series).draw(canvas, left, top);
    }

    /** Returns the title, and the names of the series. */
    @Override
    public String toString() {
        List<String> names = series.stream()
                .filter(Series::isInLegend)
                .map(Series::name)
                .distinct()
                .toList();
        return (title.isEmpty() ? "Plot" : title) + (names.isEmpty() ? "" : ": " + String.join(", ", names));
    }
}
