package org.vanishingideal.report;

import java.util.List;
import java.util.stream.DoubleStream;
import org.vanishingideal.report.Series.Kind;

/** Lays out a plot from top to bottom: its title, its legend, and its series between their axes. */
record Chart(String title, AxisStyle x, AxisStyle y, Frame frame, List<Series> series) {
    private static final int MARGIN = 16;
    private static final int TITLE_HEIGHT = 22;

    void draw(Canvas canvas, double left, double top) {
        canvas.area(Trace.rectangle(left, top, left + frame.width(), top + frame.height()), Ink.PAPER);
        double room = frame.width() - 2 * MARGIN;
        double below = top + MARGIN / 2.0;
        if (!title.isEmpty()) {
            canvas.text(
                    Lettering.TITLE.fitted(title, room),
                    left + MARGIN,
                    below + Lettering.TITLE.size(),
                    Lettering.TITLE);
            below += TITLE_HEIGHT;
        }
        Legend legend = new Legend(series, room);
        legend.draw(canvas, left + MARGIN, below);
        below += legend.height() + MARGIN / 2.0;
        var box = new Viewport.Box(left + MARGIN, below, room, top + frame.height() - MARGIN / 2.0 - below);
        Viewport viewport = Viewport.within(box, horizontal(), vertical(), frame.view());
        if (frame.view() != Frame.View.BARE) {
            viewport.drawAxes(canvas, box, x.label(), y.label());
        }
        int dots = series.stream()
                .filter(one -> one.kind() == Kind.DOTS)
                .mapToInt(one -> one.trace().size())
                .sum();
        for (int i = 0; i < series.size(); i++) {
            series.get(i).draw(canvas, pixels(i, viewport), dots);
        }
    }

    private Axis horizontal() {
        return Axis.over(series.stream().flatMapToDouble(one -> one.trace().xs()), x);
    }

    private Axis vertical() {
        DoubleStream foot = bars(series.size()) > 0 && !y.logarithmic() ? DoubleStream.of(0) : DoubleStream.empty();
        return Axis.over(
                DoubleStream.concat(
                        foot, series.stream().flatMapToDouble(one -> one.trace().ys())),
                y);
    }

    private Trace pixels(int index, Viewport viewport) {
        Trace trace = series.get(index).trace();
        return switch (series.get(index).kind()) {
            case LEVEL -> viewport.level(trace.y(0));
            case BARS -> viewport.bars(trace, bars(index), bars(series.size()));
            default -> viewport.place(trace);
        };
    }

    /** Returns how many of the first {@code count} series are bars. */
    private int bars(int count) {
        return (int) series.stream()
                .limit(count)
                .filter(one -> one.kind() == Kind.BARS)
                .count();
    }
}
