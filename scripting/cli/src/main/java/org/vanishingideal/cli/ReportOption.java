package org.vanishingideal.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.InputException;
import org.vanishingideal.io.AtomicFiles;
import org.vanishingideal.report.Report;
import picocli.CommandLine.Option;

/** The option {@code --report}. */
final class ReportOption {
    @Option(names = "--report", paramLabel = "FILE.html", description = "Write a page with the result and its plots.")
    private @Nullable Path page;

    boolean isWanted() {
        return page != null;
    }

    /** Refuses a wrong path before the long work. Asking for HTML's ending keeps a slip from overwriting the data. */
    void check() {
        if (page == null) {
            return;
        }
        String name = page.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".html") && !name.endsWith(".htm")) {
            throw new InputException(
                    "--report writes a web page, so its name must end in .html, but it is '" + page + "'.");
        }
        AtomicFiles.requireWritable(page);
    }

    /** Refuses another output that has the page's name. */
    void requireOther(String option, @Nullable Path output) {
        OutputFiles.requireDistinct("--report", page, option, output);
    }

    /** Makes and writes the report, if one was asked for, under the name of the data's file. */
    void write(Path data, Supplier<Report> report) {
        if (page != null) {
            String name = String.valueOf(data.getFileName());
            report.get().title(name.equals("-") ? "Standard input" : name).save(page);
        }
    }
}
