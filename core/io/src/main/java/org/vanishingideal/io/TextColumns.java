package org.vanishingideal.io;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects the labels and the other columns that are kept as text. */
final class TextColumns {
    private final Selection selection;
    private final List<String> labels = new ArrayList<>();
    private final Map<String, String> distinctLabels = new HashMap<>();
    private final Map<String, List<String>> kept = new LinkedHashMap<>();

    TextColumns(Selection selection) {
        this.selection = selection;
        selection.kept().keySet().forEach(name -> kept.put(name, new ArrayList<>()));
    }

    void add(Cells row) {
        if (selection.label() >= 0) {
            labels.add(distinctLabels.computeIfAbsent(
                    row.text(selection.label()), label -> Normalizer.normalize(label, Normalizer.Form.NFC)));
        }
        if (!kept.isEmpty()) {
            selection
                    .kept()
                    .forEach((name, column) ->
                            Objects.requireNonNull(kept.get(name)).add(row.text(column)));
        }
    }

    @Nullable
    List<String> labels() {
        return selection.label() < 0 ? null : Collections.unmodifiableList(labels);
    }

    Map<String, List<String>> kept() {
        Map<String, List<String>> copy = new LinkedHashMap<>(kept);
        copy.replaceAll((name, cells) -> Collections.unmodifiableList(cells));
        return copy;
    }
}
