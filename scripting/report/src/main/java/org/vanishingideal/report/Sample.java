package org.vanishingideal.report;

import java.util.SplittableRandom;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Rows;
import org.vanishingideal.linalg.Matrix;
import org.vanishingideal.linalg.Workspace;

/** An even random sample of rows, the same on every run: each row draws a lot, and the highest lots win. */
final class Sample {
    /** More dots than this add nothing to a plot. */
    static final int SIZE = 2000;

    private Sample() {}

    /** Returns all the rows if they are few, or else a sample, with the variables of the basis as columns. */
    static Points of(Rows rows, Basis basis) {
        Points points = rows instanceof Points few && few.size() <= SIZE
                ? few
                : rows.fold(new TopRows(SIZE, new Lots(2.0 * SIZE / rows.count())), basis.backend())
                        .points(rows.columns());
        return points.matching(basis.variables());
    }

    /** Lots outside the top {@code share} are thrown away at once, since enough others beat them. */
    private record Lots(double share) implements TopRows.Scorer {
        @Override
        public double[] scores(Matrix block, Workspace work) {
            long seed = 0;
            for (double value : block.toArray()) {
                seed = 31 * seed + Double.hashCode(value);
            }
            double[] lots = new SplittableRandom(seed).doubles(block.rows()).toArray();
            for (int i = 0; i < lots.length; i++) {
                lots[i] = i == 0 || lots[i] >= 1 - share
                        ? lots[i]
                        : Double.NEGATIVE_INFINITY; // row 0 stays, so some row does
            }
            return lots;
        }
    }
}
