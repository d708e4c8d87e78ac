package org.vanishingideal.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/** One case of the backend contract: the shape and magnitude of a matrix, and how it lies in memory. */
record Operand(String name, int rows, int columns, double magnitude, Layout layout) {
    /** The ways in which a matrix reaches a backend. */
    enum Layout {
        PLAIN,
        TRANSPOSED,
        /** A view into a larger matrix, with an offset and a stride of its own. */
        WINDOW
    }

    static List<Operand> all() {
        return Arrays.stream(Layout.values())
                .flatMap(layout -> Stream.of(
                        new Operand("empty", 0, 0, 1, layout),
                        new Operand("no rows", 0, 3, 1, layout),
                        new Operand("no columns", 3, 0, 1, layout),
                        new Operand("one entry", 1, 1, 1, layout),
                        new Operand("one row", 1, 5, 1, layout),
                        new Operand("one column", 5, 1, 1, layout),
                        new Operand("zero", 4, 3, 0, layout),
                        new Operand("square", 6, 6, 1, layout),
                        new Operand("wide", 3, 8, 1, layout),
                        new Operand("tall", 40, 3, 1, layout),
                        new Operand("tiny entries", 5, 4, 1e-60, layout),
                        new Operand("huge entries", 5, 4, 1e60, layout),
                        new Operand("several blocks", 110, 100, 1, layout)))
                .toList();
    }

    Matrix values() {
        return Matrices.scaled(magnitude, Matrices.random(rows, columns, 1));
    }

    /** Returns the rank, which for random entries is full. */
    int rank() {
        return magnitude == 0 ? 0 : Math.min(rows, columns);
    }

    /** Returns a copy in the backend's memory and in this layout. Around a window lies NaN, which no result may show. */
    Matrix lay(Matrix source, Workspace work) {
        int height = source.rows();
        int width = source.columns();
        return switch (layout) {
            case PLAIN -> work.copy(source);
            case TRANSPOSED -> work.copy(source.transpose()).transpose();
            case WINDOW ->
                work.blank(height + 3, width + 2)
                        .fill(Double.NaN)
                        .rows(2, height + 2)
                        .columns(1, width + 1)
                        .assign(source);
        };
    }

    @Override
    public String toString() {
        return name + " (" + rows + " x " + columns + ", " + layout + ")";
    }
}
