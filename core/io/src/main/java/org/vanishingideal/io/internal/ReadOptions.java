package org.vanishingideal.io.internal;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings of a {@code TableReader}, which changes only fresh copies. Null means: find it from the content. */
public final class ReadOptions {
    public List<String> columns = List.of();
    public List<String> variables = List.of();
    public List<String> ignored = List.of();
    public List<String> kept = List.of();

    @Nullable
    public String label;

    public boolean dropMissing;
    public boolean skipHidden;
    public List<String> missing = List.of();
    public boolean gaps;
    public boolean lenient;
    public Wording wording = Wording.JAVA;
    public boolean optionalVariables;
    public boolean keepCells;

    /** Whether {@link #variables} were given, though there may be none. */
    public boolean variablesGiven;

    /** Whether the variables are read as the typed columns of frames, and any of them may be absent. */
    public boolean framed;

    /** The variables of a frame that are not searched for numbers or dates. */
    public List<String> textual = List.of();

    /** Whether every column of text is a category. */
    public boolean categories;

    @Nullable
    public List<String> namedCategories;

    @Nullable
    public Character separator;

    @Nullable
    public Character decimal;

    @Nullable
    public Charset encoding;

    @Nullable
    public Boolean header;

    public int skip;

    @Nullable
    public String sheet;

    public long memoryLimit = Limits.rowsInMemory();

    /** Takes the rows that are read, and the fraction of the file. */
    public BiConsumer<Long, Double> progress = (rows, fraction) -> {};

    /** Returns the columns that the user has named for any purpose. */
    public List<String> namedColumns() {
        return Stream.of(columns, variables, ignored, kept, label == null ? List.<String>of() : List.of(label))
                .flatMap(List::stream)
                .toList();
    }

    /** Tells whether a model says which columns are numbers. One of categories alone says that none is. */
    public boolean forModel() {
        return framed || !variables.isEmpty() || (variablesGiven && namedCategories != null);
    }

    /** Tells whether a stray word among numbers is passed as a missing value is. */
    public boolean toleratesWords() {
        return lenient && (gaps || dropMissing);
    }

    public ReadOptions copy() {
        ReadOptions copy = new ReadOptions();
        copy.columns = columns;
        copy.variables = variables;
        copy.ignored = ignored;
        copy.kept = kept;
        copy.label = label;
        copy.dropMissing = dropMissing;
        copy.skipHidden = skipHidden;
        copy.missing = missing;
        copy.gaps = gaps;
        copy.lenient = lenient;
        copy.wording = wording;
        copy.optionalVariables = optionalVariables;
        copy.keepCells = keepCells;
        copy.framed = framed;
        copy.textual = textual;
        copy.variablesGiven = variablesGiven;
        copy.categories = categories;
        copy.namedCategories = namedCategories;
        copy.separator = separator;
        copy.decimal = decimal;
        copy.encoding = encoding;
        copy.header = header;
        copy.skip = skip;
        copy.sheet = sheet;
        copy.memoryLimit = memoryLimit;
        copy.progress = progress;
        return copy;
    }
}
