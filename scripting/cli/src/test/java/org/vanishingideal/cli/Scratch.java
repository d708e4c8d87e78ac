package org.vanishingideal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.vanishingideal.spi.Plugin;

/**
 * The working directory of the tests that run examples. Like the root of a clone it has {@code examples}, but as a copy,
 * so that whatever they write stays out of the sources. The example plugins in it are built.
 */
final class Scratch {
    static final Path PROJECT = Path.of(System.getProperty("vanish.project")).normalize();
    static final String BOMBIERI_JAR = "examples/bombieri/target/bombieri.jar";
    static final String BUSINESS_JAR = "examples/business/target/business.jar";

    private static boolean prepared;

    private Scratch() {}

    static synchronized void prepare() throws IOException, URISyntaxException {
        if (!prepared) {
            assertThat(Path.of("").toAbsolutePath()).as("the working directory").hasFileName("scratch");
            copyExamples();
            build("bombieri", "Bombieri", BOMBIERI_JAR);
            build("business", "Business", BUSINESS_JAR);
            prepared = true;
        }
    }

    static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static void copyExamples() throws IOException {
        for (Path old : filesIn(Path.of(""))) {
            Files.delete(old);
        }
        for (Path source : filesIn(PROJECT.resolve("examples"))) {
            Path copy = PROJECT.relativize(source);
            if (!copy.toString().matches(".*\\btarget\\b.*")) {
                Files.createDirectories(copy.getParent());
                Files.copy(source, copy);
            }
        }
    }

    /** Compiles against the API's jar and nothing else. */
    private static void build(String name, String type, String jar) throws URISyntaxException {
        Path api = Path.of(
                Plugin.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        String project = "examples/" + name;
        String source = project + "/src/main/java/org/example/" + name + "/" + type + ".java";
        String classes = project + "/target/classes";
        run("javac", "-Xlint:all,-classfile", "-Werror", "--class-path", api.toString(), "-d", classes, source);
        run("jar", "cf", jar, "-C", classes, ".", "-C", project + "/src/main/resources", ".");
    }

    private static void run(String tool, String... arguments) {
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said, true);
        int code = ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments);
        assertThat(code).as("%s: %s", tool, said).isZero();
    }
}
