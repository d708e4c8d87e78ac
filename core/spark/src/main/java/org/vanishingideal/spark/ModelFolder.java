package org.vanishingideal.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWriter;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.SparkSession;
import org.vanishingideal.api.Basis;
import org.vanishingideal.io.Models;
import scala.Option;

/** A saved model, on any file system that Hadoop reaches: Spark's metadata, and beside it an ordinary model file. */
final class ModelFolder {
    private static final String BASIS = "basis.vanish";

    private ModelFolder() {}

    private static void save(Basis basis, Path file, SparkSession spark) {
        try (LocalCopy local = new LocalCopy()) {
            Models.save(basis, local.path);
            try (var out = fileSystem(file, spark).create(file)) {
                Files.copy(local.path, out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file, e);
        }
    }

    private static Basis load(Path file, SparkSession spark) {
        try (LocalCopy local = new LocalCopy();
                var in = fileSystem(file, spark).open(file)) {
            Files.copy(in, local.path);
            return Models.load(local.path);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + file, e);
        }
    }

    private static FileSystem fileSystem(Path file, SparkSession spark) throws IOException {
        return file.getFileSystem(spark.sparkContext().hadoopConfiguration());
    }

    static final class Writer extends MLWriter {
        private final VanishingIdealModel model;

        Writer(VanishingIdealModel model) {
            this.model = model;
        }

        @Override
        public void saveImpl(String folder) {
            DefaultParamsWriter.saveMetadata(model, folder, sparkSession());
            ModelFolder.save(model.basis(), new Path(folder, BASIS), sparkSession());
        }
    }

    static final class Reader extends MLReader<VanishingIdealModel> {
        @Override
        public VanishingIdealModel load(String folder) {
            DefaultParamsReader.Metadata metadata =
                    DefaultParamsReader.loadMetadata(folder, sparkSession(), VanishingIdealModel.class.getName());
            Basis basis = ModelFolder.load(new Path(folder, BASIS), sparkSession());
            VanishingIdealModel model = new VanishingIdealModel(metadata.uid(), PortableBasis.of(basis));
            metadata.getAndSetParams(model, Option.empty());
            return model;
        }
    }

    /** The model file on the driver's disk, since a zip is read by seeking. */
    private static final class LocalCopy implements AutoCloseable {
        private final java.nio.file.Path path;

        LocalCopy() throws IOException {
            path = Files.createTempDirectory("vanish-").resolve(BASIS);
        }

        @Override
        public void close() throws IOException {
            Files.deleteIfExists(path);
            Files.delete(path.getParent());
        }
    }
}
