package org.vanishingideal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Piped text, as JShell's line editor must get it. The editor takes a tab as a call for completion, and a carriage return
 * as a line of its own, and it drops a last line that has no end.
 *
 * <p>It also drops an unfinished snippet in silence. So a last {@code /exit} is added, which such a snippet swallows.
 */
final class TypedInput extends InputStream {
    /** Java reads this escape as a tab, both between tokens and inside a literal. */
    private static final String ESCAPED_TAB = "\\" + "u0009";

    /** The status of the added {@code /exit}. */
    static final int FINISHED = 0x7fff_0000;

    private static final String EXIT = "/ex";

    private final StringBuilder lineStart = new StringBuilder();
    private volatile boolean userExits;
    private final InputStream source;
    private final Deque<Integer> pending = new ArrayDeque<>();
    private volatile boolean ended;

    TypedInput(InputStream source) {
        this.source = source;
    }

    @Override
    public int read() throws IOException {
        while (pending.isEmpty() && !ended) {
            int octet = source.read();
            ended = octet < 0;
            watch(octet);
            if (ended) {
                ("\n/exit " + FINISHED + "\n").chars().forEach(pending::add);
            } else if (octet == '\t') {
                ESCAPED_TAB.chars().forEach(pending::add);
            } else if (octet != '\r') {
                pending.add(octet);
            }
        }
        return pending.isEmpty() ? -1 : pending.remove();
    }

    private void watch(int octet) {
        if (octet == '\n') {
            lineStart.setLength(0);
        } else if (octet > ' ' && lineStart.length() < EXIT.length()) {
            userExits |= EXIT.contentEquals(lineStart.append((char) octet));
        }
    }

    /** Tells whether a session that ended with another status than {@link #FINISHED} ran out of input. */
    boolean wasCutShort() {
        return ended && !userExits;
    }

    /** Reads one byte, so that a line is run before the next has arrived. */
    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        return super.read(buffer, offset, Math.min(length, 1));
    }
}
