package org.vanishingideal.laws.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.laws.internal.syntax.Allowance;
import org.vanishingideal.laws.internal.syntax.Claim;
import org.vanishingideal.laws.internal.syntax.Expr;
import org.vanishingideal.laws.internal.syntax.Law;
import org.vanishingideal.laws.internal.syntax.LawFile;
import org.vanishingideal.spi.TermFunction;

/** Turns the laws of a file into a {@link Program}, and gives each term over rows a slot. */
final class Compilation {
    private final LawFile file;
    private final List<String> columns;
    private final Map<String, Integer> places = new HashMap<>();
    private final int[] signs;
    private final List<List<String>> keys = new ArrayList<>();
    private final Map<List<Object>, Term> terms = new LinkedHashMap<>();
    private int width;

    Compilation(LawFile file) {
        this.file = file;
        columns = file.columns();
        columns.forEach(column -> places.put(column, places.size()));
        width = columns.size();
        signs = new int[width];
        file.notes().forEach((name, note) -> {
            if (places.containsKey(name)) {
                signs[slot(name)] = note.sign();
            }
        });
    }

    Program program() {
        Uses uses = new Uses(file);
        List<Law> laws = file.laws();
        List<Rule> rules = new ArrayList<>();
        Map<Integer, Test> rounded = new HashMap<>();
        for (int k = 0; k < laws.size(); k++) {
            Law law = laws.get(k);
            if (law.within().isEmpty() && law.equation().isPresent()) {
                Law loose = law.within(List.of(Allowance.of(new Expr.Rounding(List.of()))));
                rounded.put(
                        rules.size(),
                        new Translation(this, loose, 0).rules(k).get(0).claim());
            }
            rules.addAll(new Translation(this, law, 0).rules(k));
        }
        List<Rule> evidence = new ArrayList<>();
        for (int k = 0; k < laws.size(); k++) {
            int key = keys.indexOf(laws.get(k).by());
            if (laws.get(k).spansRows()) {
                new Translation(this, laws.get(k), width * (1 + key))
                        .rules(k).stream()
                                .filter(rule -> rule.slots()[0] < width)
                                .forEach(evidence::add);
            }
        }
        terms.values().stream().filter(Term::isSum).forEach(term -> evidence.add(witness(term, rules)));
        return new Program(
                file,
                laws,
                columns,
                columns.stream().map(uses::of).toList(),
                columns.stream().map(uses::literals).toList(),
                List.copyOf(keys),
                List.copyOf(terms.values()),
                List.copyOf(rules),
                List.copyOf(evidence),
                rounded,
                width);
    }

    /** The other rows and this one add up to what the other rows' laws imply. */
    private static Rule witness(Term sum, List<Rule> rules) {
        Node miss = new Node.Chain(
                true, new Node.Slot(sum.slot()), sum.source(), new Node.Negative(new Node.Slot(sum.implied())));
        int[] slots = IntStream.concat(Arrays.stream(sum.inputs()), IntStream.of(sum.slot(), sum.implied()))
                .toArray();
        int law = rules.stream()
                .filter(rule -> rule.uses(sum.slot()))
                .mapToInt(Rule::law)
                .findFirst()
                .orElse(0);
        Test claim = new Test.Comparison(miss, Claim.Relation.EQUAL, new Reach.Rounding(miss, new int[0]));
        return new Rule(law, Rule.Role.OTHER_ROWS, claim, null, slots, slots, List.of(), new int[0]);
    }

    int slot(String column) {
        return Objects.requireNonNull(places.get(column));
    }

    int sign(int slot) {
        return slot < signs.length ? signs[slot] : 0;
    }

    /**
     * Returns the term for a function of earlier rows, or for a sum if the function is null. Equal ones share a slot.
     */
    Term term(Law law, @Nullable TermFunction function, Expr argument, String label) {
        List<Object> identity = List.of(law.by(), function == null ? "" : function.name(), argument);
        Term known = terms.get(identity);
        if (known != null) {
            return known;
        }
        if (!keys.contains(law.by())) {
            keys.add(law.by());
        }
        Translation inner = new Translation(this, law, 0);
        Node node = inner.node(argument);
        int slot = width++;
        Term term = new Term(
                slot,
                keys.indexOf(law.by()),
                label,
                function == null ? node : new Application(function, new Node.Slot(slot), node),
                inner.slots(),
                function == null ? width++ : -1,
                argument instanceof Expr.Name name ? slot(name.name()) : -1);
        terms.put(identity, term);
        return term;
    }
}
