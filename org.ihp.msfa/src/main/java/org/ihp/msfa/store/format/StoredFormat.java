package org.ihp.msfa.store.format;

import java.io.IOException;
import java.time.DateTimeException;
import java.util.function.Function;

/**
 * How a value is stored, and how each of its earlier formats is read.
 *
 * @param number of the format that is written
 * @param writer gives the stored record of a value
 * @param reader takes every format from 1 to {@code number}
 */
public record StoredFormat<T>(int number, Function<T, Record> writer, Migration<T> reader) {
    /** Reads a value from the JSON of one format. */
    public interface Migration<T> {
        T read(int format, byte[] json) throws IOException;
    }

    /** For a stored record that has only gained nullable components, and so reads all of its earlier formats. */
    public static <T, S extends Record> StoredFormat<T> of(
            int number, Class<S> type, Function<T, S> toStored, Function<S, T> fromStored) {
        return new StoredFormat<>(number, toStored::apply, (format, json) -> fromStored.apply(Json.decode(json, type)));
    }

    public byte[] encode(T value) {
        return Json.encode(writer.apply(value));
    }

    /** @throws IOException with the cause, unless the JSON holds a valid value in that format */
    public T decode(int format, byte[] json) throws IOException {
        if (format < 1 || format > number) {
            throw new IOException("it has format " + format + ", from a later release");
        }
        try {
            return reader.read(format, json);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new IOException("its content is not valid: " + e.getMessage(), e);
        }
    }
}
