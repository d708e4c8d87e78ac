package org.vanishingideal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vanishingideal.api.InputException;

class AtomicFilesTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeTheOldFile() throws IOException {
        file = Files.writeString(folder.resolve("result.txt"), "old");
    }

    private static void assumePosix() {
        assumeTrue(FileSystems.getDefault().supportedFileAttributeViews().contains("posix"));
    }

    @Test
    void keepsTheOldFileWholeUntilTheNewOneIs() {
        AtomicFiles.write(file, out -> {
            out.write(new byte[1 << 20]);
            out.close();
            assertThat(file).hasContent("old");
        });

        assertThat(file).hasSize(1 << 20);
        assertThat(folder.toFile().list()).containsExactly("result.txt");
    }

    @Test
    void leavesTheOldFileAndNoOtherWhenTheDiskFills() {
        assertThatThrownBy(() -> AtomicFiles.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("result.txt", "the disk is full");

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("result.txt");
    }

    @Test
    void keepsThePermissions() throws IOException {
        assumePosix();
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));

        AtomicFiles.writeString(file, "new");

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void writesThroughALink() throws IOException {
        assumePosix();
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);

        AtomicFiles.writeString(link, "new");

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
    }

    @Test
    void namesAMissingFolder() {
        assertThatThrownBy(() -> AtomicFiles.requireWritable(folder.resolve("absent/x")))
                .hasMessageContainingAll("absent", "does not exist");
    }

    @Test
    void refusesAFolder() {
        assertThatThrownBy(() -> AtomicFiles.writeString(folder, "new")).hasMessageContaining("it is a folder");
    }
}
