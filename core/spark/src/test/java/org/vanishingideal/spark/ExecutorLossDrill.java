package org.vanishingideal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.Points;

/** The application that {@link SparkSubmitIT} submits. Its executors are processes that it has started itself. */
public final class ExecutorLossDrill {
    private static final Points TORUS = Fixtures.torus(20_000);
    private static final double EPSILON = 8;

    private ExecutorLossDrill() {}

    public static void main(String... args) throws IOException {
        SparkSession spark = SparkSession.builder().getOrCreate();
        try {
            Dataset<Row> table = Fixtures.table(spark, TORUS, 0, 1, 1, 50, 4000, 4000, 9000, 9500);
            for (String normalization : List.of("none", "coefficient", "truncated", "gradient")) {
                fitAndCompare(table, "sbc", normalization, "jblas");
            }
            fitAndCompare(table, "vca", "none", "jblas");
            Basis undisturbed = fitAndCompare(table, "sbc", "gradient", "openblas");

            Killer killer = new Killer();
            spark.sparkContext().addSparkListener(killer);
            Basis disturbed = fitAndCompare(table, "sbc", "gradient", "openblas");

            assertThat(killer.lostTasks.get()).isPositive();
            assertThat(disturbed.values(TORUS)).isDeepEqualTo(undisturbed.values(TORUS));
            System.out.println("Lost " + killer.lostTasks + " running tasks, and the fit is the same to the last bit.");

            VanishingIdealModel.of(disturbed).save(args[0]);
            assertThat(VanishingIdealModel.load(args[0]).transform(table).count())
                    .isEqualTo(TORUS.count());
        } finally {
            spark.stop();
        }
    }

    private static Basis fitAndCompare(Dataset<Row> table, String algorithm, String normalization, String backend) {
        Basis basis = new VanishingIdeal()
                .setAlgorithm(algorithm)
                .setNormalization(normalization)
                .setBackend(backend)
                .setEpsilon(EPSILON)
                .setMaxDegree(4)
                .fit(table)
                .basis();
        Basis local = Vanish.pipeline()
                .algorithm(algorithm)
                .normalization(normalization)
                .epsilon(EPSILON)
                .maxDegree(4)
                .fit(TORUS);
        Fixtures.assertSameFit(basis, local, TORUS.slice(0, 5));
        return basis;
    }

    /** Kills the executor that starts the first task of the fifth job from now, well inside a fit. */
    private static final class Killer extends SparkListener {
        private final AtomicInteger jobs = new AtomicInteger();
        private final AtomicBoolean done = new AtomicBoolean();
        private final AtomicInteger lostTasks = new AtomicInteger();

        @Override
        public void onJobStart(SparkListenerJobStart event) {
            jobs.incrementAndGet();
        }

        @Override
        public void onTaskStart(SparkListenerTaskStart event) {
            if (jobs.get() >= 5 && done.compareAndSet(false, true)) {
                String mark = "--executor-id " + event.taskInfo().executorId() + " ";
                ProcessHandle.current()
                        .children()
                        .filter(child -> arguments(child).contains(mark))
                        .forEach(ProcessHandle::destroyForcibly);
            }
        }

        @Override
        public void onTaskEnd(SparkListenerTaskEnd event) {
            if (event.reason() instanceof ExecutorLostFailure) {
                lostTasks.incrementAndGet();
            }
        }

        private static String arguments(ProcessHandle process) {
            return process.info().commandLine().orElse("");
        }
    }
}
