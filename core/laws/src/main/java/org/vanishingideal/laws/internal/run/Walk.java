package org.vanishingideal.laws.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Frame;
import org.vanishingideal.api.InputException;
import org.vanishingideal.laws.internal.kernel.Kernel;
import org.vanishingideal.laws.internal.kernel.Program;
import org.vanishingideal.laws.internal.kernel.Row;
import org.vanishingideal.laws.internal.kernel.Rule;
import org.vanishingideal.laws.internal.kernel.Term;
import org.vanishingideal.laws.internal.repair.Filling;

/**
 * Goes through the rows in order, and gives each the terms that come from the other rows of its groups. It needs memory
 * only for the groups. It serves one thread.
 */
final class Walk {
    /** The bytes of a group beside its key and its records: the map's entry and the headers of four objects. */
    private static final int GROUP_BYTES = 144;

    /** The further bytes of a group that breaks a law. */
    private static final int TROUBLE_BYTES = 1000;

    private final Kernel kernel;
    private final Program program;
    private final Spool spool;
    private final List<Term> terms;
    private final int[][] keySlots;

    /** For the slot of each term, its place among the terms. */
    private final int[] places;

    /** The cells' slots that go into a sum, and those that go into a term of earlier rows. */
    private final int[] summed;

    private final int[] carried;

    /** Each term has so many records in its group: a sum's for each round, and one for what its rows imply. */
    private final int records;

    private final List<Map<String, Group>> groups = new ArrayList<>();
    private final @Nullable Group[] current;
    private final Row scratch = new Row(2);
    private long room = Runtime.getRuntime().maxMemory() / 2;
    private int rounds;
    private boolean ungrouped;
    private long index;

    /** What is done with a row. */
    interface Visitor {
        /** Returns the row as the next rows of its groups are to see it. */
        Row visit(Frame block, int index, Row row);
    }

    Walk(Kernel kernel, Spool spool) {
        this.kernel = kernel;
        this.spool = spool;
        program = kernel.program();
        terms = program.terms();
        places = new int[program.width()];
        IntStream.range(0, terms.size()).forEach(k -> places[terms.get(k).slot()] = k);
        keySlots = program.keys().stream()
                .map(key -> key.stream().mapToInt(program.columns()::indexOf).toArray())
                .toArray(int[][]::new);
        program.keys().forEach(key -> groups.add(new HashMap<>()));
        current = new Group[keySlots.length];
        summed = program.feeding(true);
        carried = program.feeding(false);
        int depth = terms.stream().mapToInt(this::depth).max().orElse(0);
        records = depth == 0 ? 1 : depth + 2;
    }

    private int depth(Term term) {
        return (term.isSum() ? 1 : 0)
                + Arrays.stream(term.inputs())
                        .map(slot -> program.term(slot).map(this::depth).orElse(0))
                        .max()
                        .orElse(0);
    }

    /** Takes one round for each sum within a sum, and one more where a gap can be filled only from its group's sum. */
    void sumGroups() {
        boolean[] gaps = {true};
        while (rounds < records - 1 && gaps[0]) {
            gaps[0] = false;
            forEach(row -> {
                fillIfNeeded(row, summed);
                gaps[0] |= !addToSums(row);
            });
            rounds++;
        }
    }

    /** Tells whether the row gave every sum a number. */
    private boolean addToSums(Row row) {
        boolean whole = true;
        for (int k = 0; k < terms.size(); k++) {
            Group group = current[terms.get(k).key()];
            if (group != null && terms.get(k).isSum()) {
                int record = k * records + rounds;
                terms.get(k).write(row, scratch, 0);
                if (scratch.isGap(0)) {
                    group.mark(record, group.mark(record) + 1);
                    whole = false;
                } else {
                    group.load(record, scratch, 1);
                    scratch.add(1, scratch.value(0), scratch.rest(0), scratch.error(0), scratch.rounding(0));
                    group.store(record, scratch, 1);
                }
            }
        }
        return whole;
    }

    /** Visits every row. Later rows see it with the gaps filled that they need. */
    void forEach(Consumer<Row> visitor) {
        forEach(
                (block, i, row) -> {
                    visitor.accept(row);
                    fillIfNeeded(row, carried);
                    return row;
                },
                block -> {});
    }

    /** Visits every row, and hands on each block after its rows. */
    void forEach(Visitor visitor, Consumer<Frame> after) {
        index = 0;
        groups.forEach(map -> map.values().forEach(this::restart));
        spool.forEach(block -> {
            for (int i = 0; i < block.rows(); i++, index++) {
                leave(visitor.visit(block, i, enter(block, i)));
            }
            after.accept(block);
        });
    }

    /** Returns the place of the row that is visited, among all rows. */
    long index() {
        return index;
    }

    /** Returns that row's group by a key; null if it has a gap there. */
    @Nullable
    Group group(int key) {
        return current[key];
    }

