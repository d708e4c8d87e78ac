package org.vanishingideal.discovery;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vanishingideal.io.Table;
import org.vanishingideal.io.TableReader;

/** Puts laws to work on a table that is given as text. */
record Desk(Path folder, Laws laws) {
    Desk(Path folder, String laws) {
        this(folder, Laws.parse(laws));
    }

    /** Returns the laws that a table has, as they are after being saved as text. */
    static Desk learntOn(Path folder, String table) {
        return new Desk(folder, discover(folder, table).laws().text());
    }

    /** Searches a table as the command does. */
    static Discovery discover(Path folder, String table) {
        Desk empty = new Desk(folder, "");
        try (Table rows = reader().gaps(true).lenient(true).read(empty.file(table))) {
            return Discoverer.create().discover(rows);
        }
    }

    /** Returns a table of so many rows below a header. */
    static String table(String header, int rows, Function<Random, String> row) {
        Random random = new Random(7);
        return Stream.generate(() -> row.apply(random))
                .limit(rows)
                .collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    static BigDecimal cents(BigDecimal amount) {
        return amount.setScale(2, RoundingMode.HALF_UP);
    }

    static TableReader reader() {
        return org.vanishingideal.io.Tables.reader();
    }

    Path file(String table) {
        try {
            return Files.writeString(folder.resolve("table.csv"), table);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Check check(String table) {
        return laws.check(file(table));
    }

    List<Long> lines(String table) {
        return check(table).violations().stream().map(Violation::line).toList();
    }

    List<String> findings(String table) {
        return check(table).violations().stream().map(Violation::toString).toList();
    }

    /** Returns the filled table's rows, without its header. */
    List<String> filled(String table) {
        StringWriter out = new StringWriter();
        laws.fill(reader(), file(table), out);
        return out.toString().lines().skip(1).toList();
    }

    Repairs filling(String table) {
        return laws.fill(reader(), file(table), new StringWriter());
    }

    String repaired(String table) {
        StringWriter out = new StringWriter();
        laws.repair(reader(), file(table), out, change -> {});
        return out.toString();
    }
}
