package org.vanishingideal.discovery;

import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.vanishingideal.api.Basis;
import org.vanishingideal.api.Frame;
import org.vanishingideal.api.InputException;
import org.vanishingideal.api.Points;
import org.vanishingideal.api.Polynomial;
import org.vanishingideal.api.StoredRows;
import org.vanishingideal.io.Table;
import org.vanishingideal.io.TableReader;
import org.vanishingideal.io.Tables;
import org.vanishingideal.laws.internal.algebra.Polynomials;
import org.vanishingideal.laws.internal.kernel.Program;
import org.vanishingideal.laws.internal.model.Rulebook;
import org.vanishingideal.laws.internal.print.Words;
import org.vanishingideal.laws.internal.run.Columns;
import org.vanishingideal.laws.internal.run.Job;
import org.vanishingideal.laws.internal.syntax.Law;
import org.vanishingideal.laws.internal.syntax.LawFile;
import org.vanishingideal.laws.internal.syntax.Vocabulary;
import org.vanishingideal.spi.TermFamily;

/**
 * Laws at work: they find wrong cells, fill gaps, repair and remove noise. Each is a line of text.
 *
 * <pre>{@code
 * Laws laws = Discoverer.create().discover(table).laws().add("0 <= discount <= gross");
 * laws.save(Path.of("orders.laws"));
 * laws.check(Path.of("today.csv")).violations(); // [total = net + vat fails by 396. net is 440; 44 would fit.]
 * Laws.parse("bmi = 10000*wt/ht^2").fill(Map.of("wt", 81, "ht", 180)); // {wt=81, ht=180, bmi=25}
 * }</pre>
 *
 * <p>Loose trends are left out unless {@link #trends} asks for them. No method changes its input. Immutable and
 * thread-safe.
 *
 * @since 0.2
 */
public final class Laws {
    private final Rulebook book;
    private final Vocabulary vocabulary;
    private final boolean trends;
    private final boolean strict;
    private final Program program;

    Laws(Rulebook book, Vocabulary vocabulary, boolean trends, boolean strict) {
        this.book = book;
        this.vocabulary = vocabulary;
        this.trends = trends;
        this.strict = strict;
        program = Program.of(trends ? book.file().withTrends() : book.file());
    }

    /**
     * Returns the laws that a basis holds. If it has no tolerances, as that of a fit has not, they come from its extents.
     * The laws of a fit are its linear polynomials, and those of the lowest other degree.
     */
    public static Laws of(Basis basis) {
        Vocabulary vocabulary = Vocabulary.of(List.of());
        return new Laws(Rulebook.of(basis, vocabulary), vocabulary, false, false);
    }

    /**
     * Reads laws from text, one to a line.
     *
     * @throws InputException at the first slip, with its line, its place and a mend
     * @since 0.3
     */
    public static Laws parse(String text) {
        return parse(text, List.of());
    }

    /**
     * The same with further functions, beside those of the installed plugins.
     *
     * @since 0.3
     */
    public static Laws parse(String text, List<TermFamily> families) {
        Vocabulary vocabulary = Vocabulary.of(families);
        return new Laws(new Rulebook(LawFile.parse(text, "", vocabulary), null), vocabulary, false, false);
    }

    /** Opens a text as by {@link #parse}, or a saved basis as by {@link #of}. Its content tells which it is. */
    public static Laws load(Path file) {
        return load(file, List.of());
    }

    /**
     * The same with further functions.
     *
     * @since 0.3
     */
    public static Laws load(Path file, List<TermFamily> families) {
        Vocabulary vocabulary = Vocabulary.of(families);
        return new Laws(Rulebook.load(file, vocabulary), vocabulary, false, false);
    }

    /**
     * Saves the laws: as their {@link #text()} if the name ends in {@code .laws} or {@code .txt}, or if none is a
     * polynomial. Otherwise the file is their {@link #basis()}, which holds that text and the loose trends.
     *
     * @throws InputException if there is no law, and the file holds some
     */
    public void save(Path file) {
        book.save(file, vocabulary);
    }

    /**
     * Returns the basis that they came with; after an edit, or from text, that of the laws which are polynomials.
     *
     * @throws InputException if none is
     */
    public Basis basis() {
        return book.basis()
                .orElseThrow(() -> new InputException("None of these laws is a polynomial equation for all rows,"
                        + " so they make no basis. Check, fill or repair a table with them instead."));
    }

