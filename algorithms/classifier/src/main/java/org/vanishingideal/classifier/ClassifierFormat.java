package org.vanishingideal.classifier;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Scaling;
import org.vanishingideal.io.ModelArchive;
import org.vanishingideal.linalg.Matrix;

/** A classifier as the parts of a model file. Saved files depend on these names; {@code docs/classify.md} lists them. */
final class ClassifierFormat {
    private static final String PLUGIN = "plugin.";

    private ClassifierFormat() {}

    static ModelArchive write(Classifier classifier) {
        FeatureMap features = classifier.features();
        ModelArchive archive = ModelArchive.of(Classifier.KIND)
                .withSettings(Map.of("features", features.isPooled() ? "pooled" : "absolute"))
                .withSettings(
                        Map.of("columns", Boolean.toString(features.columns().isPresent())))
                .withSettings(settings(classifier.training()))
                .withTexts("variables", features.variables())
                .withTexts("classes", classifier.classes())
                .withTexts("warnings", classifier.training().warnings())
                .withMatrix("weights", Matrix.ofRows(classifier.model().weights()))
                .withVector("intercepts", classifier.model().intercepts());
        if (features.columns().isPresent()) {
            Scaling scaling = features.columns().get();
            archive = archive.withVector("column-centres", scaling.centres())
                    .withVector("column-scales", scaling.scales());
        }
        int target = 0;
        for (Basis basis : features.bases().values()) {
            archive = archive.withBasis(basisName(target++), basis);
        }
        return archive;
    }

    private static Map<String, String> settings(Training training) {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("protocol", training.protocol().toString());
        settings.put("seed", Long.toString(training.seed()));
        settings.put("rows", Integer.toString(training.rows()));
        settings.put("epsilon", Double.toString(training.epsilon()));
        settings.put("cost", Double.toString(training.cost()));
        training.plugins().forEach((name, value) -> settings.put(PLUGIN + name, value));
        return settings;
    }

    static Classifier read(ModelArchive archive) {
        FeatureMap features = features(archive.requireKind(Classifier.KIND));
        Matrix weights = archive.matrix("weights");
        double[] intercepts = archive.vector("intercepts");
        require(
                weights.rows() == features.bases().size()
                        && weights.columns() == features.size()
                        && intercepts.length == weights.rows(),
                "its weights do not fit its classes and features");
        require(
                Arrays.stream(weights.toArray()).allMatch(Double::isFinite)
                        && Arrays.stream(intercepts).allMatch(Double::isFinite),
                "a weight is not finite");
        return new Classifier(features, new LinearModel(weights.toRows(), intercepts), training(archive));
    }

    private static FeatureMap features(ModelArchive archive) {
        List<String> variables = archive.texts("variables");
        Map<String, Basis> bases = new LinkedHashMap<>();
        for (String label : archive.texts("classes")) {
            Basis basis = archive.basis(basisName(bases.size()));
            require(Set.copyOf(variables).containsAll(basis.variables()), "a basis has a variable of its own");
            require(bases.put(label, basis) == null, "a class is listed twice");
        }
        require(bases.size() >= 2, "it has fewer than two classes");
        String kind = setting(archive, "features", text -> text);
        require(kind.equals("pooled") || kind.equals("absolute"), "its features are of an unknown kind");
        FeatureMap features = new FeatureMap(variables, bases, kind.equals("pooled"));
        return setting(archive, "columns", Boolean::valueOf) ? features.withColumns(columns(archive)) : features;
    }

    private static Scaling columns(ModelArchive archive) {
        double[] centres = archive.vector("column-centres");
        require(centres.length == archive.texts("variables").size(), "its scaling does not fit its variables");
        return Scaling.of(centres, archive.vector("column-scales"));
    }

    private static Training training(ModelArchive archive) {
        Map<String, String> plugins = new LinkedHashMap<>();
        archive.settings().forEach((name, value) -> {
            if (name.startsWith(PLUGIN)) {
                plugins.put(name.substring(PLUGIN.length()), value);
            }
        });
        return new Training(
                setting(archive, "protocol", Protocol::of),
                setting(archive, "seed", Long::valueOf),
                setting(archive, "rows", Integer::valueOf),
                setting(archive, "epsilon", Double::valueOf),
                setting(archive, "cost", Double::valueOf),
                plugins,
                archive.texts("warnings"));
    }

    private static <T> T setting(ModelArchive archive, String name, Function<String, T> parser) {
        try {
            return parser.apply(archive.settings().getOrDefault(name, ""));
        } catch (IllegalArgumentException e) {
            throw new InputException(damaged("its setting '" + name + "' is missing or wrong"), e);
        }
    }

    private static String basisName(int target) {
        return "class-" + (target + 1);
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new InputException(damaged(fault));
        }
    }

    private static String damaged(String fault) {
        return "The saved classifier is damaged: " + fault + ". Save it again.";
    }
}
