package org.vanishingideal.spark.internal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.vanishingideal.api.InputException;

/** A queue in a temporary file, which lasts as long as the task that made it. It serves one thread. */
final class Shelf<T extends Serializable> implements TaskCompletionListener {
    private final Path path;
    private final RandomAccessFile file;
    private final Queue<Integer> sizes = new ArrayDeque<>();
    private long front;

    Shelf() {
        try {
            path = Files.createTempFile("vanish-", ".rows");
            file = new RandomAccessFile(path.toFile(), "rw");
        } catch (IOException e) {
            throw failure(e);
        }
        TaskContext.get().addTaskCompletionListener(this);
    }

    void add(T value) {
        byte[] packed = Tasks.pack(value);
        try {
            file.seek(file.length());
            file.write(packed);
        } catch (IOException e) {
            throw failure(e);
        }
        sizes.add(packed.length);
    }

    boolean isEmpty() {
        return sizes.isEmpty();
    }

    /** Takes the oldest value. */
    T remove() {
        byte[] packed = new byte[sizes.remove()];
        try {
            file.seek(front);
            file.readFully(packed);
        } catch (IOException e) {
            throw failure(e);
        }
        front += packed.length;
        return Tasks.unpack(packed);
    }

    @Override
    public void onTaskCompletion(TaskContext task) {
        try {
            file.close();
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Returns the error for a temporary file. */
    static InputException failure(IOException cause) {
        return new InputException(
                "A temporary file failed: " + cause.getMessage() + ". Make room in "
                        + System.getProperty("java.io.tmpdir")
                        + " on each machine, or name another folder with -Djava.io.tmpdir.",
                cause);
    }
}
