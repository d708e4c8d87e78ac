package org.vanishingideal.laws.internal.run;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.api.Frame;
import org.vanishingideal.api.InputException;

/** Keeps blocks to be read again: in memory at first, and beyond a share of the heap in a temporary file. */
final class Spool implements AutoCloseable {
    /** About the bytes of a cell, with its text. */
    private static final int CELL_BYTES = 32;

    private final List<Frame> held = new ArrayList<>();
    private long room;
    private @Nullable FileChannel file;
    private int written;

    /** Makes a spool that holds about so many bytes in memory. */
    Spool(long room) {
        this.room = room;
    }

    void add(Frame block) {
        room -= (long) CELL_BYTES * block.rows() * block.columns().size();
        if (room > 0 || held.isEmpty()) {
            held.add(block);
            return;
        }
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("vanish-", ".rows"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            ObjectOutputStream out = new ObjectOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
            out.writeObject(block);
            out.flush();
            written++;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @SuppressWarnings("BanSerializableRead") // it reads only what it wrote, from a file that has no name any more
    void forEach(Consumer<Frame> action) {
        held.forEach(action);
        if (file == null) {
            return;
        }
        try {
            InputStream in = new BufferedInputStream(Channels.newInputStream(file.position(0)), 1 << 16);
            for (int k = 0; k < written; k++) {
                action.accept((Frame) new ObjectInputStream(in).readObject());
            }
        } catch (IOException | ClassNotFoundException e) {
            throw failure(e);
        }
    }

    private static InputException failure(Exception cause) {
        return new InputException(
                "Laws that look at other rows keep the table in a temporary file, which failed: "
                        + cause.getMessage() + ". Make room in " + System.getProperty("java.io.tmpdir")
                        + ", or name another folder with -Djava.io.tmpdir.",
                cause);
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
