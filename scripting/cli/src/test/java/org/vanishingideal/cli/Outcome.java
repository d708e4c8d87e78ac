package org.vanishingideal.cli;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;

/** What a command gave, run in this process. */
record Outcome(int code, String out, String err) {
    static Outcome of(String... arguments) {
        return piped("", arguments);
    }

    static Outcome piped(String input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream(input.getBytes(Charset.defaultCharset())));
        try {
            int code = Main.run(arguments, new PrintWriter(out), new PrintWriter(err));
            return new Outcome(code, out.toString(), err.toString());
        } finally {
            System.setIn(before);
        }
    }
}
