package org.vanishingideal.report;

import java.util.List;
import java.util.stream.Collectors;

/** Pictures in cells of one size. */
final class Grid extends Picture {
    private final int columns;
    private final List<Picture> pictures;
    private final int cellWidth;
    private final int cellHeight;

    Grid(int columns, List<? extends Picture> pictures) {
        this.columns = columns;
        this.pictures = List.copyOf(pictures);
        cellWidth = pictures.stream().mapToInt(Picture::width).max().orElseThrow();
        cellHeight = pictures.stream().mapToInt(Picture::height).max().orElseThrow();
    }

    @Override
    int width() {
        return columns * cellWidth;
    }

    @Override
    int height() {
        return (pictures.size() + columns - 1) / columns * cellHeight;
    }

    @Override
    void draw(Canvas canvas, double left, double top) {
        canvas.area(Trace.rectangle(left, top, left + width(), top + height()), Ink.PAPER);
        for (int i = 0; i < pictures.size(); i++) {
            int row = i / columns;
            pictures.get(i).draw(canvas, left + (i % columns) * cellWidth, top + row * cellHeight);
        }
    }

    @Override
    public String toString() {
        return pictures.stream().map(Picture::toString).collect(Collectors.joining("; "));
    }
}
