package org.vanishingideal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.InputException;
import org.vanishingideal.io.Models;
import org.vanishingideal.spark.internal.FitJob;
import picocli.CommandLine;

class FitJobTest {
    @TempDir
    Path folder;

    @BeforeAll
    static void startSpark() {
        Fixtures.spark();
    }

    @Test
    void fitsTheNumericColumnsOfACsvFileAndSavesTheModel() throws IOException {
        Path data = Files.writeString(folder.resolve("line.csv"), "name,x.1,y\na,0,1\nb,1,3\nc,,4\nd,2,5\n");

        run(data.toString(), "--epsilon=1e-6", "--max-degree=1", "--drop-missing", "--save=" + folder + "/model");
        Basis basis = Models.load(folder.resolve("model/basis.vanish"));

        assertThat(basis.variables()).containsExactly("x.1", "y");
        assertThat(basis.values(10, 21)).containsExactly(new double[] {0}, within(1e-9));
    }

    @Test
    void refusesAnExistingFolderBeforeTheFit() {
        assertThatThrownBy(() -> run("unread.csv", "--save=" + folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("already exists");
    }

    private static void run(String... args) throws IOException {
        CommandLine.populateCommand(new FitJob(), args).call();
    }
}
