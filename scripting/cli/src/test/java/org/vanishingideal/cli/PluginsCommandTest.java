package org.vanishingideal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.Normalization;
import org.vanishingideal.spi.Plugin;
import org.vanishingideal.spi.WeightedNormalization;

class PluginsCommandTest {
    private static final String SERVICES = "META-INF/services/" + Plugin.class.getName();

    @TempDir
    Path folder;

    @Test
    void listsEachPluginUnderItsKindWithItsDefaults() {
        assertThat(Outcome.of("plugins").out())
                .containsSubsequence("algorithm", "sbc", "vca", "normalization", "truncated", "theta=0.9");
    }

    @Test
    void jsonHasTheSame() throws IOException {
        JsonNode plugins = new ObjectMapper()
                .readTree(Outcome.of("plugins", "--json").out())
                .get("plugins");
        assertThat(plugins)
                .filteredOn(plugin -> plugin.get("name").asText().equals("truncated"))
                .singleElement()
                .satisfies(
                        plugin -> assertThat(plugin.at("/parameters/0/default").asDouble())
                                .isEqualTo(0.9));
    }

    @Test
    void showsHowALawCallsEachFunctionOfAFamily() {
        assertThat(Outcome.of("plugins").out())
                .containsSubsequence("terms", "dates", "year(x), month(x), day(x)", "functions", "min(x, y, ...)")
                .containsSubsequence("groups", "sum(x), mean(x), count()", "neighbours", "prev(x)");
    }

    @Test
    void jsonGivesAFamilyItsFunctions() throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        JsonNode plugins =
                mapper.readTree(Outcome.of("plugins", "--json").out()).get("plugins");
        assertThat(plugins)
                .filteredOn(plugin -> plugin.has("functions"))
                .extracting(plugin ->
                        plugin.get("kind").asText() + " " + plugin.get("name").asText())
                .containsExactly("terms dates", "terms functions", "terms groups", "terms neighbours");
        assertThat(plugins.findValues("functions").get(3)).isEqualTo(mapper.readTree("""
                [{"name": "prev", "call": "prev(x)", "scope": "earlier rows"}]"""));
    }

    @Test
    void aTakenNameIsRefusedWithBothClasses() throws IOException {
        Outcome outcome = Outcome.of("plugins", "--plugins", jarListing(Namesake.class.getName()));
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("named 'gradient'", "GradientPlugin", "Namesake");
    }

    @Test
    void aMissingClassIsTracedToItsJar() throws IOException {
        Outcome outcome = Outcome.of("plugins", "--plugins", jarListing("org.example.Absent"));
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("extra.jar", "org.example.Absent");
    }

    @Test
    void aPluginThatItsJarDoesNotListIsNamed() throws IOException {
        String entry = Namesake.class.getName().replace('.', '/') + ".class";
        Outcome outcome = Outcome.of("plugins", "--plugins", jar(Map.of(entry, bytesOf(entry))));
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("extra.jar", "Namesake", SERVICES);
    }

    @Test
    void aLibraryIsAcceptedAndWithoutAnyPluginGetsANote() throws Exception {
        String entry = Plugin.class.getName().replace('.', '/') + ".class";
        Outcome outcome = Outcome.launched("-Xshare:auto", "plugins", "--plugins", jar(Map.of(entry, bytesOf(entry))));
        assertThat(outcome.code()).isZero();
        assertThat(outcome.err().lines())
                .singleElement()
                .asString()
                .startsWith("note: There is no plugin in")
                .contains("extra.jar", SERVICES);
    }

    @ParameterizedTest
    @CsvSource({"99.0, needs Vanish 99.0", "0.100.1, needs Vanish 0.100.1", "soon, Write a version", "0.1, Absent"})
    void aJarForANewerVanishIsRefusedBeforeItsClassesLoad(String version, String message) throws IOException {
        byte[] manifest = ("Manifest-Version: 1.0\nRequires-Vanish: " + version + "\n").getBytes(UTF_8);
        String jar = jar(Map.of(JarFile.MANIFEST_NAME, manifest, SERVICES, "org.example.Absent".getBytes(UTF_8)));
        Outcome outcome = Outcome.of("plugins", "--plugins", jar);
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("extra.jar", message);
    }

    @Test
    void aPluginThatMissesAPieceOfVanishIsTakenToBeNewer() throws IOException {
        Outcome outcome = Outcome.of("plugins", "--plugins", jarListing(Newer.class.getName()));
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("extra.jar", "built for a newer Vanish");
    }

    private static byte[] bytesOf(String resource) throws IOException {
        try (InputStream bytes = PluginsCommandTest.class.getResourceAsStream("/" + resource)) {
            return bytes.readAllBytes();
        }
    }

    private String jarListing(String className) throws IOException {
        return jar(Map.of(SERVICES, className.getBytes(UTF_8)));
    }

    private String jar(Map<String, byte[]> files) throws IOException {
        Path jar = folder.resolve("extra.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.putNextEntry(new JarEntry(file.getKey()));
                out.write(file.getValue());
            }
        }
        return jar.toString();
    }

    /** Fails as a class does that calls a method which this version lacks. */
    public static final class Newer extends Namesake {
        public Newer() {
            throw new NoSuchMethodError("'void org.vanishingideal.spi.Parameter.later()'");
        }
    }

    public static class Namesake implements Plugin<Normalization> {
        @Override
        public Class<Normalization> kind() {
            return Normalization.class;
        }

        @Override
        public String name() {
            return "gradient";
        }

        @Override
        public Normalization create(Arguments arguments) {
            return (WeightedNormalization) (exponents, degree) -> 1;
        }
    }
}
