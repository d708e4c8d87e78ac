package org.vanishingideal.classifier;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vanishingideal.api.Notation;
import org.vanishingideal.api.Points;
import org.vanishingideal.io.ModelArchive;

/**
 * Predicts the class of a point: one-versus-rest logistic regression on the features of one basis for each class. A
 * {@link Trainer} makes it. It takes points in the user's units, matches their columns as {@link Points#matching} does,
 * and holds no training rows. Immutable and thread-safe.
 */
public final class Classifier {
    /** The {@link ModelArchive#kind() kind} of a model file that holds a classifier. */
    public static final String KIND = "classifier";

    private static final int BLOCK_ENTRIES = 1 << 22;

    private final FeatureMap features;
    private final LinearModel model;
    private final Training training;
    private final List<String> classes;

    Classifier(FeatureMap features, LinearModel model, Training training) {
        this.features = features;
        this.model = model;
        this.training = training;
        classes = List.copyOf(features.bases().keySet());
    }

    /**
     * Loads a classifier. It gives the same output as the saved one to the last bit, and needs none of its plugins.
     *
     * @throws org.vanishingideal.api.InputException if the file is damaged, in a newer format, or of another kind
     */
    public static Classifier load(Path file) {
        return from(ModelArchive.open(file));
    }

    /** Returns the classifier in a model file that is already open. */
    public static Classifier from(ModelArchive archive) {
        return ClassifierFormat.read(archive);
    }

    /** Saves this classifier. If that fails, a file that was there stays whole. */
    public void save(Path file) {
        ClassifierFormat.write(this).save(file);
    }

    /** Returns the labels that can be predicted. */
    public List<String> classes() {
        return classes;
    }

    /** Returns the columns that points must have. */
    public List<String> variables() {
        return features.variables();
    }

    /** Returns the features, and with them the basis of each class. */
    public FeatureMap features() {
        return features;
    }

    /** Returns how this classifier was made, with the settings that were chosen. */
    public Training training() {
        return training;
    }

    /** Returns the most probable label of each point. */
    public List<String> predict(Points points) {
        return Arrays.stream(probabilities(points)).map(this::label).toList();
    }

    /** Returns the most probable label of one point. */
    public String predict(double... point) {
        return predict(Points.of(variables(), point)).get(0);
    }

    /** Returns the probabilities: a row for each point, which sums to 1, and a column for each of {@link #classes()}. */
    public double[][] probabilities(Points points) {
        return BasisFeatures.inBlocks(
                points.matching(variables()),
                BLOCK_ENTRIES / Math.max(1, features.size()),
                block -> Arrays.stream(features.values(block))
                        .map(model::scores)
                        .map(LinearModel::probabilities)
                        .toArray(double[][]::new));
    }

    /** Returns the probability of each of {@link #classes()} at one point. */
    public double[] probabilities(double... point) {
        return probabilities(Points.of(variables(), point))[0];
    }

    /** Compares the predictions with the true labels. A label that is not among {@link #classes()} counts as wrong. */
    public Assessment assess(LabelledPoints rows) {
        Map<String, String> spellings =
                rows.classes().stream().collect(Collectors.toMap(label -> label, this::asTrained));
        LabelledPoints test = LabelledPoints.of(
                rows.points(), rows.labels().stream().map(spellings::get).toList());
        List<String> warnings = Stream.concat(training.warnings().stream(), Warnings.aboutTest(test, classes).stream())
                .toList();
        ConfusionMatrix confusion = ConfusionMatrix.of(test.labels(), predict(test.points()));
        return new Assessment(List.of(new Assessment.Run(training, features.size(), confusion)), warnings);
    }

    @Override
    public String toString() {
        return "Classifier of " + classes.size() + " classes by " + features + ", with epsilon "
                + Notation.number(training.epsilon()) + " and C " + Notation.number(training.cost());
    }

    /** One file may write the label {@code 1} as {@code 1.0}. */
    private String asTrained(String label) {
        return classes.contains(label)
                ? label
                : classes.stream()
                        .filter(known -> whole(known).equals(whole(label)))
                        .findFirst()
                        .orElse(label);
    }

    private static String whole(String label) {
        return label.replaceFirst("^(-?\\d+)[.,]0+$", "$1");
    }

    LinearModel model() {
        return model;
    }

    private String label(double[] probabilities) {
        return classes.get(LinearModel.winner(probabilities));
    }
}
