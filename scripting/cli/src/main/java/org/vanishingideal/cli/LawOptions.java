package org.vanishingideal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vanishingideal.api.InputException;
import org.vanishingideal.discovery.Laws;
import picocli.CommandLine.Option;

/** The options that say how saved laws are used. */
final class LawOptions {
    @Option(
            names = "--rename",
            split = ",",
            paramLabel = "OLD=NEW",
            description = "The table calls NEW what the laws call OLD.")
    private List<String> renamed = new ArrayList<>();

    @Option(names = "--trends", description = "Use the loose trends too, of a model or of the table's own laws.")
    private boolean trends;

    boolean renames() {
        return !renamed.isEmpty();
    }

    boolean wantsTrends() {
        return trends;
    }

    /**
     * Opens a file of laws.
     *
     * @param needed whether it is bad input if only loose trends are left to use
     */
    Laws load(Path file, boolean needed, PrintWriter err) {
        Laws saved = Laws.load(file).rename(names());
        int all = saved.trends(true).equations().size();
        if (all == 0) {
            throw new InputException(file + " holds no law, so nothing can be checked or filled."
                    + " Write one into it, remove the # before one, or discover the laws of another table.");
        }
        if (needed && !trends && saved.equations().isEmpty()) {
            throw new InputException(
                    file
                            + " holds only loose trends, which a right row need not keep. To use them all the same, add --trends.");
        }
        if (trends && all == saved.equations().size()) {
            err.println("note: " + file + " holds no loose trend. In a text, remove the # before one to use it.");
        }
        return saved.trends(trends);
    }

    private Map<String, String> names() {
        Map<String, String> names = new LinkedHashMap<>();
        for (String pair : renamed) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
                throw new InputException("--rename takes pairs such as net=net_amount, but got '" + pair + "'.");
            }
            names.put(sides[0].strip(), sides[1].strip());
        }
        return names;
    }
}
