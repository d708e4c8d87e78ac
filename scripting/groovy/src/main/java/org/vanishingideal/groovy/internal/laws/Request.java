package org.vanishingideal.groovy.internal.laws;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.vanishingideal.api.InputException;
import org.vanishingideal.discovery.Laws;
import org.vanishingideal.groovy.internal.values.TableOptions;
import org.vanishingideal.groovy.internal.values.Values;
import org.vanishingideal.io.TableReader;

/** The named arguments of a word that reads a table: its own, and the reader's. Immutable. */
public final class Request {
    private final Map<String, Object> own = new LinkedHashMap<>();
    private final Map<String, Object> reading = new LinkedHashMap<>();

    /** Refuses a name that is neither among the word's own nor the reader's. */
    public Request(String word, List<String> names, Map<?, ?> arguments) {
        TreeSet<String> known = new TreeSet<>(TableOptions.names());
        known.addAll(names);
        Values.named(arguments).forEach((name, value) -> {
            if (!known.contains(name)) {
                throw InputException.unknown(word + " option", name, known);
            }
            (names.contains(name) ? own : reading).put(name, value);
        });
    }

    public Optional<Object> get(String name) {
        return Optional.ofNullable(own.get(name));
    }

    TableReader reader() {
        return TableOptions.reader(reading);
    }

    /** Returns the reader for a search, which keeps gaps and reads amounts unless it is told otherwise. */
    TableReader searchReader() {
        Map<String, Object> all = new LinkedHashMap<>(Map.of("lenient", true));
        all.put("gaps", !Values.flag(reading.getOrDefault("dropMissing", false), "dropMissing"));
        all.putAll(reading);
        return TableOptions.reader(all);
    }

    /** Refuses the reader's options for data that is no file. */
    void requireFileForReader(Object data) {
        if (!reading.isEmpty() && !Values.isFile(data)) {
            throw new InputException("'" + reading.keySet().iterator().next()
                    + "' tells how to read a file, but these rows are already read. Leave it out, or give the file.");
        }
    }

    /** Returns the laws as {@code rename}, {@code trends} and {@code strict} ask. */
    Laws adjust(Laws laws) {
        Laws renamed = get("rename").map(pairs -> laws.rename(names(pairs))).orElse(laws);
        Laws chosen = get("trends")
                .map(wanted -> renamed.trends(Values.flag(wanted, "trends")))
                .orElse(renamed);
        return get("strict")
                .map(wanted -> chosen.strict(Values.flag(wanted, "strict")))
                .orElse(chosen);
    }

    /** Returns the pairs of {@code rename} as plain strings. */
    public static Map<String, String> names(Object pairs) {
        if (!(pairs instanceof Map<?, ?> map)) {
            throw Values.refusal("rename", "a map such as [net: 'net_amount']", pairs);
        }
        Map<String, String> names = new LinkedHashMap<>();
        Values.named(map).forEach((old, name) -> names.put(old, name.toString()));
        return names;
    }
}
