package org.vanishingideal.groovy.internal.laws;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vanishingideal.api.InputException;
import org.vanishingideal.groovy.internal.values.Values;
import org.vanishingideal.io.AtomicFiles;

/** The files that one word writes. None may be an input, or another of them. */
final class Outputs {
    private final List<Path> inputs;
    private final Map<String, Path> claimed = new LinkedHashMap<>();

    Outputs(Stream<Path> inputs) {
        this.inputs = inputs.toList();
    }

    /**
     * Returns the path of an output, or refuses it before any long work.
     *
     * @param what names it in a refusal, as in "the log"
     */
    Path claim(String what, Object file) {
        Path target = Values.path(file);
        AtomicFiles.requireWritable(target);
        for (Path input : inputs) {
            if (Files.exists(input) && isSame(input, target)) {
                throw new InputException(
                        "That would overwrite the input " + input + ". Name another file for " + what + ".");
            }
        }
        claimed.forEach((other, path) -> {
            if (isSame(path, target)) {
                throw new InputException(
                        "Both " + other + " and " + what + " would go to " + target + ". Give each its own file.");
            }
        });
        claimed.put(what, target);
        return target;
    }

    /** Writes a file whole or not at all, and returns the result of the work. */
    static <T> T write(Path file, Function<Writer, T> work) {
        List<T> result = new ArrayList<>();
        AtomicFiles.write(file, out -> {
            Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            result.add(work.apply(writer));
            writer.flush();
        });
        return result.get(0);
    }

    /** Two files that are yet to be made are the same if their names and their real folders are. */
    private static boolean isSame(Path a, Path b) {
        try {
            if (Files.exists(a) || Files.exists(b)) {
                return Files.isRegularFile(a) && Files.isRegularFile(b) && Files.isSameFile(a, b);
            }
            return Objects.equals(a.getFileName(), b.getFileName()) && Files.isSameFile(folder(a), folder(b));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path folder(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }
}
