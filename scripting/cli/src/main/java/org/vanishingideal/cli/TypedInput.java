package org.vanishingideal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Piped text, as JShell's line editor must get it. The editor takes a tab as a call for completion, and a carriage return
 * as a line of its own, and it drops a last line that has no end.
 */
final class TypedInput extends InputStream {
    /** Java reads this escape as a tab, both between tokens and inside a literal. */
    private static final String ESCAPED_TAB = "\\" + "u0009";

    private final InputStream source;
    private final Deque<Integer> pending = new ArrayDeque<>();
    private boolean ended;

    TypedInput(InputStream source) {
        this.source = source;
    }

    @Override
    public int read() throws IOException {
        while (pending.isEmpty() && !ended) {
            int octet = source.read();
            ended = octet < 0;
            if (octet == '\t') {
                ESCAPED_TAB.chars().forEach(pending::add);
            } else if (octet != '\r') {
                pending.add(ended ? '\n' : octet);
            }
        }
        return pending.isEmpty() ? -1 : pending.remove();
    }

    /** Reads one byte, so that a line is run before the next has arrived. */
    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        return super.read(buffer, offset, Math.min(length, 1));
    }
}
