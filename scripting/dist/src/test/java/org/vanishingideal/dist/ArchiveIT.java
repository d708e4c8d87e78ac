package org.vanishingideal.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unpacks the archive outside the checkout, under a path with spaces, and runs it from another folder. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class ArchiveIT {
    private static final String VERSION = System.getProperty("vanish.version");
    private static final String NAME = "vanish-" + VERSION;

    /** The place that docs/install.md gives. */
    private static final String ARCHIVES = "../../dist/target/";

    private static Path home;
    private static Path work;
    private static String launcher;

    private record Result(int code, String out, String err) {}

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        work = Files.createDirectory(folder.resolve("my work"));
        Path programs = Files.createDirectory(folder.resolve("my programs"));
        String archive = Path.of(ARCHIVES, NAME + ".tar.gz").toAbsolutePath().toString();
        assertThat(run("tar", "-xzf", archive, "-C", programs.toString()).code())
                .isZero();
        home = programs.resolve(NAME);
        launcher = home.resolve("bin/vanish").toString();
        Files.copy(home.resolve("examples/data/circle.csv"), work.resolve("my circle.csv"));
    }

    @Test
    void runsThroughAChainOfSymbolicLinks() throws Exception {
        Path links = Files.createDirectory(work.resolve("links"));
        Path relative = Files.createSymbolicLink(links.resolve("first"), links.relativize(Path.of(launcher)));
        Files.createSymbolicLink(work.resolve("vanish"), relative);

        assertThat(run("./vanish", "--version")).isEqualTo(new Result(0, "vanish " + VERSION + "\n", ""));
    }

    @Test
    void readsAndWritesFilesOfTheWorkingDirectory() throws Exception {
        Result result = run(launcher, "discover", "my circle.csv", "--report", "my circle.html");

        assertThat(result.out()).startsWith("x^2 + y^2 - 1 = 0");
        assertThat(work.resolve("my circle.html")).content(UTF_8).contains("<h1>my circle.csv</h1>");
    }

    @Test
    void aScriptSavesAPictureThoughTheDisplayIsUnusable() throws Exception {
        Files.writeString(work.resolve("plot.groovy"), "Plot.of('Squares').line('', 1..3, [1, 4, 9]).save('plot.png')");

        Result result = run(Map.of("DISPLAY", "none"), launcher, "run", "plot.groovy");

        assertThat(result).isEqualTo(new Result(0, "", ""));
        assertThat(Files.readAllBytes(work.resolve("plot.png"))).startsWith(0x89, 'P', 'N', 'G');
    }

    /** The shell spells the name, since this JVM's own locale may not be able to. */
    @ParameterizedTest
    @ValueSource(strings = {"C", "xx_XX.UTF-8"})
    void opensAFileWithUmlautsUnderAnAsciiOrMissingLocale(String locale) throws Exception {
        Result result = withUmlauts(locale, launcher);

        assertThat(result.code()).as(result.err()).isZero();
        assertThat(result.out()).contains("x^2");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutTheLauncherAnAsciiLocaleIsNamedAsTheCause() throws Exception {
        Result result =
                withUmlauts("C", System.getProperty("java.home") + "/bin/java", "-jar", home + "/lib/vanish.jar");

        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains("LC_ALL=C.UTF-8");
    }

    @Test
    void holdsEveryExampleThatItsDocsName() throws IOException {
        Pattern example = Pattern.compile("examples/[\\w/.-]*\\w");
        List<String> named = new ArrayList<>();
        try (Stream<Path> docs = Files.list(home.resolve("docs"))) {
            for (Path page : Stream.concat(docs, Stream.of(home.resolve("README.md")))
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                example.matcher(Files.readString(page)).results().forEach(match -> named.add(match.group()));
            }
        }

        assertThat(named)
                .contains("examples/bombieri", "examples/business")
                .filteredOn(name -> !name.contains("/target"))
                .allSatisfy(name -> assertThat(home.resolve(name)).exists());
        assertThat(home.resolve("examples/bombieri/target")).doesNotExist();
    }

    @Test
    void passesEachWordOfJavaOptsToJava() throws Exception {
        Result result = run(Map.of("JAVA_OPTS", "-Xmx64m -XX:+PrintCommandLineFlags"), launcher, "--version");

        assertThat(result.out()).contains("-XX:MaxHeapSize=" + (64 << 20));
    }

    @Test
    void passesOnTheExitCode() throws Exception {
        Result result = run(launcher, "discover", "missing.csv");

        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains("missing.csv");
    }

    @Test
    void saysSoWhenThereIsNoJava() throws Exception {
        Result result = run(Map.of("JAVA_HOME", work.toString()), launcher, "--version");

        assertThat(result.code()).isEqualTo(1);
        assertThat(result.err()).contains("needs Java 17");
    }

    @Test
    void bashCompletesCommandsAndOptions() throws Exception {
        assumeTrue(run("sh", "-c", "command -v bash").code() == 0, "Bash is not installed");
        String script = """
                source "$1"
                try() {
                  COMP_LINE="$*" COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
                  _complete_vanish
                  echo "${COMPREPLY[@]}"
                }
                try vanish disc
                try vanish fit --rep
                """;

        Result result = run(
                "bash",
                "-c",
                script,
                "bash",
                home.resolve("completion/vanish.bash").toString());

        assertThat(result.out().lines().map(String::strip)).containsExactly("discover", "--report");
    }

    @Test
    void theZipHasTheWindowsLauncherAndNoSpark() throws IOException {
        try (ZipFile zip = new ZipFile(ARCHIVES + NAME + ".zip")) {
            byte[] script =
                    zip.getInputStream(zip.getEntry(NAME + "/bin/vanish.cmd")).readAllBytes();

            assertThat(new String(script, UTF_8)).contains("lib\\vanish.jar\" %*\r\n");
            assertThat(zip.stream().map(ZipEntry::getName).filter(name -> name.contains("/lib/")))
                    .contains(NAME + "/lib/vanish.jar")
                    .noneMatch(name -> name.contains("spark"));
        }
    }

    private static Result withUmlauts(String locale, String... vanish) throws Exception {
        String script = """
                name=$(printf 'gr\\303\\266\\303\\237e.csv')
                trap 'rm "$name"' EXIT
                cp 'my circle.csv' "$name"
                "$@" fit "$name" --epsilon 1 --max-degree 2
                """;
        return run(
                Map.of("LC_ALL", locale),
                Stream.concat(Stream.of("sh", "-c", script, "sh"), Stream.of(vanish))
                        .toArray(String[]::new));
    }

    private static Result run(String... command) throws Exception {
        return run(Map.of(), command);
    }

    private static Result run(Map<String, String> environment, String... command) throws Exception {
        Path out = work.resolveSibling("out.txt");
        Path err = work.resolveSibling("err.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.contains("JAVA_") || name.startsWith("VANISH_"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES))
                    .as("the command ends")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
