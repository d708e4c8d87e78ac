package org.vanishingideal.spark.internal;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.monotonically_increasing_id;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.InputException;
import org.vanishingideal.laws.internal.model.Rulebook;
import org.vanishingideal.laws.internal.syntax.LawFile;
import org.vanishingideal.laws.internal.syntax.Vocabulary;

/** The files that a job is given, on any file system that the session reaches. */
final class JobFiles {
    private JobFiles() {}

    /** Refuses the folder of a flag, if it is given and exists. */
    static void requireNew(String flag, @Nullable String folder, SparkSession spark) throws IOException {
        if (folder != null && fileSystem(new Path(folder), spark).exists(new Path(folder))) {
            throw new InputException("'" + folder + "' already exists. Give " + flag + " a new folder.");
        }
    }

    /** Opens a text of laws, or a model. */
    static LawFile laws(String name, SparkSession spark) {
        Vocabulary vocabulary = Vocabulary.of(List.of());
        Path path = new Path(name);
        try (InputStream in = fileSystem(path, spark).open(path)) {
            byte[] start = in.readNBytes(LawFile.MOST_BYTES + 1);
            boolean zip = start.length > 2 && start[0] == 'P' && start[1] == 'K' && start[2] < '\t';
            return zip ? model(name, start, in, vocabulary) : LawFile.parse(start, name, vocabulary);
        } catch (FileNotFoundException e) {
            throw new InputException("Cannot read " + name + ": there is no such file. Check its name and folder.", e);
        } catch (IOException e) {
            throw new InputException(
                    "Cannot read " + name + ": " + e.getMessage() + ". Check its name and permissions.", e);
        }
    }

    /** A zip is read by seeking, so it goes to the driver's disk. */
    private static LawFile model(String name, byte[] start, InputStream rest, Vocabulary vocabulary)
            throws IOException {
        java.nio.file.Path copy = Files.createTempFile("vanish-", ".vanish");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                out.write(start);
                rest.transferTo(out);
            }
            return Rulebook.load(copy, vocabulary).file();
        } catch (InputException e) {
            throw new InputException(String.valueOf(e.getMessage()).replace(copy.toString(), name), e);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    /**
     * Opens a table: as lines if it {@link TextPieces#isText is text}, and else as Parquet.
     *
     * @param ordered whether several files must come in the order of their names, which takes a sort. Spark by itself
     *     starts with the largest
     */
    static Dataset<Row> table(String path, boolean ordered, SparkSession spark) {
        Dataset<Row> table;
        try {
            table = TextPieces.isText(path)
                    ? spark.read().text(path)
                    : spark.read().parquet(path);
        } catch (Exception e) { // Scala throws its checked exceptions undeclared
            String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw new InputException(
                    "Cannot read " + path + ": " + cause + " Name Parquet, or text with .csv or .tsv in its name.", e);
        }
        if (!ordered || table.inputFiles().length < 2) {
            return table;
        }
        String[] order = {"vanish_file", "vanish_block", "vanish_row"};
        return table.select(
                        col("*"),
                        col("_metadata.file_path").as(order[0]),
                        col("_metadata.file_block_start").as(order[1]),
                        monotonically_increasing_id().as(order[2]))
                .sort(order[0], order[1], order[2])
                .drop(order);
    }

    private static FileSystem fileSystem(Path path, SparkSession spark) throws IOException {
        return path.getFileSystem(spark.sessionState().newHadoopConf());
    }
}
