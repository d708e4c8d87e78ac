package org.vanishingideal.io;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The settings of a {@link TableReader}, which changes only fresh copies. Null means: find it from the content. */
final class ReadOptions {
    List<String> columns = List.of();
    List<String> variables = List.of();
    List<String> ignored = List.of();
    List<String> kept = List.of();

    @Nullable
    String label;

    boolean dropMissing;

    @Nullable
    Character separator;

    @Nullable
    Character decimal;

    @Nullable
    Charset encoding;

    @Nullable
    Boolean header;

    int skip;

    @Nullable
    String sheet;

    long memoryLimit = Limits.rowsInMemory();
    Consumer<ReadProgress> progress = progress -> {};

    ReadOptions copy() {
        ReadOptions copy = new ReadOptions();
        copy.columns = columns;
        copy.variables = variables;
        copy.ignored = ignored;
        copy.kept = kept;
        copy.label = label;
        copy.dropMissing = dropMissing;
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
