package org.vanishingideal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vanishingideal.spi.Arguments;
import org.vanishingideal.spi.Normalization;
import org.vanishingideal.spi.Plugin;
import org.vanishingideal.spi.WeightedNormalization;

class PluginsCommandTest {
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

    private String jarListing(String className) throws IOException {
        Path jar = folder.resolve("extra.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("META-INF/services/" + Plugin.class.getName()));
            out.write(className.getBytes(UTF_8));
        }
        return jar.toString();
    }

    public static final class Namesake implements Plugin<Normalization> {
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