    /**
     * Returns the text of their file, with its comments and its notes on the columns.
     *
     * @since 0.3
     */
    public String text() {
        return program.file().toString();
    }

    /** Returns these laws with the loose trends, or without. A row that breaks a trend is unusual, but need not be wrong. */
    public Laws trends(boolean wanted) {
        return new Laws(book, vocabulary, wanted, strict);
    }

    /**
     * Returns these laws with a check that is strict, or not. A strict one also fails a row for a gap or a stray word
     * in a law's column, and for a category that none of a column's conditional laws covers.
     *
     * @since 0.3
     */
    public Laws strict(boolean wanted) {
        return new Laws(book, vocabulary, trends, wanted);
    }

    /**
     * Tells whether their check is {@link #strict}.
     *
     * @since 0.3
     */
    public boolean isStrict() {
        return strict;
    }

    /**
     * Returns these laws and more, given as lines of text.
     *
     * @since 0.3
     */
    public Laws add(String lines) {
        return edited(program.file().with(LawFile.parse(lines, "", vocabulary).lines()));
    }

    /**
     * Returns these laws with the lines of others that they lack. A column keeps the note that it has.
     *
     * @since 0.3
     */
    public Laws add(Laws others) {
        return new Laws(
                new Rulebook(program.file().and(others.program.file()), null),
                vocabulary.and(others.vocabulary),
                trends,
                strict);
    }

    /**
     * Returns these laws without one, given by its place among the {@link #equations()}.
     *
     * @since 0.3
     */
    public Laws remove(int law) {
        return edited(program.file().without(law));
    }

    /**
     * The same for a law that is given by its text, with or without its tolerance.
     *
     * @since 0.3
     */
    public Laws remove(String law) {
        return remove(program.file().indexOf(law, vocabulary));
    }

    /**
     * Returns these laws with another tolerance for one, such as {@code rounding}, {@code 0.02} or {@code 5%}.
     *
     * @since 0.3
     */
    public Laws loosen(int law, String within) {
        return edited(program.file().within(law, within, vocabulary));
    }

    /**
     * The same for a law that is given by its text.
     *
     * @since 0.3
     */
    public Laws loosen(String law, String within) {
        return loosen(program.file().indexOf(law, vocabulary), within);
    }

    /**
     * Returns these laws for a table in which some columns have other names.
     *
     * @param names from a name in the laws to that in the table. A pair may also be given the other way round
     * @throws InputException if neither name of a pair is in the laws
     * @since 0.3
     */
    public Laws rename(Map<String, String> names) {
        return names.isEmpty() ? this : edited(Columns.renamed(book.file(), names));
    }

    /** Returns the names of the columns that the laws use. */
    public List<String> variables() {
        return program.columns();
    }

    /**
     * Returns those, and any other columns of their trends or their basis. They are the variables of the polynomials.
     *
     * @since 0.3
     */
    public List<String> allVariables() {
        return book.variables();
    }

    /** Returns each law as a person would write it, without its tolerance. */
    public List<String> equations() {
        return program.laws().stream().map(Law::statement).toList();
    }

    /**
     * Returns each of the {@link #equations()} with its tolerance.
     *
     * @since 0.3
     */
    public List<String> lines() {
        return program.laws().stream().map(Law::toString).toList();
    }

    /**
     * Returns the {@link #polynomial} of each of the {@link #equations()}.
     *
     * @throws InputException if one has none
     */
    public List<Polynomial> polynomials() {
        return IntStream.range(0, program.laws().size())
                .mapToObj(
                        law -> polynomial(law)
                                .orElseThrow(
                                        () -> new InputException(
                                                "The law " + equations().get(law)
                                                        + " is no polynomial equation for all rows. Ask for each law's polynomial by itself.")))
                .toList();
    }

    /**
     * Returns the polynomial that one of the {@link #equations()} says to be 0 in all rows, if it does so.
     *
     * @since 0.3
     */
    public Optional<Polynomial> polynomial(int law) {
        List<String> names = allVariables();
        return Polynomials.of(program.laws().get(law), names).map(g -> g.expanded(names));
    }

