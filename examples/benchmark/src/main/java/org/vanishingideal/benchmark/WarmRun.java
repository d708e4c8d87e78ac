package org.vanishingideal.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.vanishingideal.Pipeline;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.Points;
import org.vanishingideal.io.Tables;

/**
 * Times one workload in a warm JVM, and prints JSON as {@code rival.py} does.
 *
 * <p>Arguments: {@code BACKEND DATA ALGORITHM NORMALIZATION EPSILON MAX_DEGREE THETA [NEW_POINTS]}. With new points, it
 * times their evaluation instead of the fit.
 */
public final class WarmRun {
    private static final double BUDGET_SECONDS = 4;
    private static final int FEWEST_RUNS = 3;

    private WarmRun() {}

    /** Runs the workload. */
    public static void main(String[] args) {
        Points points = Tables.read(Path.of(args[1])).points();
        Pipeline chosen = Vanish.pipeline()
                .backend(args[0])
                .algorithm(args[2])
                .normalization(args[3])
                .epsilon(Double.parseDouble(args[4]))
                .maxDegree(Integer.parseInt(args[5]));
        Pipeline pipeline = args[3].equals("truncated") ? chosen.param("theta", args[6]) : chosen;
        Basis basis = pipeline.fit(points);
        double seconds;
        if (args.length > 7) {
            Points fresh = Tables.read(Path.of(args[7])).points();
            seconds = best(() -> basis.values(fresh));
        } else {
            seconds = best(() -> pipeline.fit(points));
        }
        String degrees = basis.degrees().stream()
                .map(degree -> "{\"vanishing\": " + Arrays.toString(degree.vanishingExtents()) + ", \"nonvanishing\": "
                        + Arrays.toString(degree.nonvanishingExtents()) + "}")
                .collect(Collectors.joining(", "));
        System.out.println("{\"backend\": \"" + basis.backend().name() + "\", \"seconds\": " + seconds
                + ", \"degrees\": [" + degrees + "]}");
    }

    private static double best(Runnable task) {
        double best = Double.POSITIVE_INFINITY;
        double spent = 0;
        for (int run = 0; run < FEWEST_RUNS || spent < BUDGET_SECONDS; run++) {
            long start = System.nanoTime();
            task.run();
            double seconds = (System.nanoTime() - start) / 1e9;
            best = Math.min(best, seconds);
            spent += seconds;
        }
        return best;
    }
}