    /** Returns the record in which a group keeps what its rows imply of a sum. */
    int implied(Term sum) {
        return (places[sum.slot()] + 1) * records - 1;
    }

    /** Returns the row's terms that repeat a cell of an earlier row, for which no law vouched there. */
    BitSet unchecked() {
        BitSet slots = new BitSet();
        for (int k = 0; k < terms.size(); k++) {
            Term term = terms.get(k);
            Group group = current[term.key()];
            if (!term.isSum() && term.column() >= 0 && group != null && group.mark(k * records) == 0) {
                slots.set(term.slot());
            }
        }
        return slots;
    }

    /** Tells whether a row that has no key has been seen, in this walk or an earlier one. It may belong to any group. */
    boolean hasUngrouped() {
        return ungrouped;
    }

    /** Tells whether a sum of a group has a cell that only the group's own law could fill. */
    boolean isGuessed(Group group, int key) {
        return IntStream.range(0, terms.size())
                .anyMatch(k -> terms.get(k).isSum()
                        && terms.get(k).key() == key
                        && depth(terms.get(k)) == 1
                        && group.mark(k * records) > 0);
    }

    private void fillIfNeeded(Row row, int[] needed) {
        if (row.hasGap(needed)) {
            Filling.of(kernel, row, false);
        }
    }

    private Row enter(Frame block, int i) {
        Row row = kernel.read(block, i);
        Arrays.setAll(current, key -> row.hasGap(keySlots[key]) ? null : find(key, block, i));
        ungrouped |= Arrays.asList(current).contains(null);
        for (int k = 0; k < terms.size(); k++) {
            Group group = current[terms.get(k).key()];
            if (group != null && !terms.get(k).isSum()) {
                group.load(k * records, row, terms.get(k).slot());
            }
        }
        // A sum holds the filled value of a gap, so the row's own share of it is taken from the same filling.
        Row filled = row.hasGap(summed) ? row.copy() : row;
        for (int round = 0; round < rounds; round++) {
            fillIfNeeded(filled, summed);
            takeOthers(filled, round);
        }
        for (Term term : terms) {
            row.set(term.slot(), filled, term.slot());
        }
        return row;
    }

    /** Outer sums come first, since they were added up with the inner ones of the round before. */
    private void takeOthers(Row row, int round) {
        for (int k = terms.size() - 1; k >= 0; k--) {
            Term term = terms.get(k);
            Group group = current[term.key()];
            if (group != null && term.isSum()) {
                term.write(row, scratch, 0);
                group.load(k * records + round, row, term.slot());
                if (group.mark(k * records + round) != (scratch.isGap(0) ? 1 : 0)) {
                    row.clear(term.slot());
                } else if (!scratch.isGap(0)) {
                    row.add(term.slot(), -scratch.value(0), -scratch.rest(0), -scratch.error(0), -scratch.rounding(0));
                }
            }
        }
    }

    private void leave(Row row) {
        for (int k = 0; k < terms.size(); k++) {
            Term term = terms.get(k);
            Group group = current[term.key()];
            if (group != null && !term.isSum()) {
                term.write(row, scratch, 0);
                group.store(k * records, scratch, 0);
                group.mark(k * records, isVouchedFor(term.column(), row) ? 1 : 0);
            }
        }
    }

    private boolean isVouchedFor(int column, Row row) {
        for (Rule rule : program.rules()) {
            if (rule.isEquation() && rule.compares(column) && rule.at(row) == Rule.Verdict.HOLDS) {
                return true;
            }
        }
        return false;
    }

    private void restart(Group group) {
        scratch.clear(0);
        for (int k = 0; k < terms.size(); k++) {
            if (!terms.get(k).isSum()) {
                group.store(k * records, scratch, 0);
            }
        }
    }

    /** Notes that a group breaks a law with a sum. */
    Trouble troubled(Group group, int law) {
        reserve(TROUBLE_BYTES);
        Trouble trouble = new Trouble(law);
        group.trouble = trouble;
        return trouble;
    }

    private void reserve(long bytes) {
        room -= bytes;
        if (room < 0) {
            throw new InputException("The laws with 'by' have reached "
                    + groups.stream().mapToInt(Map::size).sum() + " groups, which is all that half of the memory holds."
                    + " Give Java more with -Xmx, or split the table between groups.");
        }
    }

    private Group find(int key, Frame block, int i) {
        String name = keySlots[key].length == 1
                ? block.columns().get(keySlots[key][0]).text(i)
                : Arrays.stream(keySlots[key])
                        .mapToObj(slot -> block.columns().get(slot).text(i))
                        .collect(Collectors.joining("\0"));
        return groups.get(key).computeIfAbsent(name, unknown -> {
            reserve(GROUP_BYTES + name.length() + (long) Double.BYTES * Group.RECORD * records * terms.size());
            Group group = new Group(records * terms.size());
            restart(group);
            return group;
        });
    }
}