    /** Tells whether one of the {@link #equations()} holds to the rounding of the cells. */
    public boolean isExact(int equation) {
        return program.laws().get(equation).isExact();
    }

    /**
     * Finds the rows that break a law. A row is not held to a law in which it has a gap. Stored rows have only numbers,
     * and a table's categories; for dates, check the file or a frame.
     *
     * @throws InputException if the rows lack one of the {@link #variables()}
     */
    public Check check(StoredRows rows) {
        return check(rows, violation -> {});
    }

    /** The same, and hands each violation to a listener, in the order of the rows. */
    public Check check(StoredRows rows, Consumer<Violation> listener) {
        List<String> notices = rows instanceof Table table ? table.notices() : List.of();
        return Checking.of(this, Columns.of(program, rows, allVariables()), () -> notices, listener);
    }

    /**
     * The same for typed columns in memory.
     *
     * @since 0.3
     */
    public Check check(Frame frame) {
        return check(frame, List.of(), violation -> {});
    }

    /**
     * The same with a listener, and with the cells of some columns in each violation.
     *
     * @since 0.3
     */
    public Check check(Frame frame, List<String> kept, Consumer<Violation> listener) {
        return Checking.of(this, List.of(Columns.first(program, frame, kept)).iterator(), List::of, listener);
    }

    /**
     * The same for a file of any size, which is read block by block. A word among numbers counts as a gap.
     *
     * @since 0.3
     */
    public Check check(Path file) {
        return check(Tables.reader(), file, violation -> {});
    }

    /** The same with a reader's options. The columns that it keeps go into each violation. */
    public Check check(TableReader reader, Path file, Consumer<Violation> listener) {
        return Checking.of(this, reader, file, listener);
    }

    /**
     * Returns some cells of a row, and after them all other numbers that the laws determine from those. Between two
     * values that fit, it takes the one in the column's range; if both are, it takes neither.
     */
    public Map<String, Double> fill(Map<String, ? extends Number> cells) {
        return Mending.fill(program, cells);
    }

    /**
     * Writes a file's table, whole, as CSV, with the gaps filled that the laws determine. A column of a law that the
     * table lacks is added. Other cells are written as they were read, but text cannot turn into a spreadsheet formula.
     */
    public Repairs fill(TableReader reader, Path file, Writer out) {
        return fill(reader, file, out, change -> {});
    }

    /**
     * The same, and hands each new cell to a log.
     *
     * @since 0.3
     */
    public Repairs fill(TableReader reader, Path file, Writer out, Consumer<Change> log) {
        return Mending.rewrite(this, Job.FILL, reader, file, out, log);
    }

    /**
     * Writes a file's table in the same way, with each cell replaced that {@linkplain Violation#isClear is clearly}
     * the wrong one. Other broken rows stay and are counted, and gaps stay.
     *
     * @since 0.3
     */
    public Repairs repair(TableReader reader, Path file, Writer out, Consumer<Change> log) {
        return Mending.rewrite(this, Job.REPAIR, reader, file, out, log);
    }

    /**
     * Moves each point to the nearest one where the equations hold, with each column in units of its noise. A point for
     * which none is found stays as it is, and so do the columns that no law uses. If there are only trends, it uses those.
     */
    public Points project(Points points) {
        return Mending.project(program.laws().isEmpty() ? trends(true) : this, points);
    }

    /** The same for a file's table, which is written as by {@link #fill(TableReader, Path, Writer)}. Gaps stay. */
    public Repairs project(TableReader reader, Path file, Writer out) {
        return Mending.project(program.laws().isEmpty() ? trends(true) : this, reader, file, out);
    }

    /** Returns the {@link #lines()}. */
    @Override
    public String toString() {
        return program.laws().isEmpty() ? "No law." : String.join("\n", lines());
    }

    Program program() {
        return program;
    }

    /** Returns the notice of the trends that are left out, if any are. */
    List<String> leftOut() {
        int count = book.file().withTrends().laws().size() - program.laws().size();
        return count == 0 ? List.of() : List.of("Left out " + Words.count(count, "loose trend") + ".");
    }

    private Laws edited(LawFile file) {
        return new Laws(new Rulebook(file, null), vocabulary, trends, strict);
    }
}
