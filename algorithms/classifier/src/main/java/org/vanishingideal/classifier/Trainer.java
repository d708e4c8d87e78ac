package org.vanishingideal.classifier;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.vanishingideal.Pipeline;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Notation;

/**
 * Makes classifiers. Scaling, epsilon and LIBLINEAR's {@code C} are learned from the training rows alone. The same rows
 * and seed give the same classifier, with any number of threads.
 *
 * <pre>{@code
 * Trainer trainer = Trainer.of(Vanish.pipeline().algorithm("vca")).seed(7);
 * System.out.println(trainer.assess(data, 10));
 * Classifier classifier = trainer.train(data);
 * }</pre>
 *
 * <p>Immutable and thread-safe: every setting returns a new trainer.
 */
public final class Trainer {
    private static final double TRAINING_SHARE = 0.6;

    private final Setup setup;

    private Trainer(Setup setup) {
        this.setup = setup;
    }

    /** Returns the trainer with nothing to tune: the default pipeline under {@link Protocol#DEFAULT}, with seed 0. */
    public static Trainer standard() {
        return of(Vanish.pipeline());
    }

    /** Returns a trainer that fits each class with the given pipeline. The protocol replaces its scaling and epsilon. */
    public static Trainer of(Pipeline pipeline) {
        return new Trainer(new Setup(pipeline, Protocol.DEFAULT, 0, null, null, share -> {}));
    }

    /** Sets the protocol. */
    public Trainer protocol(Protocol protocol) {
        return new Trainer(
                new Setup(setup.pipeline(), protocol, setup.seed(), setup.epsilon(), setup.cost(), setup.progress()));
    }

    /** Sets the protocol by its name, {@code default} or {@code paper}. */
    public Trainer protocol(String name) {
        return protocol(Protocol.of(name));
    }

    /** Sets the seed of the splits and folds. */
    public Trainer seed(long seed) {
        return new Trainer(
                new Setup(setup.pipeline(), setup.protocol(), seed, setup.epsilon(), setup.cost(), setup.progress()));
    }

    /** Fixes {@link Training#epsilon() epsilon} instead of searching for it. It applies to the scaled points. */
    public Trainer epsilon(double epsilon) {
        requirePositive("epsilon", epsilon);
        return new Trainer(
                new Setup(setup.pipeline(), setup.protocol(), setup.seed(), epsilon, setup.cost(), setup.progress()));
    }

    /** Fixes LIBLINEAR's {@code C} instead of searching for it. */
    public Trainer cost(double cost) {
        requirePositive("cost", cost);
        return new Trainer(
                new Setup(setup.pipeline(), setup.protocol(), setup.seed(), setup.epsilon(), cost, setup.progress()));
    }

    /** Reports the share of the work that is done, from 0 to 1. The listener may be called from any thread. */
    public Trainer onProgress(DoubleConsumer listener) {
        return new Trainer(
                new Setup(setup.pipeline(), setup.protocol(), setup.seed(), setup.epsilon(), setup.cost(), listener));
    }

    private static void requirePositive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InputException("A classifier's " + name + " must be a finite number above 0, but is "
                    + Notation.number(value) + ". Leave it out to have it chosen.");
        }
    }

    /**
     * Learns a classifier from all the given rows.
     *
     * @throws InputException if there is one class, most rows have a class of their own, or no column varies
     */
    public Classifier train(LabelledPoints data) {
        return alone(() -> {
            Choice choice = search(data);
            FeatureMap features = choice.features().map();
            Training training = new Training(
                    setup.protocol(),
                    setup.seed(),
                    data.size(),
                    choice.epsilon(),
                    choice.validation().cost(),
                    setup.plugins(),
                    Warnings.aboutTraining(data));
            return new Classifier(features, regress(choice, data), training);
        });
    }

    /** Returns the features that {@link #train} would use, for another learner. */
    public TrainingFeatures features(LabelledPoints data) {
        return alone(() -> search(data).features());
    }

    /** Trains on a random 60% of each class and tests on the rest, {@code repeats} times. */
    public Assessment assess(LabelledPoints data, int repeats) {
        if (repeats < 1) {
            throw new InputException("The number of repeats must be at least 1, but is " + repeats + ".");
        }
        requireClasses(data);
        Random seeds = new Random(setup.seed());
        List<Assessment> runs = new ArrayList<>();
        while (runs.size() < repeats) {
            int finished = runs.size();
            LabelledPoints.Split split = data.split(TRAINING_SHARE, seeds.nextLong());
            Trainer trainer = onProgress(share -> setup.progress().accept((finished + share) / repeats));
            runs.add(trainer.train(split.training()).assess(split.test()));
        }
        return Assessment.ofAll(runs);
    }

    private Choice search(LabelledPoints data) {
        requireClasses(data);
        return switch (setup.protocol()) {
            case DEFAULT -> new DefaultSearch(setup, data).run();
            case PAPER -> new PaperSearch(setup, data).run();
        };
    }

    private LinearModel regress(Choice choice, LabelledPoints data) {
        boolean standardize = choice.features().map().isPooled();
        Regression regression =
                new Regression(choice.features().values(), data.targets(), standardize, setup.backend());
        List<LinearModel> models =
                choice.costs().stream().map(regression::solve).toList();
        return models.get(models.size() - 1).times(choice.validation().sharpness());
    }

    /** The classes keep the cores busy. A backend's own threads would also make the rounding depend on their number. */
    private <T> T alone(Supplier<T> work) {
        List<T> result = new ArrayList<>();
        setup.backend().singleThreaded(() -> result.add(work.get()));
        setup.progress().accept(1);
        return result.get(0);
    }

    private static void requireClasses(LabelledPoints data) {
        if (data.classes().size() == 1) {
            throw new InputException(
                    "Every row has the label '" + data.classes().get(0)
                            + "'. A classifier needs at least two classes; to describe one, fit a basis instead.");
        }
        int alone = data.loneRows().length;
        if (2 * alone > data.size()) {
            throw new InputException(alone + " of the " + data.size() + " training rows are alone in their class."
                    + " Check that the labels are classes, not names or measurements, and give each class more rows.");
        }
        if (Units.varyingColumns(data.points()).isEmpty()) {
            throw new InputException("All training rows are the same point. Give a column that differs among them.");
        }
    }

    @Override
    public String toString() {
        return "Trainer with the " + setup.protocol() + " protocol and seed " + setup.seed();
    }
}
