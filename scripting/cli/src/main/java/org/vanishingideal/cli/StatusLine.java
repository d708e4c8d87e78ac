package org.vanishingideal.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import org.vanishingideal.Progress;

/**
 * One line on a terminal that says what long work is doing. It appears after two seconds, keeps counting while a native
 * routine runs, and is wiped when closed. Off a terminal it prints nothing.
 */
final class StatusLine implements AutoCloseable {
    private static final long DELAY_MILLIS = 2000;
    private static final long PERIOD_MILLIS = 200;
    private static final int BAR = 20;

    private final PrintWriter err;
    private final Timer timer = new Timer("status line", true);
    private final long start = System.nanoTime();
    private volatile String activity;
    private int shown;
    private boolean closed;

    StatusLine(PrintWriter err, String activity) {
        this(err, activity, isTerminal() ? DELAY_MILLIS : Integer.MAX_VALUE);
    }

    StatusLine(PrintWriter err, String activity, long delayMillis) {
        this.err = err;
        this.activity = activity;
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        draw();
                    }
                },
                delayMillis,
                PERIOD_MILLIS);
    }

    /** Java cannot tell whether standard error alone is a terminal, so the launcher says. */
    private static boolean isTerminal() {
        String told = System.getProperty("vanish.terminal");
        return told != null ? Boolean.parseBoolean(told) : hasConsole();
    }

    @SuppressWarnings("SystemConsoleNull") // null without a terminal on Java 17 and 25
    private static boolean hasConsole() {
        return System.console() != null;
    }

    /** Sets the text. Safe to call often, from any thread. */
    void show(String text) {
        activity = text;
    }

    /** Sets the text, with a bar for the share that is done. */
    void show(String text, double share) {
        int filled = (int) (BAR * Math.min(1, share));
        show(text + " [" + "#".repeat(filled) + ".".repeat(BAR - filled) + "]");
    }

    void show(Progress progress) {
        String text = progress.degree() == 0 ? "Surveying the columns" : "Fitting degree " + progress.degree();
        show(text, (double) progress.rowsDone() / progress.rows());
    }

    double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    private synchronized void draw() {
        if (!closed) {
            overwrite(activity + " " + (int) seconds() + " s (Ctrl-C stops)");
        }
    }

    private void overwrite(String line) {
        err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())) + (line.isEmpty() ? "\r" : ""));
        err.flush();
        shown = line.length();
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.cancel();
        if (shown > 0) {
            overwrite("");
        }
    }
}
