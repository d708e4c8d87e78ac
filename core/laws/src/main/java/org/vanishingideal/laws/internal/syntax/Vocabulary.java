package org.vanishingideal.laws.internal.syntax;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.vanishingideal.Vanish;
import org.vanishingideal.api.InputException;
import org.vanishingideal.spi.TermFamily;
import org.vanishingideal.spi.TermFunction;

/** The functions that laws may call. Nothing else in a law can run. Immutable. */
public final class Vocabulary {
    /** The words of the language itself. As a column's name, one is written in backquotes. */
    public static final Set<String> RESERVED =
            Set.of("within", "if", "over", "by", "and", "or", "in", "pi", "rounding");

    private final Map<String, TermFunction> functions;

    private Vocabulary(Map<String, TermFunction> functions) {
        this.functions = functions;
    }

    /**
     * Returns the functions of the installed plugins, and of further families.
     *
     * @throws InputException if two functions share a name
     */
    public static Vocabulary of(List<TermFamily> further) {
        Map<String, TermFunction> functions = new TreeMap<>();
        Map<String, String> owners = new HashMap<>();
        BiConsumer<String, TermFamily> add =
                (owner, family) -> family.functions().forEach(function -> {
                    String first = RESERVED.contains(function.name())
                            ? "the language of laws"
                            : owners.putIfAbsent(function.name(), owner);
                    if (first != null) {
                        throw new InputException(
                                "Both " + first + " and " + owner + " define '" + function.name() + "'. Rename one.");
                    }
                    functions.put(function.name(), function);
                });
        Vanish.plugins().termFamilies().forEach((name, family) -> add.accept("the plugin '" + name + "'", family));
        further.forEach(family -> add.accept("a family of your own", family));
        return new Vocabulary(functions);
    }

    /** Returns these functions, and those of another vocabulary that have other names. */
    public Vocabulary and(Vocabulary other) {
        Map<String, TermFunction> both = new TreeMap<>(other.functions);
        both.putAll(functions);
        return new Vocabulary(both);
    }

    /** Returns the function with a name. */
    public Optional<TermFunction> find(String name) {
        return Optional.ofNullable(functions.get(name));
    }

    /** Returns a built-in function. */
    public TermFunction require(String name) {
        return find(name)
                .orElseThrow(() -> new InputException("The function '" + name
                        + "' is missing. Put vanish-terms, or vanish-bundle, on the class path."));
    }

    /** Returns the names of all, in order. */
    public Set<String> names() {
        return Collections.unmodifiableSet(functions.keySet());
    }
}
