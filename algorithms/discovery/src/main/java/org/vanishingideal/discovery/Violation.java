package org.vanishingideal.discovery;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vanishingideal.laws.internal.run.Finding;

/**
 * A row that breaks one or more {@link Laws}. Its suspects are worked out when they are asked for. Immutable.
 *
 * @since 0.2
 */
public final class Violation {
    private final Finding finding;
    private final long line;
    private final Optional<String> name;
    private final Map<String, String> cells;

    Violation(Finding finding, long line, Optional<String> name, Map<String, String> cells) {
        this.finding = finding;
        this.line = line;
        this.name = name;
        this.cells = Collections.unmodifiableMap(cells);
    }

    /** Returns the row's line in its file, counted from 1. Rows in memory are counted from 1 too. */
    public long line() {
        return line;
    }

    /** Returns what the row is called in a column of text, such as {@code Name}. */
    public Optional<String> name() {
        return name.filter(text -> !text.matches("\\d+"));
    }

    /**
     * Returns the row's cells in the columns that were to be kept, as they are written.
     *
     * @since 0.3
     */
    public Map<String, String> cells() {
        return cells;
    }

    /** Returns the places of the broken laws among {@link Laws#equations()}. */
    public List<Integer> laws() {
        return finding.laws();
    }

    /**
     * Returns the cells of which a change alone satisfies all of the row's laws, or else as many as any does. The
     * likeliest is first: one whose change undoes a common slip, or replaces a value that is unusual in its column. A
     * cell of the row before is named as the law names it, such as {@code prev(balance)}. A date is a number of days
     * here, and a category is NaN; {@link #changes()} has their text.
     */
    public List<Suspect> suspects() {
        return finding.suspects().stream()
                .map(each -> new Suspect(each.column(), each.value(), each.expected(), each.slip()))
                .toList();
    }

    /**
     * Returns each of the {@link #suspects()} as text, with all of its digits. The reason is its slip, if any.
     *
     * @since 0.3
     */
    public List<Change> changes() {
        return finding.suspects().stream()
                .map(each -> new Change(
                        line,
                        each.column(),
                        each.written(),
                        each.wanted(),
                        each.slip().orElse("")))
                .toList();
    }

    /** Tells whether a repair would take the first suspect: the laws give its value, which mends the whole row, and it is at least twenty times as likely as any other. */
    public boolean isClear() {
        return finding.isClear();
    }

    /** Returns which law fails, and by how much its sides differ. */
    public String failure() {
        return finding.failure();
    }

    /** Returns which cell is likely wrong and what would fit, or that the evidence does not tell. It may be empty. */
    public String advice() {
        return finding.advice();
    }

    /** Returns the line, the name, the failure and the advice, on one line. */
    @Override
    public String toString() {
        return (line + ": " + name().map(text -> text + ": ").orElse("") + failure() + " " + advice())
                .replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ")
                .strip();
    }
}
