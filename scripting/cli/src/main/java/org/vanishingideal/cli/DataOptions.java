package org.vanishingideal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vanishingideal.io.Table;
import org.vanishingideal.io.TableReader;
import org.vanishingideal.io.Tables;
import picocli.CommandLine.Option;

/** The options that say how to read a table. */
final class DataOptions {
    @Option(names = "--columns", split = ",", paramLabel = "NAME", description = "Use only these columns.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--ignore", split = ",", paramLabel = "NAME", description = "Leave these columns out.")
    private List<String> ignored = new ArrayList<>();

    TableReader reader() {
        return Tables.reader().columns(columns).ignore(ignored);
    }

    Table read(Path file, PrintWriter err) {
        Table table = reader().read(file);
        table.notices().forEach(notice -> err.println("note: " + notice));
        return table;
    }
}
