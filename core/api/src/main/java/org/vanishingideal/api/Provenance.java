package org.vanishingideal.api;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How a basis was made.
 *
 * @param data the training rows' count, ranges, means and spreads, in the user's units
 * @param epsilon the threshold on the extent of vanishing
 * @param stopped why the fit ended
 * @param settings the plugins and their parameters, such as {@code normalization=truncated} and
 *     {@code truncated.theta=0.9}, in a fixed order
 * @param warnings what the user should know about the result, each a sentence or two
 */
public record Provenance(
        ColumnSummary data, double epsilon, Stop stopped, Map<String, String> settings, List<String> warnings)
        implements Serializable {
    /** Copies the collections. */
    public Provenance {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
        warnings = List.copyOf(warnings);
    }
}
