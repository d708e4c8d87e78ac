package org.vanishingideal.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/**
 * Runs many {@code vanish} commands in one JVM, for {@code corpus/run.py}.
 *
 * <p>Each line of standard input is a command, with tabs between its arguments. Its answer on standard output is a line
 * {@code STATUS OUT ERR}, and then the {@code OUT} bytes of its output and the {@code ERR} bytes of its messages. All is
 * UTF-8. It ends with its input.
 */
public final class WarmCommands {
    private WarmCommands() {}

    /** Answers the commands. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        // The only public entry of the command line ends the JVM.
        Method run = Class.forName("org.vanishingideal.cli.Main")
                .getDeclaredMethod("run", String[].class, PrintWriter.class, PrintWriter.class);
        run.setAccessible(true);

        BufferedReader commands = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        PrintStream answers = System.out;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        // A command must not read the next one, and what it logs or prints by itself belongs to its answer.
        System.setIn(InputStream.nullInputStream());
        System.setOut(new PrintStream(out, true, UTF_8));
        System.setErr(new PrintStream(err, true, UTF_8));

        for (String line = commands.readLine(); line != null; line = commands.readLine()) {
            int status = status(run, line.split("\t", -1), out, err);
            byte[] output = out.toByteArray();
            byte[] messages = err.toByteArray();
            out.reset();
            err.reset();
            answers.writeBytes((status + " " + output.length + " " + messages.length + "\n").getBytes(UTF_8));
            answers.writeBytes(output);
            answers.writeBytes(messages);
            answers.flush();
        }
    }

    private static int status(Method run, String[] arguments, ByteArrayOutputStream out, ByteArrayOutputStream err)
            throws IllegalAccessException {
        PrintWriter messages = new PrintWriter(err, true, UTF_8);
        try {
            return (Integer) run.invoke(null, arguments, new PrintWriter(out, false, UTF_8), messages);
        } catch (InvocationTargetException e) {
            messages.println("error: " + e.getCause());
            return 1;
        }
    }
}
