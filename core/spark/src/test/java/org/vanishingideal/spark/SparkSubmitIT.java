package org.vanishingideal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Submits the self-contained jar to two executor processes on the loopback interface, with nothing else on their class
 * path but Spark's own jars. It runs when Maven is given {@code -Dspark.home=DIR}.
 */
class SparkSubmitIT {
    private static final Path SPARK_HOME = Path.of(System.getProperty("spark.home"));
    private static final String JAR_PREFIX = System.getProperty("jar.prefix");

    @Test
    void fitsEqualTheLocalOnesAndSurviveTheLossOfAnExecutor(@TempDir Path folder) throws Exception {
        Path log = Path.of(JAR_PREFIX + "-drill.log");
        URL assertions = Assertions.class.getProtectionDomain().getCodeSource().getLocation();
        Process driver = submit(
                log,
                "--class=" + ExecutorLossDrill.class.getName(),
                "--jars=" + JAR_PREFIX + "-all.jar," + assertions,
                JAR_PREFIX + "-tests.jar",
                folder.resolve("model").toString());
        try {
            assertThat(driver.waitFor(10, TimeUnit.MINUTES)).isTrue();
            assertThat(Files.readString(log)).contains("the same to the last bit");
            assertThat(driver.exitValue()).as("see %s", log).isZero();
        } finally {
            driver.descendants().forEach(ProcessHandle::destroyForcibly);
            driver.destroyForcibly();
        }
    }

    private static Process submit(Path log, String... application) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--class-path=" + SPARK_HOME.resolve("jars") + "/*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master=local-cluster[2,2,1024]",
                "--conf=spark.ui.enabled=false",
                "--conf=spark.locality.wait=0",
                "--conf=spark.master.rest.enabled=false",
                "--conf=spark.log.level=WARN"));
        command.addAll(List.of(application));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("SPARK_HOME", SPARK_HOME.toString());
        builder.environment().put("SPARK_SCALA_VERSION", "2.13");
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        return builder.start();
    }
}
