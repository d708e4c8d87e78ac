import java.io.*;
import java.nio.file.*;
import java.time.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import org.vanishingideal.*;
import org.vanishingideal.api.*;
import org.vanishingideal.classifier.*;
import org.vanishingideal.discovery.*;
import org.vanishingideal.io.*;
import org.vanishingideal.linalg.*;
import org.vanishingideal.report.*;
import org.vanishingideal.spi.*;

Points csv(String file) {
    try (Table table = Tables.read(Path.of(file))) {
        table.notices().forEach(notice -> System.err.println("note: " + notice));
        return table.points();
    }
}

Table table(String file) {
    Table table = Tables.reader().gaps(true).lenient(true).read(Path.of(file));
    table.notices().forEach(notice -> System.err.println("note: " + notice));
    return table;
}

Repairs rewrite(String file, String output, Function<Writer, Repairs> work) throws IOException {
    if (Files.exists(Path.of(file)) && Files.exists(Path.of(output)) && Files.isSameFile(Path.of(file), Path.of(output))) {
        throw new InputException("That would overwrite the input " + file + ". Name another file for the result.");
    }
    Repairs[] done = new Repairs[1];
    AtomicFiles.write(Path.of(output), out -> done[0] = work.apply(new OutputStreamWriter(out, "UTF-8")));
    done[0].notices().forEach(notice -> System.err.println("note: " + notice));
    return done[0];
}

Repairs fill(Laws laws, String file, String output, Consumer<Change> log) throws IOException {
    return rewrite(file, output, out -> laws.fill(Tables.reader(), Path.of(file), out, log));
}

Repairs repair(Laws laws, String file, String output, Consumer<Change> log) throws IOException {
    return rewrite(file, output, out -> laws.repair(Tables.reader(), Path.of(file), out, log));
}

void println(Object value) {
    System.out.println(value);
}
