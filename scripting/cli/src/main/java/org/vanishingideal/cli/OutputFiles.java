package org.vanishingideal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.InputException;
import org.vanishingideal.io.AtomicFiles;

/** Refuses, before any long work, an output file that cannot be written or that is one of the inputs. */
final class OutputFiles {
    private OutputFiles() {}

    static void check(String option, @Nullable Path output, @Nullable Path... inputs) {
        if (output == null) {
            return;
        }
        for (Path input : inputs) {
            if (input != null && isSame(output, input)) {
                throw new InputException(option + " would overwrite the input " + input + ". Name another file.");
            }
        }
        AtomicFiles.requireWritable(output);
    }

    /** Refuses two outputs of which the second would replace the first. */
    static void requireDistinct(String option, @Nullable Path output, String otherOption, @Nullable Path other) {
        if (output != null
                && other != null
                && (output.toAbsolutePath()
                                .normalize()
                                .equals(other.toAbsolutePath().normalize())
                        || isSame(output, other))) {
            throw new InputException(
                    option + " and " + otherOption + " both name " + output + ". Give each its own file.");
        }
    }

    private static boolean isSame(Path a, Path b) {
        try {
            return Files.isRegularFile(a) && Files.isRegularFile(b) && Files.isSameFile(a, b);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
