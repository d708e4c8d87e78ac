package org.vanishingideal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportOptionTest {
    private static final String CIRCLE = "../../examples/data/circle.csv";
    private static final String IRIS = "../../examples/data/iris.csv";
    private static final String CLASSIFY = "classify " + IRIS + " --label class --epsilon 0.5 --cost 1";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "fit " + CIRCLE + " --epsilon 0.5, circle.csv, vanishing polynomial",
        "discover " + CIRCLE + ", circle.csv, x^2 + y^2 - 1 = 0",
        CLASSIFY + ", iris.csv, error on 60 test rows",
        CLASSIFY + " --test " + IRIS + ", iris.csv, error on 150 test rows"
    })
    void eachCommandWritesAPageBesideItsOutput(String command, String title, String content) {
        Path page = folder.resolve("page.html");

        assertThat(vanish(command, page)).isZero();

        assertThat(page).content(UTF_8).contains("<h1>" + title + "</h1>", content);
        assertThat(out.toString()).isNotEmpty().doesNotContain("<html");
    }

    @Test
    void aTableIsNeverOverwrittenWithAPage() throws IOException {
        Path table = Files.writeString(folder.resolve("data.csv"), "x\n1\n");

        assertThat(vanish("discover " + CIRCLE, table)).isEqualTo(2);

        assertThat(err.toString()).contains("must end in .html");
        assertThat(table).hasContent("x\n1\n");
    }

    @Test
    void aMissingFolderIsReportedBeforeTheWork() {
        assertThat(vanish("discover " + CIRCLE, folder.resolve("missing/page.html")))
                .isEqualTo(2);

        assertThat(err.toString()).contains("missing");
        assertThat(out.toString()).isEmpty();
    }

    private int vanish(String command, Path page) {
        String[] args = Stream.concat(Stream.of(command.split(" ")), Stream.of("--report", page.toString()))
                .toArray(String[]::new);
        return Main.run(args, new PrintWriter(out), new PrintWriter(err));
    }
}
