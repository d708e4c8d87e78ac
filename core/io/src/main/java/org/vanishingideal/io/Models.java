package org.vanishingideal.io;

import java.nio.file.Path;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.InputException;
import org.vanishingideal.linalg.EigenBackend;

/**
 * Saves and loads a basis. A loaded basis gives the same output to the last bit, and needs none of the plugins that
 * made it. Models of other kinds are stored through a {@link ModelArchive}.
 */
public final class Models {
    /** The {@link ModelArchive#kind() kind} of a file that holds one basis, and the name of the basis in it. */
    public static final String BASIS = "basis";

    private Models() {}

    /**
     * Saves a basis. If that fails, a file that was there stays whole.
     *
     * @throws InputException if the file cannot be written
     */
    public static void save(Basis basis, Path file) {
        ModelArchive.of(BASIS).withBasis(BASIS, basis).save(file);
    }

    /**
     * Loads a basis, on the backend that it was fitted with, or on the default one if that is not installed.
     *
     * @throws InputException if the file is damaged, in a newer format, of another kind, or too large for the heap
     */
    public static Basis load(Path file) {
        return ModelArchive.open(file).requireKind(BASIS).basis(BASIS);
    }

    /** As {@link #load(Path)}, on the given backend. Another backend than that of the fit may round differently. */
    public static Basis load(Path file, EigenBackend backend) {
        return ModelArchive.open(file, backend).requireKind(BASIS).basis(BASIS);
    }
}
