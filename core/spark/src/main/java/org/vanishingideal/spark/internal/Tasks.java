package org.vanishingideal.spark.internal;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.function.Supplier;
import org.apache.spark.SparkEnv;
import org.apache.spark.serializer.SerializerInstance;
import org.vanishingideal.api.InputException;
import scala.reflect.ClassTag;

/** Brings the results and the errors of Spark's tasks to the driver as they are. */
public final class Tasks {
    private Tasks() {}

    /** Runs a Spark job. Bad input that a task finds comes out as it would on one machine. */
    public static <T> T run(Supplier<T> action) {
        try {
            return action.get();
        } catch (Exception failure) { // Scala throws its checked SparkException undeclared
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                if (cause instanceof InputException input) {
                    throw input;
                }
            }
            throw failure;
        }
    }

    /** Returns a value in Java's serialized form, whatever serializer the job has chosen. */
    public static byte[] pack(Serializable value) {
        ByteBuffer buffer = serializer().serialize(value, ClassTag.AnyRef());
        byte[] packed = new byte[buffer.remaining()];
        buffer.get(packed);
        return packed;
    }

    /** Returns the value that was packed. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // each caller unpacks what it packed itself
    public static <T extends Serializable> T unpack(byte[] packed) {
        return serializer().deserialize(ByteBuffer.wrap(packed), ClassTag.apply(Serializable.class));
    }

    private static SerializerInstance serializer() {
        return SparkEnv.get().closureSerializer().newInstance();
    }
}
