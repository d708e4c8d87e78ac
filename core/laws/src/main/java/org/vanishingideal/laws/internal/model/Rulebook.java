package org.vanishingideal.laws.internal.model;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.ColumnSummary;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Provenance;
import org.vanishingideal.api.Stop;
import org.vanishingideal.io.AtomicFiles;
import org.vanishingideal.io.ModelArchive;
import org.vanishingideal.io.Models;
import org.vanishingideal.laws.internal.algebra.Polynomials;
import org.vanishingideal.laws.internal.algebra.Sparse;
import org.vanishingideal.laws.internal.syntax.ColumnNote;
import org.vanishingideal.laws.internal.syntax.Law;
import org.vanishingideal.laws.internal.syntax.LawFile;
import org.vanishingideal.laws.internal.syntax.Line;
import org.vanishingideal.laws.internal.syntax.Origin;
import org.vanishingideal.laws.internal.syntax.Vocabulary;
import org.vanishingideal.linalg.internal.Vectors;

/**
 * Laws as they are kept: their file, and the basis that they came with, if any. A saved basis holds the file among its
 * settings, so that text and model say the same and the model's format stays as it is. Immutable.
 */
public record Rulebook(LawFile file, @Nullable Basis origin) {
    /** The setting with the text of the file, and that with the numbers of the lines that hold loose trends. */
    private static final String TEXT = "laws.text";

    private static final String TRENDS = "laws.trends";

    /** Returns the laws of a basis: those of its file, or else those that its settings or its extents give. */
    public static Rulebook of(Basis basis, Vocabulary vocabulary) {
        String text = basis.settings().get(TEXT);
        if (text == null) {
            return new Rulebook(
                    LawSettings.areIn(basis) ? LawSettings.read(basis, vocabulary) : Unmeasured.read(basis, vocabulary),
                    basis);
        }
        List<String> trends = List.of(basis.settings().getOrDefault(TRENDS, "").split(" ", -1));
        List<Line> lines = new ArrayList<>();
        for (Line line : LawFile.parse(text, "the model's laws", vocabulary).lines()) {
            Law trend = trends.contains(Integer.toString(line.origin().number()))
                    ? Line.parse(new Origin("", 0, line.text().replaceFirst("#", "")), vocabulary)
                            .law()
                    : null;
            lines.add(trend == null ? line : Line.ofTrend(trend));
        }
        return new Rulebook(new LawFile(lines), basis);
    }

    /**
     * Opens a text or a model, whatever the file is called.
     *
     * @throws InputException if it cannot be read, or holds something else
     */
    public static Rulebook load(Path path, Vocabulary vocabulary) {
        byte[] bytes = start(path, LawFile.MOST_BYTES + 1);
        if (!isModel(bytes)) {
            return new Rulebook(LawFile.parse(bytes, path.toString(), vocabulary), null);
        }
        ModelArchive archive = ModelArchive.open(path);
        if (!archive.kind().equals(Models.BASIS)) {
            throw new InputException(
                    path + " holds a " + archive.kind() + ", not laws. Discover a table's laws, and save those.");
        }
        return of(archive.basis(Models.BASIS), vocabulary);
    }

    /** A model is a zip archive. */
    private static boolean isModel(byte[] start) {
        return start.length >= 3 && start[0] == 'P' && start[1] == 'K' && start[2] < '\t';
    }

    private static byte[] start(Path path, int bytes) {
        if (Files.isDirectory(path)) {
            throw new InputException("Cannot read " + path + ": it is a folder. Name a file in it.");
        }
        try (InputStream in = Files.newInputStream(path)) {
            return in.readNBytes(bytes);
        } catch (NoSuchFileException e) {
            throw new InputException("Cannot read " + path + ": there is no such file. Check its name and folder.", e);
        } catch (IOException e) {
            throw new InputException("Cannot read " + path + ": " + e.getMessage() + ". Check its permissions.", e);
        }
    }

    /** Returns the settings with which a basis holds a file. */
    public static Map<String, String> settings(LawFile file) {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put(TEXT, file.toString());
        settings.put(
                TRENDS,
                IntStream.range(0, file.lines().size())
                        .filter(k -> file.lines().get(k).trend() != null)
                        .mapToObj(k -> Integer.toString(k + 1))
                        .collect(Collectors.joining(" ")));
        return settings;
    }

    /**
     * Saves the laws: as text if the name ends in {@code .laws} or {@code .txt}, or if no basis can hold them.
     *
     * @throws InputException if there is no law, and the file holds some
     */
    public void save(Path path, Vocabulary vocabulary) {
        if (file.laws().isEmpty() && holdsLaws(path, vocabulary)) {
            throw new InputException(
                    "There is no law to save, so " + path + " stays as it is. To replace it, remove it first.");
        }
        Optional<Basis> basis =
                path.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(laws|txt)") ? Optional.empty() : basis();
        if (basis.isPresent()) {
            Models.save(basis.get(), path);
            return;
        }
        String text = file.toString();
        if (text.getBytes(StandardCharsets.UTF_8).length > LawFile.MOST_BYTES) {
            throw new InputException(
                    "These laws are too long for a text. Save them as a model, under a name that ends in .vanish.");
        }
        AtomicFiles.writeString(path, text);
    }

    /** A file with a slip in it may be somebody's work too. */
    private static boolean holdsLaws(Path path, Vocabulary vocabulary) {
        try {
            return Files.isRegularFile(path)
                    && !load(path, vocabulary).file.laws().isEmpty();
        } catch (InputException e) {
            return true;
        }
    }

    /** Returns the columns that the laws or the trends use, in the order of the basis if there is one. */
    public List<String> variables() {
        return origin == null ? file.withTrends().columns() : origin.variables();
    }

    /** Returns the basis that they came with; or else that of the laws which are polynomials, if any is. */
    public Optional<Basis> basis() {
        if (origin != null) {
            return Optional.of(origin);
        }
        List<String> names = variables();
        List<Sparse> equations = file.withTrends().laws().stream()
                .flatMap(law -> Polynomials.of(law, names).stream())
                .sorted(Comparator.comparingInt(Sparse::degree))
                .toList();
        if (equations.isEmpty()) {
            return Optional.empty();
        }
        int[] used = Sparse.columnsOf(equations);
        Provenance none = new Provenance(
                summary(Arrays.stream(used).mapToObj(names::get).toList()),
                0,
                Stop.COMPLETE,
                settings(file),
                List.of());
        return Optional.of(new ExplicitBasis(names, used, equations, new double[equations.size()], term -> 1)
                .build(none, Vanish.pipeline().backend()));
    }

    /** A distance needs the columns' sizes. Cells are taken to be even over their noted range, or else from -1 to 1. */
    private ColumnSummary summary(List<String> columns) {
        Map<String, ColumnNote> notes = file.notes();
        List<ColumnNote.Range> ranges = columns.stream()
                .map(name -> Optional.ofNullable(notes.get(name))
                        .flatMap(ColumnNote::range)
                        .orElse(new ColumnNote.Range(BigDecimal.ONE.negate(), BigDecimal.ONE)))
                .toList();
        double[] least =
                ranges.stream().mapToDouble(range -> range.from().doubleValue()).toArray();
        double[] greatest =
                ranges.stream().mapToDouble(range -> range.to().doubleValue()).toArray();
        return ColumnSummary.of(
                1,
                least,
                greatest,
                Vectors.of(least.length, j -> (least[j] + greatest[j]) / 2),
                Vectors.of(least.length, j -> (greatest[j] - least[j]) / Math.sqrt(12)));
    }
}
